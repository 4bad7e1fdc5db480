package org.oledgateway.render.care;

import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Settings;

/** The hours of {@code sleep.between}, which may run over midnight. */
public record NightHours(LocalTime from, LocalTime until) {
    /** Reads {@code 22:00-06:00}; null for {@code off}. */
    static @Nullable NightHours parse(String key, String text) {
        if (text.equalsIgnoreCase("off")) {
            return null;
        }
        String time = "([01]?\\d|2[0-3]|24(?=:00)):([0-5]\\d)";
        Matcher form = Pattern.compile(time + "\\s*[-–]\\s*" + time).matcher(text);
        if (!form.matches() || time(form, 1).equals(time(form, 3))) {
            throw Settings.wrong(key, text, "two different times of day, such as 22:00-06:00, or off");
        }
        return new NightHours(time(form, 1), time(form, 3));
    }

    public boolean contains(LocalTime time) {
        boolean begun = !time.isBefore(from);
        return from.isBefore(until) ? begun && time.isBefore(until) : begun || time.isBefore(until);
    }

    private static LocalTime time(Matcher form, int group) {
        return LocalTime.of(Integer.parseInt(form.group(group)) % 24, Integer.parseInt(form.group(group + 1)));
    }
}
