package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;

/**
 * Breaks words into lines: at blanks, or within a word that is too wide after its punctuation. A word that is a little
 * too wide stays whole, to scroll; one that would scroll for long is cut.
 */
final class Wrapper {
    private static final Pattern AFTER_BLANK = Pattern.compile("(?<= )");
    private static final Pattern AFTER_PUNCTUATION = Pattern.compile("(?<=[-./:_])(?![-./:_ ])");
    private static final int SCROLLED_WIDTHS = 3;

    private final Ruler ruler;
    private final int width;
    private final List<List<Item>> lines = new ArrayList<>();
    private List<Item> line = new ArrayList<>();
    private int pen;

    private Wrapper(Ruler ruler, int width) {
        this.ruler = ruler;
        this.width = width;
    }

    static List<List<Item>> wrap(List<Item> items, Ruler ruler, int width) {
        var wrapper = new Wrapper(ruler, width);
        for (Item item : items) {
            if (item instanceof Words words && words.reading()) {
                wrapper.place(words); // a number is never broken
            } else if (item instanceof Words words) {
                AFTER_BLANK.splitAsStream(words.text()).forEach(word -> wrapper.word(word, words.kind()));
            }
        }
        wrapper.endLine();
        return wrapper.lines;
    }

    private void word(String word, Kind kind) {
        for (String piece : widthOf(word, kind) <= width ? new String[] {word} : AFTER_PUNCTUATION.split(word)) {
            if (widthOf(piece, kind) <= SCROLLED_WIDTHS * width) {
                place(new Words(piece, kind));
            } else {
                cut(piece, kind);
            }
        }
    }

    private void cut(String word, Kind kind) {
        var piece = new StringBuilder();
        for (int letter : word.codePoints().toArray()) {
            if (!piece.isEmpty() && widthOf(piece + Character.toString(letter), kind) > width) {
                place(new Words(piece.toString(), kind));
                piece.setLength(0);
            }
            piece.appendCodePoint(letter);
        }
        place(new Words(piece.toString(), kind));
    }

    private void place(Words words) {
        if (!words.text().isBlank() && pen + widthOf(words.typical(), words.kind()) > width) {
            endLine();
        }
        if (!line.isEmpty() || !words.text().isBlank()) {
            line.add(words);
            pen += ruler.advance(words.typical(), words.kind());
        }
    }

    private void endLine() {
        while (!line.isEmpty()
                && line.get(line.size() - 1) instanceof Words end
                && end.text().endsWith(" ")) {
            line.remove(line.size() - 1);
            if (!end.text().isBlank()) {
                line.add(new Words(end.text().stripTrailing(), end.kind()));
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        line = new ArrayList<>();
        pen = 0;
    }

    private int widthOf(String text, Kind kind) {
        return ruler.advance(text.stripTrailing(), kind) - ruler.spacing(kind);
    }
}
