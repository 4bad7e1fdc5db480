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

    private static int looksGranted(Thread thread, boolean first) {
        var late = new LateCall(thread, first);
        int looks = 0;
        while (late.isGettingOn()) {
            looks++;
        }
        return looks;
    }

    @Test
    void aCallThatWaitsHangsAtOnceOrAtTheSecondLookIfItIsAFirstOne() throws InterruptedException {
        Thread thread = waitingIn(GATE::acquireUninterruptibly);
        List<Integer> looks = List.of(looksGranted(thread, false), looksGranted(thread, true));
        GATE.release();
        thread.join();
        assertEquals(List.of(0, 1), looks);
    }

    @Test
    void aCallThatLoadsAClassGetsAMinute() throws InterruptedException {
        Thread thread = waitingIn(SlowToLoad::new);
        int looks = looksGranted(thread, false);
        GATE.release();
        thread.join();
        assertEquals(60_000, looks * LateCall.LOOK_MILLIS);
    }
}
