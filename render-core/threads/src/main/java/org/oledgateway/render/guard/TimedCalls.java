package org.oledgateway.render.guard;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.time.LateCall;

/**
 * Makes the calls into one service whose answer somebody waits for. They run on a thread of the service's own, so the
 * asker can give up; while one hangs, further ones are refused at once.
 */
public final class TimedCalls {
    private final Scheduler scheduler;
    private final long limitMillis;
    private final Scheduler.Task task;
    private final Queue<FutureTask<?>> waiting = new ConcurrentLinkedQueue<>();
    private volatile long dueAt = Scheduler.NEVER;
    private volatile @Nullable LateCall running;
    private volatile boolean closed;
    private long calls;

    /** The service threw, or did not answer in time. Only in the first case is there a cause. */
    public static final class FailedException extends Exception {
        private static final long serialVersionUID = 1L;

        private FailedException(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    public TimedCalls(Scheduler scheduler, String name, long limitMillis) {
        this.scheduler = scheduler;
        this.limitMillis = limitMillis;
        task = scheduler.task(name, this::run);
    }

    /** A call that is given up on after it has begun still runs to its end. */
    public <T> T call(Callable<T> call) throws FailedException {
        var answer = new FutureTask<>(call);
        if (scheduler.now() < dueAt) {
            waiting.add(answer);
            task.wake();
            scheduler.await(answer::isDone, limitMillis - LateCall.STILL_MILLIS);
            while (!answer.isDone() && isGettingOn()) {
                scheduler.await(answer::isDone, LateCall.LOOK_MILLIS);
            }
            waiting.remove(answer);
        }
        try {
            if (answer.isDone()) {
                return answer.get();
            }
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNull(e.getCause());
            throw new FailedException(Failures.absorb(cause), cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new FailedException("it has not answered for " + limitMillis / 1000 + " s", null);
    }

    public void close() {
        closed = true;
        task.wake();
    }

    private synchronized boolean isGettingOn() {
        LateCall call = running;
        return call != null && call.isGettingOn();
    }

    private long run() {
        for (FutureTask<?> call = waiting.poll(); call != null; call = waiting.poll()) {
            dueAt = scheduler.now() + limitMillis;
            running = new LateCall(Thread.currentThread(), ++calls <= Watchdog.FIRST_CALLS);
            call.run();
            running = null;
            dueAt = Scheduler.NEVER;
            scheduler.signal();
        }
        return closed ? Scheduler.DONE : Scheduler.NEVER;
    }
}
