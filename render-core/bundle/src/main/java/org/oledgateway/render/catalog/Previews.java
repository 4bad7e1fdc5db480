package org.oledgateway.render.catalog;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content.Draft;
import org.oledgateway.content.Content.Preview;
import org.oledgateway.display.Format;
import org.oledgateway.input.Key;
import org.oledgateway.render.care.Care;
import org.oledgateway.render.care.ExtraFont;
import org.oledgateway.render.input.Rehearsal;
import org.oledgateway.render.layout.Composed;
import org.oledgateway.render.layout.PageTimer;
import org.oledgateway.render.screen.ParsedScreen;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.notes.ScreenNotes;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.values.FrameValues;
import org.oledgateway.render.values.LiveValues;
import org.oledgateway.support.settings.Settings;

/** Lays out screens that are not saved, and presses keys on them. */
public final class Previews {
    private static final int MOST_KEYS = 500;

    /** The last draft that had keys. An editor asks again and again, with one key more or none, so only that is pressed. */
    private record Rehearsed(Draft draft, List<Format> formats, List<ScreenSpec> saved, List<Rehearsal> rehearsals) {
        boolean leadsTo(Draft next, List<Format> nextFormats, List<ScreenSpec> nowSaved) {
            int count = draft.keys().size();
            return draft.settings().equals(next.settings())
                    && draft.samples().equals(next.samples())
                    && formats.equals(nextFormats)
                    && saved.equals(nowSaved)
                    && next.keys().size() >= count
                    && next.keys().subList(0, count).equals(draft.keys());
        }
    }

    private final Screens screens;
    private final ScreenParser parser;
    private final ExtraFont extraFont;
    private final Supplier<Care> care;
    private final LiveValues values;
    private final Consumer<Set<String>> keepReading;

    /** Soft, since no budget counts it and nobody says when an editor is closed. */
    private SoftReference<@Nullable Rehearsed> last = new SoftReference<>(null);

    /** {@code keepReading} has the sources read these keys for a while, though no display shows them. */
    public Previews(
            Screens screens,
            ScreenParser parser,
            ExtraFont extraFont,
            Supplier<Care> care,
            LiveValues values,
            Consumer<Set<String>> keepReading) {
        this.screens = screens;
        this.parser = parser;
        this.extraFont = extraFont;
        this.care = care;
        this.values = values;
        this.keepReading = keepReading;
    }

    public Preview preview(Draft draft, List<Format> formats) {
        ParsedScreen parsed = parser.parse("preview", draft.settings());
        ScreenSpec spec = parsed.spec();
        FrameValues frameValues = values.now();
        var readings = new SampleReadings(frameValues.readings(spec.lifetime()), draft.samples());
        List<Composed> composed = draft.keys().isEmpty()
                ? formats.stream()
                        .map(format -> PageTimer.preview(
                                spec, format, Math.max(0, draft.millis()), draft.page(), readings, extraFont.get()))
                        .toList()
                : rehearse(draft, formats, frameValues);
        Map<String, String> problems = new TreeMap<>(parsed.errors());
        if (parsed.unknownKeys() != null) {
            problems.put("", parsed.unknownKeys());
        }
        var notes = new ScreenNotes(spec, readings, values::lacks, screens.menuTargets(), extraFont.get());
        List<String> missingKeys = new ArrayList<>(notes.missingKeys());
        missingKeys.addAll(notes.emptyListKeys());
        keepReading.accept(frameValues.keys());
        return new Preview(
                composed.stream().map(Composed::frame).toList(),
                problems,
                notes.byKey(),
                missingKeys,
                composed.stream().map(Composed::pages).toList());
    }

    private synchronized List<Composed> rehearse(Draft draft, List<Format> formats, FrameValues frameValues) {
        if (draft.keys().size() > MOST_KEYS) {
            throw new IllegalArgumentException("too many keys for a preview: the limit is " + MOST_KEYS);
        }
        var stage = new Rehearsal.Stage(
                (screen, changes) -> new SampleReadings(
                        new SampleReadings(frameValues.readings(screen.lifetime()), draft.samples()), changes),
                screen -> care.get().wordsFor(screen.language()),
                extraFont.get(),
                Math.max(0, draft.millis()));
        List<ScreenSpec> saved = screens.specs();
        Rehearsed known = last.get();
        last.clear();
        known = known != null && known.leadsTo(draft, formats, saved) ? known : null;
        List<Rehearsal> rehearsals = known != null ? known.rehearsals() : begin(draft, formats, saved);
        for (Key key : draft.keys()
                .subList(
                        known == null ? 0 : known.draft().keys().size(),
                        draft.keys().size())) {
            rehearsals.forEach(rehearsal -> rehearsal.press(key, stage));
        }
        last = new SoftReference<>(new Rehearsed(draft, formats, saved, rehearsals));
        return rehearsals.stream().map(rehearsal -> rehearsal.compose(stage)).toList();
    }

    /** A preview shows the rows whatever the screen's condition and lock, and so does this. */
    private List<Rehearsal> begin(Draft draft, List<Format> formats, List<ScreenSpec> saved) {
        Map<String, Object> open = ScreenParser.withPinSpeltRight(draft.settings());
        Stream.of(Pin.KEY, "when", "strip").forEach(open::remove);
        ScreenSpec spec =
                parser.parse(new Settings(open).text("name", "preview"), open).spec();
        return formats.stream()
                .map(format -> new Rehearsal(spec, saved, format))
                .toList();
    }
}
