package org.oledgateway.render.input;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.guard.Failures;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers the latest events of one kind, and hands each to every listener in order. While a listener is busy its
 * events wait, and those that it loses are a problem in the status.
 *
 * @param <E> the events
 */
public final class Listeners<E> implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(Listeners.class);

    private static final int MOST_QUEUED = 1_000;
    /** After so long without a loss, the matter is closed. */
    private static final long LOSS_MEMORY_MILLIS = 3_600_000;

    private record Queued<E>(E event, long until) {}

    private final String kind;
    private final Guard guard;
    private final Scheduler scheduler;
    private final ToLongFunction<E> longestWait;
    private final Consumer<E> journal;
    private final Latest<E> latest = new Latest<>();
    private final IdentityHashMap<Object, Subscription> subscriptions = new IdentityHashMap<>();

    /** {@code longestWait} gives the milliseconds after which an event is no longer delivered. {@code journal} hears each at once. */
    public Listeners(
            String kind, Guard guard, Scheduler scheduler, ToLongFunction<E> longestWait, Consumer<E> journal) {
        this.journal = journal;
        this.kind = kind;
        this.guard = guard;
        this.scheduler = scheduler;
        this.longestWait = longestWait;
    }

    public synchronized void add(Object service, Consumer<E> listener) {
        subscriptions.computeIfAbsent(service, added -> new Subscription(Guard.nameOf(kind, added), listener));
    }

    public synchronized void remove(Object service) {
        Subscription subscription = subscriptions.remove(service);
        if (subscription != null) {
            subscription.contributor.dismiss();
        }
    }

    /** By their numbers, which count up from 1. */
    public SortedMap<Long, E> latest() {
        return latest.byNumber();
    }

    @Override
    public synchronized List<Problem> problems() {
        return subscriptions.values().stream().flatMap(Subscription::loss).toList();
    }

    public synchronized void send(E event) {
        latest.add(event);
        journal.accept(event);
        var queued = new Queued<>(event, Scheduler.after(scheduler.now(), longestWait.applyAsLong(event)));
        subscriptions.values().forEach(subscription -> subscription.offer(queued));
    }

    private final class Subscription {
        private final String name;
        private final Consumer<E> listener;
        private final Guard.Contributor contributor;
        private final BlockingQueue<Queued<E>> queue = new LinkedBlockingQueue<>(MOST_QUEUED);
        private long lost;
        private long lostAt;
        private String why = "";

        Subscription(String name, Consumer<E> listener) {
            this.name = name;
            this.listener = listener;
            contributor = guard.admitWithoutPause(name, this::deliver);
        }

        /** In a full queue the oldest gives way, since the newest change of a key is the one that counts. */
        void offer(Queued<E> event) {
            while (!queue.offer(event)) {
                queue.poll();
                lose("more than " + MOST_QUEUED + " were waiting");
            }
            contributor.wake();
        }

        private long deliver() {
            Queued<E> next = queue.poll();
            if (next == null) {
                return Scheduler.NEVER;
            }
            try {
                if (scheduler.now() < next.until()) {
                    listener.accept(next.event());
                } else {
                    lose("it was too late for a press");
                }
            } catch (RuntimeException | LinkageError e) {
                lose(Failures.absorb(e));
            }
            return scheduler.now();
        }

        private synchronized void lose(String cause) {
            if (loss().findAny().isEmpty()) {
                LOG.warn("{} has lost an event: {}", name, cause);
            }
            lost++;
            lostAt = scheduler.now();
            why = cause;
        }

        private synchronized Stream<Problem> loss() {
            boolean recent = lost > 0 && scheduler.now() - lostAt < LOSS_MEMORY_MILLIS;
            return recent
                    ? Stream.of(new Problem(name, "lost events: " + lost + ", the last because " + why))
                    : Stream.empty();
        }
    }
}
