package org.oledgateway.render.widget;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Glyph;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.values.expression.Numbers;

/** Words and values on one line. It moves if it is wider than its place, and never rests on part of a number. */
public final class Text implements Widget {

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

    /** What stands between two columns that share one place. */
    public static Text betweenColumns() {
        return new Text(Phrase.BETWEEN_COLUMNS);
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

    /** As the title of the label that follows it. */
    public Text asTitleOf(Text label) {
        return then(new Text(Phrase.AFTER_TITLE).bright()).then(label);
    }

    /** With the next form of each {@code {fit}} that has one; null if none has. */
    public @Nullable Text shortened() {
        List<Piece> changed = new ArrayList<>();
        for (Piece piece : pieces) {
            Phrase shorter = piece.phrase().shorter();
            changed.add(shorter == null ? piece : new Piece(shorter).as(piece.kind()));
        }
        return changed.equals(pieces) ? null : new Text(changed, scrolls);
    }

    /** The fixed words that it begins with, and all that follows them; empty unless a value does. */
    public List<Text> labelAndValue() {
        int label = 0;
        for (int i = 0; i < pieces.size() && pieces.get(i).phrase().kind() == Kind.FIXED; i++) {
            label += pieces.get(i).outline().length();
        }
        String outline = outline();
        label = outline.lastIndexOf(' ', label - 1);
        return label <= 0 || isFixed()
                ? List.of()
                : List.of(slice(0, label).trimmed(), slice(label + 1, outline.length()));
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

    /** Without the blanks between columns, and between a number and the unit that ends it. */
    public Text tight() {
        List<Piece> closer = new ArrayList<>(pieces);
        closer.replaceAll(piece ->
                piece.phrase().equals(Phrase.BETWEEN_COLUMNS) ? new Piece(piece.phrase(), 1, 2, piece.kind()) : piece);
        return (closer.equals(pieces) ? this : new Text(closer, scrolls)).withUnitClose();
    }

    private Text withUnitClose() {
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

    /** Whether it reads as a number, with or without a unit. A missing value does, unless it stands for a word. */
    public boolean isNumeric() {
        for (Piece piece : pieces) {
            if (piece.phrase().kind() != Kind.FIXED) {
                return piece.phrase().isNumber() || Numbers.exactMeasure(piece.text()) != null;
            }
        }
        return Numbers.exactMeasure(text()) != null;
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

    /** The cells that it takes now, which may be fewer than are kept for it. */
    public int presentWidth(CellRuler ruler) {
        return run(ruler, false).width();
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

    @Override
    public void draw(PixelArea area, Timing timing) {
        new TextPainter(run(area.pen(), true), scrolls).draw(area, timing);
    }

    @Override
    public void draw(CellArea area, Timing timing) {
        new TextPainter(run(area.ruler(), false), scrolls).draw(area, timing);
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
