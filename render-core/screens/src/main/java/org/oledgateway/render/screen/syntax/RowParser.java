package org.oledgateway.render.screen.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.screen.Range;
import org.oledgateway.render.screen.Row;
import org.oledgateway.render.screen.control.Controls;
import org.oledgateway.render.screen.format.NumberFormat;
import org.oledgateway.render.screen.format.TimePattern;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.expression.Condition;
import org.oledgateway.render.values.expression.ConditionParser;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionParser;

/**
 * Reads one row.
 *
 * <pre>
 * row    = { prefix } [ {each KEY} { prefix } ] column { | column }
 * prefix = {if CONDITION} | {highlight if CONDITION} | {blink if CONDITION}
 * column = { TEXT | {WIDGET ...} | {EXPRESSION [FORMAT]} }
 * </pre>
 */
public final class RowParser {
    /** The words that are never keys at the start of a placeholder. */
    public static final List<String> RESERVED =
            List.of("bar", "trend", "big", "clock", "icon", "image", "qr", "button");

    /** All the words that a placeholder can begin with. */
    static final Set<String> WIDGETS = widgets();

    private static final int MOST_PLACEHOLDERS = 20;

    private static final int MOST_COLUMNS = 5;
    private static final int MOST_FORMS = 5;

    private final Cursor in;
    private final int number;
    private final ScreenFiles.Visit folder;
    private final @Nullable Locale language;
    private @Nullable Condition condition;
    private @Nullable String list;
    private @Nullable Condition filter;

    private @Nullable Condition highlight;
    private @Nullable Condition blink;
    private int placeholders;

    /**
     * For the text under the cursor.
     *
     * @param number of the row; 0 for the title
     * @param language null for the gateway's
     */
    RowParser(Cursor in, int number, ScreenFiles.Visit folder, @Nullable Locale language) {
        this.in = in;
        this.number = number;
        this.folder = folder;
        this.language = language;
    }

    Row parse() {
        if (in.peekRest().length() > Values.LONGEST_TEXT) {
            throw new IllegalArgumentException("a row may have up to " + Values.LONGEST_TEXT + " characters");
        }
        prefixes();
        List<List<Part>> columns = new ArrayList<>(List.of(column()));
        while (in.hasNext() || columns.size() < 2) {
            if (columns.size() == MOST_COLUMNS) {
                throw in.mistake("a row has " + MOST_COLUMNS + " columns at most; write || for the character");
            }
            columns.add(in.take("|") ? column() : List.of());
        }
        Row.Each each = list == null ? null : new Row.Each(list, filter);
        return new Row(number, condition, each, new Row.Accents(highlight, blink), List.copyOf(columns), in.operands());
    }

    private static Set<String> widgets() {
        Set<String> words = new HashSet<>(RESERVED);
        words.addAll(Controls.WORDS);
        words.addAll(List.of("if", "each", "fit"));
        return Set.copyOf(words);
    }

    private void prefixes() {
        while (in.skipBlanks().sees("{") && !in.sees("{{")) {
            Cursor.Mark start = in.mark();
            if (!prefix(in.braces())) {
                in.reset(start);
                return;
            }
        }
    }

    /** Returns whether the placeholder is a prefix. */
    private boolean prefix(Cursor inside) {
        if (takeAccent("highlight", inside)) {
            highlight = either(highlight, ConditionParser.parse(inside));
            return true;
        }
        if (takeAccent("blink", inside)) {
            blink = either(blink, ConditionParser.parse(inside));
            return true;
        }

        if (inside.peekToken().equalsIgnoreCase("if")) {
            Condition test = unlessKey(inside, ConditionParser::parse);
            if (test != null && list == null) {
                condition = condition == null ? test : new Condition.And(condition, test);
            } else if (test != null) {
                filter = filter == null ? test : new Condition.And(filter, test);
            }
            return test != null;
        }
        String key = inside.peekToken().equalsIgnoreCase("each") ? unlessKey(inside, this::listKey) : null;
        list = key == null ? list : key;
        return key != null;
    }

    /** Without an {@code if} after it, the word is a key. */
    private static boolean takeAccent(String word, Cursor inside) {
        Cursor.Mark start = inside.mark();
        boolean found = inside.takeToken(word) && inside.takeToken("if");
        if (!found) {
            inside.reset(start);
        }
        return found;
    }

    private static Condition either(@Nullable Condition one, Condition other) {
        return one == null ? other : new Condition.Or(one, other);
    }

    private String listKey(Cursor inside) {
        if (list != null || number == 0) {
            throw inside.mistake(number == 0 ? "a list belongs in a row" : "a row has one {each} at most");
        }
        String key = ExpressionParser.key(inside);
        if (!inside.isDone()) {
            throw inside.mistake("each takes one key, as in {each alarms} {.text}");
        }
        return key;
    }

    /** Blanks at its ends and around widgets are dropped: spacing those is the layout's job. */
    private List<Part> column() {
        List<Part> parts = new ArrayList<>();
        boolean afterWords = false;
        while (true) {
            String literal = Printable.of(literal());
            Part next = in.sees("{") ? placeholder(open(in)) : null;
            boolean beforeWords = next != null && next.isWords();
            literal = afterWords ? literal : literal.stripLeading();
            literal = beforeWords ? literal : literal.stripTrailing();
            if (!literal.isEmpty()) {
                parts.add(words(literal));
            }
            if (next == null) {
                return List.copyOf(parts);
            }
            parts.add(next);
            afterWords = beforeWords;
        }
    }

