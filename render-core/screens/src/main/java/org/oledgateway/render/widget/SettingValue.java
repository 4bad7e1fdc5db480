package org.oledgateway.render.widget;

import java.util.Objects;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.control.Look;

/** The value of a switch, a choice or a number. It has an outline only where a finger can press it. */
public final class SettingValue extends Pressable implements Slot {
    private static final int PADDING = 3;
    private final Phrase phrase;
    private final Text text;
    private Item.Interactive item;
    private int turns;

    SettingValue(Item.Interactive item) {
        super(item.place());
        this.item = item;
        this.phrase = new Phrase(words(item.look()));
        this.text = new Text(phrase);
    }

    public String key() {
        return item.target();
    }

    /** This text in place of the present value, with room for the others that the control can take. */
    public Text showing(String edited) {
        return Text.of(Words.oneOf(edited, item.look().samples(), Kind.VALUE));
    }

    private static Words words(Look look) {
        return Words.oneOf(Objects.requireNonNullElse(look.text(), Words.DASH), look.samples(), Kind.VALUE);
    }

    Phrase phrase() {
        return phrase;
    }

    @Override
    public boolean fill(Item next) {
        if (!(next instanceof Item.Interactive shown)
                || !shown.place().equals(control())
                || !phrase.fill(words(shown.look()))) {
            return false;
        }
        turns += shown.look().shape() == item.look().shape() ? 0 : 1;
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
        return Math.max(pen.finger() * 3 / 2, text.width(pen) + 2 * PADDING + pointerGap(pen) + toggleWidth(pen));
    }

    @Override
    public int width(CellRuler ruler) {
        return 1 + text.width(ruler);
    }

    @Override
    public void draw(PixelArea area, Timing timing) {
        Pen pen = area.pen();
        boolean lit = drawGround(area, pen.finger() > 0);
        int gap = pointerGap(pen);
        int width = area.surface().width() - gap;
        int padding = text.width(pen) + 2 * PADDING <= width ? PADDING : 1;
        int toggle = text.width(pen) + 2 * PADDING + toggleWidth(pen) <= width ? toggleWidth(pen) : 0;
        PixelArea inner = area.columns(gap + padding, width - 2 * padding, Align.RIGHT, lit);
        if (toggle > 0 && !phrase.isMissing()) {
            drawToggle(inner);
        }
        Align align = pen.finger() > 0 && toggle == 0 ? Align.CENTRE : Align.RIGHT;
        text.draw(inner.columns(toggle, width - 2 * padding - toggle, align, lit), timing);
    }

    @Override
    public void draw(CellArea area, Timing timing) {
        area.write(area.align().indent(Math.max(0, area.width() - 1 - text.presentWidth(area.ruler()))), marker());
        text.draw(area.columns(1, area.width() - 1, area.align()), timing);
    }

    private static int pointerGap(Pen pen) {
        return mayPoint(pen) && pen.finger() == 0 ? 2 : 0;
    }

    private int toggleWidth(Pen pen) {
        return item.look().shape().isSwitch() ? 2 * pen.font().digitHeight() + 2 : 0;
    }

    /** A track with a knob: hollow with the knob at the left for off, filled with the knob at the right for on, and else in the middle. */
    private void drawToggle(PixelArea area) {
        int height = area.pen().font().digitHeight();
        int width = 2 * height - 1;
        Surface track = area.surface().window(0, (long) area.baseline() - height, width, height);
        int ink = area.ink(Surface.BRIGHT);
        track.roundBox(0, 0, width, height, ink);
        if (item.look().shape() == Look.Shape.SWITCH_ON) {
            track.fill(1, 1, (long) width - height, height - 2L, ink);
        } else if (item.look().shape() == Look.Shape.SWITCH_BETWEEN) {
            track.fill(height - 2L, 0, 3, height, ink);
        } else {
            track.fill(2, 2, height - 3L, height - 4L, ink);
        }
    }
}
