package org.oledgateway.render.widget;

import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.NumberSpans;

/** Draws a text's letters in their place. Where they are too wide, they go by words, scroll, or are cut with a mark. */
record TextPainter(GlyphRun run, boolean moves) {
    /** A place that is narrower than so many marks spends them only on numbers. */
    private static final int NARROW_MARKS = 6;

    /** Labels and units are a little dimmer, which only a grey panel shows. While it scrolls it runs up to the edges. */
    void draw(PixelArea area, Timing pageTiming) {
        Pen pen = area.pen();
        Surface surface = area.surface();
        int room = surface.width();
        WordSteps.Shown step = step(room, pen, pageTiming);
        GlyphRun letters = step.letters();
        int offset = -area.align().indent(room - letters.width());
        GlyphRun.Excerpt shown = letters.whole();
        if (letters.width() > room) {
            int steps = room > 0 && moves ? pen.steps(letters.width() - room) : 0;
            int taken = step.timing().scroll(steps, Pen.STEP_MILLIS);
            offset = letters.offset(taken * pen.stride(), room);
            int markWidth = pen.advance(GlyphRun.MARK, Kind.VALUE);
            shown = taken > 0 && taken < steps
                    ? letters.touching(offset, room)
                    : letters.trusted(offset, room, markWidth + 1, !moves || room > NARROW_MARKS * markWidth);
            if (shown.markBefore() || shown.markAfter()) {
                int x = letters.start(shown.markBefore() ? shown.from() : shown.to()) - offset;
                x = shown.from() >= shown.to() ? 0 : shown.markBefore() ? x - markWidth - 1 : x;
                surface.glyph(x, area.baseline(), pen.font().glyph(GlyphRun.MARK), area.ink(Surface.BRIGHT));
            }
        }
        for (int i = shown.from(); i < shown.to(); i++) {
            Kind kind = letters.kind(i);
            boolean isLabel = kind == Kind.FIXED && !Icons.isIcon(letters.letter(i));
            surface.glyph(
                    letters.start(i) - offset,
                    area.baseline(),
                    pen.font(kind).glyph(letters.letter(i)),
                    area.ink(isLabel ? Surface.LABEL : Surface.BRIGHT));
        }
    }

    /** Each step of scrolling stands long enough to be read, so each gets its marks. */
    void draw(CellArea area, Timing pageTiming) {
        int room = area.width();
        WordSteps.Shown step = step(room, area.ruler(), pageTiming);
        GlyphRun letters = step.letters();
        int offset = -area.align().indent(room - letters.width());
        GlyphRun.Excerpt shown = letters.whole();
        if (letters.width() > room) {
            int steps = room > 0 && moves ? letters.width() - room : 0;
            offset = letters.offset(step.timing().scroll(steps, CellRuler.STEP_MILLIS), room);
            shown = letters.trusted(offset, room, 1, !moves);
            if (shown.markBefore()) {
                area.write(0, GlyphRun.MARK);
            }
            if (shown.markAfter()) {
                area.write(room - 1, GlyphRun.MARK);
            }
        }
        for (int i = shown.from(); i < shown.to(); i++) {
            area.write(letters.start(i) - offset, letters.letter(i));
        }
    }

    private WordSteps.Shown step(int room, Ruler ruler, Timing timing) {
        if (run.width() <= room || room <= 0 || !moves) {
            return new WordSteps.Shown(run, timing);
        }
        int hash = 1;
        for (int letter : run.letters()) {
            hash = NumberSpans.isDigit(letter) || letter == '-' ? hash : 31 * hash + Icons.fullGauge(letter);
        }
        timing.moves(hash);
        return timing.goesByWords() ? WordSteps.at(run, room, ruler, timing) : new WordSteps.Shown(run, timing);
    }
}
