package org.oledgateway.render.values.history;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Durations;

/**
 * A stretch of time that ends now.
 *
 * @param millis for {@link #TODAY}, those of the longest day
 * @param text as it was written
 */
public record Span(long millis, String text) {
    private static final long MINUTE = 60_000;
    private static final long HOUR = 60 * MINUTE;

    /** From local midnight. */
    public static final Span TODAY = new Span(25 * HOUR, "today");

    static final long LONGEST_MILLIS = 7 * 24 * HOUR;
    static final int MOST_STEPS = 300;

    /** Spans that have steps of this length or more are kept over a restart. An hour has. */
    static final long SHORTEST_KEPT_STEP = 15_000;

    /** The step of {@link #TODAY}. Every midnight falls between two of these. */
    static final long DAY_STEP = 5 * MINUTE;

    /** Similar spans share a step, and so their history: it outlasts a change from 12h to 24h. */
    private static final long[] STEPS = {
        20,
        50,
        100,
        200,
        500,
        1_000,
        2_000,
        5_000,
        15_000,
        30_000,
        MINUTE,
        2 * MINUTE,
        DAY_STEP,
        15 * MINUTE,
        30 * MINUTE
    };

    /** Null unless the text is {@code today} or a duration up to {@code 7d}. */
    public static @Nullable Span parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        try {
            return word.equals(TODAY.text)
                    ? TODAY
                    : Durations.parse("span", word)
                            .map(Duration::toMillis)
                            .filter(millis -> millis <= LONGEST_MILLIS)
                            .map(millis -> new Span(millis, word))
                            .orElse(null);
        } catch (IllegalArgumentException noDuration) {
            return null;
        }
    }

    public boolean isToday() {
        return equals(TODAY);
    }

    /** The milliseconds that are summed up as one. */
    public long step() {
        for (long step : STEPS) {
            if (millis <= MOST_STEPS * step) {
                return step;
            }
        }
        return HOUR;
    }
}
