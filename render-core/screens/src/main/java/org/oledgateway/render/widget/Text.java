package org.oledgateway.render.widget;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Glyph;
import org.oledgateway.render.text.Icons;

/** Words and values on one line. It scrolls if it is wider than its place, and never rests on part of a number. */
public final class Text implements Widget {
    /** A place that is narrower than so many marks spends them only on numbers. */
    private static final int NARROW_MARKS = 6;

    private static final WeakReference<@Nullable GlyphRun> NO_RUN = new WeakReference<>(null);

    private final List<Piece> pieces;
    private final boolean scrolls;

    private @Nullable Ruler measuredBy;
    private int plannedWidth;

    /** Weak, so that the texts of pages that are no longer up hold no memory. */
    private WeakReference<@Nullable GlyphRun> lastRun = NO_RUN;

    private @Nullable Ruler runRuler;
    private int runVersion;

    Text(Phrase phrase) {
        this(List.of(new Piece(phrase)), true);
    }

    private Text(List<Piece> pieces, boolean scrolls) {
        this.pieces = pieces;
        this.scrolls = scrolls;
    }

    /** Words that never change. */
    public static Text of(Words words) {
        return new Text(new Phrase(words));
    }

    /** Printable text that never changes. */
    public static Text of(String text) {
        return of(new Words(text, Kind.FIXED)).bright();
    }

    /** With another text right after it. */
    public Text then(Text next) {
        List<Piece> both = new ArrayList<>(pieces);
        both.addAll(next.pieces);
        return new Text(both, true);
    }

    public Text then(String between, Text next) {
        return then(of(between)).then(next);
    }

    /** With its fixed words as bright as values. */
    public Text bright() {
        return with(Kind.FIXED, Kind.VALUE);
    }

    /** With its big values in the ordinary font. */
    public Text small() {
        return with(Kind.BIG, Kind.VALUE);
    }

    /** With an icon at its start as large as a big value, if that is all it has or one follows. */
    public Text withBigIcon() {
        int next = pieces.size() > 2 && pieces.get(1).outline().isBlank() ? 2 : 1;
        if (pieces.isEmpty()
                || !pieces.get(0).phrase().isIcon()
                || (next < pieces.size() && pieces.get(next).kind() != Kind.BIG)) {
            return this;
        }
        List<Piece> grown = new ArrayList<>(pieces);
        grown.set(0, pieces.get(0).as(Kind.BIG));
        return new Text(grown, scrolls);
    }

    /** Cut at the end of its place, with a mark, instead of scrolling. */
    public Text still() {
        return new Text(pieces, false);
    }

    /** Without the blank between a number and the unit that ends it. */
    public Text tight() {
        int last = pieces.size() - 1;
        if (last < 1
                || !pieces.get(last - 1).isNumber()
                || pieces.get(last).phrase().kind() != Kind.FIXED) {
            return this;
        }
        String outline = outline();
        String unit = pieces.get(last).outline();
        return slice(0, outline.length() - unit.length())
                .then(slice(outline.length() - unit.stripLeading().length(), outline.length()));
    }

    /** Without a plain icon at its start, unless that is all it has. */
    public Text withoutIcon() {
        String outline = outline();
        if (outline.length() <= 2 || !Icons.isIcon(outline.codePointAt(0))) {
            return this;
        }
        return slice(outline.length() - outline.substring(2).stripLeading().length(), outline.length());
    }

    /** Without blanks at its ends. */
    public Text trimmed() {
        String outline = outline();
        return slice(
                outline.length() - outline.stripLeading().length(),
                outline.stripTrailing().length());
    }

    /** The widgets, with each text among them {@link #trimmed}. */
    public static List<Widget> trimAll(List<Widget> widgets) {
        List<Widget> trimmed = new ArrayList<>();
        for (Widget widget : widgets) {
            trimmed.add(widget instanceof Text text ? text.trimmed() : widget);
        }
        return trimmed;
    }

