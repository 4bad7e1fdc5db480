package org.oledgateway.kura.wires;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.touch.TouchEvent;

class TouchFilterTest {
    private static final List<TouchEvent> EVENTS = List.of(
            new TouchEvent("front", TouchEvent.Type.DOWN, 0, 0, 0, null),
            new TouchEvent("front", TouchEvent.Type.TAP, 1, 0, 0, null),
            new TouchEvent("front", TouchEvent.Type.TAP, 2, 0, 0, "boost"),
            new TouchEvent("back", TouchEvent.Type.TAP, 3, 0, 0, "stop"),
            new TouchEvent("back", TouchEvent.Type.SWIPE_UP, 4, 0, 0, null));

    private static List<Integer> passed(Map<String, String> settings) {
        return EVENTS.stream()
                .filter(TouchFilter.read(new Settings(settings))::passes)
                .map(TouchEvent::x)
                .toList();
    }

    @Test
    void eachSettingNarrowsTheEvents() {
        assertEquals(List.of(0, 1, 2, 3, 4), passed(Map.of("events", "all")));
        assertEquals(List.of(1, 2, 3, 4), passed(Map.of("events", "")));
        assertEquals(List.of(2, 3), passed(Map.of("events", "buttons")));
        assertEquals(List.of(3, 4), passed(Map.of("display", "Back")));
        assertEquals(List.of(2), passed(Map.of("events", "all", "button", "boost")));
    }
}
