package org.oledgateway.content;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A connection to devices, such as a broker's, that brings their values and takes commands to them. Unlike a claim, it
 * keeps nobody from setting a key. Closing it removes the values that came through it.
 */
@ProviderType
public interface Link extends Registration {
    /** For the values that come through this link. While it is down, a change to one of them is not sent. */
    Values values();

    /** A link starts down. */
    void setConnected(boolean connected);

    /**
     * Says which changes and presses go to the link's owner, and are pending until it answers.
     *
     * @param commands keys of values and names of buttons; one that ends in {@code *} stands for all that start so
     * @param confirm if given, changes of the link's other values are pending too, and all wait that long. A key that
     *     has no value at all then counts as the link's
     */
    void route(Set<String> commands, @Nullable Duration confirm);
}
