package org.oledgateway.render.touch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.TouchEvent;
import org.oledgateway.touch.TouchListener;

/** Remembers the latest touch events, and hands each to every listener on that listener's own thread. */
public final class TouchListeners implements Consumer<TouchEvent> {
    private static final int REMEMBERED = 100;
    private static final int MOST_QUEUED = 1_000;

    private final Guard guard;
    private final Scheduler scheduler;
    private final Deque<TouchEvent> latest = new ArrayDeque<>();
    private final Map<TouchListener, Courier> couriers = new ConcurrentHashMap<>();

    public TouchListeners(Guard guard, Scheduler scheduler) {
        this.guard = guard;
        this.scheduler = scheduler;
    }

    public void add(TouchListener listener) {
        couriers.computeIfAbsent(listener, Courier::new);
    }

    public void remove(TouchListener listener) {
        Courier courier = couriers.remove(listener);
        if (courier != null) {
            courier.contributor.dismiss();
        }
    }

    /** Oldest first. */
    public synchronized List<TouchEvent> latest() {
        return List.copyOf(latest);
    }

    @Override
    public synchronized void accept(TouchEvent event) {
        if (latest.size() == REMEMBERED) {
            latest.removeFirst();
        }
        latest.addLast(event);
        couriers.values().forEach(courier -> courier.carry(event));
    }

    private final class Courier {
        private final TouchListener listener;
        private final Guard.Contributor contributor;
        private final BlockingQueue<TouchEvent> queue = new ArrayBlockingQueue<>(MOST_QUEUED);

        Courier(TouchListener listener) {
            this.listener = listener;
            contributor = guard.admit("touch listener", listener, this::deliver, queue::clear);
        }

        /** One that is set aside misses the event: a button's press must not take effect a minute late. */
        void carry(TouchEvent event) {
            if (contributor.trusted() && queue.offer(event)) {
                contributor.wake();
            }
        }

        private long deliver() {
            TouchEvent event = queue.poll();
            if (event == null) {
                return Scheduler.NEVER;
            }
            listener.touched(event);
            return scheduler.now();
        }
    }
}
