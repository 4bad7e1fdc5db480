package org.oledgateway.alarms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds an alarm to the transitions between the four basic states of ISA-18.2, whatever happens to it. */
class AnyAlarmTest {
    private enum State {
        NORMAL,
        UNACKNOWLEDGED,
        ACKNOWLEDGED,
        RETURNED_UNACKNOWLEDGED
    }

    /** Each state with what can happen in it, and the state that this leads to. */
    private static final Map<String, State> TRANSITIONS = Map.of(
            "NORMAL raised", State.UNACKNOWLEDGED,
            "UNACKNOWLEDGED acknowledged", State.ACKNOWLEDGED,
            "UNACKNOWLEDGED ended", State.RETURNED_UNACKNOWLEDGED,
            "ACKNOWLEDGED ended", State.NORMAL,
            "RETURNED_UNACKNOWLEDGED acknowledged", State.NORMAL,
            "RETURNED_UNACKNOWLEDGED raised", State.UNACKNOWLEDGED);

    private static final long DELAY = 1_000;

    @TempDir
    Path folder;

    private final List<String> events = new ArrayList<>();
    private long now;

    @ParameterizedTest
    @CsvSource({"1, true, true", "2, true, false", "3, false, true", "4, false, false"})
    void everyChangeIsATransitionAndHasItsCause(long seed, boolean latches, boolean hasDeadband) {
        var random = new Random(seed);
        var rule = new Rule("hot", "t > 8", Duration.ofMillis(DELAY), hasDeadband ? "t < 6" : null, null, 0, latches);
        Ledger ledger = ledger(Ledger.Contents.EMPTY);
        var trigger = new Trigger(rule, () -> "Hot");
        State state = State.NORMAL;
        Optional<Integer> t = Optional.empty();
        long lastNotAbove = 0;
        Set<String> taken = new HashSet<>();
        for (int step = 0; step < 2_000; step++) {
            now += random.nextInt(700);
            lastNotAbove = t.orElse(0) > 8 ? lastNotAbove : now;
            int act = random.nextInt(100);
            List<String> expected = new ArrayList<>();
            if (act < 2) {
                new LedgerFile(folder).write(ledger.contents());
                ledger = ledger(new LedgerFile(folder).read());
                trigger = new Trigger(rule, () -> "Hot");
                t = Optional.empty();
            } else if (act < 10) {
                ledger.acknowledge(
                        "hot",
                        ledger.contents().log().stream()
                                .mapToLong(Occurrence::number)
                                .max()
                                .orElse(0));
                expected.add("acknowledged");
            } else if (act < 50) {
                t = act < 15 ? Optional.empty() : Optional.of(4 + random.nextInt(8));
                trigger.hearWhen(t.map(value -> value > 8), now);
                trigger.hearUntil(t.map(value -> value < 6));
            }
            trigger.apply(ledger, now);
            if (t.orElse(0) > 8 && now - lastNotAbove >= DELAY) {
                expected.add("raised");
            } else if (t.orElse(9) < (hasDeadband ? 6 : 9)) {
                expected.add("ended");
            }
            for (String cause : List.copyOf(expected)) {
                State next = TRANSITIONS.get(state + " " + cause);
                if (next == null) {
                    expected.remove(cause);
                } else {
                    taken.add(state + " " + cause);
                    state = next == State.RETURNED_UNACKNOWLEDGED && !latches ? State.NORMAL : next;
                }
            }
            assertEquals(expected, events, "step " + step);
            assertEquals(state, stateIn(ledger), "step " + step);
            events.clear();
        }
        assertEquals(latches ? 6 : 4, taken.size());
    }

    private Ledger ledger(Ledger.Contents kept) {
        return new Ledger(kept, () -> now, event -> events.add(event.state().word()));
    }

    private static State stateIn(Ledger ledger) {
        return ledger.contents().standing().stream()
                .map(each -> each.acknowledged()
                        ? State.ACKNOWLEDGED
                        : each.active() ? State.UNACKNOWLEDGED : State.RETURNED_UNACKNOWLEDGED)
                .findFirst()
                .orElse(State.NORMAL);
    }
}
