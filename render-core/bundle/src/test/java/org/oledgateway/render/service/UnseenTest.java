package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No alert, alarm or event goes unseen or is lost without a word. */
class UnseenTest extends RigTest {
    @BeforeEach
    void connect() {
        rig.display("front", "module=LETTERS");
        rig.screen("home", "row.1=Home", "duration=off");
        rig.screen("fire", "row.1=FIRE", "when=fire", "priority=1");
    }

    /** The texts that follow each other, without the count of alerts, each with its whole seconds. */
    private List<String> film(int seconds) {
        List<String> texts = new ArrayList<>();
        String last = null;
        for (int tenth = 0, run = 0; tenth <= 10 * seconds; tenth++, run++) {
            String text = tenth == 10 * seconds ? "" : rig.words().replaceAll("[ /]*\\+\\d", "");
            if (last != null && !text.equals(last)) {
                texts.add(last + " " + Math.round(run / 10.0));
                run = 0;
            }
            last = text;
            rig.clock.advance(100);
        }
        return texts;
    }

    @Test
    void eachAlertOfABurstIsShownEvenIfThePanelWouldSleep() {
        rig.care("sleep.after=4s");
        Stream.of("Smoke", "Door", "Mains").forEach(text -> rig.content.alert(null, text, Duration.ofSeconds(3)));
        assertEquals(List.of("Mains 3", "Door 2", "Smoke 2", "dark 2"), film(9));
    }

    @Test
    void anAlertWaitsForAPanelThatIsAwayButNotForEver() {
        for (int outage : List.of(20_000, 400_000)) {
            rig.letters.plugged = false;
            rig.content.alert(null, "Door", Duration.ofSeconds(3));
            rig.clock.advance(outage);
            rig.letters.plugged = true;
            assertEquals(outage < 300_000, film(8).contains("Door 2"));
        }
    }

    @Test
    void anAlertThatIsResentKeepsItsPage() {
        Set<String> seen = new HashSet<>();
        for (int second = 0; second < 8; second++) {
            rig.content.alert(null, "First second third fourth fifth sixth", Duration.ofSeconds(10));
            seen.add(rig.words());
            rig.clock.advance(1_000);
        }
        assertTrue(seen.toString().contains("sixth"), seen::toString);
    }

    @Test
    void anAlarmTakesTurnsWithATextThatIsResent() {
        rig.text("Hello");
        rig.set("fire", "on");
        rig.text("Hello");
        assertEquals(List.of("FIRE 10", "Hello 5", "FIRE 3"), film(18));
        rig.set("fire", "off");
        assertEquals(List.of("Hello 20"), film(20));
    }

    @Test
    void anAlarmTakesTurnsWithAStandingAlert() {
        rig.content.alert(null, "Leak", null);
        rig.set("fire", "on");
        assertEquals(List.of("Leak 5", "FIRE 10", "Leak 5"), film(20));
    }

    @Test
    void anAlarmTakesTurnsWithARequestedScreenThatOutranksIt() {
        rig.screen("service", "row.1=Service", "when=never", "priority=5", "duration=off");
        rig.content.show(null, "service");
        rig.set("fire", "on");
        assertEquals(List.of("FIRE 10", "Service 5"), film(15));
    }

    @Test
    void aTextThatIsAskedForDuringAnAlarmStands() {
        rig.set("fire", "on");
        rig.text("Hello");
        assertEquals(List.of("Hello 20"), film(20));
    }

    @Test
    void aSecondItemWakesThePanelAndANewReadingDoesNot() {
        rig.care("sleep.after=2s");
        rig.screen("plc", "priority=1", "row.1={each plc} {.text} {.t}");
        rig.send("plc", "[{'text': 'Oil', 't': 1}, {'text': 'Air', 't': 1}]");
        rig.clock.advance(3_000);
        rig.send("plc", "[{'text': 'Air', 't': 2}]");
        assertEquals("dark", rig.words());
        rig.send("plc", "[{'text': 'Gas', 't': 2}]");
        assertEquals("Gas 2", rig.words());
    }

    @Test
    void aSlowListenerGetsItsChangesAndALatePressIsALoss() {
        rig.screen("home", "row.1={switch k}", "row.2={button b}");
        List<String> heard = new ArrayList<>();
        rig.gateway.controlListeners.add(this, event -> {
            heard.add(event.type());
            if (heard.size() == 1) {
                rig.press("select next select previous select");
                rig.clock.advance(40_000);
            }
        });
        rig.press("select select");
        rig.clock.advance(41_000);
        assertEquals(List.of("change", "change", "change"), heard);
        assertEquals(
                "control listener " + getClass().getName()
                        + ": lost events: 1, the last because it was too late for a press",
                rig.problems());
        assertEquals(Set.of(1L, 2L, 3L, 4L), rig.devices.numberedEvents().keySet());
    }

    @Test
    void aScreenThatIsAskedForAgainAndAgainHidesNoAlarm() {
        rig.content.show(null, "home");
        rig.set("fire", "on");
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < 10; round++) {
            rig.content.show(null, "home");
            rig.clock.advance(2_000);
            seen.add(rig.words());
        }
        assertEquals(Set.of("Home", "FIRE"), seen);
    }
}
