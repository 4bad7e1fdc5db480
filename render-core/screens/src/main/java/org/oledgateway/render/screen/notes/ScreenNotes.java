package org.oledgateway.render.screen.notes;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.screen.ItemReadings;
import org.oledgateway.render.screen.Part;
import org.oledgateway.render.screen.Row;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Look;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.values.ForwardingReadings;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.Setting;
import org.oledgateway.render.values.expression.ExpressionMistakes;
import org.oledgateway.render.values.history.History;
import org.oledgateway.support.settings.Texts;

/** What is legal in a screen but probably not meant, given the values, fonts and other screens that there are now. */
public final class ScreenNotes {
    private static final int MOST_QUOTED_CHARACTERS = 12;

    /** Of a screen's different characters. Each can mean reading from a font file, and notes are asked for often. */
    private static final int MOST_LOOKED_UP = 200;

    private final ScreenSpec spec;
    private final Readings readings;
    private final Predicate<String> lacksValue;
    private final Collection<String> screens;
    private final @Nullable Font extraFont;
    private final Map<String, List<String>> byKey = new LinkedHashMap<>();
    private final Set<String> missingKeys = new LinkedHashSet<>();
    private final Set<String> emptyListKeys = new LinkedHashSet<>();
    private final Set<String> emptyLists = new LinkedHashSet<>();
    private final Set<Integer> lookedUp = new HashSet<>();

    /** With no font but the screen's own. */
    public ScreenNotes(ScreenSpec spec, Readings readings, Predicate<String> lacksValue, Collection<String> screens) {
        this(spec, readings, lacksValue, screens, null);
    }

    /**
     * Looks at all rows, also those that are not there now.
     *
     * @param lacksValue tells whether a key has no value and no source that could give one
     * @param screens the names that a menu can lead to
     * @param extraFont that of the care settings
     */
    public ScreenNotes(
            ScreenSpec spec,
            Readings readings,
            Predicate<String> lacksValue,
            Collection<String> screens,
            @Nullable Font extraFont) {
        this.extraFont = extraFont;
        this.spec = spec;
        this.readings = readings;
        this.lacksValue = lacksValue;
        this.screens = screens;
        var condition = new KeyRecorder(readings);
        spec.isWanted(condition);
        checkKeys("when", condition.keys());
        checkDoubts("when", readings);
        spec.titleAndRows().forEach(this::check);
    }

    /** By the key in the screen's settings that they are about. */
    public Map<String, List<String>> byKey() {
        return byKey;
    }

    /** The keys that it reads and that have no value. */
    public Set<String> missingKeys() {
        return missingKeys;
    }

    /** The keys of its lists and counts that have neither an item nor a value. */
    public Set<String> emptyLists() {
        return emptyLists;
    }

    /** The keys that would give its empty lists a first item. */
    public Set<String> emptyListKeys() {
        return emptyListKeys;
    }

    private void check(Row row) {
        var recorder = new KeyRecorder(readings);
        row.meetsCondition(recorder);
        Readings values = recorder;
        Row.Each each = row.each();
        String absentItem = null;
        String firstItem = "";
        if (each != null) {
            List<String> items = recorder.items(each.key());
            var first = new ItemReadings(recorder, items.isEmpty() ? each.key() + ".0" : items.get(0));
            each.admits(first);
            absentItem = items.isEmpty() ? first.item() : null;
            firstItem = first.item();
            values = first;
        }
        row.accents().read(values);
        List<Item> items = new ArrayList<>();
        for (Part part : row.parts()) {
            part.read(values, items);
        }
        List<String> keys = new ArrayList<>();
        for (String key : recorder.keys()) {
            (absentItem != null && key.startsWith(absentItem) ? emptyListKeys : keys).add(key);
        }
        checkKeys(row.key(), keys);
        checkDoubts(row.key(), new ItemReadings(readings, firstItem));
        checkMenus(row.key(), items);
        checkGlyphs(row.key(), items);
    }

    private void checkKeys(String where, Collection<String> keys) {
        spec.findings().notes().getOrDefault(where, List.of()).forEach(note -> add(where, note));
        for (String key : keys) {
            add(where, ExpressionMistakes.ofValue(key, readings.value(key)));
            if (lacksValue.test(key) && !readings.isEmptyList(key)) {
                missingKeys.add(key);
                String slip = readings.items(key).isEmpty()
                        ? LikelyMistakes.ofKey(key, lacksValue.negate())
                        : Texts.quote(key) + " has items but no value of its own; write count(" + key
                                + ") > 0, or {each " + key + "}";
                add(where, slip);
            }
        }
    }

    private void checkDoubts(String where, Readings values) {
        spec.findings().doubts().getOrDefault(where, List.of()).forEach(doubt -> add(where, doubt.note(values)));
    }

    private void checkMenus(String where, List<Item> items) {
        for (Item item : items) {
            String screen = item instanceof Item.Interactive shown
                    ? shown.place().control().screen()
                    : null;
            if (screen != null && screens.stream().noneMatch(screen::equalsIgnoreCase)) {
                add(where, "no screen is called " + Texts.quote(screen) + Texts.hint(screen, screens));
            }
        }
    }

    private void checkGlyphs(String where, List<Item> items) {
        var text = new StringBuilder();
        for (Item item : items) {
            if (item instanceof Words words) {
                text.append(words.text())
                        .append(String.join("", words.samples()))
                        .append(String.join("", words.shorter()));
            } else if (item instanceof Item.Interactive interactive) {
                Look look = interactive.look();
                text.append(Objects.requireNonNullElse(look.text(), "")).append(String.join("", look.samples()));
            }
        }
        String lacking = Fonts.lacking(Fonts.lacking(toLookUp(text), spec.font()), extraFont);
        if (!lacking.isEmpty()) {
            int quoted = Math.min(MOST_QUOTED_CHARACTERS, lacking.codePointCount(0, lacking.length()));
            add(
                    where,
                    "no font has a glyph for "
                            + Texts.quote(lacking.substring(0, lacking.offsetByCodePoints(0, quoted)))
                            + "; write other characters, or set font to a BDF file that has them");
        }
    }

    private String toLookUp(CharSequence text) {
        var kept = new StringBuilder();
        text.codePoints().distinct().forEach(character -> {
            if (lookedUp.size() < MOST_LOOKED_UP) {
                lookedUp.add(character);
            }
            if (lookedUp.contains(character)) {
                kept.appendCodePoint(character);
            }
        });
        return kept.toString();
    }

    private void add(String where, @Nullable String note) {
        if (note != null && !byKey.getOrDefault(where, List.of()).contains(note)) {
            byKey.computeIfAbsent(where, key -> new ArrayList<>()).add(note);
        }
    }

    /** Notes which keys are asked for. */
    private final class KeyRecorder extends ForwardingReadings {
        private final Set<String> keys = new LinkedHashSet<>();

        KeyRecorder(Readings readings) {
            super(readings);
        }

        Set<String> keys() {
            return keys;
        }

        @Override
        public @Nullable String value(String key) {
            keys.add(key);
            return super.value(key);
        }

        @Override
        public History history(String key) {
            keys.add(key);
            return super.history(key);
        }

        @Override
        public @Nullable Duration age(String key) {
            keys.add(key);
            return super.age(key);
        }

        @Override
        public Setting setting(String key) {
            keys.add(key);
            return super.setting(key);
        }

        @Override
        public List<String> items(String key) {
            List<String> items = super.items(key);
            if (items.isEmpty() && lacksValue.test(key) && !isEmptyList(key)) {
                emptyLists.add(key);
            }
            return items;
        }
    }
}
