package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.control.PlacedControl;

/** A label in an outline, or in brackets: a button, or a way into a menu or back. */
public final class Button extends Pressable implements Slot {
    private static final int PADDING = 3;

    /** Where it leads. The arrow is left out where the label needs its room. */
    enum Arrow {
        NONE,
        FORWARD,
        BACK
    }

    private final Text label;
    private final Arrow arrow;

    Button(PlacedControl control, Text label, Arrow arrow) {
        super(control);
        this.label = label;
        this.arrow = arrow;
    }

    /** Leaves a menu. */
    public static Button back() {
        return new Button(PlacedControl.BACK, Text.of("Back"), Arrow.BACK);
    }

    public Text label() {
        return label;
    }

    @Override
    public boolean fill(Item next) {
        return next instanceof Item.Interactive shown && shown.control().equals(control());
    }

    @Override
    public boolean stretches() {
        return true;
    }

    @Override
    public int width(Pen pen) {
        return Math.max(pen.finger(), label.width(pen) + 2 * (PADDING + 1));
    }

    @Override
    public int width(CellRuler ruler) {
        return label.width(ruler) + 2;
    }

    @Override
    public void draw(PixelArea area, Timing timing) {
        boolean lit = drawGround(area, true);
        Pen pen = area.pen();
        int width = area.surface().width();
        int sign = arrow == Arrow.FORWARD ? '▶' : '◀';
        int signWidth = pen.advance(sign, Kind.VALUE);
        boolean pointed = arrow != Arrow.NONE && label.width(pen) + 2 * (PADDING + signWidth) <= width;
        if (pointed) {
            int x = arrow == Arrow.FORWARD ? width - PADDING - signWidth : PADDING + 1;
            area.surface().glyph(x, area.baseline(), pen.font().glyph(sign), lit ? 0 : Surface.MUTED);
        }
        int padding = label.width(pen) + 2 * PADDING <= width ? PADDING : 2;
        label.draw(area.columns(padding, width - 2 * padding, Align.CENTRE, lit), timing);
    }

    /** {@code [Start]}, with the focus {@code >Start<}, and pressed {@code *Start*}. */
    @Override
    public void draw(CellArea area, Timing timing) {
        String edges = isPressed() ? "**" : isFocused() ? "><" : "[]";
        int inner = area.width() - 2;
        area.write(0, edges.charAt(0));
        area.write(inner + 1, edges.charAt(1));
        boolean pointed = arrow != Arrow.NONE && label.width(area.ruler()) < inner;
        if (pointed) {
            area.write(arrow == Arrow.FORWARD ? inner : 1, arrow == Arrow.FORWARD ? '→' : '←');
        }
        int first = pointed && arrow == Arrow.BACK ? 2 : 1;
        label.draw(area.columns(first, pointed ? inner - 1 : inner, Align.CENTRE), timing);
    }
}
