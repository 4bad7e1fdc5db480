package org.oledgateway.render.values;

import java.util.Set;

/** Keys that a bundle has claimed. */
record Claim(Sender sender, Set<String> patterns, OwnerCalls calls) implements Owner, Recipient {
    @Override
    public String name() {
        return sender.name();
    }

    @Override
    public Rank rank() {
        return Rank.EXCLUSIVE;
    }

    @Override
    public boolean reportsAs(Sender other) {
        return sender.equals(other);
    }

    @Override
    public void ask(PendingChange change) {
        calls.hand(change);
    }

    @Override
    public void dismiss() {
        calls.close();
    }
}
