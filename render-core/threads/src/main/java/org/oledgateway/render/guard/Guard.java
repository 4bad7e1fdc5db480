package org.oledgateway.render.guard;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each contributor so that it holds up no other, and sets it aside when it throws or hangs. */
public final class Guard implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(Guard.class);
    /** How long a call into another bundle may take. */
    public static final long LIMIT_MILLIS = 2_000;
    /** Nobody may come by to restart it, so it gets another chance. */
    private static final long RETRY_MILLIS = 60_000;

    private final Scheduler scheduler;
    private final Watchdog watchdog;
    private final List<Contributor> contributors = new CopyOnWriteArrayList<>();

    /** A service of this bundle's that users know by a name rather than by its class. */
    public interface Named {
        String name();
    }

    /** Ends a contributor's round once one of its calls has been late. */
    private static final class LateException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public Guard(Scheduler scheduler) {
        this.scheduler = scheduler;
        watchdog = new Watchdog(scheduler);
    }

    /** The one that times the contributors; devices share its thread. */
    public Watchdog watchdog() {
        return watchdog;
    }

    /**
     * Takes on a contributor. Its work first runs when it is woken.
     *
     * @param withdraw removes what it has contributed
     */
    public Contributor admit(String kind, Object service, Scheduler.Job work, Runnable withdraw) {
        return admit(nameOf(kind, service), work, withdraw, RETRY_MILLIS);
    }

    /** Takes on a contributor that gets its next call as soon as one has ended, since people wait for what it does. */
    public Contributor admitWithoutPause(String name, Scheduler.Job work) {
        return admit(name, work, () -> {}, 0);
    }

    /** What the status and the log call a service. */
    public static String nameOf(String kind, Object service) {
        return service instanceof Named named
                ? named.name()
                : kind + " " + service.getClass().getName();
    }

    private Contributor admit(String name, Scheduler.Job work, Runnable withdraw, long pauseMillis) {
        var contributor = new Contributor(name, work, withdraw, pauseMillis);
        contributors.add(contributor);
        return contributor;
    }

    public void close() {
        contributors.forEach(Contributor::dismiss);
        watchdog.close();
    }

    @Override
    public List<Problem> problems() {
        return contributors.stream().flatMap(Contributor::problem).toList();
    }

    /** One service under guard. */
    public final class Contributor {
        private final String name;
        private final Scheduler.Job work;
        private final Runnable withdraw;
        private final long pauseMillis;
        private final Scheduler.Task task;
        private final Watchdog.Deadline deadline;
        private volatile @Nullable String problem;
        private volatile boolean dismissed;
        private long retryAt;
        private boolean wasLate;

        private Contributor(String name, Scheduler.Job work, Runnable withdraw, long pauseMillis) {
            this.pauseMillis = pauseMillis;
            this.name = name;
            this.work = work;
            this.withdraw = withdraw;
            deadline = watchdog.deadline(() -> report("it has not answered for " + LIMIT_MILLIS / 1000 + " s"));
            task = scheduler.sharedTask(name, this::run);
        }

        public void wake() {
            task.wake();
        }

        /** Whether what it gives should be used. */
        public boolean trusted() {
            return problem == null && !dismissed;
        }

        /** Whether it is in a call that is past its deadline. */
        public boolean hangs() {
            return deadline.isOverdue();
        }

        /** Its service is gone. */
        public void dismiss() {
            dismissed = true;
            contributors.remove(this);
            deadline.close();
            withdraw.run();
            wake();
        }

        /** Gives one of several calls in the contributor's work a deadline of its own. */
        public <T extends @Nullable Object> T call(Supplier<T> call) {
            restartDeadline();
            T answer = call.get();
            restartDeadline();
            return answer;
        }

        private void restartDeadline() {
            if (!deadline.end()) {
                throw new LateException();
            }
            deadline.begin(LIMIT_MILLIS);
        }

        private long run() {
            if (dismissed) {
                return Scheduler.DONE;
            }
            if (scheduler.now() < retryAt) {
                return retryAt;
            }
            String failure = null;
            deadline.begin(LIMIT_MILLIS);
            try {
                long due = work.run();
                if (deadline.end()) {
                    wasLate = false;
                    return readmit() ? scheduler.now() : due;
                }
            } catch (Throwable e) { // whatever it is, it is the contributor's
                deadline.end();
                failure = e instanceof LateException ? null : Failures.absorb(e);
            }
            report(failure == null ? "it took more than " + LIMIT_MILLIS / 1000 + " s to answer" : failure);
            // One late answer may be a busy moment's. It may also be stale by now, so it is asked for again.
            retryAt = scheduler.now() + (failure == null && !wasLate ? 0 : pauseMillis);
            wasLate |= failure == null;
            return retryAt;
        }

        /** Returns whether it had been set aside, so that what it just gave went unused. */
        private boolean readmit() {
            if (problem == null) {
                return false;
            }
            LOG.info("{} works again", name);
            problem = null;
            return true;
        }

        private void report(String why) {
            boolean news = problem == null;
            problem = "set aside: " + why;
            if (news) {
                LOG.warn("{} is set aside: {}", name, why);
                withdraw.run();
            }
        }

        private Stream<Problem> problem() {
            return Stream.ofNullable(problem).map(message -> new Problem(name, message));
        }
    }
}
