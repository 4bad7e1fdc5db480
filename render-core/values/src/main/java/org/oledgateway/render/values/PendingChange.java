package org.oledgateway.render.values;

import java.util.function.Consumer;
import org.oledgateway.render.values.expression.Truth;

/** A change on its way to its owner, and the wait for the answer. It ends once, and is never sent after that. */
final class PendingChange {
    private final Change change;
    private final String before;
    private final long deadline;
    private final Change.Outcome outcome;
    private final Consumer<PendingChange> onEnd;
    private boolean begun;
    private boolean sent;
    private boolean ended;

    /** {@code before} is the value that was reported last. */
    PendingChange(Change change, String before, long deadline, Change.Outcome outcome, Consumer<PendingChange> onEnd) {
        this.change = change;
        this.before = before;
        this.deadline = deadline;
        this.outcome = outcome;
        this.onEnd = onEnd;
    }

    Change change() {
        return change;
    }

    long deadline() {
        return deadline;
    }

    /** Returns whether it may still go to the owner, and takes it as handed over if so. */
    synchronized boolean begin() {
        begun = !ended;
        return begun;
    }

    /** It has left, unless its owner has said otherwise. */
    synchronized void send() {
        if (!sent && !ended) {
            sent = true;
            outcome.sent();
        }
    }

    /** The value asked for, in any spelling, or any new value ends the wait. A repeat of the old one does not. */
    void hear(String reported) {
        if ((Truth.same(reported, change.value()) || !Truth.same(reported, before)) && hasBegun()) {
            succeed();
        }
    }

    void succeed() {
        end(this::send);
    }

    void notSent(String reason) {
        end(() -> outcome.notSent(reason));
    }

    /** The owner has refused, or the time is up. */
    void fail(String reason) {
        end(() -> {
            if (begun) {
                send();
                outcome.notChanged(reason);
            } else {
                outcome.notSent(reason);
            }
        });
    }

    private synchronized boolean hasBegun() {
        return begun;
    }

    private void end(Runnable tell) {
        synchronized (this) {
            if (ended) {
                return;
            }
            tell.run();
            ended = true;
        }
        onEnd.accept(this);
    }
}
