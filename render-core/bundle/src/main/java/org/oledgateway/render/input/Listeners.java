package org.oledgateway.render.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/**
 * Remembers the latest events of one kind, and hands each to every listener on that listener's own thread.
 *
 * @param <E> the events
 */
public final class Listeners<E> {
    private static final int REMEMBERED = 100;
    private static final int MOST_QUEUED = 1_000;

    private final String kind;
    private final Guard guard;
    private final Scheduler scheduler;
    private final Deque<E> latest = new ArrayDeque<>();
    private final IdentityHashMap<Object, Subscription> subscriptions = new IdentityHashMap<>();

    public Listeners(String kind, Guard guard, Scheduler scheduler) {
        this.kind = kind;
        this.guard = guard;
        this.scheduler = scheduler;
    }

    public synchronized void add(Object service, Consumer<E> listener) {
        subscriptions.computeIfAbsent(service, added -> new Subscription(added, listener));
    }

    public synchronized void remove(Object service) {
        Subscription subscription = subscriptions.remove(service);
        if (subscription != null) {
            subscription.contributor.dismiss();
        }
    }

    /** Oldest first. */
    public synchronized List<E> latest() {
        return List.copyOf(latest);
    }

    synchronized void send(E event) {
        if (latest.size() == REMEMBERED) {
            latest.removeFirst();
        }
        latest.addLast(event);
        subscriptions.values().forEach(subscription -> subscription.offer(event));
    }

    private final class Subscription {
        private final Consumer<E> listener;
        private final Guard.Contributor contributor;
        private final BlockingQueue<E> queue = new LinkedBlockingQueue<>(MOST_QUEUED);

        Subscription(Object service, Consumer<E> listener) {
            this.listener = listener;
            contributor = guard.admit(kind, service, this::deliver, queue::clear);
        }

        /** One that is set aside misses the event: a button's press must not take effect a minute late. */
        void offer(E event) {
            if (contributor.trusted() && queue.offer(event)) {
                contributor.wake();
            }
        }

        private long deliver() {
            E event = queue.poll();
            if (event == null) {
                return Scheduler.NEVER;
            }
            listener.accept(event);
            return scheduler.now();
        }
    }
}
