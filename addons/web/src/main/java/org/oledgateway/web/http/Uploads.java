package org.oledgateway.web.http;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The requests whose bodies are still on their way. When there are too many, the oldest is refused rather than the
 * newest, so stalled clients cannot keep others out.
 */
final class Uploads {
    private static final int MOST = 32;

    private final Set<Exchange> waiting = new LinkedHashSet<>();

    void waitFor(Exchange exchange) {
        Exchange oldest;
        synchronized (this) {
            waiting.add(exchange);
            if (waiting.size() <= MOST) {
                return;
            }
            oldest = waiting.iterator().next();
            waiting.remove(oldest);
        }
        oldest.abandon(Refusal.busy(MOST + " bodies are on their way, which is the limit, and this was the oldest"));
    }

    synchronized void forget(Exchange exchange) {
        waiting.remove(exchange);
    }
}
