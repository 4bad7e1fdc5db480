package org.oledgateway.render.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Screen;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.screen.FileUse;
import org.oledgateway.render.screen.Footprint;
import org.oledgateway.render.screen.ParsedScreen;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.syntax.ScreenParser;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.support.admin.LastGood;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The published screens, each in its last good version, within one budget of memory. A screen is read again when a file
 * that it names changes, and when there is room for one that had none.
 */
public final class Screens implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(Screens.class);

    /**
     * A screen's service and what came of it.
     *
     * @param spec its last good version, if it has had one
     */
    public record Entry(
            String name,
            Settings settings,
            @Nullable ScreenSpec spec,
            @Nullable String problem) {}

    /** Stands for a service in a map. A service's own equals may change with its settings, as a record's does. */
    private record Identity(Screen screen) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity identity && identity.screen == screen;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(screen);
        }
    }

    /**
     * A screen and what it takes to read it again.
     *
     * @param latest what its latest version needs, which may not be the one that is shown
     * @param lacksRoom whether the latest version was refused for the budget
     */
    private record Slot(
            Entry entry,
            Map<String, ?> properties,
            LastGood<ParsedScreen> state,
            Footprint latest,
            boolean lacksRoom) {}

    private final ScreenParser parser;
    private final Guard guard;
    private final FileChecks checks;
    private final Map<Identity, Slot> slots = new LinkedHashMap<>();
    private final Map<Identity, Guard.Contributor> contributors = new ConcurrentHashMap<>();
    private volatile @Nullable ScreenList list;
    private volatile Runnable onChange = () -> {};

    public Screens(ScreenParser parser, Guard guard, FileChecks checks) {
        this.parser = parser;
        this.guard = guard;
        this.checks = checks;
        checks.add(this::recheck);
    }

    public void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Adds or rereads a screen whose methods can be trusted to answer at once. */
    public void putTrusted(Screen screen) {
        put(new Identity(screen), screen.name(), screen.settings(), () -> true);
    }

    /** Adds or rereads another bundle's screen. */
    public void putGuarded(Screen screen) {
        contributors
                .computeIfAbsent(
                        new Identity(screen),
                        id -> guard.admit("screen", screen, () -> readGuarded(id), () -> drop(id)))
                .wake();
    }

    public void remove(Screen screen) {
        var id = new Identity(screen);
        Guard.Contributor contributor = contributors.remove(id);
        if (contributor == null) {
            drop(id);
        } else {
            contributor.dismiss();
        }
    }

    /** What would be wrong if the screen of this name had these settings, by key; the empty key is the whole screen's. */
    public Map<String, String> check(String name, Map<String, String> settings) {
        ParsedScreen parsed = parser.parse(name, settings);
        List<Footprint> all = footprints(slot -> !slot.entry().name().equalsIgnoreCase(name));
        all.add(parsed.footprint());
        Map<String, String> problems = new LinkedHashMap<>(parsed.errors());
        if (parsed.unknownKeys() != null) {
            problems.put("", parsed.unknownKeys());
        } else if (all.size() > ScreenList.MOST) {
            problems.put("", ScreenList.TOO_MANY);
        } else if (!Footprint.fit(all)) {
            problems.put("", Footprint.NO_ROOM);
        }
        return problems;
    }

    /** By name. */
    public List<Entry> entries() {
        return list().entries();
    }

    /** What can be shown, by name: with the built-in screen if no other takes turns. */
    public List<ScreenSpec> specs() {
        return list().specs();
    }

    /** The names of those that a menu can lead to. */
    List<String> menuTargets() {
        return specs().stream()
                .filter(spec -> !spec.isStrip())
                .map(ScreenSpec::name)
                .toList();
    }

    public Set<HistoryUse> history() {
        return list().history();
    }

    @Override
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Entry entry : entries()) {
            if (entry.problem() != null) {
                problems.add(new Problem("screen " + Texts.oneLine(entry.name()), entry.problem()));
            }
        }
        return problems;
    }

    private ScreenList list() {
        ScreenList known = list;
        return known == null ? ScreenList.none() : known;
    }

    private long readGuarded(Identity id) {
        put(id, id.screen().name(), id.screen().settings(), () -> {
            Guard.Contributor contributor = contributors.get(id);
            return contributor != null && contributor.trusted();
        });
        return Scheduler.NEVER;
    }

    private void put(Identity id, String name, Map<String, ?> properties, BooleanSupplier stillWanted) {
        Map<String, ?> copy = new HashMap<>(properties);
        ParsedScreen parsed = parser.parse(name, copy);
        synchronized (this) {
            if (stillWanted.getAsBoolean()) {
                slots.put(id, next(slots.get(id), parsed, copy));
                publish();
            }
        }
    }

    private synchronized void drop(Identity id) {
        slots.remove(id);
        publish();
    }

    private Slot next(@Nullable Slot old, ParsedScreen parsed, Map<String, ?> properties) {
        String name = parsed.spec().name();
        List<String> errors = new ArrayList<>(parsed.errors().values());
        boolean lacksRoom = errors.isEmpty() && !hasRoom(old, parsed.footprint());
        if (lacksRoom) {
            errors.add(Footprint.NO_ROOM);
        }
        String problem = errors.isEmpty() ? parsed.unknownKeys() : String.join("; ", errors);
        LastGood<ParsedScreen> before = old == null ? LastGood.none() : old.state();
        if (problem != null && !problem.equals(before.problem())) {
            LOG.warn("screen {}: {}", Texts.oneLine(name), problem);
        }
        LastGood<ParsedScreen> state = before.after(errors.isEmpty() ? parsed : null, problem);
        ParsedScreen shown = state.value();
        Map<String, Object> told = ScreenParser.withPinSpeltRight(properties);
        if (old != null && shown != null && shown.spec().pin() != null) {
            // The last good version may be locked though this one is not, and whoever saves these settings must keep it
            // so.
            old.entry().settings().text(Pin.KEY).ifPresent(pin -> told.putIfAbsent(Pin.KEY, pin));
        }
        var entry = new Entry(name, new Settings(told), shown == null ? null : shown.spec(), problem);
        return new Slot(entry, properties, state, parsed.footprint(), lacksRoom);
    }

    @SuppressWarnings("ReferenceEquality") // two services may have equal slots
    private boolean hasRoom(@Nullable Slot replaced, Footprint wanted) {
        List<Footprint> all = footprints(slot -> slot != replaced);
        all.add(wanted);
        return Footprint.fit(all);
    }

    /** Of the versions that are held. */
    private synchronized List<Footprint> footprints(Predicate<Slot> which) {
        List<Footprint> footprints = new ArrayList<>();
        for (Slot slot : slots.values()) {
            ParsedScreen held = slot.state().value();
            if (held != null && which.test(slot)) {
                footprints.add(held.footprint());
            }
        }
        return footprints;
    }

    private boolean recheck() {
        Map<Identity, Slot> all;
        synchronized (this) {
            all = new LinkedHashMap<>(slots);
        }
        boolean anyFiles = false;
        for (Map.Entry<Identity, Slot> each : all.entrySet()) {
            Slot slot = each.getValue();
            anyFiles |= !slot.latest().files().isEmpty();
            if (hasChangedFile(slot) || (slot.lacksRoom() && hasRoom(slot, slot.latest()))) {
                put(each.getKey(), slot.entry().name(), slot.properties(), () -> slot.equals(slots.get(each.getKey())));
            }
        }
        return anyFiles;
    }

    private boolean hasChangedFile(Slot slot) {
        for (FileUse file : slot.latest().files()) {
            if (parser.hasChanged(file)) {
                return true;
            }
        }
        return false;
    }

    private void publish() {
        List<Entry> entries = new ArrayList<>();
        boolean needsRecheck = false;
        for (Slot slot : slots.values()) {
            entries.add(slot.entry());
            needsRecheck |= slot.lacksRoom() || !slot.latest().files().isEmpty();
        }
        list = ScreenList.of(entries);
        onChange.run();
        if (needsRecheck) {
            checks.wake();
        }
    }
}
