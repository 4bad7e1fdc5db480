package org.oledgateway.web.access;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Secrets;
import org.oledgateway.support.settings.Settings;

/**
 * What is set in {@code oled.web}. No problem quotes a key or a value, since either may be the token.
 *
 * @param policy closed to all unless it is certain which token was meant, or that none was
 */
record TokenSetting(Policy policy, @Nullable String problem) {
    private static final String KEY = "token";
    private static final Pattern FORM = Pattern.compile("[ -~]{1,512}");

    static TokenSetting read(Map<String, ?> properties, Secrets secrets) {
        // A token alone on its line arrives as a key without a value, which Settings would pass over.
        var keys = new Settings(properties.keySet().stream().collect(Collectors.toMap(key -> key, key -> "set")));
        String unknown = keys.unknownKeys(List.of(KEY)) == null ? null : "it has an unknown key; the nearest is " + KEY;
        Optional<String> token =
                new Settings(properties).text(KEY).map(secrets::reveal).map(String::strip);
        if (token.isEmpty()) {
            return unknown == null ? new TokenSetting(new Policy.ThisMachine(), null) : wrong(unknown);
        }
        return FORM.matcher(token.get()).matches()
                ? new TokenSetting(new Policy.Bearer(token.get()), unknown)
                : wrong("token is wrong: expected up to 512 printable ASCII characters");
    }

    static TokenSetting wrong(String problem) {
        return new TokenSetting(new Policy.Nobody(problem), problem);
    }
}
