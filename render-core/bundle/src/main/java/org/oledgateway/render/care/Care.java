package org.oledgateway.render.care;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.format.Languages;
import org.oledgateway.support.settings.Settings;

/** The care settings of all displays. A null period is off. */
public record Care(
        @Nullable Duration refresh,
        @Nullable Duration probe,
        @Nullable Duration shift,
        @Nullable Duration dimAfter,
        @Nullable Duration sleepAfter,
        @Nullable NightHours sleepBetween,
        Locale language,
        PanelWords words,
        @Nullable String font) {
    public static final String PID = "oled.care";

    static final String REFRESH = "60s";
    static final String PROBE = "2s";
    static final String SHIFT = "5m";
    static final String DIM_AFTER = "10m";
    static final String SLEEP_AFTER = "off";
    static final List<String> KEYS = List.of(
            "refresh", "probe", "shift", "dim.after", "sleep.after", "sleep.between", "language", "words", "font");

    /** The panel's own words for a screen of this language; null for one that names none. */
    public PanelWords wordsFor(@Nullable Locale screenLanguage) {
        return PanelWords.of(screenLanguage == null ? language : screenLanguage).with(words);
    }

    static Care read(Settings settings) {
        return new Care(
                settings.duration("refresh", REFRESH).orElse(null),
                settings.duration("probe", PROBE).orElse(null),
                settings.duration("shift", SHIFT).orElse(null),
                settings.duration("dim.after", DIM_AFTER).orElse(null),
                settings.duration("sleep.after", SLEEP_AFTER).orElse(null),
                NightHours.parse("sleep.between", settings.text("sleep.between", "off")),
                settings.text("language")
                        .map(tag -> Languages.parse("language", tag))
                        .orElse(Locale.ENGLISH),
                PanelWords.parse("words", settings.text("words", "")),
                settings.text("font").orElse(null));
    }
}
