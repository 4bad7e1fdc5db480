package org.oledgateway.render.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Problem;
import org.oledgateway.support.settings.Texts;

/** Says who owns a key: by rank, then by the longest pattern, then whoever came first. Immutable. */
final class Owners {
    static final Owners NONE = new Owners(List.of());

    private final List<Owner> all;
    private final NavigableMap<String, Owner> byKey = new TreeMap<>();
    /** Longest first. */
    private final Map<String, Owner> byBeginning =
            new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    private final List<Problem> conflicts = new ArrayList<>();

    Owners(List<Owner> all) {
        this.all = List.copyOf(all);
        List<Owner> ranked = new ArrayList<>(all);
        ranked.sort(Comparator.comparing(Owner::rank));
        for (Owner owner : ranked) {
            for (String pattern : owner.patterns()) {
                Owner first = pattern.endsWith("*")
                        ? byBeginning.putIfAbsent(pattern.substring(0, pattern.length() - 1), owner)
                        : byKey.putIfAbsent(pattern, owner);
                if (first != null && owner.rank() != Owner.Rank.BUILT_IN) {
                    conflicts.add(new Problem(
                            owner.name(),
                            Texts.quote(pattern) + " belongs to "
                                    + (first.name().equals(owner.name()) ? "another " : "") + first.name()
                                    + " already; rename or remove one of them"));
                }
            }
        }
    }

    /** In the order in which they came. */
    List<Owner> all() {
        return all;
    }

    @Nullable
    Owner of(String key) {
        Owner best = byKey.get(key);
        for (Map.Entry<String, Owner> entry : byBeginning.entrySet()) {
            if (key.startsWith(entry.getKey())
                    && (best == null || entry.getValue().rank().compareTo(best.rank()) < 0)) {
                best = entry.getValue();
            }
        }
        return best;
    }

    /** The owner that keeps {@code sender} from setting the key; null if it may. */
    @Nullable
    Owner barring(Sender sender, String key) {
        Owner owner = of(key);
        return owner == null || owner.rank() != Owner.Rank.EXCLUSIVE || owner.reportsAs(sender) ? null : owner;
    }

    /** The keys that owners name in full and that begin with {@code stem}. */
    Set<String> keysUnder(String stem) {
        return byKey.subMap(stem, stem + Character.MAX_VALUE).keySet();
    }

    List<Problem> conflicts() {
        return conflicts;
    }
}
