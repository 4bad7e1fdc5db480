package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.content.Screen;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.DeviceStatus.State;
import org.oledgateway.display.Cells;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.layout.Body;
import org.oledgateway.render.schedule.DisplaySelector;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.time.ThreadScheduler;

/**
 * On real threads, with drivers that are slow, hang or throw. Where a call must not wait for a deadline, the clock
 * stands still, so that waiting would never end.
 */
@Timeout(120)
class IsolationTest {
    @TempDir
    Path folder;

    private final StoppableClock clock = new StoppableClock();
    private final Scheduler scheduler = new ThreadScheduler(clock);
    private final TroubledPanel front = new TroubledPanel("front", 1);
    private final TroubledPanel other = new TroubledPanel("other", 0);
    private Gateway gateway;

    private static final class StoppableClock implements LongSupplier {
        private long skipped;
        private Long stoppedAt;

        @Override
        public synchronized long getAsLong() {
            return stoppedAt == null ? System.nanoTime() - skipped : stoppedAt;
        }

        synchronized void stop() {
            stoppedAt = getAsLong();
        }

        synchronized void resume() {
            skipped = System.nanoTime() - getAsLong();
            stoppedAt = null;
        }
    }

    @BeforeEach
    void open() {
        gateway = new Gateway(scheduler, folder, folder, () -> null);
        gateway.putDisplay(front, Map.of());
        gateway.putDisplay(other, Map.of());
        gateway.devices.awaitFirstTries(Duration.ofMinutes(1));
        text(null, "Hello");
    }

    @AfterEach
    void close() {
        clock.resume();
        front.release();
        gateway.close();
    }

    @Test
    void aBusThatHangsIsOfflineTheSpareTakesOverAndItReturnsByItself() {
        front.hang();
        text(null, "Latest");

        assertEquals("Latest", other.text);
        assertEquals(State.OFFLINE, status("front").state());
        RigTest.assertHas("hangs", status("front").problem());
        assertTrue(gateway.devices.awaitRendering(Duration.ofMinutes(1)));

        front.release();
        until(() -> status("front").active() && front.text.equals("Latest") && other.text.equals("dark"));
    }

    @Test
    void aCallerWaitsOnlyForTheDisplayThatItAddressed() {
        clock.stop();
        front.hang();
        gateway.services.commands().put(this, DisplaySelector.of("front"), new Body.Text(List.of("Stuck"), null), null);
        gateway.pipelines.invalidateAll();
        gateway.devices.awaitRendering(Duration.ofMinutes(1));
        until(() -> front.callsHanging.get() == 1);

        text("other", "Mine");

        assertEquals("Mine", other.text);
        assertEquals(State.ONLINE, status("front").state());
        assertEquals(
                "Stuck",
                ((Cells) gateway.devices.picture("front")).lines().get(0).strip());
    }

    @Test
    void aRemovedPanelThatStillHangsDelaysNoOtherAndGathersNoThreads() {
        front.hang();
        text("front", "Stuck");
        clock.stop();

        for (int round = 0; round < 5; round++) {
            gateway.removeDisplay(front);
            gateway.putDisplay(front, Map.of());
            gateway.removeDisplay(other);
            gateway.putDisplay(other, Map.of());
            text("other", "Round " + round);
            assertEquals("Round " + round, other.text);
            until(() -> status("front").problem().contains("still hangs"));
        }
        assertEquals(1, front.callsHanging.get());

        clock.resume();
        front.release();
        until(() -> front.text.equals("Stuck"));
    }

    @Test
    void aSlowPanelSkipsFramesAndEndsOnTheLatest() {
        gateway.screens.putTrusted(new FixedScreen("s", Map.of("display", "*", "row.1", "{n}")));
        gateway.client("test").content().clear(null);
        front.delayMillis = 200;

        for (int n = 1; n <= 50; n++) {
            gateway.client("test").values().set("n", "v" + n, null);
            gateway.pipelines.awaitDelivery(DisplaySelector.of("other"));
            assertEquals("v" + n, other.text);
        }
        gateway.client("test").content().flush();

        assertEquals("v50", front.text);
    }

    @Test
    void aDriverThatThrowsIsItsOwnDisplaysProblem() {
        front.failure = new StackOverflowError("in the driver");
        text("*", "Still");

        assertEquals("Still", other.text);
        RigTest.assertHas("in the driver", status("front").problem());

        var broken = new TroubledPanel("broken", 9);
        broken.failure = new IllegalStateException("no format");
        gateway.putDisplay(broken, Map.of("name", "broken"));
        assertEquals(State.INVALID, status("broken").state());
        RigTest.assertHas("no format", status("broken").problem());

        front.failure = null;
        until(() -> front.text.equals("Still"));
    }

    @Test
    void aDriverThatIsLateWithItsSetupIsTakenUpWhenItAnswers() {
        var late = new TroubledPanel("late", 9);
        late.hang();
        gateway.putDisplay(late, Map.of("name", "late"));
        RigTest.assertHas("has not answered", status("late").problem());

        late.release();
        until(() -> late.text.equals("Hello"));
    }

    @Test
    void aProblemSourceThatHangsHoldsUpTheStatusOnlyOnce() {
        gateway.removeDisplay(front);
        front.hang();
        gateway.problemSources.add(() -> {
            front.misbehave();
            return List.of();
        });
        RigTest.assertHas(
                "has not answered", gateway.devices.status().problems().toString());
        until(() -> front.callsHanging.get() == 1);
        TroubledPanel.pause(Guard.LIMIT_MILLIS);

        clock.stop();
        assertEquals(1, gateway.devices.status().problems().size());
    }

    private void text(String display, String line) {
        gateway.client("test").content().text(display, List.of(line), null);
    }

    private DeviceStatus status(String name) {
        return gateway.devices.status().devices().stream()
                .filter(device -> device.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void until(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            TroubledPanel.pause(10);
        }
    }

    private record FixedScreen(String name, Map<String, ?> settings) implements Screen {}
}
