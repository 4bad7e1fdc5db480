package org.oledgateway.render.widget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.NumberSpans;

/**
 * Shows a text that is too wide for a narrow panel as many whole words at a time as fit, each step standing still. A number
 * stays with its unit, and only a word that is wider than the place scrolls.
 */
final class WordSteps {
    private static final long STEP_MILLIS = 1_400;

    /** The words that say most stay longer: the first, or those after a title. */
    private static final long FIRST_MILLIS = 2 * STEP_MILLIS;

    private static final long AFTER_TITLE_MILLIS = 3 * STEP_MILLIS;

    /** These stay with the next word, which alone would say the opposite. */
    private static final Set<String> NEGATIONS =
            Set.of("not no non nicht kein keine pas niet geen não ikke inte ej ei nie ne nem nu не".split(" "));

    /** The letters of one step, and the time within it. */
    record Shown(GlyphRun letters, Timing timing) {}

    private final GlyphRun run;
    private final int[] letters;
    private final boolean[] inNumber;
    private final int room;
    private final int markWidth;
    private final List<GlyphRun.Excerpt> steps = new ArrayList<>();

    private WordSteps(GlyphRun run, int room, Ruler ruler) {
        this.run = run;
        this.room = room;
        letters = run.letters();
        inNumber = NumberSpans.of(letters);
        markWidth = ruler.advance(GlyphRun.MARK, Kind.FIXED);
    }

    static Shown at(GlyphRun run, int room, Ruler ruler, Timing timing) {
        var text = new WordSteps(run, room, ruler);
        text.divide(0, run.titleEnd());
        int main = text.steps.size();
        text.divide(run.titleEnd() == 0 ? 0 : run.titleEnd() + 1, text.letters.length);
        List<GlyphRun.Excerpt> steps = text.steps;
        if (steps.size() <= 1) {
            return new Shown(steps.isEmpty() ? run : new GlyphRun(run, steps.get(0)), timing);
        }
        if (run.startsAtRight()) {
            Collections.reverse(steps);
        }
        long[] lengths = new long[steps.size()];
        for (int i = 0; i < lengths.length; i++) {
            long scrolling = ruler.scrollMillis(
                    run.widthOf(steps.get(i).from(), steps.get(i).to()) - room);
            lengths[i] =
                    scrolling > 0 ? scrolling : i != main ? STEP_MILLIS : main == 0 ? FIRST_MILLIS : AFTER_TITLE_MILLIS;
        }
        Timing.Step step = timing.step(lengths);
        return new Shown(new GlyphRun(run, steps.get(step.index())), step.timing());
    }

    private void divide(int start, int end) {
        int first = wordStart(start, end);
        for (int from = first, to; from < end; from = wordStart(to, end)) {
            to = wordEnd(from, end);
            while (wordStart(to, end) < end && run.widthOf(from, wordEnd(wordStart(to, end), end)) <= room) {
                to = wordEnd(wordStart(to, end), end);
            }
            // A mark says that the text goes on. Beside a digit it says that the reading is cut, as it is without its
            // unit.
            int spare = room - run.widthOf(from, to);
            boolean after = wordStart(to, end) < end
                    && spare >= markWidth
                    && (!NumberSpans.isDigit(letters[to - 1]) || NumberSpans.joinsUnit(letters, to));
            boolean before = from > first && spare >= (after ? 2 : 1) * markWidth && Character.isLetter(letters[from]);
            steps.add(new GlyphRun.Excerpt(from, to, before, after));
        }
    }

    private int wordStart(int from, int end) {
        int at = from;
        while (at < end && letters[at] == ' ') {
            at++;
        }
        return at;
    }

    /** An icon stays with the word after it, as a number does with its unit, where the place can hold both. */
    private int wordEnd(int from, int end) {
        int to = plainEnd(from, end);
        while (to + 1 < end && letters[to] == ' ' && letters[to + 1] != ' ') {
            boolean joins = (to == from + 1 && Icons.isIcon(letters[from])) || NumberSpans.joinsUnit(letters, to);
            int next = plainEnd(to + 1, end);
            boolean negates = NEGATIONS.contains(new String(letters, from, to - from).toLowerCase(Locale.ROOT));
            if (!negates && (!joins || run.widthOf(from, next) > room)) {
                break;
            }
            to = next;
        }
        return to;
    }

    private int plainEnd(int from, int end) {
        int at = from + 1;
        while (at < end
                && (letters[at] != ' ' || inNumber[at])
                && letters[at - 1] != '|'
                && !Wrapper.breaksBetween(letters[at - 1], letters[at])) {
            at++;
        }
        return at;
    }
}
