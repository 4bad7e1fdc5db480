package org.oledgateway.render.values;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Link;
import org.oledgateway.content.Reading;
import org.oledgateway.content.Registration;
import org.oledgateway.content.ValueOwner;
import org.oledgateway.content.Values;
import org.oledgateway.render.values.expression.Condition;
import org.oledgateway.render.values.expression.ConditionParser;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.support.settings.Texts;

/**
 * The exported service, for one sender.
 *
 * @param topic null if messages are told apart by their keys alone
 */
record SenderValues(Sender sender, @Nullable String topic, LiveValues live) implements Values {
    /** One message is parsed at a time, since a large one briefly takes megabytes. */
    private static final Object PARSING = new Object();

    @Override
    public void set(String key, String text, @Nullable Duration lifetime) {
        ValueLimits.checkKey(key);
        ValueLimits.checkLength("the value", text);
        live.store.edit(sender, edit -> edit.set(key, text, lifetime, origin(key)));
    }

    @Override
    public void accept(Map<String, String> payloads, @Nullable Duration lifetime, Option... options) {
        Message message;
        synchronized (PARSING) {
            message = new Message(payloads, lifetime, List.of(options), this::origin);
            live.store.edit(sender, message::applyTo);
        }
        message.throwFirstRefusal();
    }

    @Override
    public void discard(String key) {
        live.store.edit(sender, new Message(key, this::origin)::applyTo);
    }

    @Override
    public void remove(String key) {
        ValueLimits.checkKey(key);
        live.store.edit(sender, edit -> {
            edit.set(key, "", null, origin(key));
            edit.removeIf(key + ".", (under, report) -> true);
        });
    }

    @Override
    public Values from(String origin) {
        return new SenderValues(sender, origin, live);
    }

    @Override
    public Reading get(String key) {
        return live.now().reading(key);
    }

    @Override
    public Registration watch(String key, Consumer<Reading> listener) {
        ValueLimits.checkKey(key);
        return watch(key, Set.of(), values -> values.reading(key), listener);
    }

    @Override
    public Registration watchCondition(String condition, Consumer<Optional<Boolean>> listener) {
        var in = new Cursor(condition);
        Condition parsed = ConditionParser.parse(in);
        return watch(
                condition,
                Set.copyOf(in.history()),
                values -> parsed.test(values.readings(null)).known(),
                listener);
    }

    @Override
    public Registration claim(Set<String> keys, ValueOwner owner) {
        keys.forEach(ValueLimits::checkPattern);
        var claim = new Claim(sender, Set.copyOf(keys), new OwnerCalls(sender, owner, live.guard));
        live.store.add(claim);
        return sender.register(() -> live.store.remove(claim));
    }

    @Override
    public Link link(String name, ValueOwner owner) {
        return new DeviceLink(name, owner, sender, live);
    }

    @Override
    public Map<String, String> all() {
        return live.store.all();
    }

    private <T> Registration watch(
            String what, Set<HistoryUse> history, Function<FrameValues, T> question, Consumer<T> listener) {
        var watcher =
                new Watcher<>(sender.name() + " watching " + Texts.quote(what), history, question, listener, live);
        return sender.register(watcher::close);
    }

    private Origin origin(String key) {
        return new Origin(sender, (topic == null ? key : topic).hashCode(), Origin.Kind.READING);
    }
}
