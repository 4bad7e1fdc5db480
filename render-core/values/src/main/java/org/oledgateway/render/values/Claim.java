package org.oledgateway.render.values;

import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.oledgateway.content.ChangeRequest;
import org.oledgateway.content.ValueOwner;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** Keys that a bundle has claimed. It hands the requests for them to the bundle, under guard and in order. */
final class Claim implements Owner {
    private final Sender sender;
    private final Set<String> patterns;
    private final ValueOwner owner;
    private final Guard.Contributor contributor;
    private final Queue<PendingChange> waiting = new ConcurrentLinkedQueue<>();

    Claim(Sender sender, Set<String> patterns, ValueOwner owner, Guard guard) {
        this.sender = sender;
        this.patterns = patterns;
        this.owner = owner;
        contributor = guard.admitWithoutPause(sender.name(), this::deliver);
    }

    Sender sender() {
        return sender;
    }

    @Override
    public String name() {
        return sender.name();
    }

    @Override
    public Rank rank() {
        return Rank.EXCLUSIVE;
    }

    @Override
    public Set<String> patterns() {
        return patterns;
    }

    @Override
    public void ask(PendingChange change) {
        if (contributor.hangs()) {
            change.notSent("");
        } else {
            waiting.add(change);
            contributor.wake();
        }
    }

    @Override
    public void dismiss() {
        contributor.dismiss();
        waiting.forEach(change -> change.notSent(""));
    }

    private long deliver() {
        for (PendingChange change = waiting.poll(); change != null; change = waiting.poll()) {
            if (change.send()) {
                hand(change);
            }
        }
        return Scheduler.NEVER;
    }

    private void hand(PendingChange change) {
        var request = new Request(change, sender);
        contributor.call(() -> {
            owner.change(request);
            return request;
        });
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
        public void accept() {
            sender.values().set(key(), value(), null);
        }

        @Override
        public void refuse(String reason) {
            pending.fail(reason);
        }
    }
}
