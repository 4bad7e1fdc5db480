package org.oledgateway.render.screen.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.notes.LikelyMistakes;
import org.oledgateway.render.screen.syntax.IconText;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Comparison;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.render.values.expression.Truth;
import org.oledgateway.support.settings.Texts;

/**
 * {@code as}: a word for each state of a value.
 *
 * @param tests one for each word; the first that fits counts
 * @param words printable, and may hold icons
 */
public record StateWords(List<Predicate<String>> tests, List<String> words) implements ValueFormat {
    private static final String FORMS = "write as Open/Closed, or as 0=Off, 1=On, *=Fault";

    /** Reads all that is left. */
    public static StateWords parse(Cursor in) {
        return in.peekRest().replaceAll("\"[^\"]*\"", "").contains("=") ? entries(in) : pair(in);
    }

    @Override
    public @Nullable String apply(String value, Readings readings) {
        return wordFor(value);
    }

    /** Null if no entry fits. */
    public @Nullable String wordFor(String value) {
        for (int i = 0; i < tests.size(); i++) {
            if (tests.get(i).test(value)) {
                return words.get(i);
            }
        }
        return null;
    }

    @Override
    public String sample() {
        return words.get(0);
    }

    @Override
    public void show(@Nullable String value, Kind kind, Readings readings, List<Item> items) {
        String word = value == null ? Words.DASH : apply(value, readings);
        items.add(Words.oneOf(
                word == null ? Printable.of(Objects.requireNonNull(value)).strip() : word, words, kind));
    }

    private static StateWords pair(Cursor in) {
        String on = word(in, "/");
        if (!in.take("/")) {
            throw in.mistake("a word is missing: " + FORMS);
        }
        String off = word(in, "/");
        if (!in.isDone()) {
            throw in.mistake("only two words are parted by /: " + FORMS);
        }
        return new StateWords(
                List.of(value -> Truth.ofState(value) == Truth.TRUE, value -> Truth.ofState(value) == Truth.FALSE),
                List.of(on, off));
    }

    private static StateWords entries(Cursor in) {
        List<Predicate<String>> tests = new ArrayList<>();
        List<String> words = new ArrayList<>();
        boolean coversAll = false;
        boolean ranks = false;
        do {
            if (coversAll) {
                in.note(Texts.quote(in.peekRest()) + " is never shown, since * fits every value; write * last");
            }
            coversAll = in.peekToken().equals("*");
            ranks |= in.sees("<") || in.sees(">");
            Predicate<String> test = test(in);
            // After <20=Low, * means a larger number: "error" must not show as Full.
            tests.add(coversAll && ranks ? StateWords::canBeRanked : test);
            Cursor.Mark start = in.mark();
            words.add(word(in, ","));
            LikelyMistakes.checkWord(in.since(start), in);
        } while (in.take(","));
        return new StateWords(List.copyOf(tests), List.copyOf(words));
    }

    /** Reads what stands before an entry's word, with the = after it. */
    private static Predicate<String> test(Cursor in) {
        Cursor.Mark start = in.mark();
        Comparison sign = Comparison.take(in);
        String quoted = in.quoted();
        String state = (quoted == null ? in.upTo("=") : quoted).strip();
        boolean number = Numbers.exact(state) != null;
        if (state.isEmpty() || !in.skipBlanks().take("=") || (quoted == null && !number && state.contains(","))) {
            throw in.mistake(start, "an entry is STATE=WORD, as in 1=On; put a text with a comma in double quotes");
        }
        in.countOperand();
        LikelyMistakes.checkState(state, in);
        if (sign == null && quoted == null && state.equals("*")) {
            return value -> true;
        }
        if (sign == null || sign.isEquality()) {
            Comparison equality = sign == null ? Comparison.EQUAL : sign;
            return value -> equality.match(value, state) == Truth.TRUE;
        }
        if (!number && Numbers.secondOfDay(state) < 0) {
            throw in.mistake(start, "expected a number after " + sign.sign + ", as in <20=Low");
        }
        return value -> sign.order(value, state) == Truth.TRUE;
    }

    private static boolean canBeRanked(String value) {
        return Numbers.exactMeasure(value) != null || Numbers.secondOfDay(value) >= 0;
    }

    private static String word(Cursor in, String stop) {
        if (!in.skipBlanks().take("\"")) {
            return IconText.label(in.part(stop));
        }
        String word = IconText.label(in.part("\""));
        if (!in.take("\"") || !(in.isDone() || in.sees(stop))) {
            throw in.mistake("a word in quotes ends with \" before the next " + stop);
        }
        return word;
    }
}
