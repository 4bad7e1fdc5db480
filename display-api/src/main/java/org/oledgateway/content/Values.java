package org.oledgateway.content;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** The live values that screens refer to as {@code {KEY}}. */
@ProviderType
public interface Values {
    /** The most keys. */
    int MOST = 10_000;

    /** The most characters in a value, an alert or a line of text. */
    int LONGEST_TEXT = 1024;

    /**
     * Sets a value without waiting for any panel. Empty text removes it.
     *
     * @param key up to 128 letters, digits and {@code . _ - / :}
     * @param lifetime how long it passes for current; null for ever
     * @throws IllegalArgumentException if the key is wrong or a limit is exceeded
     */
    void set(String key, String text, @Nullable Duration lifetime);

    /** The values that are current, by key, with those of sources that a screen uses. */
    Map<String, String> all();
}
