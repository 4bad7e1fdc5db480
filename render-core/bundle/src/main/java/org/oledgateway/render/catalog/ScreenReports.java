package org.oledgateway.render.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.oledgateway.content.Content.Draft;
import org.oledgateway.content.Content.Preview;
import org.oledgateway.content.Content.ScreenStatus;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.render.care.ExtraFont;
import org.oledgateway.render.layout.Composed;
import org.oledgateway.render.layout.PageTimer;
import org.oledgateway.render.screen.ParsedScreen;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.notes.ScreenNotes;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.render.values.Readings;
import org.oledgateway.support.settings.Settings;

/** Tells how the published screens fare, and how one that is not saved would look. */
public final class ScreenReports {
    /** The property in which the reader of a screen's file passes on its notes, one a line. */
    private static final String FILE_NOTES = ".oled.notes";

    private static final int MOST_LISTED_KEYS = 30;

    private final Screens screens;
    private final ScreenParser parser;
    private final ExtraFont extraFont;
    private final LiveValues values;

    private final Function<String, List<String>> displaysShowing;
    private final Consumer<Set<String>> keepReading;

    /**
     * Reports on {@code screens}.
     *
     * @param displaysShowing gives the displays on which a screen is up
     * @param keepReading has the sources read these keys for a while, though no display shows them
     */
    public ScreenReports(
            Screens screens,
            ScreenParser parser,
            ExtraFont extraFont,
            LiveValues values,
            Function<String, List<String>> displaysShowing,
            Consumer<Set<String>> keepReading) {
        this.screens = screens;
        this.parser = parser;
        this.extraFont = extraFont;
        this.values = values;

        this.displaysShowing = displaysShowing;
        this.keepReading = keepReading;
    }

    public List<ScreenStatus> screens() {
        List<ScreenStatus> all = new ArrayList<>();
        List<String> names = menuTargets();
        for (Screens.Entry entry : screens.entries()) {
            all.add(status(entry, notes(entry, names)));
        }
        ScreenSpec builtIn = ScreenSpec.builtIn();
        if (screens.specs().contains(builtIn)) {
            all.add(status(new Screens.Entry(builtIn.name(), new Settings(Map.of()), builtIn, null), List.of()));
        }
        return all;
    }

    public Preview preview(Draft draft, List<Format> formats) {
        ParsedScreen parsed = parser.parse("preview", draft.settings());
        ScreenSpec spec = parsed.spec();
        var frameValues = values.now();
        var readings = new SampleReadings(frameValues.readings(spec.lifetime()), draft.samples());
        List<Frame> frames = new ArrayList<>();
        List<Integer> pages = new ArrayList<>();
        for (Format format : formats) {
            Composed composed = PageTimer.preview(
                    spec, format, Math.max(0, draft.millis()), draft.page(), readings, extraFont.get());
            frames.add(composed.frame());
            pages.add(composed.pages());
        }
        Map<String, String> problems = new TreeMap<>(parsed.errors());
        if (parsed.unknownKeys() != null) {
            problems.put("", parsed.unknownKeys());
        }
        var notes = new ScreenNotes(spec, readings, values::lacks, menuTargets(), extraFont.get());
        List<String> missingKeys = new ArrayList<>(notes.missingKeys());
        missingKeys.addAll(notes.emptyListKeys());
        keepReading.accept(frameValues.keys());
        return new Preview(frames, problems, notes.byKey(), missingKeys, pages);
    }

    private List<String> menuTargets() {
        return screens.specs().stream()
                .filter(spec -> !spec.isStrip())
                .map(ScreenSpec::name)
                .toList();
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
