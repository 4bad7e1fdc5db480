package org.oledgateway.render.screen;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.values.Readings;
import org.oledgateway.render.values.expression.Condition;
import org.oledgateway.render.values.expression.Doubt;
import org.oledgateway.render.values.history.HistoryUse;

/** A screen as its author described it. Immutable. */
public final class ScreenSpec {
    /** Whether a screen takes turns, goes with other screens, or waits to be opened. */
    public enum Role {
        TURN,
        STRIP,
        MENU
    }

    /** Where, when and to whom a screen is shown. */
    public record Schedule(
            @Nullable String display,
            int priority,
            Duration duration,
            @Nullable Duration lifetime,
            Role role,
            boolean awake,
            @Nullable Condition when,
            @Nullable Pin pin,
            @Nullable Locale language) {}

    /**
     * What reading its text has brought to light.
     *
     * @param notes the slips that show in the text alone, by key
     * @param doubts the mistakes that only values can show, by key
     * @param history what has to be recorded for it
     */
    public record Findings(Map<String, List<String>> notes, Map<String, List<Doubt>> doubts, Set<HistoryUse> history) {
        static final Findings NONE = new Findings(Map.of(), Map.of(), Set.of());

        public Findings {
            notes = Map.copyOf(notes);
            doubts = Map.copyOf(doubts);
            history = Set.copyOf(history);
        }
    }

    private static final class BuiltIn {
        static final ScreenSpec SCREEN = new ScreenParser(Path.of(""))
                .parse(
                        "built-in",
                        Map.of(
                                "title", "{host}",
                                "row.1", "{address}",
                                "row.2", "{big clock}",
                                "row.3", "{if not missing(kura.cloud)} Cloud | {kura.cloud as online/offline}"))
                .spec();
    }

    private final String name;
    private final Schedule schedule;
    private final Row title;
    private final List<Row> rows;
    private final @Nullable Font font;
    private final Findings findings;
    private final boolean hasTitle;
    private final boolean hasControls;

    private final @Nullable ScreenSpec lock;

    public ScreenSpec(
            String name, Schedule schedule, Row title, List<Row> rows, @Nullable Font font, Findings findings) {
        this.name = name;
        this.schedule = schedule;
        this.title = title;
        this.rows = List.copyOf(rows);
        this.font = font;
        this.findings = findings;
        hasTitle = !title.parts().isEmpty();
        boolean controls = title.hasControls();
        for (Row row : rows) {
            controls |= row.hasControls();
        }
        hasControls = controls;
        lock = schedule.pin() == null ? null : lock(name, schedule.pin(), schedule.language());
    }

    private static ScreenSpec lock(String name, Pin pin, @Nullable Locale language) {
        var label = new Part.Fixed(new Item.Words("PIN", Item.Kind.FIXED));
        var row = new Row(
                1,
                null,
                null,
                Row.Accents.NONE,
                List.of(List.of(label), List.of(new Part.Input(1, 1, pin.control()))),
                0);
        var plain = new Schedule(null, 0, Duration.ZERO, null, Role.MENU, false, null, null, language);
        return new ScreenSpec(name, plain, Row.NO_TITLE, List.of(row), null, Findings.NONE);
    }

    /** What shows while no screen is configured. */
    public static ScreenSpec builtIn() {
        return BuiltIn.SCREEN;
    }

    public String name() {
        return name;
    }

    /** A display's name, {@code *} for all, or null for the active one. */
    public @Nullable String display() {
        return schedule.display();
    }

    public int priority() {
        return schedule.priority();
    }

    /** How long its turn lasts. */
    public Duration duration() {
        return schedule.duration();
    }

    /** How long its values pass for current; null for ever. */
    public @Nullable Duration lifetime() {
        return schedule.lifetime();
    }

    /** Whether it is a status strip, which goes with other screens and takes no turn. */
    public boolean isStrip() {
        return schedule.role() == Role.STRIP;
    }

