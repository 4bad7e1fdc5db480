package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.control.PlacedControl;

/** A key of an open edit or question: minus, plus, or an answer. */
public final class DialogKey extends Pressable {
    public static final String PLUS = "+";
    public static final String MINUS = "−";

    private static final int PADDING = 2;

    private final Text label;
    private final boolean isSign;

    public DialogKey(PlacedControl control, String label) {
        super(control);
        this.label = Text.of(label);
        this.isSign = label.codePointCount(0, label.length()) == 1 && !Character.isLetter(label.codePointAt(0));
    }

    @Override
    public boolean stretches() {
        return true;
    }

    @Override
    public int width(Pen pen) {
        return label.width(pen) + 2 * PADDING;
    }

    @Override
    public int width(CellRuler ruler) {
        return label.width(ruler) + (isSign ? 0 : 1);
    }

    @Override
    public void draw(PixelArea area, Timing timing) {
        boolean lit = drawGround(area, true);
        PixelArea inner = area.columns(1, area.surface().width() - 2, Align.CENTRE, lit);
        String text = label.outline();
        if (text.equals(PLUS) || text.equals(MINUS)) {
            drawSign(inner, text.equals(PLUS));
        } else {
            label.draw(inner, timing);
        }
    }

    /** Half as large as the key, which the glyph of no font is. */
    private static void drawSign(PixelArea area, boolean plus) {
        Surface key = area.surface();
        int stroke = Math.max(1, Math.min(key.width(), key.height()) / 8);
        int arm = Math.max(1, Math.min(key.width(), key.height()) / 5);
        int x = (key.width() - stroke) / 2;
        int y = (key.height() - 1 - stroke) / 2;
        key.fill((long) x - arm, y, 2L * arm + stroke, stroke, area.ink(Surface.BRIGHT));
        if (plus) {
            key.fill(x, (long) y - arm, stroke, 2L * arm + stroke, area.ink(Surface.BRIGHT));
        }
    }

    /** A word has a marker before it, as a setting has. A sign gives way to the marker while it is pressed. */
    @Override
    public void draw(CellArea area, Timing timing) {
        if (isSign && isPressed()) {
            area.write(area.align().indent(area.width() - 1), '*');
        } else if (isSign) {
            label.draw(area, timing);
        } else {
            area.write(0, marker());
            label.draw(area.columns(1, area.width() - 1, Align.LEFT), timing);
        }
    }
}
