package org.oledgateway.render.screen;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers in values. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++[.,]?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Numbers() {}

    /** Takes a decimal point or comma. NaN if the text is missing or is no finite number. */
    public static double parse(@Nullable String text) {
        if (text == null || !NUMBER.matcher(text.strip()).matches()) {
            return Double.NaN;
        }
        double number = Double.parseDouble(text.strip().replace(',', '.'));
        return Double.isFinite(number) ? number : Double.NaN;
    }
}
