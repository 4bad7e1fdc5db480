package org.oledgateway.render.screen.format;

import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import org.oledgateway.support.settings.Settings;

/** The languages of the names of days and months, and of the panel's own words. */
public final class Languages {
    private Languages() {}

    /** Reads a tag such as {@code de} or {@code zh-TW}. The error names {@code key}. */
    public static Locale parse(String key, String tag) {
        Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
        String language = locale.getLanguage();
        if (!language.equals("en") && !isKnown(language)) {
            throw Settings.wrong(key, tag, "a language tag such as de, ja or zh-TW");
        }
        return locale;
    }

    /** English is answered here, since Java's locale data is slow to load. */
    public static boolean hasDecimalComma(Locale locale) {
        return !locale.equals(Locale.ENGLISH)
                && DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
    }

    /** The short list comes first, since listing every locale loads much. */
    private static boolean isKnown(String language) {
        return Arrays.asList(Locale.getISOLanguages()).contains(language)
                || (language.length() == 3
                        && Arrays.stream(Locale.getAvailableLocales())
                                .anyMatch(known -> known.getLanguage().equals(language)));
    }
}
