package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.screen.control.PlacedControl;

/** A widget that a person can work, and that shows when it has the focus or is pressed. */
public abstract sealed class Pressable implements Widget permits Button, DialogKey, SettingValue {
    /** What an outline and the space below it add to the height of a line. */
    private static final int OUTLINE = 3;

    private static final int LEAST_OUTLINED_COLUMN = 25;

    /** Dark digits in a font below this height cannot be read on a ground that is no taller than they are. */
    private static final int LEAST_INVERTED_FONT = 9;

    /** The outline of what does not have the focus, on a grey panel. */
    private static final int RESTING_OUTLINE = 5;

    private static final int POINTER_WIDTH = 3;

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

    public final boolean isFocused() {
        return focused;
    }

    final boolean isPressed() {
        return pressed;
    }

    /** What stands before it on character cells. */
    final char marker() {
        return pressed ? '*' : focused ? '▶' : ' ';
    }

    /**
     * The focus or a press lights the ground; a press on the focus leaves only a thick edge of that. With too little
     * height for an outline around the label, there are brackets, and a setting in a small font has a pointer.
     *
     * @return whether the ground is lit
     */
    final boolean drawGround(PixelArea area, boolean outlined) {
        Surface ground = area.surface();
        boolean roomy = ground.height() >= area.pen().font().height() + OUTLINE;
        int width = ground.width();
        int height = ground.height() - (roomy ? 1 : 0);
        if (focused && !pressed && !roomy && !outlined && mayPoint(area.pen())) {
            drawPointer(area);
            return false;
        }
        if (focused != pressed) {
            ground.fill(1, 0, width - 2L, height, Surface.BRIGHT);
            ground.fill(0, 1, width, height - 2L, Surface.BRIGHT);
            return true;
        }
        if (outlined || pressed) {
            ground.roundBox(0, 0, width, height, pressed || !ground.isGrey() ? Surface.BRIGHT : RESTING_OUTLINE);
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

    /** Whether the focus may be a pointer, which needs room of its own. */
    static boolean mayPoint(Pen pen) {
        return pen.font().height() < LEAST_INVERTED_FONT;
    }

    private static void drawPointer(PixelArea area) {
        for (int x = 0; x < POINTER_WIDTH; x++) {
            int height = 2 * (POINTER_WIDTH - x) - 1;
            int top = area.baseline() - POINTER_WIDTH - height / 2;
            area.surface().fill(x, top, 1, height, Surface.BRIGHT);
        }
    }
}
