package org.oledgateway.web.http;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * A bounded set of the connections or uploads that clients hold open. When it is full it evicts the oldest, so stalled
 * clients cannot keep others out.
 */
public final class EvictingSet<T> {
    private final int most;
    private final Set<T> members = new LinkedHashSet<>();

    public EvictingSet(int most) {
        this.most = most;
    }

    /** Returns the member that was evicted to make room, if any. The caller must close it. */
    public synchronized Optional<T> add(T member) {
        members.add(member);
        if (members.size() <= most) {
            return Optional.empty();
        }
        T oldest = members.iterator().next();
        members.remove(oldest);
        return Optional.of(oldest);
    }

    public synchronized void remove(T member) {
        members.remove(member);
    }
}
