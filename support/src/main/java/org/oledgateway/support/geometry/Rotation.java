package org.oledgateway.support.geometry;

import java.util.function.IntBinaryOperator;

/** A picture turned clockwise by a multiple of 90 degrees onto an area of this width and height. */
public record Rotation(int degrees, int width, int height) {
    /** The turn that brings the area back onto the picture. */
    public Rotation inverse() {
        boolean sideways = degrees % 180 != 0;
        return new Rotation((360 - degrees) % 360, sideways ? height : width, sideways ? width : height);
    }

    /** The column of the picture that comes to lie at x and y. */
    public int sourceX(int x, int y) {
        return switch (degrees) {
            case 90 -> y;
            case 180 -> width - 1 - x;
            case 270 -> height - 1 - y;
            default -> x;
        };
    }

    /** The row of the picture that comes to lie at x and y. */
    public int sourceY(int x, int y) {
        return switch (degrees) {
            case 90 -> width - 1 - x;
            case 180 -> height - 1 - y;
            case 270 -> x;
            default -> y;
        };
    }

    /** The levels of the area, given those of the picture. */
    public IntBinaryOperator turn(IntBinaryOperator levelAt) {
        return (x, y) -> levelAt.applyAsInt(sourceX(x, y), sourceY(x, y));
    }
}
