package org.oledgateway.support.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class LateCallTest {
    private static final Semaphore GATE = new Semaphore(0);

    private static final class SlowToLoad {
        static {
            GATE.acquireUninterruptibly();
        }
    }

    private static Thread waitingIn(Runnable work) {
        var thread = new Thread(work);
        thread.start();
        while (thread.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
        }
        return thread;
    }

    private static long millisGranted(Thread thread, boolean first) {
        var late = new LateCall(thread, first);
        long millis = 0;
        while (late.isGettingOn()) {
            millis += LateCall.LOOK_MILLIS;
        }
        return millis;
    }

    @Test
    void aCallThatStandsStillHangsEvenIfItIsAFirstOne() throws InterruptedException {
        Thread thread = waitingIn(GATE::acquireUninterruptibly);
        List<Long> granted = List.of(millisGranted(thread, false), millisGranted(thread, true));
        GATE.release();
        thread.join();
        assertEquals(List.of(LateCall.STILL_MILLIS, LateCall.STILL_MILLIS), granted);
    }

    @Test
    void aCallThatLoadsAClassGetsAMinute() throws InterruptedException {
        Thread thread = waitingIn(SlowToLoad::new);
        long granted = millisGranted(thread, false);
        GATE.release();
        thread.join();
        assertEquals(60_000, granted);
    }
}
