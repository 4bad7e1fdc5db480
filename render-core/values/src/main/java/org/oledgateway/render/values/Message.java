package org.oledgateway.render.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values.Option;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.Payload.Field;
import org.oledgateway.support.settings.Texts;

/** The payloads that take effect together. One wrong payload or field does not cost the others their place. */
final class Message {
    private final List<Payload> payloads = new ArrayList<>();
    private final boolean ageUnknown;
    private @Nullable IllegalArgumentException refusal;

    Message(Map<String, String> texts, @Nullable Duration lifetime, List<Option> options) {
        ageUnknown = options.contains(Option.AGE_UNKNOWN);
        boolean fieldsOnly = options.contains(Option.FIELDS_ONLY);
        texts.forEach((key, text) -> read(key, text, lifetime, fieldsOnly));
    }

    /** One that could not be read. */
    Message(String key) {
        ageUnknown = false;
        payloads.add(Payload.unreadable(key));
    }

    /**
     * Withdraws first and sets then, so that the order of the fields does not matter.
     *
     * @param given hears each key and text that is set
     */
    void applyTo(SetValues values, long now, BiConsumer<String, String> given) {
        ValueTree before = values.tree();
        for (Payload payload : payloads) {
            payload.fields().forEach(field -> withdraw(field, values));
        }
        for (Payload payload : payloads) {
            long expiresAt = Scheduler.after(now, payload.lifetime());
            for (Field field : payload.fields()) {
                if (ageUnknown && payload.lifetime() != null) {
                    keepIfConfirmed(field, before.get(field.key()), values);
                } else if (!field.text().isEmpty()
                        && put(field.key(), new Report(field.text(), now, expiresAt, field.nesting()), values)) {
                    given.accept(field.key(), field.text());
                }
            }
        }
    }

    void throwFirstRefusal() {
        if (refusal != null) {
            throw refusal;
        }
    }

    private void read(String key, String text, @Nullable Duration lifetime, boolean fieldsOnly) {
        if (!(key.isEmpty() && fieldsOnly) && !isKey(key)) {
            return;
        }
        try {
            payloads.add(Payload.read(key, text, lifetime, fieldsOnly));
        } catch (IllegalArgumentException e) {
            refuse(e);
            payloads.add(Payload.unreadable(key));
        }
    }

    private boolean isKey(String key) {
        try {
            SetValues.checkKey(key);
            return true;
        } catch (IllegalArgumentException e) {
            refuse(e);
            return false;
        }
    }

    private static void withdraw(Field field, SetValues values) {
        values.remove(field.key());
        // A field with no name, in an object with no key, must not stand for all values.
        if (!field.key().isEmpty() || field.nesting().equals(Nesting.NONE)) {
            values.removeIf(field.stem(), (key, value) -> field.shape().withdraws(field.key(), key, value));
        }
    }

    private void keepIfConfirmed(Field field, @Nullable Report old, SetValues values) {
        if (old != null && old.text().equals(field.text())) {
            put(field.key(), old, values);
        }
    }

    private boolean put(String key, Report value, SetValues values) {
        try {
            SetValues.checkKey(key);
            if (ValueStore.isTooLong(value.text())) {
                throw ValueStore.tooLong("the value of " + Texts.quote(key));
            }
            values.put(key, value);
            return true;
        } catch (IllegalArgumentException e) {
            refuse(e);
            return false;
        }
    }

    private void refuse(IllegalArgumentException e) {
        refusal = refusal == null ? e : refusal;
    }
}
