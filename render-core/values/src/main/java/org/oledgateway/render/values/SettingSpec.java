package org.oledgateway.render.values;

import java.util.function.Consumer;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.values.ValueKeys;

/**
 * Describes a setting of the gateway's own.
 *
 * @param fallback its default; empty for none
 * @param keep whether it outlasts a restart
 * @param check throws an {@link IllegalArgumentException} for a text that it cannot take
 */
public record SettingSpec(String key, String fallback, boolean keep, boolean builtIn, Consumer<String> check) {
    /** Reads an {@code oled.value} that has no file. Wrong settings throw. */
    public static SettingSpec read(Settings settings) {
        String key = settings.name();
        if (!ValueKeys.KEY.matcher(key).matches()) {
            throw Settings.wrong("name", key, "a value's key, of up to 128 letters, digits and . _ - / :");
        }
        if (settings.has("period")) {
            throw new IllegalArgumentException("period is only for a value that is read from a file");
        }
        String fallback = settings.text("default", "");
        ValueLimits.checkLength("default", fallback);
        return new SettingSpec(key, fallback, settings.flag("keep", false), false, text -> {});
    }

    /** Whether an {@code oled.value} is a setting, and not a value from a file. */
    public static boolean isMeant(Settings settings) {
        boolean meant = settings.has("default") || settings.flag("keep", false);
        if (meant == settings.has("file")) {
            throw new IllegalArgumentException(
                    meant
                            ? "file cannot go with default or keep: a value is either read from a file, or a setting of the gateway's own"
                            : "file is missing: expected a file's path, or default or keep = true for a setting");
        }
        return meant;
    }
}
