package org.oledgateway.web.http;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/**
 * A bounded set of things that clients hold open. When it is full the oldest gives way rather than the newest, so
 * stalled clients cannot keep others out.
 */
public final class Crowd<T> {
    private final int most;
    private final Set<T> members = new LinkedHashSet<>();

    public Crowd(int most) {
        this.most = most;
    }

    /** Returns the member that has to give way, if any. */
    public synchronized Optional<T> join(T member) {
        members.add(member);
        if (members.size() <= most) {
            return Optional.empty();
        }
        T oldest = members.iterator().next();
        members.remove(oldest);
        return Optional.of(oldest);
    }

    public synchronized void leave(T member) {
        members.remove(member);
    }
}