    private String literal() {
        var literal = new StringBuilder(in.upTo("{}|"));
        while (in.sees("{{") || in.sees("}}") || in.sees("||")) {
            in.next();
            literal.append(in.next()).append(in.upTo("{}|"));
        }
        if (in.sees("}")) {
            throw in.mistake("a } has no { before it; write }} for the character");
        }
        return literal.toString();
    }

    private Cursor open(Cursor outer) {
        if (++placeholders > MOST_PLACEHOLDERS) {
            throw outer.mistake("a row may have up to " + MOST_PLACEHOLDERS + " values and widgets");
        }
        return outer.braces();
    }

    private Part placeholder(Cursor inside) {
        String word = inside.peekToken().toLowerCase(Locale.ROOT);
        if (takeAccent("highlight", inside) || takeAccent("blink", inside)) {
            throw inside.mistake("{" + word + " if ...} belongs at the start of the row");
        }
        if (!WIDGETS.contains(word)) {
            return value(inside, Kind.VALUE);
        }
        if (RESERVED.contains(word)) {
            inside.token();
            return widget(word, inside);
        }
        boolean isKey = (word.equals("fit") || Controls.KEYS_FIRST.contains(word)) && readsAsValue(inside);
        Part widget = isKey ? null : unlessKey(inside, arguments -> widget(word, arguments));
        return widget == null ? value(inside, Kind.VALUE) : widget;
    }

    private Part widget(String word, Cursor inside) {
        boolean figure = word.equals("qr") || word.equals("image");
        if (figure && number == 0) {
            throw inside.mistake("a QR code or an image belongs in a row");
        }
        if (list != null && (figure || word.equals("trend"))) {
            throw inside.mistake("a list's row takes no trend, QR code or image");
        }
        return switch (word) {
            case "bar" -> new Part.Bar(ExpressionParser.parse(inside), range(inside));
            case "trend" -> Part.Trend.parse(inside);
            case "big" -> inside.takeToken("clock") ? clock(inside, Kind.BIG) : value(inside, Kind.BIG);
            case "clock" -> clock(inside, Kind.VALUE);
            case "icon" -> icon(inside);
            case "image" -> new Part.Fixed(new Item.Image(folder.picture(inside.rest())));
            case "fit" -> new Part.Fixed(Words.inForms(IconText.forms(inside, MOST_FORMS)));
            case "qr" -> code(inside);
            case "if", "each" -> throw inside.mistake("{" + word + " ...} belongs at the start of the row");
            default -> new Part.Input(number, placeholders, Controls.parse(word, inside, language));
        };
    }

    /**
     * Reads what follows a word that can also be a key, as it is in {@code {if}}, {@code {number 0.0}} and {@code
     * {switch as On/Off}}. Gives null if it is one, with the cursor where it was.
     */
    private <T> @Nullable T unlessKey(Cursor inside, Function<Cursor, T> reader) {
        Cursor.Mark start = inside.mark();
        boolean canBeKey = readsAsValue(inside);
        inside.token();
        boolean looksLikeKey = inside.isDone()
                || NumberFormat.parse(inside.peekRest()) != null
                || ExpressionParser.seesOperator(inside)
                || inside.peekToken().equalsIgnoreCase("as");
        try {
            if (!canBeKey || !looksLikeKey) {
                return reader.apply(inside);
            }
        } catch (IllegalArgumentException mistake) {
            if (!canBeKey) {
                throw mistake;
            }
        }
        inside.reset(start);
        return null;
    }

    private boolean readsAsValue(Cursor inside) {
        Cursor.Mark start = inside.mark();
        try {
            value(inside, Kind.VALUE);
            return true;
        } catch (IllegalArgumentException noValue) {
            return false;
        } finally {
            inside.reset(start);
        }
    }

    private Part.Value value(Cursor inside, Kind kind) {
        return ValueParser.parse(inside, kind, language);
    }

    private Part clock(Cursor inside, Kind kind) {
        TimePattern pattern = TimePattern.parse(inside, language);
        return new Part.Clock(pattern, pattern.showsSeconds() ? 1000 : 60_000, kind);
    }

    private static Part icon(Cursor inside) {
        Cursor.Mark start = inside.mark();
        String name = IconText.name(inside);
        if (inside.isDone()) {
            return words(Icons.text(name));
        }
        if (!Icons.gaugeNames().contains(name)) {
            throw inside.mistake(
                    start, name + " takes no value; the gauges are " + String.join(", ", Icons.gaugeNames()));
        }
        return new Part.Gauge(name, ExpressionParser.parse(inside), range(inside));
    }

    private Part code(Cursor inside) {
        if (inside.isDone()) {
            throw inside.mistake("qr needs a text, as in {qr http://{address}/}");
        }
        List<String> texts = new ArrayList<>(List.of(inside.upTo("{")));
        List<Part.Value> values = new ArrayList<>();
        while (inside.hasNext()) {
            values.add(value(open(inside), Kind.VALUE));
            texts.add(inside.upTo("{"));
        }
        texts.set(values.size(), texts.get(values.size()).stripTrailing());
        return new Part.Code(List.copyOf(texts), List.copyOf(values));
    }

    private static Range range(Cursor inside) {
        return inside.isDone() ? Range.PERCENT : Range.parse(inside);
    }

    private static Part words(String text) {
        return new Part.Fixed(new Words(text, Kind.FIXED));
    }
}
