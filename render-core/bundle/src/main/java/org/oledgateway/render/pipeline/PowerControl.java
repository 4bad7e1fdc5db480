package org.oledgateway.render.pipeline;

import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus.Power;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.care.NightHours;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.Readings;

/** Decides when one display dims and sleeps. */
final class PowerControl {
    /** How long an input, an alert or a command lights a panel during the night hours. */
    private static final long NIGHT_WAKE_MILLIS = 30_000;

    private static final long MINUTE_MILLIS = 60_000;

    private long startedAt;
    private @Nullable NightHours night;
    private long nightSetAt;
    private long due = Scheduler.NEVER;

    /** A panel that has just been connected gets its full time, though not at night. */
    void restart(long now) {
        startedAt = now;
    }

    /** When the last decision runs out. */
    long due() {
        return due;
    }

    /**
     * On, dimmed or asleep.
     *
     * @param activityAt the time of the last input, alert or command
     * @param clock tells the time of day
     */
    Power decide(Care care, long activityAt, boolean canDim, boolean mustStayAwake, Readings clock, long now) {
        long idleSince = Math.max(startedAt, activityAt);
        long sleepAt = Scheduler.after(idleSince, care.sleepAfter());
        long dimAt = canDim ? Scheduler.after(idleSince, care.dimAfter()) : Scheduler.NEVER;
        due = Scheduler.NEVER;
        NightHours hours = care.sleepBetween();
        if (!Objects.equals(hours, night)) {
            night = hours;
            nightSetAt = now;
        }
        if (hours != null) {
            // Looking once a minute also follows a change of the clock or the zone.
            due = now + MINUTE_MILLIS - Math.floorMod(clock.now().toEpochMilli(), MINUTE_MILLIS);
            if (clock.isClockSet() && hours.contains(LocalTime.ofInstant(clock.now(), clock.zone()))) {
                sleepAt = Math.min(sleepAt, activityAt >= nightSetAt ? activityAt + NIGHT_WAKE_MILLIS : now);
            }
        }
        if (now >= sleepAt && !mustStayAwake) {
            return Power.ASLEEP;
        }
        due = Math.min(due, Math.min(now < sleepAt ? sleepAt : Scheduler.NEVER, now < dimAt ? dimAt : Scheduler.NEVER));
        return now >= dimAt ? Power.DIMMED : Power.ON;
    }
}
