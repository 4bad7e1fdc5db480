package org.oledgateway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.oledgateway.control.DeviceStatus;
import org.oledgateway.control.Devices;

/** The keys bundle on the simulator, from bouncing contacts to a value. */
class KeysTest extends FrameworkTest {
    @Test
    void anEncoderAndItsButtonEditANumber() throws Exception {
        display("WEH000802A");
        configure("oled.screen", "setup", Map.of("menu", "true", "row.1", "{number target 5..30}"));
        configure("oled.keys", "knob", Map.of("bus", "sim"));
        shell("oled:set target 20");
        until("the keys are online", () -> keysAre(DeviceStatus.State.ONLINE));
        until("the menu is there", () -> shell("oled:screens").contains("setup"));

        work("tap select", "\\S *20 *");
        work("tap select", " *\\S *20 *\\S *");
        work("turn -1", " *\\S *19 *\\S *");
        work("tap select", "\\S *19 *");

        until("the value is set", () -> shell("oled:values").matches("(?s).*target +19\\b.*"));
    }

    /** Waits for the line as a person would, since select does not act on what the glass has yet to show. */
    private void work(String action, String line) throws Exception {
        assertEquals("", shell("oled:sim knob " + action));
        until(line, () -> front().text().stream().anyMatch(text -> text.strip().matches(line)));
        shell("oled:snapshot");
    }

    @Test
    void keysReturnWithTheirBus() throws Exception {
        configure("oled.keys", "knob", Map.of("bus", "sim"));
        until("they are online", () -> keysAre(DeviceStatus.State.ONLINE));
        bundle("bus.sim").stop();
        try {
            until("they are offline", () -> keysAre(DeviceStatus.State.OFFLINE));
        } finally {
            bundle("bus.sim").start();
        }
        until("they are back", () -> keysAre(DeviceStatus.State.ONLINE));
    }

    @Test
    void theDoctorNamesTheConfigurationToMend() throws Exception {
        configure("oled.keys", "knob", Map.of("encoder", "17"));
        until("they are invalid", () -> keysAre(DeviceStatus.State.INVALID));
        String report = shell("oled:doctor");
        assertTrue(report.matches("(?s).*FIX +keys knob +invalid: encoder.*oled.keys~knob.*"), report);
    }

    private boolean keysAre(DeviceStatus.State state) {
        return service(Devices.class).status().devices().stream()
                .anyMatch(device -> device.kind() == DeviceStatus.Kind.KEYS && device.state() == state);
    }
}
