package org.oledgateway.render.values;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.render.values.expression.Truth;
import org.oledgateway.support.settings.Texts;

/** The payloads that take effect together. One wrong payload or field does not cost the others their place. */
final class Message {
    private record Part(Payload payload, Origin origin) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Values.Option> options;
    private final List<String> refusedKeys = new ArrayList<>();
    private @Nullable IllegalArgumentException refusal;

    /** {@code origins} gives that of each payload's key. */
    Message(
            Map<String, String> texts,
            @Nullable Duration lifetime,
            List<Values.Option> options,
            Function<String, Origin> origins) {
        this.options = options;
        Origin.Kind kind = options.contains(Values.Option.STANDING)
                ? Origin.Kind.STANDING
                : options.contains(Values.Option.AGE_UNKNOWN) ? Origin.Kind.RETAINED : Origin.Kind.READING;
        texts.forEach(
                (key, text) -> read(key, text, lifetime, origins.apply(key).as(kind)));
    }

    /** One that could not be read. */
    Message(String key, Function<String, Origin> origins) {
        options = List.of();
        parts.add(new Part(Payload.unreadable(key), origins.apply(key)));
        refusedKeys.add(key);
    }

    /** Withdraws first and sets then, so that the order of the fields does not matter. */
    void applyTo(Edit edit) {
        for (Part part : parts) {
            part.payload().fields().forEach(field -> withdraw(field, part.origin(), edit));
        }
        for (Part part : parts) {
            for (Payload.Field field : part.payload().fields()) {
                if (field.hasReport()) {
                    put(field, part, edit);
                } else if (field.shape() == Payload.Shape.NOTHING && !refusedKeys.contains(field.key())) {
                    edit.reset(field.key());
                }
            }
        }
        refusedKeys.forEach(edit::keepHiding);
    }

    void throwFirstRefusal() {
        if (refusal != null) {
            throw refusal;
        }
    }

    private void read(String key, String text, @Nullable Duration lifetime, Origin origin) {
        boolean fieldsOnly = options.contains(Values.Option.FIELDS_ONLY);
        try {
            if (!(key.isEmpty() && fieldsOnly)) {
                ValueLimits.checkKey(key);
            }
        } catch (IllegalArgumentException e) {
            refuse(key, e);
            return;
        }
        try {
            parts.add(new Part(Payload.read(key, text, lifetime, fieldsOnly), origin));
        } catch (IllegalArgumentException e) {
            refuse(key, e);
            parts.add(new Part(Payload.unreadable(key), origin));
        }
    }

    private static void withdraw(Payload.Field field, Origin origin, Edit edit) {
        edit.remove(field.key());
        // A field with no name, in an object with no key, must not stand for all values.
        if (!field.key().isEmpty() || field.nesting().equals(Nesting.NONE)) {
            edit.removeIf(field.stem(), (key, report) -> field.withdraws(key, report, origin));
        }
    }

    private void put(Payload.Field field, Part part, Edit edit) {
        boolean lasts = options.contains(Values.Option.OFFLINE_LASTS)
                && !part.payload().hasOwnLifetime()
                && Truth.isLinkDown(field.text());
        Duration lifetime = lasts ? null : part.payload().lifetime();
        try {
            ValueLimits.checkKey(field.key());
            if (ValueLimits.isTooLong(field.text())) {
                ValueLimits.checkLength("the value of " + Texts.quote(field.key()), field.text());
            }
            if (lifetime != null && options.contains(Values.Option.AGE_UNKNOWN)) {
                edit.confirm(field.key(), field.text(), field.nesting(), part.origin());
            } else {
                edit.report(field.key(), field.text(), lifetime, field.nesting(), part.origin());
            }
        } catch (IllegalArgumentException e) {
            refuse(field.key(), e);
        }
    }

    private void refuse(String key, IllegalArgumentException e) {
        refusedKeys.add(key);
        refusal = refusal == null ? e : refusal;
    }
}
