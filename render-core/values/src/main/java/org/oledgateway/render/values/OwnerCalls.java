package org.oledgateway.render.values;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.ValueOwner;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** Hands requests to another bundle, under guard and in order. One whose time is up before its turn is never handed. */
final class OwnerCalls {
    private final Sender sender;
    private final ValueOwner owner;
    private final Guard.Contributor contributor;
    private final Queue<PendingChange> waiting = new ConcurrentLinkedQueue<>();

    OwnerCalls(Sender sender, ValueOwner owner, Guard guard) {
        this.sender = sender;
        this.owner = owner;
        contributor = guard.admitWithoutPause(sender.name(), this::deliver);
    }

    void hand(PendingChange change) {
        if (contributor.hangs()) {
            change.notSent("");
        } else {
            waiting.add(change);
            contributor.wake();
        }
    }

    void close() {
        contributor.dismiss();
        waiting.forEach(change -> change.notSent(""));
    }

    private long deliver() {
        PendingChange change = waiting.poll();
        if (change != null && change.begin()) {
            owner.change(new Request(change, sender));
            change.send();
        }
        return waiting.isEmpty() ? Scheduler.NEVER : 0;
    }

    private record Request(PendingChange pending, Sender sender) implements ChangeRequest {
        @Override
        public String key() {
            return pending.change().key();
        }

        @Override
        public String value() {
            return pending.change().value();
        }

        @Override
        public boolean isPress() {
            return pending.change().isPress();
        }

        @Override
        public void accept() {
            if (!isPress()) {
                sender.values().set(key(), value(), null);
            }
            pending.succeed();
        }

        @Override
        public void refuse(String reason) {
            pending.fail(reason);
        }

        @Override
        public void notSent(String reason) {
            pending.notSent(reason);
        }
    }
}