    /** Whether it is a menu, which takes no turn and is shown when somebody opens it. */
    public boolean isMenu() {
        return schedule.role() == Role.MENU;
    }

    /** Whether it comes up by itself. A locked screen never does. */
    public boolean takesTurns() {
        return schedule.role() == Role.TURN && lock == null;
    }

    public @Nullable Pin pin() {
        return schedule.pin();
    }

    /** What stands in for it until its PIN has been entered; null if it has none. */
    public @Nullable ScreenSpec lock() {
        return lock;
    }

    /** Null for the gateway's. */
    public @Nullable Locale language() {
        return schedule.language();
    }

    /** Whether the panel must not sleep while it is up. */
    public boolean staysAwake() {
        return schedule.awake();
    }

    /** Whether its {@code when} holds. */
    public boolean isWanted(Readings readings) {
        Condition when = schedule.when();
        return when == null || when.holds(readings);
    }

    /** Whether it has no title and no row, whatever the values. */
    public boolean isBlank() {
        return !hasTitle && rows.isEmpty();
    }

    /** Whether it was written to darken the panel: with a {@code when}, and nothing to show. */
    public boolean darkens() {
        return isBlank() && schedule.when() != null && takesTurns();
    }

    /** Whether the values decide if it is there, as they do for an alarm's screen. */
    public boolean comesAndGoes() {
        for (Row row : titleAndRows()) {
            if (row.condition() == null && row.each() == null && !row.parts().isEmpty()) {
                return schedule.when() != null;
            }
        }
        return !isBlank();
    }

    /** How often each row and list item is there now. A new reading of the same item changes nothing in it. */
    public Map<Integer, Integer> entries(Readings readings) {
        Map<Integer, Integer> entries = new HashMap<>();
        for (Row row : rows) {
            Row.Each each = row.each();
            if (!row.meetsCondition(readings)) {
                continue;
            }
            for (String key : each == null ? List.of("") : readings.items(each.key())) {
                var item = new ItemReadings(readings, key);
                if (each == null || each.admits(item)) {
                    ItemName name = each == null ? null : ItemName.named(row, item);
                    entries.merge(Objects.hash(row.number(), name == null ? "" : name.identity()), 1, Integer::sum);
                }
            }
        }
        return entries;
    }

    /** Whether it has no title and no row now. */
    public boolean isEmpty(Readings readings) {
        if (hasTitle && title.isPresent(readings)) {
            return false;
        }
        for (Row row : rows) {
            if (row.isPresent(readings)) {
                return false;
            }
        }
        return true;
    }

    /** The controls that are there now, in reading order. */
    public List<Item.Interactive> controls(Readings readings) {
        if (!hasControls) {
            return List.of();
        }
        Sheet sheet = read(readings);
        List<Item> items = new ArrayList<>(sheet.title().items());
        for (Line line : sheet.lines()) {
            items.addAll(line.items());
        }
        List<Item.Interactive> controls = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Interactive interactive) {
                controls.add(interactive);
            }
        }
        return controls;
    }

    /** Whether it has nothing to read now but buttons and a fixed title, and so is of no use without an input. */
    public boolean hasOnlyButtons(Readings readings) {
        if (!hasControls) {
            return false;
        }
        for (Part part : title.parts()) {
            if (!(part instanceof Part.Fixed || isButton(part))) {
                return false;
            }
        }
        for (Row row : rows) {
            for (Part part : row.parts()) {
                if (!isButton(part) && row.isPresent(readings)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Fills in the values. */
    public Sheet read(Readings readings) {
        return SheetReader.read(title, rows, font, readings);
    }

    public List<Row> titleAndRows() {
        List<Row> all = new ArrayList<>(List.of(title));
        all.addAll(rows);
        return all;
    }

    @Nullable
    public Font font() {
        return font;
    }

    public Findings findings() {
        return findings;
    }

    private static boolean isButton(Part part) {
        return part instanceof Part.Input input && !input.control().setsValue();
    }
}
