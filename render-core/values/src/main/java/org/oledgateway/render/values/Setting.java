package org.oledgateway.render.values;

import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.expression.Truth;

/**
 * A value as a control sees it.
 *
 * @param current null if it is missing or stale
 * @param lastKnown also if it is stale
 * @param asksOwner whether a change would be pending until the key's owner reports
 * @param pending the change that waits for that now
 */
public record Setting(
        @Nullable String current,
        @Nullable String lastKnown,
        boolean asksOwner,
        @Nullable Change pending) {
    /** That of a control which sets no value. */
    public static final Setting NONE = new Setting(null, null, false, null);

    /** Nobody may ask an owner for a change of what they cannot see, or for a second while the first is pending. */
    public boolean takesPress() {
        return pending == null && (!asksOwner || Truth.known(current) != null);
    }
}
