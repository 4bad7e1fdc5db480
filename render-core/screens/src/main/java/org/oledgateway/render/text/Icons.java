package org.oledgateway.render.text;

import java.util.List;

/** Small pictures that are written like letters. The fonts have them at the last of Unicode's private code points. */
public final class Icons {
    /** In the order of the fonts' source, {@code icons.txt}. */
    private static final List<String> NAMES = List.of(
            "ok",
            "error",
            "warning",
            "up",
            "down",
            "clock",
            "network",
            "signal",
            "cloud",
            "chip",
            "thermometer",
            "flame",
            "drop",
            "bolt",
            "battery",
            "lock",
            "wifi",
            "ethernet",
            "sun",
            "plug",
            "fan",
            "bell",
            "power");

    private static final List<String> GAUGES = List.of("battery", "signal", "wifi", "thermometer", "drop");
    private static final int FIRST = 0x10FF00;
    private static final int FIRST_GAUGE = 0x10FF40;
    private static final int GAUGE_STEP = 16;
    private static final int FULL_LEVEL = 8;

    private Icons() {}

    public static List<String> names() {
        return NAMES;
    }

    /** The text that draws an icon, given one of {@link #names}. */
    public static String text(String name) {
        return Character.toString(FIRST + NAMES.indexOf(name));
    }

    /** The icons that can show a level. */
    public static List<String> gaugeNames() {
        return GAUGES;
    }

    /** The text that draws one of {@link #gaugeNames}, filled to {@code share}, from 0 to 1. */
    public static String gauge(String name, double share) {
        int level = (int) Math.round(Math.max(0, Math.min(1, share)) * FULL_LEVEL);
        return Character.toString(FIRST_GAUGE + GAUGE_STEP * GAUGES.indexOf(name) + level);
    }

    /** Whether the text is one icon and nothing else. */
    public static boolean isIcon(String text) {
        return text.length() == 2 && isIcon(text.codePointAt(0));
    }

    public static boolean isIcon(int codePoint) {
        return codePoint >= FIRST;
    }

    /** The full gauge for any of its levels, which are all as wide. Any other character stays as it is. */
    public static int fullGauge(int codePoint) {
        return codePoint >= FIRST_GAUGE ? codePoint / GAUGE_STEP * GAUGE_STEP + FULL_LEVEL : codePoint;
    }
}
