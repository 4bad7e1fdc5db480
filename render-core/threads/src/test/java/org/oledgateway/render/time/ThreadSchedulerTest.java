package org.oledgateway.render.time;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadSchedulerTest {
    private static final long PATIENCE = 60_000;

    private final Scheduler scheduler = new ThreadScheduler();

    @Test
    void noWakeUpIsLostAmongManyThreads() {
        var given = new AtomicInteger();
        var seen = new AtomicInteger();
        Scheduler.Task task = scheduler.task("count", () -> {
            seen.set(given.get());
            return seen.get() == 8_000 ? Scheduler.DONE : Scheduler.NEVER;
        });
        for (int thread = 0; thread < 8; thread++) {
            new Thread(() -> IntStream.range(0, 1_000).forEach(n -> {
                        given.incrementAndGet();
                        task.wake();
                    }))
                    .start();
        }

        assertTrue(scheduler.await(() -> seen.get() == 8_000, PATIENCE));
    }

    @Test
    void aJobRunsAgainWhenItIsDueAndAfterItHasThrown() {
        var runs = new AtomicInteger();
        Scheduler.Task task = scheduler.task("steps", () -> switch (runs.incrementAndGet()) {
            case 1 -> scheduler.now() + 5;
            case 2 -> throw new IllegalStateException("on purpose");
            default -> Scheduler.DONE;
        });
        task.wake();
        assertTrue(scheduler.await(() -> runs.get() == 2, PATIENCE));
        task.wake();

        assertTrue(scheduler.await(() -> runs.get() == 3, PATIENCE));
        assertFalse(scheduler.await(() -> runs.get() > 3, 10));
    }
}
