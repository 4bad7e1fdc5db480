package org.oledgateway.render.input;

import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The last 100 events of a series.
 *
 * @param <E> the events
 */
public final class Latest<E> {
    private static final int MOST = 100;

    private final NavigableMap<Long, E> events = new TreeMap<>();
    private long count;

    public synchronized void add(E event) {
        events.put(++count, event);
        events.remove(count - MOST);
    }

    /** By their numbers, which count up from 1. */
    public synchronized SortedMap<Long, E> byNumber() {
        return new TreeMap<>(events);
    }
}
