package org.oledgateway.render.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps the last few results of a costly step. */
final class Recent<K, V> {
    private final int most;
    private final Map<K, V> results = new LinkedHashMap<>(16, 0.75f, true);

    Recent(int most) {
        this.most = most;
    }

    V get(K key, Function<K, V> step) {
        V result = results.computeIfAbsent(key, step);
        if (results.size() > most) {
            results.remove(results.keySet().iterator().next());
        }
        return result;
    }
}
