package org.oledgateway.render.screen;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.Change;
import org.oledgateway.render.values.ForwardingReadings;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.Setting;
import org.oledgateway.render.values.history.History;

/** The values as one row sees them. In a list, {@code .} is its item, and {@code .text} a field of that. */
public final class ItemReadings extends ForwardingReadings {
    private final Readings all;
    private final String item;
    private final ItemName name;

    /** {@code item} is empty outside a list. */
    public ItemReadings(Readings all, String item) {
        this(all, item, ItemName.NONE);
    }

    private ItemReadings(Readings all, String item, ItemName name) {
        super(all);
        this.all = all;
        this.item = item;
        this.name = name;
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
    public Setting setting(String key) {
        return super.setting(resolve(key));
    }

    @Override
    public List<String> items(String key) {
        return super.items(resolve(key));
    }

    @Override
    public boolean isEmptyList(String key) {
        return super.isEmptyList(resolve(key));
    }

    @Override
    public boolean hasStaleItems(String key) {
        return super.hasStaleItems(resolve(key));
    }

    @Override
    public History history(String key) {
        return super.history(resolve(key));
    }

    @Override
    public @Nullable Duration age(String key) {
        return super.age(resolve(key));
    }

    @Override
    public @Nullable Change pendingPress(String button) {
        return super.pendingPress(resolve(button));
    }

    ItemReadings named(ItemName newName) {
        return new ItemReadings(all, item, newName);
    }

    ItemName name() {
        return name;
    }

    /** The whole key for one that may begin with a dot. */
    String resolve(String key) {
        if (item.isEmpty() || !key.startsWith(".")) {
            return key;
        }
        return key.length() == 1 ? item : item + key;
    }
}
