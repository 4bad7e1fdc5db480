package org.oledgateway.mqtt;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Waits for what other threads do. The limit is only there to end a failed test. */
final class Eventually {
    static final Duration LIMIT = Duration.ofSeconds(60);

    private Eventually() {}

    static <T> T until(Callable<T> look, Predicate<T> wanted) throws Exception {
        long start = System.nanoTime();
        T seen = look.call();
        while (!wanted.test(seen)) {
            if (System.nanoTime() - start > LIMIT.toNanos()) {
                fail("it stayed at: " + seen);
            }
            Thread.sleep(20);
            seen = look.call();
        }
        return seen;
    }

    static void is(Object expected, Callable<Object> look) throws Exception {
        until(look, seen -> Objects.equals(expected, seen));
    }

    static void says(String part, Callable<Object> look) throws Exception {
        until(look, seen -> String.valueOf(seen).contains(part));
    }
}
