package org.oledgateway.console;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.oledgateway.support.settings.Texts;

/** Keeps the secrets of some configurations out of a text. */
final class Redaction {
    static final String HIDDEN = "(hidden)";

    /** Loose, since the key of a password may be misspelt. */
    private static final Pattern SECRET_KEY =
            Pattern.compile("(?i).*(pas+w|pass$|pwd|tok[ae]?n|secret|credential).*|key|auth.*");

    private static final Pattern PIN_KEY = Pattern.compile("(?i)pi.?n.*");

    /** The login in an address, and the password in a QR code for Wi-Fi. */
    private static final Pattern IN_TEXT = Pattern.compile("(?<=://)[^/\\s]+(?=@)|(?<=[;:]P:)(\\\\.|[^;\\n])+");

    /** Shorter secrets are hidden only under their own keys, or the places that go missing would give them away. */
    private static final int SHORTEST_SOUGHT = 6;

    private final Set<String> secrets = new HashSet<>();

    /** What may be told of a key's value. */
    String value(String pid, String key, String value) {
        boolean secret = SECRET_KEY.matcher(key).matches()
                || (pid.startsWith("oled.screen") && PIN_KEY.matcher(key).matches());
        if (secret && !value.isEmpty()) {
            secrets.add(value);
            return HIDDEN;
        }
        return value;
    }

    /** Without the secrets that {@link #value} has met, which a problem may quote. */
    String text(String whole) {
        String text = whole;
        for (String secret : secrets) {
            text = text.replace(Texts.quote(secret), HIDDEN);
            text = secret.length() < SHORTEST_SOUGHT ? text : text.replace(secret, HIDDEN);
        }
        return IN_TEXT.matcher(text).replaceAll(HIDDEN);
    }
}
