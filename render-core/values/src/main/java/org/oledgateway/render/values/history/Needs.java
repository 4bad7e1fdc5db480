package org.oledgateway.render.values.history;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What all who name a key need of its past.
 *
 * @param steps the lengths of their spans' steps
 * @param lifetime the shortest among their screens'; null if none has one
 */
record Needs(
        Set<Long> steps,
        boolean today,
        boolean samples,
        @Nullable Duration lifetime) {
    static final Needs NOTHING = new Needs(Set.of(), false, false, null);

    Needs and(HistoryUse use) {
        Span span = use.span();
        Duration other = use.lifetime();
        Set<Long> all = new HashSet<>(steps);
        if (span != null) {
            all.add(span.step());
        }
        return new Needs(
                Set.copyOf(all),
                today || (span != null && span.isToday()),
                samples || use.samples(),
                lifetime == null || (other != null && other.compareTo(lifetime) < 0) ? other : lifetime);
    }

    boolean isKept() {
        for (long step : steps) {
            if (step >= Span.SHORTEST_KEPT_STEP) {
                return true;
            }
        }
        return false;
    }
}
