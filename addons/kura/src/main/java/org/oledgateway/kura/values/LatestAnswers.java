package org.oledgateway.kura.values;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.eclipse.kura.KuraException;
import org.jspecify.annotations.Nullable;

/**
 * Asks on a thread of its own, since Kura blocks for seconds while the network changes. When an answer is slow or fails,
 * the last one stands for a while.
 */
final class LatestAnswers implements AutoCloseable {
    /** Two periods of the network values, and a little. */
    static final Duration OLDEST = Duration.ofSeconds(25);

    /** Well within the time for which a source may hold up its caller. */
    private static final long PATIENCE_MILLIS = 1_000;

    interface Question {
        @Nullable
        String ask(String key) throws KuraException;
    }

    private record Answer(@Nullable String text, long at) {}

    private final Question question;
    private final LongSupplier nanos;
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final ExecutorService executor =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), work -> {
                var thread = new Thread(work, "oled kura network");
                thread.setDaemon(true);
                return thread;
            });

    LatestAnswers(Question question, LongSupplier nanos) {
        this.question = question;
        this.nanos = nanos;
    }

    @Nullable
    String get(String key) {
        boolean idle = asked.isEmpty();
        if (asked.add(key)) {
            Future<?> answered = executor.submit(() -> ask(key));
            try {
                answered.get(idle ? PATIENCE_MILLIS : 0, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException | TimeoutException e) {
                // The last answer stands.
            }
        }
        answers.values().removeIf(answer -> nanos.getAsLong() - answer.at() > OLDEST.toNanos());
        Answer latest = answers.get(key);
        return latest == null ? null : latest.text();
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }

    private Answer ask(String key) throws KuraException {
        try {
            // From before the call, so that one which has hung does not pass for fresh.
            long at = nanos.getAsLong();
            var answer = new Answer(question.ask(key), at);
            answers.put(key, answer);
            return answer;
        } finally {
            asked.remove(key);
        }
    }
}
