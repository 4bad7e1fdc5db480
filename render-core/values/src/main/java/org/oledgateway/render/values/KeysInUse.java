package org.oledgateway.render.values;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keys that pictures and watches read now, and those whose history is recorded. Immutable. */
final class KeysInUse {
    static final KeysInUse NONE = new KeysInUse(Set.of(), Set.of());

    /** Suffix: watch every item under the key. */
    static final String ITEMS = ".*";

    private final Set<String> watched;
    private final Set<String> all;
    private final boolean watchesItems;

    KeysInUse(Set<String> watched, Set<String> recorded) {
        this.watched = watched;
        all = new HashSet<>(watched);
        all.addAll(recorded);
        boolean items = false;
        for (String key : watched) {
            items |= key.endsWith(ITEMS);
        }
        watchesItems = items;
    }

    /** Those that sources have to read. */
    Set<String> all() {
        return all;
    }

    /** Whether a change of this key may change a picture or a watch's answer. */
    boolean isWatched(String key) {
        for (int dot = watchesItems ? key.indexOf('.') : -1; dot >= 0; dot = key.indexOf('.', dot + 1)) {
            if (watched.contains(key.substring(0, dot) + ITEMS)) {
                return true;
            }
        }
        return watched.contains(key);
    }

    /** Those that any of a source's patterns covers. */
    List<String> matching(Set<String> patterns) {
        Set<String> keys = new LinkedHashSet<>();
        for (String pattern : patterns) {
            if (pattern.endsWith("*")) {
                String beginning = pattern.substring(0, pattern.length() - 1);
                all.stream().filter(key -> key.startsWith(beginning)).forEach(keys::add);
            } else if (all.contains(pattern)) {
                keys.add(pattern);
            }
        }
        return new ArrayList<>(keys);
    }
}
