package org.oledgateway.render.widget;

import java.util.Objects;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.control.Look;
import org.oledgateway.render.screen.control.PlacedControl;

/** A label in an outline, or in brackets: a button, or a way into a menu or back, with an arrow if there is room. */
public final class Button extends Pressable implements Slot {
    private static final int PADDING = 3;

    private final Look look;
    private final Text label;

    /** Dimmer on a grey panel, so that it does not compete with the focus. */
    private final Text restingLabel;

    public Button(Item.Interactive item) {
        this(item.place(), item.look(), Objects.requireNonNull(item.look().text()));
    }

    private Button(PlacedControl place, Look look, String text) {
        super(place);
        this.look = look;
        restingLabel = Text.of(new Item.Words(text, Kind.FIXED));
        label = restingLabel.bright();
    }

    /** For the line under its label, where one line cannot hold both. */
    public Button underLabel() {
        return new Button(control(), look, "OK");
    }

    public Text label() {
        return label;
    }

    @Override
    public boolean fill(Item next) {
        return next instanceof Item.Interactive shown
                && shown.place().equals(control())
                && shown.look().equals(look);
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
        int sign = look.shape() == Look.Shape.FORWARD ? '▶' : '◀';
        int signWidth = pen.advance(sign, Kind.VALUE);
        boolean pointed = look.shape() != Look.Shape.BUTTON && label.width(pen) + 2 * (PADDING + signWidth) <= width;
        if (pointed) {
            int x = look.shape() == Look.Shape.FORWARD ? width - PADDING - signWidth : PADDING + 1;
            area.surface().glyph(x, area.baseline(), pen.font().glyph(sign), lit ? 0 : Surface.MUTED);
        }
        int padding = label.width(pen) + 2 * PADDING <= width ? PADDING : 2;
        restingLabel.draw(area.columns(padding, width - 2 * padding, Align.CENTRE, lit), timing);
    }

    /** {@code [Start]}, with the focus {@code ▶Start◀}, and pressed {@code *Start*}. */
    @Override
    public void draw(CellArea area, Timing timing) {
        String edges = isPressed() ? "**" : isFocused() ? "▶◀" : "[]";
        int inner = area.width() - 2;
        area.write(0, edges.charAt(0));
        area.write(inner + 1, edges.charAt(1));
        boolean pointed = look.shape() != Look.Shape.BUTTON && label.width(area.ruler()) < inner;
        if (pointed) {
            area.write(look.shape() == Look.Shape.FORWARD ? inner : 1, look.shape() == Look.Shape.FORWARD ? '→' : '←');
        }
        int first = pointed && look.shape() == Look.Shape.BACK ? 2 : 1;
        label.draw(area.columns(first, pointed ? inner - 1 : inner, Align.CENTRE), timing);
    }
}
