package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.function.LongSupplier;

/**
 * Tells the bridge's own messages from a device's reports. MQTT 3.1.1 hands a message back to its sender if that has
 * subscribed to the topic, and marks it in no way.
 */
final class Echoes {
    private final Topics topics;
    private final Duration patience;
    private final LongSupplier nanos;
    private final Deque<Echo> awaited = new ArrayDeque<>();

    /** An echo is awaited only for {@code patience}, since the broker's access rules may keep it back. */
    Echoes(Topics topics, Duration patience, LongSupplier nanos) {
        this.topics = topics;
        this.patience = patience;
        this.nanos = nanos;
    }

    /** Some brokers send a copy for each filter that matches, and none of those may pass for a report. */
    synchronized void expect(Message message) {
        forgetOld();
        if (!topics.keys(message.topic()).isEmpty()) {
            awaited.addAll(
                    Collections.nCopies(topics.filtersMatching(message.topic()), new Echo(message, nanos.getAsLong())));
        }
    }

    /** The message has not left after all. */
    synchronized void cancel(Message message) {
        for (int copy = topics.filtersMatching(message.topic()); copy > 0; copy--) {
            take(message.topic(), message.bytes());
        }
    }

    /** Whether this is an echo. Each is taken once, so a device that answers in the same words is heard. */
    synchronized boolean take(String topic, byte[] payload) {
        forgetOld();
        for (Iterator<Echo> each = awaited.iterator(); each.hasNext(); ) {
            Message sent = each.next().message();
            if (sent.topic().equals(topic) && Arrays.equals(sent.bytes(), payload)) {
                each.remove();
                return true;
            }
        }
        return false;
    }

    private void forgetOld() {
        while (!awaited.isEmpty() && nanos.getAsLong() - awaited.getFirst().sentAt() > patience.toNanos()) {
            awaited.removeFirst();
        }
    }

    private record Echo(Message message, long sentAt) {}
}
