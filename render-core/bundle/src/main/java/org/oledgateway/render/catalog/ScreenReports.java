package org.oledgateway.render.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oledgateway.content.Content.ScreenStatus;
import org.oledgateway.render.care.ExtraFont;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.notes.ScreenNotes;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.render.values.Readings;
import org.oledgateway.support.settings.Settings;

/** Tells how the published screens fare. */
public final class ScreenReports {
    /** The property in which the reader of a screen's file passes on its notes, one a line. */
    private static final String FILE_NOTES = ".oled.notes";

    private static final int MOST_LISTED_KEYS = 30;

    private final Screens screens;

    private final ExtraFont extraFont;
    private final LiveValues values;

    private final Function<String, List<String>> displaysShowing;

    /** {@code displaysShowing} gives the displays on which a screen is up. */
    public ScreenReports(
            Screens screens, ExtraFont extraFont, LiveValues values, Function<String, List<String>> displaysShowing) {
        this.screens = screens;
        this.extraFont = extraFont;
        this.values = values;

        this.displaysShowing = displaysShowing;
    }

    public List<ScreenStatus> screens() {
        List<ScreenStatus> all = new ArrayList<>();
        List<String> names = screens.menuTargets();
        for (Screens.Entry entry : screens.entries()) {
            all.add(status(entry, notes(entry, names)));
        }
        ScreenSpec builtIn = ScreenSpec.builtIn();
        if (screens.specs().contains(builtIn)) {
            all.add(status(new Screens.Entry(builtIn.name(), new Settings(Map.of()), builtIn, null), List.of()));
        }
        return all;
    }

    private List<String> notes(Screens.Entry entry, List<String> menuTargets) {
        List<String> all =
                new ArrayList<>(entry.settings().text(FILE_NOTES, "").lines().toList());
        ScreenSpec spec = entry.spec();
        if (spec == null) {
            return all;
        }
        if (spec.isBlank() && !spec.darkens()) {
            all.add("it has no title and no row, so it takes no turn");
        }
        if (spec.pin() != null && !spec.isMenu()) {
            all.add("it has a PIN, so it takes no turn, and is shown only when somebody opens it");
        }
        Readings readings = values.now().readings(spec.lifetime());
        var notes = new ScreenNotes(spec, readings, values::lacks, menuTargets, extraFont.get());
        notes.byKey().forEach((key, texts) -> texts.forEach(text -> all.add(key + ": " + text)));
        if (!notes.emptyLists().isEmpty()) {
            all.add("no items: "
                    + notes.emptyLists().stream().limit(MOST_LISTED_KEYS).collect(Collectors.joining(", ")));
        }
        Set<String> missing = notes.missingKeys();
        if (!missing.isEmpty()) {
            String first = missing.stream().limit(MOST_LISTED_KEYS).collect(Collectors.joining(", "));
            int more = missing.size() - MOST_LISTED_KEYS;
            all.add("no value: " + first + (more > 0 ? " and " + more + " more" : ""));
        }
        return all;
    }

    private ScreenStatus status(Screens.Entry entry, List<String> notes) {
        ScreenSpec spec = entry.spec();
        return new ScreenStatus(
                entry.name(),
                entry.settings().text("service.pid").orElse(null),
                entry.settings().own(),
                spec == null ? 0 : spec.priority(),
                spec == null ? List.of() : displaysShowing.apply(spec.name()),
                entry.problem(),
                notes);
    }
}
