package org.oledgateway.standalone;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;

/** A made-up boiler, router and solar battery, so that the demo's screens have raw readings that move. */
final class DemoValues implements ValueSource {
    private static final Map<String, String> FIXED = Map.of(
            "wan.up", "true",
            "wan.address", "100.72.14.203",
            "lan.address", "192.168.8.1",
            "wan.tx", "1610612736");

    private final long start = System.nanoTime();

    @Override
    public Set<String> keys() {
        return Set.of(
                "boiler.*",
                "wan.*",
                "lan.address",
                "modem.rssi",
                "charger.state",
                "battery.*",
                "pv.power",
                "house.power");
    }

    @Override
    public @Nullable String read(String key) {
        double seconds = (System.nanoTime() - start) / 1e9;
        double swing = Math.sin(seconds / 9) + 0.3 * Math.sin(seconds / 2.3);
        double charge = 55 + 44 * Math.sin(seconds / 20);
        return switch (key) {
            case "boiler.flow" -> tenths(62 + 5 * swing);
            case "boiler.return" -> tenths(44 + 2 * swing);
            case "boiler.load" -> whole(58 + 25 * swing);
            case "modem.rssi" -> whole(-76 + 16 * swing);
            case "wan.rx" -> whole(11.8e9 + 5e6 * seconds);
            case "charger.state" -> charge > 95 ? "5" : charge > 80 ? "4" : "3";
            case "battery.soc" -> tenths(charge);
            case "battery.left" -> whole(110 * charge);
            case "pv.power" -> whole(1500 + 1500 * Math.cos(seconds / 20));
            case "house.power" -> "1500";
            default -> FIXED.get(key);
        };
    }

    private static String whole(double number) {
        return Long.toString(Math.round(number));
    }

    private static String tenths(double number) {
        return Double.toString(Math.round(10 * number) / 10.0);
    }
}
