package org.oledgateway.render.widget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.text.NumberSpans;

/**
 * The words of one item. It takes every text that is measured alike: any that is no wider than one of its samples, or
 * else any that differs only in its digits.
 */
final class Phrase implements Slot {
    /** How a missing value is drawn where one dash would read as a minus. */
    static final String DASHES = "--";

    /** Stands between a title and the label that shares its line. Where they take turns, it is left out. */
    static final Phrase AFTER_TITLE = new Phrase(new Words(": ", Kind.FIXED));

    /** Parts columns that share one place, since a blank would make one number of 12 and 345. */
    static final Phrase BETWEEN_COLUMNS = new Phrase(new Words(" | ", Kind.FIXED));

    private final boolean withinSamples;
    private final @Nullable Phrase shorter;
    private Words words;
    private int version;

    Phrase(Words words) {
        this.words = words;
        this.withinSamples = isWithinSamples(words);
        shorter = words.shorter().isEmpty() ? null : new Phrase(Words.inForms(words.shorter()));
    }

    @Override
    public boolean fill(Item item) {
        if (!(item instanceof Words next)
                || next.kind() != words.kind()
                || next.isNumber() != words.isNumber()
                || !next.samples().equals(words.samples())
                || !next.shorter().equals(words.shorter())) {
            return false;
        }
        if (next.text().equals(words.text())) {
            return true;
        }

        if (withinSamples ? !isWithinSamples(next) : !fitsIn(next.text(), words.text(), false)) {
            return false;
        }
        words = next;
        version++;
        return true;
    }

    /** Its next form; null if this is its last. */
    @Nullable
    Phrase shorter() {
        return shorter;
    }

    String text() {
        return words.text();
    }

    Kind kind() {
        return words.kind();
    }

    int version() {
        return version;
    }

    boolean isNumber() {
        return words.isNumber();
    }

    /** Whether it is one icon or gauge. */
    boolean isIcon() {
        return words.samples().isEmpty()
                ? Icons.isIcon(words.text())
                : Icons.isIcon(words.samples().get(0));
    }

    boolean isMissing() {
        return isMissing(words);
    }

    /** Whether its length may change, so that it cannot be divided. */
    boolean isIndivisible() {
        return !words.samples().isEmpty() || isMissing();
    }

    /** Texts of which none that it takes is wider or taller. */
    List<String> extremes() {
        List<String> extremes = new ArrayList<>(words.samples());
        if (isIndivisible()) {
            extremes.add(DASHES);
        }
        if (!withinSamples) {
            extremes.add(words.text());
        }
        return extremes;
    }

    /** The room to keep for it. */
    int advance(Ruler ruler, Kind kind) {
        int advance = 0;
        for (String extreme : extremes()) {
            advance = Math.max(advance, ruler.advance(extreme, kind));
        }
        for (String sample : words.isNumber() ? words.samples() : List.<String>of()) {
            advance = Math.max(advance, ruler.advance(sample, kind) + ruler.slack());
        }
        return advance;
    }

    private static boolean isMissing(Words words) {
        return words.kind() != Kind.FIXED && words.text().equals(Words.DASH);
    }

    private static boolean isWithinSamples(Words words) {
        List<String> samples = words.samples();
        for (int i = 0; i < samples.size(); i++) {
            if (isMissing(words) || fitsIn(words.text(), samples.get(i), words.isNumber())) {
                return true;
            }
        }
        return false;
    }

    /** Whether the text is the pattern but for digits and gauges' levels, or with {@code gaps} some of it, in order. */
    private static boolean fitsIn(String text, String pattern, boolean gaps) {
        int at = 0;
        for (int i = 0; i < pattern.length(); ) {
            int wanted = pattern.codePointAt(i);
            i += Character.charCount(wanted);
            if (at < text.length() && shape(text.codePointAt(at)) == shape(wanted)) {
                at += Character.charCount(wanted);
            } else if (!gaps) {
                return false;
            }
        }
        return at == text.length();
    }

    private static int shape(int letter) {
        return NumberSpans.isDigit(letter) ? '0' : Icons.fullGauge(letter);
    }
}
