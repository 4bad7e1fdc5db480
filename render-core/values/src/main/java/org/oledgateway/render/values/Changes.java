package org.oledgateway.render.values;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.expression.Truth;
import org.oledgateway.support.settings.Texts;

/** Takes the changes that people ask for. One whose key has no owner is made at once, and any other is pending. */
final class Changes {

    private final LiveValues live;
    private final ValueStore store;
    private final Scheduler.Task timeout;
    private final Set<PendingChange> waiting = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    Changes(LiveValues live, ValueStore store, Scheduler scheduler) {
        this.live = live;
        this.store = store;
        timeout = scheduler.sharedTask("pending changes", this::expire);
    }

    void request(Change change, Change.Outcome outcome) {
        Recipient recipient =
                change.isPress() ? store.links().commanding(change.key()) : store.recipientOf(change.key());
        String before = change.isPress() ? "" : Truth.known(store.current(change.key()));
        if (recipient == null) {
            make(change, outcome);
        } else if (before == null || !store.beginChange(change)) {
            outcome.notSent("");
        } else {
            var pending = new PendingChange(
                    change, before, live.scheduler.now() + recipient.waitMillis(), outcome, this::ended);
            // The answer must be noticed even if no screen shows the key by then.
            live.use(pending, change.isPress() ? Set.of() : Set.of(change.key()));
            waiting.add(pending);
            timeout.wake();
            recipient.ask(pending);
        }
    }

    /** Values in use may have changed. */
    void hearReports() {
        for (PendingChange pending : waiting) {
            String reported = store.current(pending.change().slot());
            if (reported != null) {
                pending.hear(reported);
            }
        }
    }

    void close() {
        closed = true;
        timeout.wake();
    }

    private void make(Change change, Change.Outcome outcome) {
        try {
            if (change.isPress()) {
                outcome.sent();
            } else if (store.owners().of(change.key()) instanceof OwnSetting setting && setting.isKept()) {
                setting.check(change.value());
                live.keptSettings.change(setting, change.value(), outcome);
            } else if (isOutOfReach(change.key())) {
                outcome.notSent("");
            } else {
                store.edit(live.panel, edit -> edit.change(change.key(), change.value()));
                outcome.sent();
            }
        } catch (IllegalArgumentException e) {
            outcome.notSent(Texts.reason(e));
        }
    }

    /** Whether the key's link is down, or its device has said that it is offline in place of its fields. */
    private boolean isOutOfReach(String key) {
        ValueTree reports = store.tree();
        String parent = reports.get(key) == null ? reports.parentOf(key) : null;
        Report report = reports.get(parent == null ? key : parent);
        return store.links().isCutOff(report) || (parent != null && report != null && Truth.isLinkDown(report.text()));
    }

    private void ended(PendingChange pending) {
        waiting.remove(pending);
        live.use(pending, Set.of());
        store.endChange(pending.change());
    }

    private long expire() {
        hearReports();
        long due = Scheduler.NEVER;
        for (PendingChange pending : waiting) {
            if (live.scheduler.now() >= pending.deadline()) {
                pending.fail("");
            } else {
                due = Math.min(due, pending.deadline());
            }
        }
        return closed ? Scheduler.DONE : due;
    }
}
