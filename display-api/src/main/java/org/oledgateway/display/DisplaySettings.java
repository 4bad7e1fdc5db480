package org.oledgateway.display;

import java.util.List;
import java.util.Map;
import org.oledgateway.support.settings.Settings;

/**
 * A display's valid settings. Only a change of {@code panel} makes it connect anew.
 *
 * @param rotation 0, 90, 180 or 270 degrees clockwise; frames reach the driver already turned
 */
public record DisplaySettings(ModuleInfo module, Panel panel, int rank, int rotation, int contrast, boolean inverted) {
    /**
     * Reads the keys that all displays share: {@code rank}, {@code rotation}, {@code contrast} and {@code invert}.
     *
     * @throws IllegalArgumentException naming the key, the value and what is allowed
     */
    public static DisplaySettings read(Map<String, ?> properties, ModuleInfo module, Panel panel) {
        var settings = new Settings(properties);
        boolean pixels = panel.format() instanceof Format.Matrix;
        List<String> turns = pixels ? List.of("0", "90", "180", "270") : List.of("0");
        ModuleInfo.Contrast range = module.contrast();
        if (range == null && settings.has("contrast")) {
            throw new IllegalArgumentException("contrast cannot be set on a " + module.name() + ": remove the key");
        }
        boolean inverted = settings.flag("invert", false);
        if (inverted && !pixels) {
            throw new IllegalArgumentException("invert cannot be set on a character display: remove the key");
        }
        return new DisplaySettings(
                module,
                panel,
                settings.number("rank", -1_000_000, 1_000_000, 0),
                Integer.parseInt(settings.choice("rotation", turns, "0")),
                range == null ? 255 : settings.number("contrast", range.lowest(), 255, range.vendor()),
                inverted);
    }

    /** The format of the picture as its reader sees it, before it is turned. */
    public Format pictureFormat() {
        Format glass = panel.format();
        return rotation % 180 == 0
                ? glass
                : new Format.Matrix(/* width= */ glass.height(), /* height= */ glass.width(), glass.white());
    }
}
