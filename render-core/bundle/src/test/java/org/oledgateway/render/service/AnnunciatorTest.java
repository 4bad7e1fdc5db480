package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.content.Template;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.display.Setup;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.output.Lamp;
import org.oledgateway.output.Output;
import org.oledgateway.output.OutputSettings;

/** Alarms on the glass, and outputs, as any bundle can give them. */
class AnnunciatorTest extends RigTest {
    private final List<String> asked = new ArrayList<>();
    private Annunciator annunciator;

    @BeforeEach
    void panel() {
        rig.display("front", "module=LETTERS");
        rig.screen("home", "row.1={number n 0..9}");
        rig.set("n", "4");
        annunciator = rig.content.annunciator(alarm -> asked.add(alarm.name()));
    }

    private static Alarm alarm(String name, long number, int priority) {
        return new Alarm(name, number, name, priority, null, true, false);
    }

    private void show(Alarm... alarms) {
        annunciator.show(List.of(alarms));
        rig.content.flush();
    }

    @Test
    void theHighestIsShownFirstThenTheOldestAboveAllElse() {
        show(alarm("New", 3, 0), alarm("Old", 1, 0), alarm("Low", 0, -1));
        rig.content.alert(null, "Alert", null);
        assertHas("Old", rig.words());
        assertHas("+3", rig.words());
        rig.content.clear(null);
        show(alarm("Old", 1, 0), alarm("High", 4, 1));
        assertHas("High", rig.words());
    }

    @Test
    void itStaysUntilItsBundleSaysThatItIsAcknowledgedAndTheEditGoesOn() {
        rig.press("select select next");
        show(alarm("Hot", 1, 0));
        rig.press("next back select");
        assertEquals(List.of("Hot"), asked);
        assertHas("Hot", rig.words());
        assertThrows(IOException.class, () -> rig.devices.acknowledge("hot"));

        show(new Alarm("Hot", 1, "Hot", 0, null, true, true));
        rig.press("select");
        assertEquals("5", rig.values.all().get("n"));
        assertEquals(
                List.of("change"),
                rig.devices.events().stream().map(ControlEvent::type).toList());
    }

    @Test
    void oneThatHasEndedSaysSo() {
        show(new Alarm("hot", 1, "9", 0, null, false, false));
        assertHas("(ended)", rig.words());
    }

    @Test
    void itKeepsThePanelLitAndUndimmed() {
        rig.display("mono", "module=MONO");
        rig.care("dim.after=1s", "sleep.after=5s");
        rig.clock.advance(6_000);
        assertEquals(DeviceStatus.Power.ASLEEP, rig.status("mono").showing().power());
        show(alarm("Hot", 1, 0));
        rig.clock.advance(3_600_000);
        assertEquals(DeviceStatus.Power.ON, rig.status("mono").showing().power());
        annunciator.close();
        rig.content.flush();
        assertEquals(DeviceStatus.Power.ASLEEP, rig.status("mono").showing().power());
    }

    @Test
    void aTemplateIsTextAlone() {
        try (Template template = rig.content.template("Up {max(n, 1m) 0.0} | {gone}")) {
            rig.set("n", "2");
            assertEquals("Up 4.0 -", template.fill());
        }
        for (String row : List.of("{bar n}", "{icon bell} x", "{if n} x", "{switch n}", "{image a.png}")) {
            assertHas(
                    "but no icon",
                    assertThrows(IllegalArgumentException.class, () -> rig.content.template(row))
                            .getMessage());
        }
    }

    @Test
    void anOutputBlinksIsOffWhileUnknownAndComesBackAfterAFault() {
        var lamp = new FakeLamp();
        Output output =
                () -> new Setup<>("horn", "GPIO", new OutputSettings("t > 8", Duration.ofSeconds(1), lamp), null);
        rig.gateway.putOutput(output, Map.of());
        rig.values.set("t", "9", Duration.ofMillis(2_200));
        var levels = new StringBuilder();
        for (int i = 0; i < 14; i++) {
            rig.clock.advance(i == 0 ? 100 : 250);
            levels.append(lamp.on ? '#' : '.');
        }
        assertEquals("##..##..#.....", levels.toString());

        lamp.broken = true;
        rig.set("t", "9");
        rig.clock.advance(100);
        assertEquals("the line is gone", rig.status("horn").problem());
        lamp.broken = false;
        rig.clock.advance(1_100);
        assertTrue(lamp.on);
        rig.gateway.removeOutput(output);
        rig.clock.advance(100);
        assertFalse(lamp.on);
    }

    private static final class FakeLamp implements Lamp, Lamp.Connection {
        boolean on;
        boolean broken;

        @Override
        public String wiring() {
            return "a fake line";
        }

        @Override
        public Connection connect() {
            return this;
        }

        @Override
        public void set(boolean level) throws IOException {
            if (broken) {
                throw new IOException("the line is gone");
            }
            on = level;
        }

        @Override
        public void close() {}
    }
}
