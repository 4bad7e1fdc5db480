package org.oledgateway.render.device;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.render.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A device's state and counters. It logs one line for each change of state. */
final class Health {
    private static final Logger LOG = LoggerFactory.getLogger(Health.class);

    private final String device;
    private final Scheduler scheduler;
    private boolean tried;
    private long onlineSince = Scheduler.NEVER;
    private @Nullable String problem = "starting";
    private Instant since = Instant.now();
    private long errors;
    private long recoveries;
    private long frames;
    private Duration busTime = Duration.ZERO;

    Health(String device, Scheduler scheduler) {
        this.scheduler = scheduler;
        this.device = device;
    }

    /** Returns whether that is news. */
    synchronized boolean up(String wiring) {
        if (problem == null) {
            return false;
        }
        LOG.info("{} is online: {}", device, wiring);
        recoveries += tried ? 1 : 0;
        enter(null);
        return true;
    }

    /** Returns whether that is news. */
    synchronized boolean down(String why) {
        errors++;
        if (tried && problem != null) {
            problem = why;
            return false;
        }
        LOG.warn("{} is offline: {}", device, why);
        enter(why);
        return true;
    }

    /** A failure that was mended at once. One that took the device offline has been counted. */
    synchronized void mended() {
        if (problem == null) {
            errors++;
            recoveries++;
        }
    }

    synchronized void countFrame() {
        frames++;
    }

    synchronized void countBusTime(Duration time) {
        busTime = busTime.plus(time);
    }

    synchronized boolean tried() {
        return tried;
    }

    /** Null while it is online. */
    synchronized @Nullable String problem() {
        return problem;
    }

    /** By the scheduler's clock; never, while it is not online. */
    synchronized long onlineSince() {
        return onlineSince;
    }

    synchronized Instant since() {
        return since;
    }

    synchronized DeviceStatus.Counters counters() {
        return new DeviceStatus.Counters(errors, recoveries, frames, busTime);
    }

    private void enter(@Nullable String why) {
        tried = true;
        problem = why;
        since = Instant.now();
        onlineSince = why == null ? scheduler.now() : Scheduler.NEVER;
    }
}
