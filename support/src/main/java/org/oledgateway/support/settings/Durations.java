package org.oledgateway.support.settings;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as users write them: {@code 500ms}, {@code 30s}, {@code 5m}, {@code 2h}, {@code 7d}, or {@code off}. */
public final class Durations {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,3})?) *(ms|s|m|h|d)");
    private static final Map<String, Long> UNIT_MILLIS =
            Map.of("ms", 1L, "s", 1_000L, "m", 60_000L, "h", 3_600_000L, "d", 86_400_000L);
    private static final long SHORTEST_MILLIS = 10;
    private static final long LONGEST_MILLIS = 365 * 86_400_000L;

    private Durations() {}

    /** Empty for {@code off}. The error names {@code key}. */
    public static Optional<Duration> parse(String key, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.equals("off")) {
            return Optional.empty();
        }
        Matcher form = FORM.matcher(word);
        long millis = form.matches()
                ? Math.round(Double.parseDouble(form.group(1)) * UNIT_MILLIS.getOrDefault(form.group(2), 0L))
                : 0;
        if (millis < SHORTEST_MILLIS || millis > LONGEST_MILLIS) {
            throw Settings.wrong(key, text, "a duration from 10ms to 365d, such as 500ms, 30s, 5m or 2h, or off");
        }
        return Optional.of(Duration.ofMillis(millis));
    }
}
