package org.oledgateway.kura.wires;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.kura.channels.ValueTexts;
import org.oledgateway.support.settings.Settings;

/**
 * Which fields raise alerts, and how these look.
 *
 * @param text shown in place of what a field holds; empty for none
 * @param everyRecord whether a field that repeats itself raises the alert again
 */
record AlertRule(
        List<String> fields,
        String text,
        @Nullable Duration duration,
        @Nullable String display,
        boolean everyRecord) {
    /** What senders write for no alarm, or for a sensor that is merely offline. */
    private static final Set<String> QUIET = Set.of("", "none", "unavailable", "unknown", "undef", "null", "nan");

    static AlertRule read(Settings settings) {
        return new AlertRule(
                Arrays.stream(settings.text("fields", "alert").split(",", -1))
                        .map(String::strip)
                        .filter(field -> !field.isEmpty())
                        .toList(),
                settings.text("text", ""),
                settings.duration("duration", "10s").orElse(null),
                settings.text("display").orElse(null),
                settings.choice("when", List.of("changed", "always"), "changed").equals("always"));
    }

    /** The alert that a field's content stands for; null for none. A flag shows its name, and a code also its number. */
    @Nullable
    String alertFor(String field, String content) {
        String said = plain(content);
        Boolean flag = ValueTexts.flag(said);
        BigDecimal code = Fields.number(said);
        if (QUIET.contains(said.toLowerCase(Locale.ROOT))
                || (flag != null && !flag)
                || (code != null && code.signum() == 0)) {
            return null;
        }
        if (!text.isEmpty()) {
            return text;
        }
        String name = field.replace('_', ' ');
        return flag != null ? name : code != null ? name + " " + said : said;
    }

    /** A PLC pads its texts with NUL or blanks, and a JSON text keeps its quotes. */
    private static String plain(String content) {
        int end = content.indexOf('\0');
        String said = (end < 0 ? content : content.substring(0, end)).strip();
        boolean quoted = said.length() >= 2 && said.charAt(0) == '"' && said.indexOf('"', 1) == said.length() - 1;
        return quoted ? said.substring(1, said.length() - 1).strip() : said;
    }
}
