package org.oledgateway.render.guard;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs each contributor on a thread of its own, and sets it aside when it throws or hangs. */
public final class Guard implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(Guard.class);
    private static final long PATIENCE_MILLIS = 2_000;
    /** Nobody may come by to restart it, so it gets another chance. */
    private static final long RETRY_MILLIS = 60_000;

    private final Scheduler scheduler;
    private final Scheduler.Task watchdog;
    private final List<Contributor> contributors = new CopyOnWriteArrayList<>();
    private volatile boolean closed;

    public Guard(Scheduler scheduler) {
        this.scheduler = scheduler;
        watchdog = scheduler.task("watchdog", this::watch);
    }

    /**
     * Takes on a contributor. Its work first runs when it is woken.
     *
     * @param withdraw removes what it has contributed
     */
    public Contributor admit(String kind, Object service, Scheduler.Job work, Runnable withdraw) {
        var contributor = new Contributor(kind + " " + service.getClass().getName(), work, withdraw);
        contributors.add(contributor);
        return contributor;
    }

    public void close() {
        contributors.forEach(Contributor::dismiss);
        closed = true;
        watchdog.wake();
    }

    @Override
    public List<Problem> problems() {
        return contributors.stream().flatMap(Contributor::problem).toList();
    }

    private long watch() {
        long due = Scheduler.NEVER;
        for (Contributor contributor : contributors) {
            due = Math.min(due, contributor.checkForHang());
        }
        return closed ? Scheduler.DONE : due;
    }

    /** One service under guard. */
    public final class Contributor {
        private final String name;
        private final Scheduler.Job work;
        private final Runnable withdraw;
        private final Scheduler.Task task;
        private volatile @Nullable String problem;
        private volatile boolean dismissed;
        private long deadline = Scheduler.NEVER;
        private long retryAt;

        private Contributor(String name, Scheduler.Job work, Runnable withdraw) {
            this.name = name;
            this.work = work;
            this.withdraw = withdraw;
            task = scheduler.task(name, this::run);
        }

        public void wake() {
            task.wake();
        }

        /** Whether what it gives should be used. */
        public boolean trusted() {
            return problem == null && !dismissed;
        }

        /** Its service is gone. */
        public void dismiss() {
            dismissed = true;
            contributors.remove(this);
            withdraw.run();
            wake();
        }

        private long run() {
            if (dismissed) {
                return Scheduler.DONE;
            }
            if (scheduler.now() < retryAt) {
                return retryAt;
            }
            begin();
            try {
                long due = work.run();
                if (!finish()) {
                    return setAside("it took more than " + PATIENCE_MILLIS / 1000 + " s to answer");
                }
                return readmit() ? scheduler.now() : due;
            } catch (Throwable e) { // whatever it is, it is the contributor's
                finish();
                return setAside("it threw " + e.getClass().getName() + ": " + Texts.reason(e));
            }
        }

        private synchronized void begin() {
            deadline = scheduler.now() + PATIENCE_MILLIS;
            watchdog.wake();
        }

        /** Returns whether it was in time. */
        private synchronized boolean finish() {
            boolean inTime = scheduler.now() < deadline;
            deadline = Scheduler.NEVER;
            return inTime;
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

        private synchronized long checkForHang() {
            if (scheduler.now() < deadline) {
                return deadline;
            }
            report("it has not answered for " + PATIENCE_MILLIS / 1000 + " s");
            return Scheduler.NEVER;
        }

        private long setAside(String why) {
            report(why);
            retryAt = scheduler.now() + RETRY_MILLIS;
            return retryAt;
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
