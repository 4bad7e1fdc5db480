package org.oledgateway.render.device;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Format;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Setup;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/**
 * A display's settings: its driver's, and those of every display, which no driver needs to know.
 *
 * @param band the height of a two-colour glass's top band; 0 if it has none
 */
public record DisplayConfig(DisplaySettings settings, int band) {
    private static final List<String> KEYS = List.of("rank", "rotation", "contrast", "invert", "band");

    /** Adds the keys of every display to what a driver has read. This calls the driver, so it needs a deadline. */
    public static Setup<DisplayConfig> read(Setup<DisplaySettings> setup, Map<String, ?> properties) {
        var keys = new Settings(properties);
        DisplaySettings own = setup.settings();
        String problem = Setups.problem(setup, keys, KEYS);
        try {
            DisplayConfig config = null;
            if (own != null) {
                Objects.requireNonNull(own.module().name(), "the module's name");
                Panel panel = DescribedPanel.of(own.panel());
                // A driver that does not list its keys has read those of every display itself.
                DisplaySettings settings = setup.keys().isEmpty()
                        ? new DisplaySettings(
                                own.module(), panel, own.rank(), own.rotation(), own.contrast(), own.inverted())
                        : DisplaySettings.read(properties, own.module(), panel);
                config = new DisplayConfig(settings, band(keys, panel.format()));
            }
            return new Setup<>(setup.name(), setup.module(), config, problem);
        } catch (IllegalArgumentException e) {
            return new Setup<>(setup.name(), setup.module(), null, Texts.reason(e));
        }
    }

    /** Whether both describe the same module on the same wiring. */
    public boolean sameHardware(DisplayConfig other) {
        return settings.module().equals(other.settings.module()) && Setups.same(driversPanel(), other.driversPanel());
    }

    /** Whether both set the same hardware alike. What the driver notes of it may differ. */
    public boolean sameSettings(DisplayConfig other) {
        DisplaySettings theirs = other.settings;
        return sameHardware(other)
                && band == other.band
                && settings.rank() == theirs.rank()
                && settings.rotation() == theirs.rotation()
                && settings.contrast() == theirs.contrast()
                && settings.inverted() == theirs.inverted();
    }

    Panel driversPanel() {
        return settings.panel() instanceof DescribedPanel described ? described.panel() : settings.panel();
    }

    private static int band(Settings keys, Format format) {
        if (keys.has("band") && format instanceof Format.Characters) {
            throw new IllegalArgumentException("band cannot be set on a character display: remove the key");
        }
        return keys.number("band", 0, format.height() - 1, 0);
    }
}
