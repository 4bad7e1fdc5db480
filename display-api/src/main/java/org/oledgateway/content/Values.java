package org.oledgateway.content;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The live values that screens refer to as {@code {KEY}}. Each bundle has a service of its own, and what it has set,
 * watched or claimed ends when it stops.
 */
@ProviderType
public interface Values {
    /** The most keys. */
    int MOST = 10_000;

    /** The most characters in a value, an alert or a line of text. */
    int LONGEST_TEXT = 1024;

    /** What a transport knows about a message beyond its payload. */
    enum Option {
        /**
         * A JSON object gives its fields and nothing else: the key does not keep its text, and a broken one is refused.
         * The key may then be empty, so that the fields' names are the keys.
         */
        FIELDS_ONLY,
        /** It was stored for an unknown time. If it has a lifetime, it sets nothing, but removes what it contradicts. */
        AGE_UNKNOWN,
        /** The words offline, lost and disconnected are said only once, so only a payload's own lifetime ends them. */
        OFFLINE_LASTS,
        /** It is sent only when it changes, and holds until then, so a screen's {@code lifetime} does not make it stale. */
        STANDING
    }

    /**
     * Sets a value to exactly this text, without waiting for any panel. Empty text removes it.
     *
     * @param key up to 128 letters, digits and {@code . _ - / :}
     * @param lifetime how long it passes for current; null for ever
     * @throws IllegalArgumentException if the key is wrong or is somebody else's, or a limit is exceeded
     */
    void set(String key, String text, @Nullable Duration lifetime);

    /**
     * Takes one message as its sender meant it, and all of it at once, so that no picture shows a part.
     *
     * <p>An empty payload, or {@code null}, removes the key and what earlier payloads for it gave. A JSON object sets {@code KEY.FIELD} and
     * leaves other fields as they are; its {@code _lifetime} field overrides {@code lifetime}. An array replaces the items
     * {@code KEY.0}, {@code KEY.1} and so on. A JSON string loses its quotes, and any payload its closing NULs.
     *
     * @param payloads by key
     * @throws IllegalArgumentException for the first payload or field that was refused. Its old value is gone by then,
     *     and all the others have been taken
     */
    void accept(Map<String, String> payloads, @Nullable Duration lifetime, Option... options);

    /**
     * Removes what earlier messages gave for this key, fields and items included. For a transport that could not read
     * the message that was to replace them.
     */
    void discard(String key);

    /** Removes a key and all under it, whoever gave them, but for those that are somebody else's. */
    void remove(String key);

    /**
     * This service for one of several origins, such as a broker's topics. An empty or refused message then withdraws
     * only its key and what the same origin gave.
     */
    Values from(String origin);

    /** A source is read only while a screen or a watch uses its key, so its value is missing at other times. */
    Reading get(String key);

    /**
     * Tells the listener the key's reading, and then each new one and each expiry. Readings that come faster than it
     * takes them are merged. A listener that throws or hangs is set aside.
     */
    Registration watch(String key, Consumer<Reading> listener);

    /**
     * Tells the listener whether a condition holds, and then each change of that. It gets an empty answer while a missing
     * value leaves that unknown.
     *
     * @param condition written like a screen's {@code when}
     * @throws IllegalArgumentException if it cannot be read
     */
    Registration watchCondition(String condition, Consumer<Optional<Boolean>> listener);

    /**
     * Makes these keys this bundle's. Nobody else can set them then, and a change at a panel goes to {@code owner} as a
     * request. Of two that claim one key the first has it, and the status names both. Closing the claim removes its values.
     *
     * @param keys one that ends in {@code *} stands for every key that starts so
     */
    Registration claim(Set<String> keys, ValueOwner owner);

    /**
     * Opens a link, whose commands go to {@code owner}.
     *
     * @param name what the status and the readings call it
     */
    Link link(String name, ValueOwner owner);

    /** The values that are current, by key, with those of sources that a screen uses. */
    Map<String, String> all();
}
