package org.oledgateway.kura.packages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.oledgateway.kura.packages.Kura.until;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Follows the manual's example of an asset with no wire graph. */
class AssetIT extends Wired {
    private PlcStandIn plc;

    @BeforeEach
    void followTheExample() throws Exception {
        Map<String, Map<String, String>> example = Manual.forms("## Assets");
        kura.shell("oled:swap front WEH002002A");
        plc = new PlcStandIn(kura);
        add("oled.asset", "boiler-panel", Map.of());
        untilStatusHas("asset is missing");
        fillIn("boiler-panel", example.get("oled.asset: boiler-panel"));
        add("oled.screen", "setup", Map.of());
        fillIn("setup", example.get("oled.screen: setup"));
        fillIn("greeting", Map.of("row.1", "{boiler.setpoint}", "row.2", "{boiler.flow}"));
        untilShown("60.0", "48");
    }

    private void raiseTheSetpoint() {
        press("select", "select", "next", "select");
    }

    /** With a long period, no read but those of a change comes between the steps of a test. */
    private void readRarely() throws Exception {
        plc.registers.put("flow", 49);
        fillIn("boiler-panel", Map.of("period", "1h"));
        untilShown("60.0", "49");
    }

    @Test
    void aChangeIsWrittenOnceWithoutItsScaleAndReadBackAtOnce() throws Exception {
        readRarely();
        plc.answers = new CompletableFuture<>();
        raiseTheSetpoint();
        untilTextHas("60.5?");
        plc.answers.complete(true);
        press("back");

        untilShown("60.5", "49");
        assertEquals(List.of("setpoint=605.0"), plc.writes);
        untilStatusHas("\"problems\":[]");
    }

    @Test
    void aRefusalIsToldWithItsReason() {
        plc.refuses = true;
        raiseTheSetpoint();

        untilGlassSays("Not changed: locked");
        assertEquals(List.of("setpoint=605.0"), plc.writes);
    }

    @Test
    void aChannelThatWriteDoesNotNameIsNotSent() throws Exception {
        plc.registers.put("flow", 49);
        fillIn("boiler-panel", Map.of("write", "pump, flow, setpont"));
        untilShown("60.0", "49");
        untilStatusHas("write: the channel 'flow' must be enabled, and of the type READ_WRITE");
        untilStatusHas("write: 'boiler' has no channel 'setpont'; the nearest is setpoint");
        raiseTheSetpoint();

        untilGlassSays("Not sent: read only");
        assertEquals(List.of(), plc.writes);
    }

    @Test
    void whatCannotBeReadIsADashAndAProblemUntilItCan() throws Exception {
        fillIn("boiler-panel", Map.of("period", "100ms"));
        plc.failing.add("flow");
        untilShown("60.0", DASH);
        untilStatusHas("the channel 'flow' cannot be read: bad address");
        plc.unreachable = true;
        untilShown(DASH, DASH);
        untilStatusHas("'boiler' cannot be read: no route");
        plc.service.unregister();
        untilStatusHas("there is no asset 'boiler'");

        plc = new PlcStandIn(kura);
        untilShown("60.0", "48");
        untilStatusHas("\"problems\":[]");
    }

    @Test
    void aHungDriverGivesDashesAndAnAssetThatIsMadeAnewIsRead() {
        plc.answers = new CompletableFuture<>();
        untilShown(DASH, DASH);
        untilStatusHas("the driver of 'boiler' has not answered for more than 5 s");

        plc.service.unregister();
        plc = new PlcStandIn(kura);
        untilShown("60.0", "48");
    }

    @Test
    void aChangeThatAHungDriverHeldUpIsNeverWritten() throws Exception {
        readRarely();
        plc.answers = new CompletableFuture<>();
        raiseTheSetpoint();
        untilGlassSays("Not changed");
        untilTextHas("60.0");
        press("select", "next", "select");
        untilGlassSays("Not sent: busy");
        plc.registers.put("flow", 50);
        plc.answers.complete(true);
        untilTextHas("60.0");
        press("back");

        untilShown("60.0", "50");
        assertEquals(List.of(), plc.writes);
    }

    @Test
    void wrongSettingsAreNamedAndTheLastGoodOnesStay() throws Exception {
        fillIn("boiler-panel", Map.of("period", "off", "name", "other"));
        untilStatusHas("period = 'off': expected a duration of 100ms or more");
        kura.configuration.update("boiler-panel", Map.of("period", "1s", "writes", "pump"));
        untilStatusHas("unknown key 'writes'");
        plc.registers.put("flow", 49);

        untilShown("60.0", "49");
    }

    @Test
    void theGraphDoesNotWriteTheSameChangeAgain() throws Exception {
        var wired = new AssetStandIn(
                kura, "boiler", Map.of("setpoint", 60f, "reset", false), false, WiresStandIn.wireTo(new Recorder()));
        emitter("oled.wire.OledControls", "edits", Map.of("asset", "boiler"), wired);
        fillIn("setup", Map.of("row.2", "{button reset Reset}"));
        raiseTheSetpoint();
        press("next", "select");

        until(Map.of("setpoint", 60f, "reset", true), () -> wired.registers);
        until(List.of("setpoint=605.0"), () -> plc.writes);
    }

    @Test
    void itOutlastsARestartAndIsAProblemOnAKuraWithoutAssets() throws Exception {
        kura.lacks = "org.eclipse.kura.(asset|channel)";
        restart();

        untilStatusHas("there is no asset 'boiler'");
        untilShown(DASH, DASH);
        until(true, () -> kura.listed().contains("boiler-panel"));
        kura.configuration.deleteFactoryConfiguration("boiler-panel", true);
        untilStatusHas("\"problems\":[]");
        until(
                false,
                () -> Thread.getAllStackTraces().keySet().stream()
                        .anyMatch(thread -> thread.getName().equals("oled-asset")));
    }
}
