package org.oledgateway.render.values;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Link;
import org.oledgateway.content.Registration;
import org.oledgateway.content.ValueOwner;
import org.oledgateway.content.Values;

/** A bundle's connection to devices, and which changes go through it. */
final class DeviceLink implements Link, Recipient {
    private final Sender sender;
    private final OwnerCalls calls;
    private final ValueStore store;
    private final Registration registration;
    private volatile Set<String> commands = Set.of();
    private volatile @Nullable Duration confirm;
    private volatile boolean connected;

    DeviceLink(String name, ValueOwner owner, Sender bundle, LiveValues live) {
        store = live.store;
        sender = live.sender(name);
        calls = new OwnerCalls(sender, owner, live.guard);
        store.links().add(this);
        registration = bundle.register(this::end);
    }

    @Override
    public Values values() {
        return sender.values();
    }

    @Override
    public void setConnected(boolean now) {
        connected = now;
    }

    @Override
    public void route(Set<String> names, @Nullable Duration wait) {
        names.forEach(ValueLimits::checkPattern);
        commands = Set.copyOf(names);
        confirm = wait;
        store.beginEpoch();
    }

    @Override
    public void close() {
        registration.close();
    }

    /** A change that has no command goes out as its event alone. */
    @Override
    public void ask(PendingChange change) {
        if (!connected) {
            change.notSent("");
        } else if (commands(change.change().key())) {
            calls.hand(change);
        } else if (change.begin()) {
            change.send();
        }
    }

    @Override
    public long waitMillis() {
        Duration wait = confirm;
        return wait == null ? WAIT_MILLIS : wait.toMillis();
    }

    boolean commands(String name) {
        for (String pattern : commands) {
            if (pattern.endsWith("*")
                    ? name.regionMatches(0, pattern, 0, pattern.length() - 1)
                    : name.equals(pattern)) {
                return true;
            }
        }
        return false;
    }

    boolean gave(@Nullable Report report) {
        return report != null && report.origin().sender().equals(sender);
    }

    boolean confirms() {
        return confirm != null;
    }

    boolean isConnected() {
        return connected;
    }

    private void end() {
        store.links().remove(this);
        calls.close();
        sender.close();
        store.beginEpoch();
    }
}
