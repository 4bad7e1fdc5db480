package org.oledgateway.render.screen.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Numbers;

/** Instants in values: ISO 8601, or seconds or milliseconds since 1970. */
final class Instants {
    /** A sender's clock may be this far ahead without its news being in the future. */
    static final long MOST_SKEW_MILLIS = 60_000;

    /** As seconds this is the year 5138, and as milliseconds 1973. */
    private static final double FIRST_MILLIS = 1e11;

    private static final double LAST_MILLIS = 1e14;
    private static final double EARLIEST_SECONDS = -1e10;

    /** Also in the ways that devices bend the standard: a blank for the T, and an offset with no colon. */
    private static final Pattern ISO = Pattern.compile(
            "([1-9]\\d{3})-(\\d\\d)-(\\d\\d)(?:[T ](\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?"
                    + " ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?(?:\\[[^]]*])?)?",
            Pattern.CASE_INSENSITIVE);

    private Instants() {}

    /**
     * Null if the value is no instant.
     *
     * @param readings gives the zone of a time with no offset
     * @param dateZone that of a date with no time
     */
    static @Nullable Instant parse(String value, Readings readings, ZoneId dateZone) {
        double number = Numbers.parse(value);
        if (!Double.isNaN(number)) {
            return number < EARLIEST_SECONDS || number >= LAST_MILLIS
                    ? null
                    : Instant.ofEpochMilli((long) (number < FIRST_MILLIS ? number * 1000 : number));
        }
        Matcher iso = ISO.matcher(value.strip());
        if (!iso.matches()) {
            return null;
        }
        try {
            LocalDate date = LocalDate.of(field(iso, 1), field(iso, 2), field(iso, 3));
            if (iso.group(4) == null) {
                return date.atStartOfDay(dateZone).toInstant();
            }
            LocalDateTime time = date.atTime(field(iso, 4), field(iso, 5), field(iso, 6));
            String offset = iso.group(7);
            if (offset == null) {
                return inSystemZone(time, readings);
            }
            return time.toInstant(Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** In the hour that autumn repeats, a time has two meanings. The later one counts unless it is in the future. */
    private static Instant inSystemZone(LocalDateTime time, Readings readings) {
        ZonedDateTime zoned = time.atZone(readings.zone());
        Instant earlier = zoned.toInstant();
        Instant later = zoned.withLaterOffsetAtOverlap().toInstant();
        // Asking for the time has the screen drawn every second, so only that hour asks.
        return later.equals(earlier) || later.isBefore(readings.now().plusMillis(MOST_SKEW_MILLIS)) ? later : earlier;
    }

    private static int field(Matcher iso, int group) {
        return iso.group(group) == null ? 0 : Integer.parseInt(iso.group(group));
    }
}
