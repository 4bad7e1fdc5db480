package org.oledgateway.alarms;

import java.util.Optional;
import java.util.function.Supplier;
import org.oledgateway.support.settings.Texts;

/** Raises and ends one alarm as its conditions say. Its times are milliseconds on a clock that is never stepped. */
final class Trigger {
    static final long NEVER = Long.MAX_VALUE;

    private static final int LONGEST_TEXT = 200;

    private final Rule rule;
    private final Supplier<String> text;
    private Optional<Boolean> when = Optional.empty();
    private boolean heardWhen;
    private boolean until;
    private long holdsSince = NEVER;

    Trigger(Rule rule, Supplier<String> text) {
        this.rule = rule;
        this.text = text;
    }

    Rule rule() {
        return rule;
    }

    /** An edit that leaves the condition alone does not begin the delay anew. */
    void continueFrom(Trigger old) {
        if (old.rule.when().equals(rule.when()) && when.orElse(true)) {
            holdsSince = Math.min(holdsSince, old.holdsSince);
        }
    }

    /** {@code holds} is empty while a value is missing, which breaks the delay. */
    void hearWhen(Optional<Boolean> holds, long now) {
        when = holds;
        heardWhen = true;
        holdsSince = holds.orElse(false) ? Math.min(holdsSince, now) : NEVER;
    }

    void hearUntil(Optional<Boolean> holds) {
        until = holds.orElse(false);
    }

    /** Brings the ledger up to date, and returns when it has to be again though no condition changes. */
    long apply(Ledger ledger, long now) {
        boolean holds = when.orElse(false);
        if (ledger.isActive(rule.name())) {
            // While its cause lasts it would be raised again at once, so it does not end.
            if (rule.until() == null ? !when.orElse(true) : until && heardWhen && !holds) {
                ledger.end(rule.name(), rule.latches());
            }
            return NEVER;
        }
        long due = holds ? holdsSince + rule.after().toMillis() : NEVER;
        if (now < due) {
            return due;
        }
        String filled = Texts.shorten(text.get(), LONGEST_TEXT);
        ledger.raise(rule.name(), filled.isBlank() ? rule.name() : filled, rule.priority());
        return NEVER;
    }
}
