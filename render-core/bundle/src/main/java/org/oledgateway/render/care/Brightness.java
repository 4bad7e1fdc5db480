package org.oledgateway.render.care;

import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.SettingSpec;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.support.settings.Settings;

/** The built-in setting {@code oled.brightness}: the share of its contrast that every display has, in per cent. */
public final class Brightness {
    private static final String KEY = "oled.brightness";
    /** A panel that could be turned dark could not be turned up again. */
    private static final int LEAST = 10;

    private static final int FULL = 100;

    private Brightness() {}

    public static SettingSpec setting() {
        return new SettingSpec(KEY, Integer.toString(FULL), true, true, text -> {
            if (!isValid(Numbers.parse(text))) {
                throw Settings.wrong(KEY, text, "a number from " + LEAST + " to " + FULL);
            }
        });
    }

    /** From 0.1 to 1. */
    public static double share(Readings values) {
        double percent = Numbers.parse(values.value(KEY));
        return isValid(percent) ? percent / FULL : 1;
    }

    private static boolean isValid(double percent) {
        return percent >= LEAST && percent <= FULL;
    }
}
