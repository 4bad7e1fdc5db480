package org.oledgateway.content;

import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Publish this service to supply values that are read only while a screen uses them. */
@ConsumerType
public interface ValueSource {
    /** The keys that it supplies; asked once. One that ends in {@code *} stands for every key that starts so. */
    Set<String> keys();

    /** The present value, or null if there is none. */
    @Nullable
    String read(String key);

    /** How often to read; asked once. */
    default Duration period() {
        return Duration.ofSeconds(1);
    }
}
