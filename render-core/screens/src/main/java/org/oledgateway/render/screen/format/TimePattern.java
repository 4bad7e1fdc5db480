package org.oledgateway.render.screen.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.notes.TimeMistakes;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.support.settings.Texts;

/** How a clock or an instant is written: {@code [PATTERN] [in ZONE]}. Thread-safe. */
public final class TimePattern {
    private static final Pattern FORM = Pattern.compile("(.*?)(?:(?:^|\\s)in\\s+([^\\s']+))?", Pattern.DOTALL);
    private static final String USUAL = "HH:mm";

    private final String pattern;
    private final @Nullable ZoneId zone;
    private final @Nullable Locale language;
    private volatile @Nullable DateTimeFormatter formatter;

    private TimePattern(String pattern, @Nullable ZoneId zone, @Nullable Locale language) {
        this.pattern = pattern;
        this.zone = zone;
        this.language = language;
    }

    /** Reads all that is left. A null {@code language} is the gateway's. */
    public static TimePattern parse(Cursor in, @Nullable Locale language) {
        Cursor.Mark start = in.mark();
        Matcher form = FORM.matcher(in.rest());
        String pattern =
                form.matches() && !form.group(1).isBlank() ? form.group(1).strip() : USUAL;
        var time = new TimePattern(pattern, form.group(2) == null ? null : zone(form.group(2), in, start), language);
        String meant = pattern.equals(USUAL) ? pattern : TimeMistakes.correct(pattern);
        boolean corrected = !meant.equals(pattern) && new TimePattern(meant, null, null).works();
        if (!time.works()) {
            throw in.mistake(
                    start,
                    Texts.quote(pattern) + " is no time format: write "
                            + (corrected ? meant : "one such as HH:mm:ss or EEE d MMM"));
        }
        if (corrected) {
            String sample =
                    time.format(LocalDateTime.of(2026, 12, 20, 5, 47, 9).atZone(ZoneOffset.UTC), Locale.ENGLISH);
            in.note(Texts.quote(pattern) + " shows 20 December 2026, 05:47:09 as " + Texts.quote(sample) + "; write "
                    + meant);
        }
        return time;
    }

    ZoneId zone(Readings readings) {
        return zone == null ? readings.zone() : zone;
    }

    public String format(Instant instant, Readings readings) {
        return format(instant.atZone(zone(readings)), language == null ? readings.locale() : language);
    }

    /** About how much memory it takes: Java's formatter has an object for each field and each literal. */
    public long bytes() {
        return 200 + 40L * pattern.length();
    }

    public boolean showsSeconds() {
        return !atSecond(0).equals(atSecond(1));
    }

    private static ZoneId zone(String name, Cursor in, Cursor.Mark start) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw in.mistake(
                    start, "unknown time zone " + Texts.quote(name) + Texts.hint(name, ZoneId.getAvailableZoneIds()));
        }
    }

    private boolean works() {
        try {
            atSecond(0);
        } catch (RuntimeException e) { // a wrong pattern throws several kinds
            return false;
        }
        // Padding would fail later, once a field outgrows it.
        return !pattern.contains("p") || !pattern.replaceAll("'[^']*'", "").contains("p");
    }

    private String atSecond(long second) {
        return format(Instant.ofEpochSecond(second).atZone(ZoneOffset.UTC), Locale.ENGLISH);
    }

    /** The usual fields are written here, since Java's formatter and its locale data are slow to load and large. */
    private String format(ZonedDateTime time, Locale locale) {
        var text = new StringBuilder();
        int from = 0;
        while (from < pattern.length()) {
            int to = from + 1;
            while (to < pattern.length() && pattern.charAt(to) == pattern.charAt(from)) {
                to++;
            }
            String field = usualField(pattern.substring(from, to), time, locale.equals(Locale.ENGLISH));
            if (field == null) {
                return formatter(locale).format(time);
            }
            text.append(field);
            from = to;
        }
        return text.toString();
    }

    private static @Nullable String usualField(String letters, ZonedDateTime time, boolean english) {
        return switch (letters) {
            case "H", "HH" -> padded(time.getHour(), letters);
            case "mm" -> padded(time.getMinute(), letters);
            case "ss" -> padded(time.getSecond(), letters);
            case "d", "dd" -> padded(time.getDayOfMonth(), letters);
            case "M", "MM" -> padded(time.getMonthValue(), letters);
            case "yyyy" -> padded(time.getYear(), letters);
            case "EEE", "EEEE" -> english ? englishName(time.getDayOfWeek(), letters) : null;
            case "MMM", "MMMM" -> english ? englishName(time.getMonth(), letters) : null;
            case " ", ":", ".", ",", "-", "/" -> letters;
            default -> null;
        };
    }

    private static String padded(int number, String letters) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, letters.length() - digits.length())) + digits;
    }

    private static String englishName(Enum<?> dayOrMonth, String letters) {
        String name = letters.length() == 3 ? dayOrMonth.name().substring(0, 3) : dayOrMonth.name();
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }

    private DateTimeFormatter formatter(Locale locale) {
        DateTimeFormatter known = formatter;
        if (known == null || !known.getLocale().equals(locale)) {
            known = DateTimeFormatter.ofPattern(pattern, locale);
            formatter = known;
        }
        return known;
    }
}
