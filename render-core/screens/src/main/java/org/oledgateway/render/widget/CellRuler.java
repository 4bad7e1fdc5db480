package org.oledgateway.render.widget;

import org.oledgateway.render.draw.CellGrid;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Printable;

/** Measures in character cells. */
public final class CellRuler implements Ruler {
    static final int STEP_MILLIS = 300;

    private final Font font;

    public CellRuler(Font font) {
        this.font = font;
    }

    @Override
    public String letters(String text) {
        return Printable.halfWidth(text);
    }

    @Override
    public int advance(int letter, Kind kind) {
        return CellGrid.cellsOf(font.advance(letter));
    }

    @Override
    public int advance(String text, Kind kind) {
        String letters = letters(text);
        int cells = 0;
        for (int i = 0; i < letters.length(); i = letters.offsetByCodePoints(i, 1)) {
            cells += advance(letters.codePointAt(i), kind);
        }
        return cells;
    }

    @Override
    public int spacing(Kind kind) {
        return 0;
    }

    @Override
    public int slack() {
        return 0;
    }

    @Override
    public int gapBefore(Widget widget) {
        return widget.hasMarkerCell() ? 0 : 1;
    }

    @Override
    public int width(Widget widget) {
        return widget.width(this);
    }

    @Override
    public long scrollMillis(int overflow) {
        return Timing.scrollMillis(overflow, STEP_MILLIS);
    }

    @Override
    public int highlightBefore() {
        return 1;
    }

    @Override
    public int highlightAfter() {
        return 0;
    }

    @Override
    public int columnGap() {
        return 1;
    }
}
