package org.oledgateway.kura.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.oledgateway.input.ControlEvent;
import org.oledgateway.kura.channels.AssetConfig;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.touch.TouchEvent;

class ControlRuleTest {
    private static final ControlEvent TAP =
            new ControlEvent.Tap(new TouchEvent("front", TouchEvent.Type.TAP, 3, 4, 0, "boost"));
    private static final ControlEvent DISMISSAL = new ControlEvent.Dismissal("back", "Leak");

    private final Map<String, Object> boiler = new HashMap<>();

    private static ControlRule rule(Map<String, String> settings) {
        return ControlRule.read(new Settings(settings));
    }

    private static ControlEvent change(String key, String value) {
        return new ControlEvent.Change("front", key, value);
    }

    private void channel(String name, String access, String type) {
        boiler.put(name + "#+type", access);
        boiler.put(name + "#+value.type", type);
    }

    private Map<String, Object> fields(ControlEvent event) {
        Map<String, Object> fields =
                rule(Map.of("asset", "boiler")).fields(event, name -> new AssetConfig(name, boiler));
        assertEquals(event.fields().get("time"), fields.remove("time"));
        return fields;
    }

    private Object written(String type, String value) {
        channel("set", "READ_WRITE", type);
        return fields(change("boiler.set", value)).get("set");
    }

    private String refusal(ControlEvent event) {
        return assertThrows(IllegalArgumentException.class, () -> fields(event)).getMessage();
    }

    @Test
    void eachSettingNarrowsTheEvents() {
        Map.of(
                        Map.<String, String>of(), List.of("tap", "change", "change", "dismiss"),
                        Map.of("events", "dismiss"), List.of("dismiss"),
                        Map.of("display", "Front"), List.of("tap", "change", "change"),
                        Map.of("asset", "boiler"), List.of("tap", "change", "dismiss"),
                        Map.of("asset", "boiler", "prefix", "site"), List.of("tap", "dismiss"))
                .forEach((settings, types) -> assertEquals(
                        types,
                        Stream.of(TAP, change("boiler.set", "1"), change("boiler2.set", "1"), DISMISSAL)
                                .filter(rule(settings)::passes)
                                .map(ControlEvent::type)
                                .toList(),
                        settings.toString()));
    }

    @Test
    void aChangeHasTheTypeOfItsChannel() {
        assertEquals(21.5f, written("FLOAT", "21.5"));
        assertEquals(21.5, written("DOUBLE", "21.5"));
        assertEquals(21, written("INTEGER", "21.0"));
        assertEquals(1L, written("LONG", "on"));
        assertEquals(false, written("BOOLEAN", "0"));
        assertEquals("auto", written("STRING", "auto"));
    }

    @Test
    void theScaleAndOffsetOfTheReadingAreUndone() {
        boiler.putAll(Map.of("set#+scale", "0.1", "set#+offset", -40.0));

        assertEquals(615, written("INTEGER", "21.5"));
    }

    @Test
    void whatTheAssetWouldPassOverIsRefusedWithTheReason() {
        channel("set", "READ_WRITE", "INTEGER");
        channel("flow", "READ", "FLOAT");

        assertEquals(
                "the channel 'set' of 'boiler' is INTEGER and cannot take '21.5'",
                refusal(change("boiler.set", "21.5")));
        assertEquals(
                "the channel 'flow' of 'boiler' must be enabled, and of the type READ_WRITE or WRITE",
                refusal(change("boiler.flow", "1")));
        assertEquals("'boiler' has no channel for 'boiler.sett'", refusal(change("boiler.sett", "1")));
    }

    @Test
    void aChangeIsPendingUnlessItsChannelIsOnlyWritten() {
        channel("set", "READ_WRITE", "FLOAT");
        channel("flow", "READ", "FLOAT");
        channel("command", "WRITE", "FLOAT");
        channel("too".repeat(50), "READ", "FLOAT");
        var config = new AssetConfig("boiler", boiler);

        assertEquals(
                Set.of("boiler.set", "boiler.flow"),
                rule(Map.of("asset", "boiler")).pendingKeys(config));
        assertEquals(Set.of("boiler.*"), rule(Map.of("asset", "boiler")).pendingKeys(null));
        assertEquals(Set.of(), rule(Map.of("asset", "boiler", "events", "tap")).pendingKeys(config));
        assertEquals(Set.of(), rule(Map.of()).pendingKeys(null));
    }

    @Test
    void tapsAndDismissalsHaveAFlagAndSetNoChannelByAccident() {
        channel("x", "WRITE", "INTEGER");

        assertEquals(
                Map.of("display", "front", "type", "tap", "y", 4, "finger", 0, "button", "boost", "boost", true),
                fields(TAP));
        assertEquals(
                Map.of("display", "back", "type", "dismiss", "alert", "Leak", "dismissed", true), fields(DISMISSAL));
    }
}
