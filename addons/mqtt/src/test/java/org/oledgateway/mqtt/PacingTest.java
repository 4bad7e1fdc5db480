package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Problem;
import org.oledgateway.control.Status;

/** When the bridge tries again, and when it repeats the status. */
class PacingTest {
    @Test
    void waitsGrowAreSpreadAndStartAnewOnlyAfterAGoodConnection() {
        var backoff = new Backoff(new Random(1));
        Set<Long> waits = new HashSet<>();
        for (long seconds : new long[] {1, 2, 4, 8, 16, 32, 60, 60, 60}) {
            long wait = backoff.after(Duration.ofSeconds(1)).toMillis();
            assertTrue(wait >= 500 * seconds && wait <= 1000 * seconds, wait + " ms");
            assertTrue(waits.add(wait));
        }
        assertTrue(backoff.after(Duration.ofHours(1)).toMillis() <= 1000);
    }

    @Test
    void countersAloneAreNoNews() {
        var news = new StatusNews();
        assertTrue(news.of(status(null, 1), 0).orElseThrow().startsWith("{\"online\":true,\"devices\":[{"));
        assertEquals(Optional.empty(), news.of(status(null, 2), 1));
        assertTrue(news.of(status("gone", 3), 2).orElseThrow().contains("gone"));
        assertTrue(news.of(status("gone", 4), 2 + StatusNews.REPEAT.toNanos())
                .orElseThrow()
                .contains("\"frames\":4"));
    }

    private static Status status(String problem, int count) {
        var device = new DeviceStatus(
                "front",
                DeviceStatus.Kind.TOUCH,
                "GT911",
                DeviceStatus.State.ONLINE,
                false,
                problem,
                Instant.EPOCH,
                "",
                List.of(),
                new DeviceStatus.Counters(count, count, count, Duration.ofMillis(count)),
                null);
        return new Status(List.of(device), List.of(new Problem("mqtt plant", Drops.HEADLINE + count)));
    }
}
