package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.oledgateway.support.memory.HeapBytes;

/**
 * Finds the retained messages that were withdrawn during an outage. The empty message is lost then, so the only sign is
 * that the broker does not send them again to the new session.
 */
final class RetainedTopics {
    /** The retained messages are taken to be complete once none has come for this long. */
    static final Duration QUIET = Duration.ofSeconds(5);

    /** Topics that do not fit into this much memory are not followed. */
    private static final int MOST_BYTES = 800_000;

    private final LongSupplier nanos;
    private final Set<String> known = new HashSet<>();
    private final Set<String> awaited = new HashSet<>();
    private int bytes;
    private int unanswered;
    private long lastAt;

    RetainedTopics(LongSupplier nanos) {
        this.nanos = nanos;
    }

    /** A session begins, and is about to ask for this many subscriptions. */
    synchronized void expectAgain(int subscriptions) {
        awaited.addAll(known);
        unanswered = subscriptions;
    }

    synchronized void subscribed() {
        unanswered--;
        lastAt = nanos.getAsLong();
    }

    /** A broker marks a message as {@code retained} only when it sends it from its store. */
    synchronized void heard(String topic, boolean retained, boolean empty) {
        awaited.remove(topic);
        if (empty) {
            forget(topic);
        } else if (retained) {
            lastAt = nanos.getAsLong();
            if (bytes < MOST_BYTES && known.add(topic)) {
                bytes += HeapBytes.ofEntry(topic, "");
            }
        }
    }

    synchronized boolean isKnown(String topic) {
        return known.contains(topic);
    }

    /** Gives each withdrawn topic once. */
    synchronized List<String> takeWithdrawn() {
        if (awaited.isEmpty() || unanswered > 0 || nanos.getAsLong() - lastAt < QUIET.toNanos()) {
            return List.of();
        }
        List<String> withdrawn = List.copyOf(awaited);
        withdrawn.forEach(this::forget);
        awaited.clear();
        return withdrawn;
    }

    private void forget(String topic) {
        if (known.remove(topic)) {
            bytes -= HeapBytes.ofEntry(topic, "");
        }
    }
}
