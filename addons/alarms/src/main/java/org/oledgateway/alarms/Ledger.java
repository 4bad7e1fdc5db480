package org.oledgateway.alarms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.oledgateway.alarm.AlarmEvent;

/**
 * The state of all alarms, and their log. An alarm is in one of the four basic states of ISA-18.2: normal if it does not
 * stand, and else as its occurrence is active, acknowledged or both. For one thread at a time.
 */
final class Ledger {
    static final int MOST_LOGGED = 100;

    /** What is kept over a restart. The log has the newest first. */
    record Contents(List<Occurrence> standing, List<Occurrence> log) {
        static final Contents EMPTY = new Contents(List.of(), List.of());
    }

    private final Map<String, Occurrence> standing = new TreeMap<>();
    private final List<Occurrence> log;
    private final LongSupplier wallMillis;
    private final Consumer<AlarmEvent> events;
    private long lastNumber;

    Ledger(Contents kept, LongSupplier wallMillis, Consumer<AlarmEvent> events) {
        this.wallMillis = wallMillis;
        this.events = events;
        kept.standing().forEach(occurrence -> standing.put(occurrence.name(), occurrence));
        log = new ArrayList<>(kept.log());
        lastNumber = Stream.concat(kept.standing().stream(), log.stream())
                .mapToLong(Occurrence::number)
                .max()
                .orElse(0);
    }

    Contents contents() {
        return new Contents(List.copyOf(standing.values()), List.copyOf(log));
    }

    boolean isActive(String name) {
        Occurrence known = standing.get(name);
        return known != null && known.active();
    }

    /** For an alarm that is not active. */
    void raise(String name, String text, int priority) {
        Occurrence unseen = standing.get(name);
        var raised = new Occurrence(
                name,
                unseen == null ? ++lastNumber : unseen.number(),
                text,
                priority,
                wallMillis.getAsLong(),
                true,
                true,
                false);
        standing.put(name, raised);
        log.add(0, raised);
        if (log.size() > MOST_LOGGED) {
            log.remove(leastMissed());
        }
        announce(raised, AlarmEvent.State.RAISED);
    }

    /** Unless it {@code latches}, it no longer stands, whether or not somebody has seen it. */
    void end(String name, boolean latches) {
        Occurrence known = standing.get(name);
        if (known != null && known.active()) {
            update(known, Occurrence::ended);
            announce(known, AlarmEvent.State.ENDED);
        }
        if (known != null && (known.acknowledged() || !latches)) {
            standing.remove(name);
        }
    }

    /** Does nothing if the alarm has been at rest since it had this number, since the person has seen another. */
    void acknowledge(String name, long number) {
        Occurrence known = standing.get(name);
        if (known != null && known.number() == number && !known.acknowledged()) {
            update(known, Occurrence::seen);
            announce(known, AlarmEvent.State.ACKNOWLEDGED);
            if (!known.active()) {
                standing.remove(name);
            }
        }
    }

    void setPriority(String name, int priority) {
        standing.computeIfPresent(name, (same, known) -> known.withPriority(priority));
    }

    void followClockStep(long millis) {
        standing.replaceAll((name, known) -> known.afterClockStep(millis));
        log.replaceAll(known -> known.afterClockStep(millis));
    }

    private void update(Occurrence known, UnaryOperator<Occurrence> change) {
        standing.put(known.name(), change.apply(known));
        log.replaceAll(logged -> logged.number() == known.number() ? change.apply(logged) : logged);
    }

    /** The oldest entry that a later one of its alarm stands for, or else the oldest. So one that flaps pushes no other out. */
    private int leastMissed() {
        Set<String> names = new HashSet<>();
        int place = log.size() - 1;
        for (int i = 0; i < log.size(); i++) {
            place = names.add(log.get(i).name()) ? place : i;
        }
        return place;
    }

    private void announce(Occurrence occurrence, AlarmEvent.State state) {
        events.accept(new AlarmEvent(
                occurrence.name(), occurrence.text(), state, Occurrence.timeIfSet(wallMillis.getAsLong())));
    }
}
