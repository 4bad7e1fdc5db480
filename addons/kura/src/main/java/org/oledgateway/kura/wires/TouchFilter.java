package org.oledgateway.kura.wires;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.touch.TouchEvent;

/** Which events an emitter sends. An empty {@code display} or {@code button} stands for any. */
record TouchFilter(String events, String display, String button) {
    static TouchFilter read(Settings settings) {
        return new TouchFilter(
                settings.choice("events", List.of("buttons", "gestures", "all"), "gestures"),
                settings.text("display", ""),
                settings.text("button", ""));
    }

    boolean passes(TouchEvent event) {
        boolean wanted =
                switch (event.type()) {
                    case DOWN, MOVE, UP, CANCEL -> events.equals("all");
                    default -> event.button() != null || !events.equals("buttons");
                };
        return wanted && matches(display, event.display()) && matches(button, event.button());
    }

    private static boolean matches(String wanted, @Nullable String name) {
        return wanted.isEmpty() || wanted.equalsIgnoreCase(name);
    }
}
