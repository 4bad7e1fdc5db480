package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;

/** Decides when the status is worth publishing on one connection, which may well be metered. */
final class StatusNews {
    static final String OFFLINE = payload(false, new Status(List.of(), List.of()));
    /** How often it goes out though only its counters have changed. */
    static final Duration REPEAT = Duration.ofMinutes(15);

    private static final DeviceStatus.Counters UNCOUNTED = new DeviceStatus.Counters(0, 0, 0, Duration.ZERO);

    private @Nullable Status lastGist;
    private long lastAt;

    /** The payload to publish now, if any. */
    Optional<String> of(Status status, long nanos) {
        var gist = new Status(
                status.devices().stream().map(StatusNews::uncounted).toList(),
                status.problems().stream().map(StatusNews::uncounted).toList(),
                status.alarms());
        if (gist.equals(lastGist) && nanos - lastAt < REPEAT.toNanos()) {
            return Optional.empty();
        }
        lastGist = gist;
        lastAt = nanos;
        return Optional.of(payload(true, status));
    }

    private static String payload(boolean online, Status status) {
        return "{\"online\":" + online + "," + status.toJson().substring(1);
    }

    private static DeviceStatus uncounted(DeviceStatus device) {
        return new DeviceStatus(
                device.name(),
                device.kind(),
                device.module(),
                device.state(),
                device.active(),
                device.problem(),
                device.since(),
                device.wiring(),
                device.notes(),
                UNCOUNTED,
                device.showing());
    }

    private static Problem uncounted(Problem problem) {
        return problem.message().startsWith(Drops.HEADLINE) ? new Problem(problem.source(), Drops.HEADLINE) : problem;
    }
}
