package org.oledgateway.render.screen.notes;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.format.NumberFormat;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.ExpressionMistakes;
import org.oledgateway.render.values.expression.Numbers;
import org.oledgateway.render.values.expression.Truth;
import org.oledgateway.support.settings.Texts;

/** Recognises what is legal in a row but probably not meant, and says what to write instead. */
public final class LikelyMistakes {
    private LikelyMistakes() {}

    /** For what stands before the = of a word for a state. */
    public static void checkState(String state, Cursor in) {
        ExpressionMistakes.checkNumber(state, in);
        if (Truth.known(state) == null) {
            in.note(Texts.quote(state) + " counts as missing, and shows as a dash; write a row with {if missing(KEY)}");
        } else if (state.matches("-?\\d+\\.\\.-?\\d+")) {
            in.note(Texts.quote(state) + " is compared as a text; write limits, as in <1=Low, <=9=In, *=High");
        }
    }

    public static void checkWord(String word, Cursor in) {
        if (!word.startsWith("\"") && word.contains("=")) {
            in.note(Texts.quote(word) + " is one word; write a comma between entries");
        }
    }

    /** For the unit after si. */
    public static void checkUnit(String unit, Cursor in) {
        if (unit.matches(".*\\b0[.,]?0*")) {
            in.note(Texts.quote(unit) + " is read as the unit; si always has three digits, so write the unit alone");
        } else if (unit.matches("[kMGmµ](W|Wh|V|VA|A|Ah|Hz|Pa|B|bit)(/s)?")) {
            in.note(Texts.quote(unit) + " would get a second prefix; write a sum that gives " + unit.substring(1)
                    + ", as in {p * 1000 si W}");
        }
    }

    /**
     * For a key that has no value, since a key may well look like a sum: what was probably meant, or null.
     *
     * @param hasValue tells whether another key has one
     */
    static @Nullable String ofKey(String key, Predicate<String> hasValue) {
        String quoted = Texts.quote(key) + " is read as one key, which has no value; ";
        for (int i = key.length() - 2; i > 0; i--) {
            char sign = key.charAt(i);
            if (sign != ':' && sign != '/' && sign != '-') {
                continue;
            }
            String left = key.substring(0, i);
            String right = key.substring(i + 1);
            if (sign == ':' && (NumberFormat.parse(right) != null || right.matches("\\d?\\.\\df"))) {
                return quoted + "write a format after a blank, as in {" + left + " "
                        + (right.endsWith("f") ? "0.0" : right) + "}";
            }
            boolean number = Numbers.exact(right) != null;
            boolean sum = hasValue.test(left) ? number || hasValue.test(right) : number && sign == '/';
            if (sign != ':' && sum) {
                return quoted + "for a sum, write " + left + " " + sign + " " + right;
            }
        }
        return null;
    }

    /** For a key that is written with si or bytes, which take it for a plain count. */
    public static void checkScaledKey(String key, Cursor in) {
        String unit = key.matches("(disk|oled\\.mount)\\.(free|used|total)(\\./.*)?")
                ? "GB"
                : key.matches("memory\\.(free|used|total)") ? "MB" : key.matches("net\\.[rt]x(\\..*)?") ? "kB/s" : null;
        if (unit != null) {
            in.note("the built-in " + Texts.quote(key) + " is in " + unit + " already; write {" + key + "} " + unit);
        }
    }
}
