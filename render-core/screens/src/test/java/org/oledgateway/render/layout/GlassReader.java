package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.text.Glyph;

/** Reads the numbers on a frame from its dots, as a person would, knowing nothing of how it was laid out. */
final class GlassReader {
    /** A glyph's columns, with a blank one on each side. A column has the row on the baseline in its lowest bit. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Shape(char letter, int advance, long[] columns, long rows) {
        static Shape of(char letter, Font font) {
            Glyph glyph = font.glyph(letter);
            long[] columns = new long[glyph.advance() - font.spacing() + 2];
            for (int y = Math.max(0, glyph.top() - font.digitHeight());
                    y < Math.min(glyph.top(), glyph.height());
                    y++) {
                for (int x = 0; x + glyph.left() + 1 < columns.length; x++) {
                    columns[x + glyph.left() + 1] |= (glyph.row(y) << x < 0 ? 1L : 0) << (glyph.top() - 1 - y);
                }
            }
            return new Shape(letter, glyph.advance(), columns, (1L << font.digitHeight()) - 1);
        }
    }

    private static final List<List<Shape>> FONTS = Fonts.SIZES.stream()
            .map(size -> "0123456789-.,"
                    .chars()
                    .mapToObj(letter -> Shape.of((char) letter, Fonts.upTo(size)))
                    .toList())
            .toList();
    private static final List<Shape> MARKS =
            Fonts.SIZES.stream().map(size -> Shape.of('…', Fonts.upTo(size))).toList();

    /** The picture's columns from the present baseline up. */
    private final long[] columns;

    private GlassReader(int width) {
        columns = new long[width];
    }

    /** Each with its sign and separators, and with {@code …} where a mark stands right before or after it. */
    static List<String> numbers(Frame frame) {
        List<String> numbers = new ArrayList<>();
        if (frame instanceof Cells cells) {
            for (String word : String.join(" ", cells.lines()).split("[^-0-9.,…]+", -1)) {
                if (word.matches(".*\\d.*")) {
                    numbers.add(word);
                }
            }
            return numbers;
        }
        Pixels picture = frame.pixels();
        var reader = new GlassReader(picture.width());
        for (int y = 0; y < picture.height(); y++) {
            int lit = 0;
            for (int x = 0; x < picture.width(); x++) {
                reader.columns[x] = reader.columns[x] << 1 | picture.level(x, y);
                lit |= picture.level(x, y);
            }
            for (int i = 0; lit > 0 && i < FONTS.size(); i++) {
                reader.readLine(FONTS.get(i), numbers);
            }
        }
        return numbers;
    }

    private void readLine(List<Shape> font, List<String> numbers) {
        for (int start = 0; start < columns.length; start++) {
            String word = "";
            int pen = start;
            for (Shape shape = shapeAt(font, pen); shape != null; shape = shapeAt(font, pen)) {
                word += shape.letter();
                pen += shape.advance();
            }
            if (!word.isEmpty() && word.matches("[-.,]?\\d.*")) {
                boolean cutAfter = word.contains("..") || shapeAt(MARKS, pen) != null;
                numbers.add((hasMarkBefore(start) ? "…" : "") + word + (cutAfter ? "…" : ""));
                start = pen - 1;
            }
        }
    }

    private boolean hasMarkBefore(int pen) {
        return MARKS.stream().anyMatch(mark -> standsAt(mark, pen - 1 - mark.advance()));
    }

    private Shape shapeAt(List<Shape> shapes, int pen) {
        for (int i = 0; i < shapes.size(); i++) {
            if (standsAt(shapes.get(i), pen)) {
                return shapes.get(i);
            }
        }
        return null;
    }

    private boolean standsAt(Shape shape, int pen) {
        for (int i = 0; i < shape.columns().length; i++) {
            int x = pen - 1 + i;
            if ((x < 0 || x >= columns.length ? 0 : columns[x] & shape.rows()) != shape.columns()[i]) {
                return false;
            }
        }
        return true;
    }
}
