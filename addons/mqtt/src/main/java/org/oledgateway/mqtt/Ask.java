package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/**
 * A message that makes a device report.
 *
 * @param period null if it is sent only at each connect
 */
record Ask(@Nullable Duration period, Message message) {
    private static final Duration LEAST_PERIOD = Duration.ofSeconds(1);
    private static final Pattern REPEATED = Pattern.compile("(?is)every(?:\\s+|$)(\\S*)\\s*(.*)");

    /** The error names {@code key}. */
    static Ask parse(String key, String text) {
        try {
            if (text.contains(PayloadTemplate.VALUE)) {
                throw new IllegalArgumentException("no " + PayloadTemplate.VALUE + ", which only a command has");
            }
            Matcher repeated = REPEATED.matcher(text);
            return repeated.matches()
                    ? new Ask(period(key, repeated.group(1)), Message.parse(repeated.group(2), ""))
                    : new Ask(null, Message.parse(text, ""));
        } catch (IllegalArgumentException e) {
            throw Settings.wrong(key, text, Texts.reason(e));
        }
    }

    private static Duration period(String key, String word) {
        try {
            return Durations.parse(key, word)
                    .filter(period -> period.compareTo(LEAST_PERIOD) >= 0)
                    .orElseThrow(IllegalArgumentException::new);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a period from 1s to 365d after every, such as 30s or 5m", e);
        }
    }
}
