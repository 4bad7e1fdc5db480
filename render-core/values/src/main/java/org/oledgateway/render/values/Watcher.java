package org.oledgateway.render.values;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.values.history.HistoryUse;

/** Asks one question of the values whenever its answer may have changed, and tells a listener the new answers. */
final class Watcher<T> {
    private final Function<FrameValues, T> question;
    private final Consumer<T> listener;
    private final LiveValues live;
    private final Guard.Contributor contributor;
    private @Nullable FrameValues last;
    private @Nullable T told;
    private boolean closed;

    Watcher(
            String name,
            Set<HistoryUse> history,
            Function<FrameValues, T> question,
            Consumer<T> listener,
            LiveValues live) {
        this.question = question;
        this.listener = listener;
        this.live = live;
        contributor = live.guard.admit("watch", (Guard.Named) () -> name, this::check, () -> {});
        live.record(this, history);
        live.watchers.add(this);
        wake();
    }

    void wake() {
        contributor.wake();
    }

    synchronized void close() {
        closed = true;
        live.watchers.remove(this);
        contributor.dismiss();
        live.use(this, Set.of());
        live.record(this, Set.of());
    }

    private long check() {
        if (last != null && live.scheduler.now() < last.expiresAt() && !last.outdated()) {
            return last.expiresAt();
        }
        FrameValues values = live.now();
        T answer = question.apply(values);
        // A key that was not in use until now may have changed without a word, so the check runs once more.
        boolean otherKeys = use(values.keys());
        if (!answer.equals(told)) {
            listener.accept(answer);
            told = answer;
        }
        last = values;
        return otherKeys ? live.scheduler.now() : values.expiresAt();
    }

    private synchronized boolean use(Set<String> keys) {
        return !closed && live.use(this, keys);
    }
}
