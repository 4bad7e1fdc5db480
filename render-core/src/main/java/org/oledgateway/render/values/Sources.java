package org.oledgateway.render.values;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.oledgateway.content.ValueSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.time.Scheduler;

/** Reads the published sources of values, for the keys that screens use and no others. */
public final class Sources {
    private static final long SHORTEST_PERIOD_MILLIS = 20;

    private final ValueStore store;
    private final Guard guard;
    private final Scheduler scheduler;
    private final Map<ValueSource, Reader> readers = new ConcurrentHashMap<>();

    public Sources(ValueStore store, Guard guard, Scheduler scheduler) {
        this.store = store;
        this.guard = guard;
        this.scheduler = scheduler;
    }

    public void add(ValueSource source) {
        var reader = new Reader(source);
        readers.put(source, reader);
        reader.contributor.wake();
    }

    public void remove(ValueSource source) {
        Reader reader = readers.remove(source);
        if (reader != null) {
            reader.contributor.dismiss();
        }
    }

    /** The watched keys have changed. */
    public void wake() {
        readers.values().forEach(reader -> reader.contributor.wake());
    }

    boolean supplies(String key) {
        return readers.values().stream().anyMatch(reader -> reader.contributor.trusted() && reader.supplies(key));
    }

    private final class Reader {
        private final ValueSource source;
        private final Guard.Contributor contributor;
        private volatile Set<String> patterns = Set.of();
        private long period;
        private long readAt;

        Reader(ValueSource source) {
            this.source = source;
            contributor = guard.admit("value source", source, this::read, () -> store.withdraw(this::supplies));
        }

        boolean supplies(String key) {
            return patterns.contains(key)
                    || patterns.stream()
                            .anyMatch(pattern ->
                                    pattern.endsWith("*") && key.regionMatches(0, pattern, 0, pattern.length() - 1));
        }

        private long read() {
            if (period == 0) {
                patterns = Set.copyOf(source.keys());
                period = Math.max(SHORTEST_PERIOD_MILLIS, TimeUnit.MILLISECONDS.convert(source.period()));
            }
            long now = scheduler.now();
            List<String> keys = store.watched().stream().filter(this::supplies).toList();
            boolean due = now >= readAt;
            if (due && !keys.isEmpty()) {
                readAt = Scheduler.after(now, period);
            }
            for (String key : keys) {
                if (due || store.get(key) == null) {
                    String text = source.read(key);
                    if (contributor.trusted()) {
                        store.supply(key, text);
                    }
                }
            }
            return keys.isEmpty() ? Scheduler.NEVER : readAt;
        }
    }
}
