package org.oledgateway.console;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.oledgateway.support.settings.Texts;

/** Keeps secrets out of a report. Only the values of keys that a form knows are told, since any other may be a misspelt password. */
final class Redaction {
    static final String HIDDEN = "(hidden)";

    private static final Set<String> SECRET_KEYS = Set.of("password", "token", "pin");

    /** A broker's login, however it is written. */
    private static final Pattern LOGIN = Pattern.compile("^(\\w+://)?.*@");

    /** An address's login and query, a Wi-Fi password in a QR code, and a secret's line that a backslash has joined to another. */
    private static final Pattern IN_TEXT = Pattern.compile("(?i)(?<=://)[^/\\s]+(?=@)"
            + "|(?<=://[^\\s?]{1,200}\\?)[^\\s\"']+"
            + "|(?<=[;:]P:)(\\\\.|[^;\\n])+"
            + "|(?<=(password|token|pin) {0,9}[=:] {0,9})(?! |\\(hidden\\))[^\\n]+");

    private final Map<String, Set<String>> forms;
    private final Set<String> hidden = new HashSet<>();

    /** {@code forms} has the keys of each PID. */
    Redaction(Map<String, Set<String>> forms) {
        this.forms = forms;
    }

    static boolean isSecret(String key) {
        return SECRET_KEYS.contains(key);
    }

    /** A configuration's lines, as far as they may be told. */
    List<String> lines(String pid, Map<String, String> keys) {
        Set<String> known = new HashSet<>(Set.of("name"));
        forms.getOrDefault(pid, Set.of()).forEach(key -> known.add(unnumbered(key)));
        List<String> lines = new ArrayList<>();
        new TreeMap<>(keys).forEach((key, value) -> {
            boolean isKnown = known.contains(unnumbered(key));
            String told = !isKnown || isSecret(key)
                    ? HIDDEN
                    : key.equals("broker") ? LOGIN.matcher(value).replaceFirst("$1" + HIDDEN + "@") : value;
            if (!told.equals(value)) {
                hidden.add(value);
            }
            if (!isKnown) {
                // It may be a secret that has lost its own key.
                hidden.add(key);
            }
            lines.add(isKnown ? Texts.oneLine(key + " = " + told) : "# an unknown key");
        });
        return lines;
    }

    /** Also without the values that {@link #lines} has hidden, where a problem quotes them. */
    String text(String whole) {
        String text = whole;
        for (String value : hidden) {
            text = text.replace(Texts.quote(value), HIDDEN);
        }
        return IN_TEXT.matcher(text).replaceAll(HIDDEN);
    }

    /** A form lists only the first few rows. */
    private static String unnumbered(String key) {
        return key.replaceAll("\\.\\d+$", ".N");
    }
}
