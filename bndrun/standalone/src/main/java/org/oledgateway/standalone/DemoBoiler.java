package org.oledgateway.standalone;

import java.util.Locale;
import java.util.Set;
import org.oledgateway.content.ValueSource;

/** A made-up boiler, so that the demo's screens have something that moves. */
final class DemoBoiler implements ValueSource {
    @Override
    public Set<String> keys() {
        return Set.of("boiler.flow", "boiler.return", "boiler.load");
    }

    @Override
    public String read(String key) {
        double seconds = System.nanoTime() / 1e9;
        double swing = Math.sin(seconds / 9) + 0.3 * Math.sin(seconds / 2.3);
        return switch (key) {
            case "boiler.flow" -> String.format(Locale.ROOT, "%.1f", 62 + 5 * swing);
            case "boiler.return" -> String.format(Locale.ROOT, "%.1f", 44 + 2 * swing);
            default -> Long.toString(Math.round(58 + 25 * swing));
        };
    }
}
