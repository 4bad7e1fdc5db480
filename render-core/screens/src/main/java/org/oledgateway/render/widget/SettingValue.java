package org.oledgateway.render.widget;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.control.Control;
import org.oledgateway.render.text.Printable;

/** The value of a switch, a choice or a number. It has an outline only where a finger can press it. */
public final class SettingValue extends Pressable implements Slot {
    private static final int PADDING = 3;
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("on", "off"),
            List.of("On", "Off"),
            List.of("ON", "OFF"),
            List.of("true", "false"),
            List.of("True", "False"),
            List.of("yes", "no"),
            List.of("1", "0"));

    private final Phrase phrase;
    private final Text text;
    private final boolean isSwitch;
    private Item.Interactive item;
    private int turns;

    SettingValue(Item.Interactive item) {
        super(item.control());
        this.item = item;
        this.phrase = new Phrase(words(item.value()));
        this.text = new Text(phrase);
        this.isSwitch = item.control().control() instanceof Control.Switch;
    }

    /** A value of this control, with room for the others that it can take. */
    public Words words(@Nullable String value) {
        List<String> all = new ArrayList<>();
        if (control().control() instanceof Control.Stepper stepper) {
            all.add(stepper.format(stepper.lowest()));
            all.add(stepper.format(stepper.highest()));
        } else if (control().control() instanceof Control.Choice choice) {
            for (String word : choice.words()) {
                all.add(Printable.of(word));
            }
        } else {
            for (List<String> pair : SPELLINGS) {
                all.addAll(value != null && pair.contains(value) ? pair : List.of());
            }
        }
        return Words.oneOf(value == null ? Words.DASH : Printable.of(value), all, Kind.VALUE);
    }

    Phrase phrase() {
        return phrase;
    }

    @Override
    public boolean fill(Item next) {
        if (!(next instanceof Item.Interactive shown) || !shown.control().equals(control())) {
            return false;
        }
        if (!Objects.equals(shown.value(), item.value()) && !phrase.fill(words(shown.value()))) {
            return false;
        }
        turns += shown.on() == item.on() ? 0 : 1;
        item = shown;
        return true;
    }

    @Override
    public int version() {
        return super.version() + phrase.version() + turns;
    }

    @Override
    public boolean hasMarkerCell() {
        return true;
    }

    @Override
    public int width(Pen pen) {
        return Math.max(pen.finger() * 3 / 2, text.width(pen) + 2 * PADDING + toggleWidth(pen));
    }

    @Override
    public int width(CellRuler ruler) {
        return 1 + text.width(ruler);
    }

    @Override
    public void draw(PixelArea area, Timing timing) {
        Pen pen = area.pen();
        boolean lit = drawGround(area, pen.finger() > 0);
        int width = area.surface().width();
        int padding = text.width(pen) + 2 * PADDING <= width ? PADDING : 1;
        int toggle = text.width(pen) + 2 * PADDING + toggleWidth(pen) <= width ? toggleWidth(pen) : 0;
        PixelArea inner = area.columns(padding, width - 2 * padding, Align.RIGHT, lit);
        if (toggle > 0 && !phrase.isMissing()) {
            drawToggle(inner);
        }
        Align align = pen.finger() > 0 && toggle == 0 ? Align.CENTRE : Align.RIGHT;
        text.draw(inner.columns(toggle, width - 2 * padding - toggle, align, lit), timing);
    }

    @Override
    public void draw(CellArea area, Timing timing) {
        area.write(0, marker());
        text.draw(area.columns(1, area.width() - 1, area.align()), timing);
    }

    private int toggleWidth(Pen pen) {
        return isSwitch ? 2 * pen.font().digitHeight() + 2 : 0;
    }

    /** A track with a knob: hollow with the knob at the left for off, and filled with the knob at the right for on. */
    private void drawToggle(PixelArea area) {
        int height = area.pen().font().digitHeight();
        int width = 2 * height - 1;
        Surface track = area.surface().window(0, (long) area.baseline() - height, width, height);
        int ink = area.ink(Surface.BRIGHT);
        track.roundBox(0, 0, width, height, ink);
        if (item.on()) {
            track.fill(1, 1, (long) width - height, height - 2L, ink);
        } else {
            track.fill(2, 2, height - 3L, height - 4L, ink);
        }
    }
}
