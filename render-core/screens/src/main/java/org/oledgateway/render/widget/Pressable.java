package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.screen.control.PlacedControl;

/** A widget that a person can work, and that shows when it has the focus or is pressed. */
public abstract sealed class Pressable implements Widget permits Button, DialogKey, SettingValue {
    /** What an outline and the space below it add to the height of a line. */
    private static final int OUTLINE = 3;

    private static final int LEAST_OUTLINED_COLUMN = 25;
    private static final int LIT_GROUND = 12;

    private final PlacedControl control;
    private boolean focused;
    private boolean pressed;
    private int version;

    Pressable(PlacedControl control) {
        this.control = control;
    }

    public final PlacedControl control() {
        return control;
    }

    public final void show(boolean hasFocus, boolean isPressed) {
        if (hasFocus != focused || isPressed != pressed) {
            focused = hasFocus;
            pressed = isPressed;
            version++;
        }
    }

    @Override
    public int version() {
        return version;
    }

    @Override
    public final Heights heights(Pen pen, int columnWidth, int columnHeight) {
        int text = pen.font().height();
        int least = Math.max(pen.finger(), columnHeight >= LEAST_OUTLINED_COLUMN ? text + OUTLINE : text);
        return new Heights(least, Math.max(text + 2 * OUTLINE, pen.finger() * 3 / 2));
    }

    final boolean isFocused() {
        return focused;
    }

    final boolean isPressed() {
        return pressed;
    }

    /** What stands before it on character cells. */
    final char marker() {
        return pressed ? '*' : focused ? '>' : ' ';
    }

    /**
     * The focus or a press lights the ground; a press on the focus leaves only a thick edge of that. With too little
     * height for an outline around the label, there are brackets.
     *
     * @return whether the ground is lit
     */
    final boolean drawGround(PixelArea area, boolean outlined) {
        Surface ground = area.surface();
        boolean roomy = ground.height() >= area.pen().font().height() + OUTLINE;
        int width = ground.width();
        int height = ground.height() - (roomy ? 1 : 0);
        if (focused != pressed) {
            int level = ground.isGrey() && focused ? LIT_GROUND : Surface.BRIGHT;
            ground.fill(1, 0, width - 2L, height, level);
            ground.fill(0, 1, width, height - 2L, level);
            return true;
        }
        if (outlined || pressed) {
            if (ground.isGrey()) {
                ground.fill(1, 1, width - 2L, height - 2L, Surface.FAINT - 1);
            }
            ground.roundBox(0, 0, width, height, pressed ? Surface.BRIGHT : Surface.MUTED);
            if (pressed) {
                ground.fill(1, 1, 1, height - 2L, Surface.BRIGHT);
                ground.fill(width - 2L, 1, 1, height - 2L, Surface.BRIGHT);
            }
            if (!roomy) {
                ground.fill(3, 0, width - 6L, height, 0);
            }
        }
        return false;
    }
}
