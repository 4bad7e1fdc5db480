package org.oledgateway.mqtt;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** The waits between tries. They are spread, so that a fleet does not storm a broker that has just come back. */
final class Backoff {
    static final Duration FIRST = Duration.ofSeconds(1);
    static final Duration LONGEST = Duration.ofSeconds(60);

    private final RandomGenerator random;
    private long ceiling = FIRST.toMillis();

    Backoff(RandomGenerator random) {
        this.random = random;
    }

    /** The next wait. Only a connection that held for a while starts the waits anew. */
    Duration after(Duration connected) {
        if (connected.compareTo(LONGEST) >= 0) {
            ceiling = FIRST.toMillis();
        }
        long wait = random.nextLong(ceiling / 2, ceiling + 1);
        ceiling = Math.min(2 * ceiling, LONGEST.toMillis());
        return Duration.ofMillis(wait);
    }
}
