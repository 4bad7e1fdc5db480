package org.oledgateway.render.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.control.Control;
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

    /** With the whole key, or the whole key as its name, so that its event says which item was meant. */
    Control resolve(Control control) {
        if (control instanceof Control.Button button) {
            return new Control.Button(resolve(button.name()), button.label());
        }
        if (control instanceof Control.Confirm confirm) {
            return new Control.Confirm(resolve(confirm.name()), confirm.label());
        }
        if (control instanceof Control.Switch toggle) {
            return new Control.Switch(resolve(toggle.key()));
        }
        if (control instanceof Control.Choice choice) {
            return new Control.Choice(resolve(choice.key()), choice.words());
        }
        if (control instanceof Control.Stepper number) {
            return new Control.Stepper(resolve(number.key()), number.lowest(), number.highest(), number.step());
        }
        return control;
    }

    private String resolve(String key) {
        if (!key.startsWith(".")) {
            return key;
        }
        return key.length() == 1 ? item : item + key;
    }
}
