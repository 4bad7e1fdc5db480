package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.control.Dialog;

/** Keeps one page drawn. From frame to frame it draws only the widgets that have changed or moved. */
final class PagePainter<T> {
    /** What a place shows: a version of its widget, as it looks during a span of the page's time. */
    private static final class Drawn {
        private int version;
        private long from;
        private long until;
        private long readMillis;
        private int movingText;
    }

    private final Layout<T> layout;
    private final Page<T> page;
    private final int shift;
    private final T canvas;
    private final Drawn[] drawn;
    private final List<Target> targets;
    private @Nullable Frame frame;
    private Cells.@Nullable Cursor cursor;
    private long readMillis;
    private long nextChangeMillis;
    private int movingText;

    /** Takes the layout's picture over from any painter before. */
    PagePainter(Layout<T> layout, Page<T> page, int shift) {
        this.layout = layout;
        this.page = page;
        this.shift = shift;
        canvas = layout.begin(shift);
        for (Consumer<T> decoration : page.decorations()) {
            decoration.accept(canvas);
        }
        drawn = new Drawn[page.placements().size()];
        for (int i = 0; i < drawn.length; i++) {
            drawn[i] = new Drawn();
        }
        List<Target> all = new ArrayList<>();
        for (Page.Hotspot hotspot : page.hotspots()) {
            all.add(new Target(hotspot.widget().control(), hotspot.part(), layout.region(hotspot.box(), shift)));
        }
        targets = List.copyOf(all);
    }

    boolean shows(Page<T> other, int otherShift) {
        return page.equals(other) && shift == otherShift;
    }

    /** The frame after the page has been up for so long. It is the same object as before if nothing has changed. */
    Frame paint(long pageMillis, Cells.@Nullable Cursor newCursor, Interaction interaction) {
        long millis = Math.max(0, pageMillis);
        if (!targets.isEmpty()) {
            show(interaction);
        }
        boolean changed = !Objects.equals(cursor, newCursor);
        long until = Long.MAX_VALUE;
        readMillis = 0;
        movingText = 0;
        for (int i = 0; i < drawn.length; i++) {
            Page.Placement<T> placement = page.placements().get(i);
            Drawn place = drawn[i];
            int version = placement.version();
            if (version != place.version || millis < place.from || millis >= place.until) {
                var timing = new Timing(millis, layout.isNarrow());
                placement.draw(canvas, timing);
                place.version = version;
                place.readMillis = timing.readMillis();
                place.movingText = timing.movingText();
                place.from = millis;
                place.until = millis + Math.min(timing.nextChangeMillis(), Long.MAX_VALUE - millis);
                changed = true;
            }
            until = Math.min(until, place.until);
            movingText = 31 * movingText + place.movingText;
            readMillis = Math.max(readMillis, place.readMillis);
        }
        nextChangeMillis = until == Long.MAX_VALUE ? until : until - millis;
        if (changed || frame == null) {
            cursor = newCursor;
            frame = layout.frame(shift, cursor);
        }
        return frame;
    }

    /** How long the page needs to scroll through once; 0 if it stands still. */
    long readMillis() {
        return readMillis;
    }

    int movingText() {
        return movingText;
    }

    long nextChangeMillis() {
        return nextChangeMillis;
    }

    List<Target> targets() {
        return targets;
    }

    private void show(Interaction interaction) {
        Target pressed = interaction.pressed();
        for (Page.Hotspot hotspot : page.hotspots()) {
            boolean isPressed = pressed != null
                    && pressed.part() == hotspot.part()
                    && pressed.control().equals(hotspot.widget().control());
            hotspot.widget().show(hasFocus(hotspot, interaction), isPressed);
        }
    }

    private static boolean hasFocus(Page.Hotspot hotspot, Interaction interaction) {
        if (interaction.dialog() instanceof Dialog.Question question && hotspot.part() != Target.Part.CONTROL) {
            return hotspot.part() == (question.yes() ? Target.Part.ACCEPT : Target.Part.REJECT);
        }
        return hotspot.part() == Target.Part.CONTROL
                && interaction.focus() != null
                && hotspot.widget().control().equals(interaction.focus());
    }
}
