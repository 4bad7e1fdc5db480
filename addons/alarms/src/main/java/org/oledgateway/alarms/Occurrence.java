package org.oledgateway.alarms;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.support.time.SystemClock;

/**
 * One time that an alarm was raised.
 *
 * @param number that of the first occurrence since the alarm was last at rest, so that one which flaps keeps its place
 * @param raisedAt by the system's clock, in milliseconds, even if that had not been set
 * @param ofThisRun whether a step of the clock tells that {@code raisedAt} was wrong
 */
record Occurrence(
        String name,
        long number,
        String text,
        int priority,
        long raisedAt,
        boolean ofThisRun,
        boolean active,
        boolean acknowledged) {
    Occurrence ended() {
        return new Occurrence(name, number, text, priority, raisedAt, ofThisRun, false, acknowledged);
    }

    Occurrence seen() {
        return new Occurrence(name, number, text, priority, raisedAt, ofThisRun, active, true);
    }

    Occurrence withPriority(int other) {
        return new Occurrence(name, number, text, other, raisedAt, ofThisRun, active, acknowledged);
    }

    Occurrence afterClockStep(long millis) {
        return new Occurrence(
                name, number, text, priority, raisedAt + (ofThisRun ? millis : 0), ofThisRun, active, acknowledged);
    }

    Alarm toAlarm() {
        return new Alarm(name, number, text, priority, timeIfSet(raisedAt), active, acknowledged);
    }

    static @Nullable Instant timeIfSet(long millis) {
        Instant time = Instant.ofEpochMilli(millis).truncatedTo(ChronoUnit.SECONDS);
        return SystemClock.isSet(time) ? time : null;
    }
}
