package org.oledgateway.render.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.ForwardingReadings;
import org.oledgateway.render.values.Readings;

/** The values as a list's row sees them: {@code .} is its item, and {@code .text} a field of that. */
public final class ItemReadings extends ForwardingReadings {
    private final String item;

    public ItemReadings(Readings all, String item) {
        super(all);
        this.item = item;
    }

    /** The item's whole key, such as {@code alarms.3}. */
    public String item() {
        return item;
    }

    @Override
    public @Nullable String value(String key) {
        return super.value(resolve(key));
    }

    @Override
    public List<String> items(String key) {
        return super.items(resolve(key));
    }

    @Override
    public boolean itemsAreStale(String key) {
        return super.itemsAreStale(resolve(key));
    }

    /** The whole key for one that may begin with a dot. */
    String resolve(String key) {
        if (!key.startsWith(".")) {
            return key;
        }
        return key.length() == 1 ? item : item + key;
    }
}
