package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.oledgateway.support.settings.Texts;

/** Counts the messages that could not be used, and logs the first of each topic. */
final class Drops {
    /** How the problem begins. What follows changes with every drop. */
    static final String HEADLINE = "dropped messages: ";
    /** After so long without a drop, the matter is closed. */
    static final Duration MEMORY = Duration.ofHours(1);

    static final int MOST_LOGGED = 20;

    private final Consumer<String> log;
    private final LongSupplier nanos;
    private final Set<String> logged = new HashSet<>();
    private long count;
    private long lastAt;
    private String last = "";

    Drops(Consumer<String> log, LongSupplier nanos) {
        this.log = log;
        this.nanos = nanos;
    }

    synchronized void count(String topic, String reason) {
        if (!isRecent()) {
            logged.clear();
        }
        String quoted = Texts.quote(topic);
        count++;
        lastAt = nanos.getAsLong();
        last = "on " + quoted + ": " + reason;
        if (logged.size() < MOST_LOGGED && logged.add(quoted)) {
            log.accept("dropped a message " + last);
        }
    }

    synchronized Optional<String> problem() {
        return isRecent() ? Optional.of(HEADLINE + count + ", the last " + last) : Optional.empty();
    }

    private boolean isRecent() {
        return count > 0 && nanos.getAsLong() - lastAt < MEMORY.toNanos();
    }
}
