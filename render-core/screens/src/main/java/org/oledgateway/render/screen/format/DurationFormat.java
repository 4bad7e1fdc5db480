package org.oledgateway.render.screen.format;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Numbers;

/** Writes seconds as a duration. What is too small to show is dropped, as on a clock. */
public enum DurationFormat implements ValueFormat {
    /** The two largest units: {@code 1h 31m}. */
    UNITS("00h 00m"),
    HOURS_MINUTES("00:00"),
    HOURS_MINUTES_SECONDS("00:00:00"),
    MINUTES_SECONDS("00:00");

    private static final long MINUTE = 60;
    private static final long HOUR = 60 * MINUTE;
    private static final long DAY = 24 * HOUR;
    private static final double LONGEST = 1e15;

    private final String sample;

    DurationFormat(String sample) {
        this.sample = sample;
    }

    /** The seconds of the last unit that {@link #UNITS} writes for so many. */
    static long lastUnit(long seconds) {
        return seconds >= DAY ? HOUR : seconds >= HOUR ? MINUTE : 1;
    }

    @Override
    public @Nullable String apply(String value, Readings readings) {
        double seconds = Numbers.parse(value);
        return Math.abs(seconds) < LONGEST ? format((long) seconds) : null;
    }

    @Override
    public String sample() {
        return sample;
    }

    String format(long signed) {
        long seconds = Math.abs(signed);
        String text =
                switch (this) {
                    case UNITS -> inUnits(seconds);
                    case HOURS_MINUTES -> seconds / HOUR + sixtieths(seconds / MINUTE);
                    case HOURS_MINUTES_SECONDS -> seconds / HOUR + sixtieths(seconds / MINUTE) + sixtieths(seconds);
                    case MINUTES_SECONDS -> seconds / MINUTE + sixtieths(seconds);
                };
        return signed <= (this == HOURS_MINUTES ? -MINUTE : -1) ? "-" + text : text;
    }

    private static String inUnits(long seconds) {
        if (seconds >= DAY) {
            return seconds / DAY + "d " + seconds % DAY / HOUR + "h";
        }
        if (seconds >= HOUR) {
            return seconds / HOUR + "h " + seconds % HOUR / MINUTE + "m";
        }
        return (seconds >= MINUTE ? seconds / MINUTE + "m " : "") + seconds % MINUTE + "s";
    }

    private static String sixtieths(long count) {
        return (count % 60 < 10 ? ":0" : ":") + count % 60;
    }
}
