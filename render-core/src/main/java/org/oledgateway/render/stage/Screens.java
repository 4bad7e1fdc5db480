package org.oledgateway.render.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Screen;
import org.oledgateway.control.Problem;
import org.oledgateway.control.ProblemSource;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.render.screen.ParsedScreen;
import org.oledgateway.render.screen.ScreenParser;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The published screens, each in its last good version. */
public final class Screens implements ProblemSource {
    private static final Logger LOG = LoggerFactory.getLogger(Screens.class);
    private static final int MOST = 500;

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

    private final ScreenParser parser;
    private final Guard guard;
    private final Map<Screen, Entry> entries = new LinkedHashMap<>();
    private final Map<Screen, Guard.Contributor> contributors = new ConcurrentHashMap<>();
    private volatile List<Entry> judged = List.of();
    private volatile List<ScreenSpec> specs = List.of(ScreenSpec.builtIn());
    private volatile Runnable onChange = () -> {};

    public Screens(ScreenParser parser, Guard guard) {
        this.parser = parser;
        this.guard = guard;
    }

    void onChange(Runnable listener) {
        onChange = listener;
    }

    /** Adds or rereads a screen whose methods can be trusted to answer at once. */
    public void putTrusted(Screen screen) {
        put(screen, () -> true);
    }

    /** Adds or rereads another bundle's screen. */
    public void putGuarded(Screen screen) {
        contributors
                .computeIfAbsent(
                        screen, added -> guard.admit("screen", added, () -> readGuarded(added), () -> drop(added)))
                .wake();
    }

    public void remove(Screen screen) {
        Guard.Contributor contributor = contributors.remove(screen);
        if (contributor == null) {
            drop(screen);
        } else {
            contributor.dismiss();
        }
    }

    /** By name. */
    public List<Entry> entries() {
        return judged;
    }

    /** What can be shown, by name: with the built-in screen if there is no other. It is a new list after any change. */
    public List<ScreenSpec> specs() {
        return specs;
    }

    @Override
    public List<Problem> problems() {
        return judged.stream()
                .flatMap(entry -> Stream.ofNullable(entry.problem())
                        .map(problem -> new Problem("screen " + Texts.oneLine(entry.name()), problem)))
                .toList();
    }

    private long readGuarded(Screen screen) {
        put(
                screen,
                () -> Optional.ofNullable(contributors.get(screen))
                        .filter(Guard.Contributor::trusted)
                        .isPresent());
        return Scheduler.NEVER;
    }

    private void put(Screen screen, BooleanSupplier stillWanted) {
        String name = screen.name();
        Map<String, ?> properties = screen.settings();
        ParsedScreen parsed = parser.parse(name, properties);
        String problem = parsed.errors().isEmpty()
                ? parsed.unknownKeys()
                : String.join("; ", parsed.errors().values());
        if (problem != null) {
            LOG.warn("screen {}: {}", Texts.oneLine(name), problem);
        }
        synchronized (this) {
            if (stillWanted.getAsBoolean()) {
                Entry old = entries.get(screen);
                ScreenSpec lastGood = old == null ? null : old.spec();
                boolean usable =
                        problem == null || (lastGood == null && parsed.errors().isEmpty());
                entries.put(
                        screen, new Entry(name, new Settings(properties), usable ? parsed.spec() : lastGood, problem));
                publish();
            }
        }
    }

    private synchronized void drop(Screen screen) {
        entries.remove(screen);
        publish();
    }

    private void publish() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Entry> all = new ArrayList<>();
        for (Entry entry : entries.values()) {
            ScreenSpec spec = entry.spec();
            if (spec != null && names.size() >= MOST) {
                all.add(new Entry(entry.name(), entry.settings(), null, "too many screens: the limit is " + MOST));
            } else if (spec != null && !names.add(spec.name())) {
                all.add(new Entry(entry.name(), entry.settings(), null, "another screen has this name"));
            } else {
                all.add(entry);
            }
        }
        all.sort(Comparator.comparing(Entry::name, String.CASE_INSENSITIVE_ORDER));
        List<ScreenSpec> usable = all.stream()
                .flatMap(entry -> Stream.ofNullable(entry.spec()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (usable.stream().allMatch(ScreenSpec::isStrip)) {
            usable.add(ScreenSpec.builtIn());
        }
        judged = List.copyOf(all);
        specs = List.copyOf(usable);
        onChange.run();
    }
}
