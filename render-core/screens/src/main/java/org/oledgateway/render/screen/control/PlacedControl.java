package org.oledgateway.render.screen.control;

/**
 * A control at its place in a screen. It stays equal to itself while values change, rows come and go, and its item moves.
 *
 * @param row the number of its row; 0 for the title
 * @param item the identity of the list item that its row was made for, which is not its place in the list
 * @param position tells apart the controls of one row
 */
public record PlacedControl(int row, String item, int position, Control control) {
    /** It comes after all others. */
    public static final PlacedControl BACK = new PlacedControl(Integer.MAX_VALUE, "", 0, new BackControl());
}
