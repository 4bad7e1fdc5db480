package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.Devices;
import org.osgi.service.cm.Configuration;

/** The alarms and outputs bundles, with the cookbook's cold room. */
class AlarmsTest extends FrameworkTest {

    /** One of the recipe's files, with these changes. */
    private Configuration cook(String pid, String name, Map<String, String> changes) throws IOException {
        var properties = new Properties();
        try (Reader file = Files.newBufferedReader(
                Path.of(context.getProperty("org.oledgateway.docs"), "cookbook/coldroom", pid + "-" + name + ".cfg"))) {
            properties.load(file);
        }
        Map<String, Object> settings = new HashMap<>();
        properties.forEach((key, value) -> settings.put((String) key, value));
        settings.putAll(changes);
        return configure(pid, name, settings);
    }

    private void says(String command, String regex) {
        until(command + " says " + regex, () -> shell(command).matches("(?s).*" + regex + ".*"));
    }

    private void shows(String words) {
        until(
                words,
                () -> String.join(" ", front().text()).replaceAll(" +", " ").contains(words));
    }

    @Test
    void theColdRoomRaisesSoundsLogsAndOutlastsARestartWithNoDisplay() throws Exception {
        cook("oled.value", "cold.limit", Map.of());
        cook("oled.alarm", "warm", Map.of("after", "50ms"));
        cook("oled.output", "buzzer", Map.of("bus", "sim"));
        says("oled:values", "oled.alarm.warm +false");
        shell("oled:set cold 9375");
        says("oled:alarms", "warm +active, unacknowledged +1 .*Too warm: 9.4 °C");
        says("oled:status", "buzzer +output +GPIO +online.*\n +on\n.*alarm: warm");

        bundle("alarms").stop();
        says("oled:status", "\n +off\\b");
        shell("oled:set cold ''");
        bundle("alarms").start();
        says("oled:alarms", "warm +active, unacknowledged");
        shell("oled:set cold 4000");
        says("oled:alarms", "warm +ended, unacknowledged");
        assertEquals("", shell("oled:acknowledge warm"));
        says("oled:status", "\n +off\\b");
        assertEquals(
                List.of("raised", "ended", "acknowledged"),
                service(Devices.class).journal().values().stream()
                        .map(event -> event.get("state"))
                        .toList());

        display("WEH000802A");
        for (String screen : List.of("coldroom", "actions", "log", "setpoint")) {
            cook("oled.screen", screen, Map.of());
            says("oled:screens", screen);
        }
        assertEquals(List.of(), service(Devices.class).status().problems());
        shell("oled:key select");
        shell("oled:key select");
        says("oled:screens", "log +0 +\\(active\\) +front");
        says("oled:values", "oled.alarmlog.0.text +Too warm: 9.4 °C");
    }

    @Test
    void aWrongEditKeepsTheAlarmAndDeletingItEndsIt() throws Exception {
        display("WEH000802A");
        configure("oled.alarm", "other", Map.of("when", "never"));
        configure("oled.alarm", "door", Map.of("when", "door", "text", "Open"));
        shell("oled:set door on");
        shows("Open");
        Configuration door = configure("oled.alarm", "door", Map.of("when", "door >", "text", "Open"));
        says("oled:status", "problem: alarm door: when: expected a value");
        shell("oled:set door off");
        says("oled:alarms", "door +ended");
        door.delete();
        says("oled:alarms", "No alarm");
        assertTrue(shell("oled:acknowledge door").contains("no alarm called 'door'"));
    }

    @Test
    void anAlarmWhoseNameIsTakenBeginsOnceItIsFree() throws Exception {
        Configuration first = configure("oled.alarm", "a", Map.of("name", "same", "when", "never"));
        says("oled:values", "oled.alarm.same");
        configure("oled.alarm", "b", Map.of("name", "Same", "when", "missing(never)"));
        says("oled:status", "another alarm has this name");
        first.delete();
        says("oled:alarms", "Same +active");
    }

    @Test
    void anOutputWithAWrongConditionIsInvalid() throws Exception {
        configure("oled.output", "lamp", Map.of("bus", "sim", "line", "5", "when", "max(t"));
        says("oled:status", "lamp +output +GPIO +invalid.*when: a \\( is not closed");
    }
}
