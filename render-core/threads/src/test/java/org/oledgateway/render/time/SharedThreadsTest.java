package org.oledgateway.render.time;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SharedThreadsTest {
    private final ThreadScheduler scheduler = new ThreadScheduler();

    @Test
    void manyJobsShareFewThreadsAndOneThatHangsHoldsUpNoOther() throws InterruptedException {
        var release = new Semaphore(0);
        var rounds = new CountDownLatch(500);
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        for (int job = 0; job < 3; job++) {
            scheduler
                    .sharedTask("hangs", () -> {
                        release.acquireUninterruptibly();
                        return Scheduler.DONE;
                    })
                    .wake();
        }
        for (int job = 0; job < 500; job++) {
            var runs = new AtomicInteger();
            scheduler
                    .sharedTask("quick", () -> {
                        threads.add(Thread.currentThread());
                        if (runs.incrementAndGet() < 3) {
                            return scheduler.now() + 5;
                        }
                        rounds.countDown();
                        return Scheduler.DONE;
                    })
                    .wake();
        }
        assertTrue(rounds.await(1, TimeUnit.MINUTES));
        assertTrue(threads.size() < 50, threads.size() + " threads");
        release.release(3);
        for (Thread thread : threads) {
            thread.join(60_000);
            assertFalse(thread.isAlive());
        }
    }
}