    public boolean isBig() {
        for (Piece piece : pieces) {
            if (piece.kind() == Kind.BIG) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has no value in it. */
    public boolean isFixed() {
        for (Piece piece : pieces) {
            if (piece.phrase().kind() != Kind.FIXED) {
                return false;
            }
        }
        return true;
    }

    /** The text with one digit for each value whose length may change. Only its digits differ from frame to frame. */
    public String outline() {
        var outline = new StringBuilder();
        for (Piece piece : pieces) {
            outline.append(piece.outline());
        }
        return outline.toString();
    }

    /** The text as it is now. */
    public String text() {
        var text = new StringBuilder();
        for (Piece piece : pieces) {
            text.append(piece.text());
        }
        return text.toString();
    }

    /** The part between two places of the {@link #outline}. */
    Text slice(int from, int to) {
        List<Piece> part = new ArrayList<>();
        int at = 0;
        for (Piece piece : pieces) {
            int length = piece.to() - piece.from();
            int first = Math.max(from - at, 0);
            int last = Math.min(to - at, length);
            if (first < last) {
                part.add(new Piece(piece.phrase(), piece.from() + first, piece.from() + last, piece.kind()));
            }
            at += length;
        }
        return new Text(part, true);
    }

    /** Whether a value, which may have a sign, starts at this place of the {@link #outline}. */
    boolean startsPiece(int place) {
        int at = 0;
        for (int i = 0; i < pieces.size() && at < place; i++) {
            at += pieces.get(i).to() - pieces.get(i).from();
        }
        return at == place;
    }

    /** How many rows its dots can reach above the baseline, or below. */
    public int reach(Pen pen, boolean up) {
        int reach = 0;
        for (Piece piece : pieces) {
            Font font = pen.font(piece.kind());
            for (String text : piece.phrase().isIndivisible() ? piece.phrase().extremes() : List.of(piece.text())) {
                for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
                    int letter = text.codePointAt(i);
                    Glyph glyph = font.glyph(letter >= '0' && letter <= '9' ? '0' : letter);
                    reach = Math.max(reach, up ? glyph.top() : glyph.height() - glyph.top());
                }
            }
        }
        return reach;
    }

    @Override
    public int width(Pen pen) {
        return measure(pen);
    }

    @Override
    public int width(CellRuler ruler) {
        return measure(ruler);
    }

    @Override
    public Heights heights(Pen pen, int columnWidth, int columnHeight) {
        return new Heights(pen.font().height(), pen.font().height());
    }

    @Override
    public int version() {
        int version = 0;
        for (int i = 0; i < pieces.size(); i++) {
            version += pieces.get(i).phrase().version();
        }
        return version;
    }

    /** Labels and units are muted, which only a grey panel shows. While it moves it runs up to the edges. */
    @Override
    public void draw(PixelArea area, Timing timing) {
        Pen pen = area.pen();
        Surface surface = area.surface();
        GlyphRun letters = run(pen, true);
        int room = surface.width();
        int offset = -area.align().indent(room - letters.width());
        GlyphRun.Excerpt shown = letters.whole();
        if (letters.width() > room) {
            int steps = room > 0 && scrolls ? pen.steps(letters.width() - room) : 0;
            int taken = timing.scroll(steps, Pen.STEP_MILLIS);
            offset = letters.offset(taken * pen.stride(), room);
            int markWidth = pen.advance(GlyphRun.MARK, Kind.VALUE);
            shown = taken > 0 && taken < steps
                    ? letters.touching(offset, room)
                    : letters.trusted(offset, room, markWidth + 1, !scrolls || room > NARROW_MARKS * markWidth);
            if (shown.markBefore() || shown.markAfter()) {
                int x = letters.start(shown.markBefore() ? shown.from() : shown.to()) - offset;
                x = shown.from() >= shown.to() ? 0 : shown.markBefore() ? x - markWidth - 1 : x;
                surface.glyph(x, area.baseline(), pen.font().glyph(GlyphRun.MARK), area.ink(Surface.BRIGHT));
            }
        }
        for (int i = shown.from(); i < shown.to(); i++) {
            Kind kind = letters.kind(i);
            surface.glyph(
                    letters.start(i) - offset,
                    area.baseline(),
                    pen.font(kind).glyph(letters.letter(i)),
                    area.ink(kind == Kind.FIXED ? Surface.MUTED : Surface.BRIGHT));
        }
    }

    /** Each step stands long enough to be read, so each gets its marks. */
    @Override
    public void draw(CellArea area, Timing timing) {
        GlyphRun letters = run(area.ruler(), false);
        int room = area.width();
        int offset = -area.align().indent(room - letters.width());
        GlyphRun.Excerpt shown = letters.whole();
        if (letters.width() > room) {
            int steps = room > 0 && scrolls ? letters.width() - room : 0;
            offset = letters.offset(timing.scroll(steps, CellRuler.STEP_MILLIS), room);
            shown = letters.trusted(offset, room, 1, !scrolls);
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

    @SuppressWarnings("ReferenceEquality") // a ruler never changes, so the same one gives the same answer
    private int measure(Ruler ruler) {
        if (ruler != measuredBy) {
            int advance = 0;
            for (Piece piece : pieces) {
                advance += piece.advance(ruler);
            }
            int spacing = pieces.isEmpty()
                    ? 0
                    : ruler.spacing(pieces.get(pieces.size() - 1).kind());
            plannedWidth = Math.max(0, advance - spacing);
            measuredBy = ruler;
        }
        return plannedWidth;
    }

    @SuppressWarnings("ReferenceEquality")
    private GlyphRun run(Ruler ruler, boolean alwaysDashes) {
        int version = version();
        GlyphRun run = lastRun.get();
        if (run == null || ruler != runRuler || version != runVersion) {
            run = new GlyphRun(pieces, ruler, alwaysDashes);
            lastRun = new WeakReference<>(run);
            runRuler = ruler;
            runVersion = version;
        }
        return run;
    }

    private Text with(Kind old, Kind replacement) {
        List<Piece> changed = new ArrayList<>();
        for (Piece piece : pieces) {
            changed.add(piece.kind() == old ? piece.as(replacement) : piece);
        }
        return new Text(changed, scrolls);
    }
}
