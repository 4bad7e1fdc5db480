package org.oledgateway.content;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Publish this service to draw over the screens of pixel displays. A layer that throws or hangs is set aside. */
@ConsumerType
public interface Layer {
    /** A rectangle of the picture. */
    record Region(int x, int y, int width, int height) {}

    /** Where it lies on a picture of this size. What falls outside is cut off. */
    Region region(int width, int height);

    /** Draws on a transparent canvas the size of the region. */
    void draw(Canvas canvas);

    /** A deeper layer lies under a shallower one; alerts lie over all. */
    default int depth() {
        return 0;
    }

    /** How much of what it draws covers the picture below, from 0 to 1. */
    default double opacity() {
        return 1;
    }

    /** A display's name, {@code *} for all, or null for the active one. */
    default @Nullable String display() {
        return null;
    }

    /** How often to draw; null for only when the service's properties change. */
    default @Nullable Duration period() {
        return Duration.ofSeconds(1);
    }
}
