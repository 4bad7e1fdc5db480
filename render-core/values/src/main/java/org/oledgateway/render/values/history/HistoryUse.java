package org.oledgateway.render.values.history;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a row or a condition needs of a key's past.
 *
 * @param key in a list's row, with {@code *} for the item, as in {@code pumps.*.hours}
 * @param span null if the last readings are enough
 * @param samples whether a trend draws those
 * @param lifetime that of the screen; null for none
 */
public record HistoryUse(
        String key,
        @Nullable Span span,
        boolean samples,
        @Nullable Duration lifetime) {
    public static HistoryUse ofRate(String key) {
        return new HistoryUse(key, null, false, null);
    }

    public static HistoryUse ofSamples(String key) {
        return new HistoryUse(key, null, true, null);
    }

    public static HistoryUse ofSpan(String key, Span span) {
        return new HistoryUse(key, span, false, null);
    }

    /**
     * As it is meant on a screen.
     *
     * @param list that of its row; null if the row has none
     */
    public HistoryUse onScreen(@Nullable String list, @Nullable Duration screenLifetime) {
        boolean ofItem = list != null && key.startsWith(".");
        return new HistoryUse(
                ofItem ? list + ".*" + (key.length() == 1 ? "" : key) : key, span, samples, screenLifetime);
    }

    public boolean isOfItems() {
        return key.indexOf('*') >= 0;
    }

    /** For one that {@link #isOfItems}: whether it stands for this key. */
    boolean covers(String itemKey) {
        int star = key.indexOf('*');
        int dot = itemKey.indexOf('.', star);
        int end = dot < 0 ? itemKey.length() : dot;
        return end > star
                && itemKey.regionMatches(0, key, 0, star)
                && itemKey.substring(end).equals(key.substring(star + 1));
    }
}
