package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.oledgateway.kura.packages.Kura.call;
import static org.oledgateway.kura.packages.Kura.until;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.wireadmin.Producer;
import org.osgi.service.wireadmin.Wire;

/** Follows the manual's recipe for a menu, with the settings that are printed there. */
class MenuIT extends Wired {
    private static final Map<String, Object> AT_FIRST =
            Map.of("setpoint", 60f, "mode", "auto", "pump", false, "reset", false);

    private AssetStandIn boiler;

    @BeforeEach
    void followTheRecipe() throws Exception {
        Map<String, Map<String, String>> recipe = Manual.forms("### A menu that sets a PLC");
        kura.shell("oled:swap front WEH002002A");
        add("oled.screen", "setup", Map.of());
        kura.console().save("setup", recipe.get("oled.screen: setup"));
        Wire readings = receiver("oled.wire.OledValues", "readings", recipe.get("oled.wire.OledValues: readings"));
        boiler = new AssetStandIn(kura, "boiler", AT_FIRST, false, readings);
        emitter("oled.wire.OledControls", "edits", recipe.get("oled.wire.OledControls: edits"), boiler);
        kura.configuration.awaitDelivery();
        boiler.read();
    }

    private Object value(String key) {
        return ((Map<?, ?>) call(kura.service("org.oledgateway.content.Values"), "all")).get(key);
    }

    @Test
    void eachControlWritesItsChannelAndNothingDoesBeforeItIsConfirmed() {
        press("select", "select", "next", "next", "next");
        untilTextHas("61.5");
        assertEquals(AT_FIRST, boiler.registers);

        press("select");
        until(61.5f, () -> boiler.registers.get("setpoint"));
        until("61.5", () -> value("boiler.setpoint"));

        press("next", "select", "next", "select");
        press("next", "select");
        until(true, () -> boiler.registers.get("pump"));
        press("next", "select");
        assertEquals(false, boiler.registers.get("reset"));
        press("next", "select");
        until(Map.of("setpoint", 61.5f, "mode", "manual", "pump", true, "reset", true), () -> boiler.registers);
        untilStatusHas("\"problems\":[]");
    }

    @Test
    void anEditThatDoesNotReachThePlcIsPendingAndThenNotChanged() {
        boiler.unreachable = true;
        press("select", "select", "next", "select");

        untilTextHas("60.5?");
        assertEquals("60.0", value("boiler.setpoint"));
        untilGlassSays("Not changed");
        untilTextHas("60.0");
    }

    @Test
    void aChangeThatTheChannelCannotTakeIsNotSent() throws Exception {
        fillIn("setup", Map.of("row.1", "{choice boiler.setpoint low, high}"));
        press("select", "select", "next", "select");

        untilGlassSays("Not sent: does not fit");
        untilStatusHas("the channel 'setpoint' of 'boiler' is FLOAT and cannot take '");
        assertEquals(AT_FIRST, boiler.registers);
    }

    @Test
    void changesFollowTheTypeOfTheirChannel() {
        boiler.configure("setpoint#+type", "READ");
        press("select", "select", "next", "select");
        untilGlassSays("Not sent: read only");
        untilTextHas("60.0");

        boiler.configure("setpoint#+type", "WRITE");
        boiler.unreachable = true;
        press("select", "next", "select", "select", "next", "select");
        until("61.0", () -> value("boiler.setpoint"));
    }

    @Test
    void aChangeToAKeyThatIsNoChannelDoesNotStayOnThePanel() throws Exception {
        fillIn("setup", Map.of("row.1", "Pump | {switch boiler.pmup}"));
        press("select", "select");

        untilStatusHas("'boiler' has no channel for 'boiler.pmup'");
        assertNull(value("boiler.pmup"));
    }

    @Test
    void aChangeIsNotSentWhileNoWireLeavesTheNode() {
        ((Producer) kura.service(Producer.class.getName(), "(kura.service.pid=edits)")).consumersConnected(null);
        press("select", "select", "next", "select");

        untilGlassSays("Not sent");
    }

    @Test
    void aDismissalNamesItsAlert() throws Exception {
        var plc = new Recorder();
        emitter("oled.wire.OledControls", "acknowledgements", Map.of("events", "dismiss"), plc);
        receiver("oled.wire.OledAlerts", "alerts", Map.of("duration", "off"))
                .update(WiresStandIn.envelope(List.of(Map.of("alert", "Leak"))));
        untilTextHas("Leak");
        press("select");

        until(
                Map.of("display", "front", "type", "dismiss", "alert", "Leak", "dismissed", true),
                () -> plc.last("display", "type", "alert", "dismissed"));
        assertEquals(1, plc.records.size());
    }
}
