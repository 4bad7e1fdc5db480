package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.layout.rows.RowMark;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.widget.Pressable;
import org.oledgateway.render.widget.Widget;

/**
 * Widgets at their places. No two places overlap, so each can be drawn again by itself.
 *
 * @param <T> what it is drawn on
 */
public final class Page<T> {
    /** What is drawn in one place. */
    public interface Placement<T> {
        /** Changes whenever it has to be drawn again for another reason than time. */
        int version();

        /** Clears the place, and draws in it. */
        void draw(T canvas, Timing timing);
    }

    /** The whole place of a line that can stand out. */
    public interface LinePlace<T> {
        void clear(T canvas);

        /** Highlights what has been drawn there. Returns whether that has made the focus less bright than the line. */
        boolean highlight(T canvas);
    }

    /** A line that can stand out. It is drawn as one, since its highlight also lies between its widgets. */
    private record Marked<T>(RowMark mark, LinePlace<T> place, List<Placement<T>> parts, List<Widget> widgets)
            implements Placement<T> {
        @Override
        public int version() {
            int version = mark.version();
            for (Placement<T> part : parts) {
                version += part.version();
            }
            return version;
        }

        /** Of a row that has both, the highlight blinks and the text stays. */
        @Override
        public void draw(T canvas, Timing timing) {
            place.clear(canvas);
            parts.forEach(part -> part.draw(canvas, timing));
            boolean dark = mark.emphasis().blinking() && timing.blinksDark();
            if (dark && !mark.emphasis().highlighted()) {
                place.clear(canvas);
            } else if (!dark && mark.emphasis().highlighted() && place.highlight(canvas)) {
                for (int i = 0; i < parts.size(); i++) {
                    if (widgets.get(i) instanceof Pressable control && control.isFocused()) {
                        parts.get(i).draw(canvas, timing);
                    }
                }
            }
        }
    }

    /** A place that can be pressed. */
    record Hotspot(Pressable widget, Target.Part part, Box box) {}

    private final List<Placement<T>> placements = new ArrayList<>();
    private final List<Consumer<T>> decorations = new ArrayList<>();
    private final List<Hotspot> hotspots = new ArrayList<>();
    private final List<WidgetRow> lines = new ArrayList<>();

    private boolean hasStrip;

    public void add(Widget widget, Placement<T> placement, Box box, Target.Part part) {
        placements.add(placement);
        if (widget instanceof Pressable pressable && box.width() > 0 && box.height() > 0) {
            hotspots.add(new Hotspot(pressable, part, box));
        }
    }

    /** Makes one line, which follows this mark, of the spans that have just been added. */
    public void mark(@Nullable RowMark mark, List<Typesetter.Span> spans, LinePlace<T> place) {
        if (mark != null) {
            List<Placement<T>> last = placements.subList(placements.size() - spans.size(), placements.size());
            var line = new Marked<>(
                    mark,
                    place,
                    List.copyOf(last),
                    spans.stream().map(Typesetter.Span::widget).toList());
            last.clear();
            placements.add(line);
        }
    }

    /** Adds what never changes and lies outside all places, such as a rule. */
    public void decorate(Consumer<T> decoration) {
        decorations.add(decoration);
    }

    /** Notes that it shows a line of the body. */
    public void holds(WidgetRow line) {
        lines.add(line);
    }

    public void holdsStrip() {
        hasStrip = true;
    }

    boolean hasStrip() {
        return hasStrip;
    }

    List<Placement<T>> placements() {
        return placements;
    }

    List<Consumer<T>> decorations() {
        return decorations;
    }

    List<Hotspot> hotspots() {
        return hotspots;
    }

    List<WidgetRow> lines() {
        return lines;
    }

    List<PlacedControl> controls() {
        List<PlacedControl> controls = new ArrayList<>();
        for (Hotspot hotspot : hotspots) {
            controls.add(hotspot.widget().control());
        }
        return controls;
    }
}
