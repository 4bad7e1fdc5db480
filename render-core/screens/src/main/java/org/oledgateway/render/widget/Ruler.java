package org.oledgateway.render.widget;

import org.oledgateway.render.screen.Item.Kind;

/** Measures in a panel's own unit, pixels or cells. */
public interface Ruler {
    /** The characters that are drawn for a printable text. */
    String letters(String text);

    /** How far one of the {@link #letters} moves the pen. */
    int advance(int letter, Kind kind);

    /** How far a printable text moves the pen. */
    int advance(String text, Kind kind);

    /** The blank that ends each advance. */
    int spacing(Kind kind);

    /** What is kept free for a number to grow. */
    int slack();

    /** The least space between a widget and the one before it. */
    int gapBefore(Widget widget);

    int width(Widget widget);

    /** The least space between two columns of a table. */
    int columnGap();

    /** The room that a line which may be highlighted keeps at its left. */
    int highlightBefore();

    /** The same at its right. */
    int highlightAfter();

    /** How long text needs to scroll through that is so much wider than its place. */
    long scrollMillis(int overflow);
}
