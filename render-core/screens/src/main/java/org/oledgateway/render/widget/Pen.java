package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.Font;

/** Measures in pixels, with one font for big values and one for the rest. */
public final class Pen implements Ruler {
    static final int STEP_MILLIS = 40;

    private final Font font;
    private final Font big;
    private final int finger;

    /** {@code finger} is the least side of what can be pressed; 0 without touch. */
    public Pen(Font font, Font big, int finger) {
        this.font = font;
        this.big = big;
        this.finger = finger;
    }

    public Pen(Font font) {
        this(font, font, 0);
    }

    public Pen withBig(Font larger) {
        return new Pen(font, larger, finger);
    }

    public Font font() {
        return font;
    }

    public Font font(Kind kind) {
        return kind == Kind.BIG ? big : font;
    }

    public int finger() {
        return finger;
    }

    /** The least space between a label and its value, and around a widget. */
    public int gap() {
        return Math.max(3, font.digitHeight() / 2 + 1);
    }

    @Override
    public String letters(String text) {
        return text;
    }

    @Override
    public int advance(int letter, Kind kind) {
        return font(kind).advance(letter);
    }

    @Override
    public int advance(String text, Kind kind) {
        return font(kind).advance(text);
    }

    @Override
    public int spacing(Kind kind) {
        return font(kind).spacing();
    }

    @Override
    public int slack() {
        return font.advance(".0");
    }

    @Override
    public int gapBefore(Widget widget) {
        return gap();
    }

    @Override
    public int width(Widget widget) {
        return widget.width(this);
    }

    @Override
    public long scrollMillis(int overflow) {
        return Timing.scrollMillis(steps(overflow), STEP_MILLIS);
    }

    int steps(int overflow) {
        return (overflow + stride() - 1) / stride();
    }

    /** The pixels of a scroll step. Larger letters take longer steps, so that they pass as fast. */
    int stride() {
        return 1 + font.height() / 12;
    }

    @Override
    public int highlightBefore() {
        return 2;
    }

    @Override
    public int highlightAfter() {
        return 2;
    }

    @Override
    public int columnGap() {
        return 3 * gap() / 2;
    }
}
