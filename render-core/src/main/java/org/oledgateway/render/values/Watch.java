package org.oledgateway.render.values;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Readings;
import org.oledgateway.render.time.Scheduler;

/** The values that went into one picture, so that it is drawn again only when one of them changes or expires. */
public final class Watch {
    private final ValueStore store;
    private final long now;
    private final Map<String, @Nullable Value> seen = new HashMap<>();
    private long expiresAt = Scheduler.NEVER;

    public Watch(ValueStore store, long now) {
        this.store = store;
        this.now = now;
    }

    /** The values as a screen sees them that trusts none for longer than {@code lifetime}. */
    public Readings readings(@Nullable Duration lifetime) {
        return new Readings() {
            @Override
            public @Nullable String value(String key) {
                Value value = see(key);
                if (value == null) {
                    return null;
                }
                long expiry = Math.min(value.expiresAt(), Scheduler.after(value.givenAt(), lifetime));
                if (expiry <= now) {
                    return null;
                }
                expiresAt = Math.min(expiresAt, expiry);
                return value.text();
            }

            @Override
            public double[] history(String key) {
                see(key);
                return store.history(key);
            }

            @Override
            public Instant now() {
                return Instant.now();
            }
        };
    }

    public Set<String> keys() {
        return seen.keySet();
    }

    /** When the first of the values stops being current. */
    public long expiresAt() {
        return expiresAt;
    }

    public boolean outdated() {
        for (Map.Entry<String, @Nullable Value> entry : seen.entrySet()) {
            if (!Objects.equals(entry.getValue(), store.get(entry.getKey()))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a value is missing only because its source has not been asked yet. */
    public boolean awaits(Sources sources) {
        return seen.entrySet().stream().anyMatch(entry -> entry.getValue() == null && sources.supplies(entry.getKey()));
    }

    private @Nullable Value see(String key) {
        if (!seen.containsKey(key)) {
            seen.put(key, store.get(key));
        }
        return seen.get(key);
    }
}
