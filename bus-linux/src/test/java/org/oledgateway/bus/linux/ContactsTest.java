package org.oledgateway.bus.linux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.BusException.Kind;
import org.oledgateway.bus.Wiring.Line;
import org.oledgateway.bus.input.ContactWiring;
import org.oledgateway.bus.input.Contacts;
import org.oledgateway.bus.input.Contacts.Edge;
import org.oledgateway.bus.linux.FakeGpio.Age;

class ContactsTest extends Board {
    private static final Duration HOUR = Duration.ofHours(1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V2     | true  | true  | [5, 17, 27] in up both
            V2     | false | true  | [5, 17, 27] in down both
                        V2     | true  | false | [5, 17, 27] in both
            V1     | true  | false | [5] in both; [17] in both; [27] in both
            V1     | true  | true  | [5] in up both; [17] in up both; [27] in up both
            V1     | false | true  | [5] in down both; [17] in down both; [27] in down both
            OLDEST | true  | false | [5] in both; [17] in both; [27] in both
            """)
    void linesGetTheirBiasAndBothEdges(Age age, boolean activeLow, boolean internalPull, String requests)
            throws BusException {
        kernel.gpio.age = age;
        kernel.gpio.high.add(17);
        try (Contacts contacts = bus.watch("knob", knob(activeLow, internalPull))) {
            assertEquals(requests, String.join("; ", kernel.log));
            assertEquals(activeLow ? 0b101 : 0b010, contacts.closedAtStart());
            assertEquals("oled:knob", kernel.gpio.consumers.get(27));
        }
    }

    @Test
    void aLineIsNotLeftFloatingOnAKernelWithoutBias() {
        kernel.gpio.age = Age.OLDEST;
        assertFails(Kind.UNSUPPORTED, () -> bus.watch("knob", knob(true, true)), "line 5", "pull = external");
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void aLongBacklogComesWholeAndInOrder(Age age) throws BusException {
        kernel.gpio.age = age;
        try (Contacts contacts = idleKnob()) {
            for (int i = 0; i < 200; i++) {
                kernel.gpio.move(i % 2 == 0 ? 27 : 17, i % 4 >= 2, i);
            }
            List<Edge> edges = contacts.await(HOUR);
            assertEquals(200, edges.size());
            for (int i = 0; i < 200; i++) {
                assertEquals(new Edge(i % 2 == 0 ? 2 : 1, i % 4 < 2, i), edges.get(i));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void aReleaseThatTheKernelLostIsMadeUp(Age age) throws BusException {
        kernel.gpio.age = age;
        try (Contacts contacts = idleKnob()) {
            kernel.gpio.move(5, false, 1000);
            assertEquals(List.of(new Edge(0, true, 1000)), contacts.await(HOUR));
            kernel.gpio.high.add(5);

            Edge release = contacts.await(Duration.ofMillis(15)).get(0);
            assertEquals(new Edge(0, false, release.nanos()), release);
            assertTrue(release.nanos() >= 1000);
            assertEquals(List.of(), contacts.await(HOUR));
        }
    }

    @Test
    void anIdleWaitIsOneCallAndAWakeUpEndsIt() throws BusException {
        Contacts contacts = idleKnob();
        int calls = kernel.calls;
        assertEquals(List.of(), contacts.await(HOUR));
        assertEquals(calls + 1, kernel.calls);

        contacts.wakeUp();
        contacts.await(Duration.ofMinutes(1));
        contacts.await(Duration.ofSeconds(Long.MAX_VALUE));
        assertEquals(List.of(3_600_000, Integer.MAX_VALUE), kernel.waits);

        contacts.close();
        contacts.wakeUp();
        assertFails(Kind.FAILED, () -> contacts.await(HOUR), "released");
    }

    @ParameterizedTest
    @EnumSource(names = {"V1", "V2"})
    void aFailedClaimLeavesNothingBehind(Age age) throws BusException {
        kernel.gpio.age = age;
        idleKnob().close();
        int calls = kernel.calls;
        int failures = 0;
        for (int skipped = 0; skipped < calls; skipped++) {
            kernel.fail(skipped, -19);
            try {
                idleKnob().close();
            } catch (BusException e) {
                failures++;
            }
            assertEquals(Map.of(), kernel.open);
        }
        assertTrue(failures > calls / 2);
    }

    private Contacts idleKnob() throws BusException {
        kernel.gpio.high.addAll(Set.of(5, 17, 27));
        return bus.watch("knob", knob(true, true));
    }

    private static ContactWiring knob(boolean activeLow, boolean internalPull) {
        return new ContactWiring(
                List.of(new ContactWiring.Button("select", new Line(null, 5))),
                new ContactWiring.Encoder(new Line(null, 17), new Line(null, 27), 4),
                activeLow,
                internalPull);
    }
}
