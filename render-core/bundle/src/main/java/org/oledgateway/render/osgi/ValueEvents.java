package org.oledgateway.render.osgi;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Values;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.settings.Texts;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes values from Event Admin, as events with {@code key}, {@code value} and perhaps {@code lifetime}. */
@Component(property = "event.topics=org/oledgateway/value")
public final class ValueEvents implements EventHandler {
    private static final Logger LOG = LoggerFactory.getLogger(ValueEvents.class);

    private final Values values;
    private final AtomicLong refused = new AtomicLong();

    @Activate
    public ValueEvents(@Reference Values values) {
        this.values = values;
    }

    @Override
    public void handleEvent(Event event) {
        String key = Objects.toString(event.getProperty("key"), "");
        try {
            values.accept(Map.of(key, Objects.toString(event.getProperty("value"), "")), lifetime(event));
        } catch (IllegalArgumentException e) {
            // Ever more seldom, so that a sender that is wrong for years fills no disk.
            long count = refused.incrementAndGet();
            if (Long.bitCount(count) == 1) {
                LOG.warn("a value event was refused ({} so far): {}", count, Texts.reason(e));
            }
        }
    }

    private static @Nullable Duration lifetime(Event event) {
        return Durations.parse("lifetime", Objects.toString(event.getProperty("lifetime"), "off"))
                .orElse(null);
    }
}
