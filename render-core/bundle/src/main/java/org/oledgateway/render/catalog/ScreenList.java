package org.oledgateway.render.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.values.history.HistoryUse;

/**
 * The screens as they stand at one time, after the limits on their number and names.
 *
 * @param entries by name
 * @param specs what can be shown, by name, with the built-in screen if no other takes turns
 * @param history what has to be recorded for them
 */
record ScreenList(List<Screens.Entry> entries, List<ScreenSpec> specs, Set<HistoryUse> history) {
    static final int MOST = 500;
    static final String TOO_MANY = "too many screens: the limit is " + MOST;

    /** Made at first use, so that a gateway with screens need not read the built-in one. */
    private static final class None {
        static final ScreenList LIST = of(List.of());
    }

    static ScreenList none() {
        return None.LIST;
    }

    /** Of two that clash, the earlier in {@code published} is shown. */
    static ScreenList of(List<Screens.Entry> published) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Screens.Entry> entries = new ArrayList<>();
        for (Screens.Entry entry : published) {
            ScreenSpec spec = entry.spec();
            String refusal = null;
            if (spec != null && names.size() >= MOST) {
                refusal = TOO_MANY;
            } else if (spec != null && !names.add(spec.name())) {
                refusal = "another screen has this name";
            }
            entries.add(refusal == null ? entry : new Screens.Entry(entry.name(), entry.settings(), null, refusal));
        }
        entries.sort((one, other) -> one.name().compareToIgnoreCase(other.name()));
        List<ScreenSpec> specs = new ArrayList<>();
        Set<HistoryUse> history = new HashSet<>();
        boolean anyTurn = false;
        for (Screens.Entry entry : entries) {
            ScreenSpec spec = entry.spec();
            if (spec != null && (!spec.isBlank() || spec.darkens())) {
                specs.add(spec);
                history.addAll(spec.findings().history());
                anyTurn |= spec.takesTurns() && !spec.darkens();
            }
        }
        if (!anyTurn) {
            specs.add(ScreenSpec.builtIn());
        }
        return new ScreenList(List.copyOf(entries), List.copyOf(specs), Set.copyOf(history));
    }
}
