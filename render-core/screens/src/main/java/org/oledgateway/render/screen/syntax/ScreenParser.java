package org.oledgateway.render.screen.syntax;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.screen.FileUse;
import org.oledgateway.render.screen.Footprint;
import org.oledgateway.render.screen.ParsedScreen;
import org.oledgateway.render.screen.Row;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.ScreenSpec.Role;
import org.oledgateway.render.screen.control.Pin;
import org.oledgateway.render.screen.format.Languages;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.values.expression.Condition;
import org.oledgateway.render.values.expression.ConditionParser;
import org.oledgateway.render.values.expression.Cursor;
import org.oledgateway.render.values.expression.Doubt;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/** Reads the settings of screens. Thread-safe. */
public final class ScreenParser {
    private static final int MOST_ROWS = 12;
    public static final List<String> KEYS = keys();
    private static final Duration TURN = Duration.ofSeconds(10);
    private static final Duration ENDLESS_TURN = Duration.ofDays(365);

    private final ScreenFiles folder;

    /** Pictures and fonts are read only from inside {@code folder}, which need not exist. */
    public ScreenParser(Path folder) {
        this.folder = new ScreenFiles(folder);
    }

    /** Never throws. */
    public ParsedScreen parse(String name, Map<String, ?> properties) {
        var settings = new Settings(withPinSpeltRight(properties));
        return new Keys(settings, folder.new Visit()).screen(name, new Settings(properties).unknownKeys(KEYS));
    }

    /** A code under a key such as {@code pim} counts as the PIN, so that a typo neither opens a screen nor tells its code. */
    public static Map<String, Object> withPinSpeltRight(Map<String, ?> properties) {
        Map<String, Object> mended = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        mended.putAll(properties);
        new Settings(properties).own().forEach((key, text) -> {
            if (!KEYS.contains(key)
                    && text.matches(Pin.FORM)
                    && (key.startsWith(Pin.KEY) || Texts.nearest(key, KEYS).equals(Optional.of(Pin.KEY)))) {
                mended.remove(key);
                mended.putIfAbsent(Pin.KEY, text);
            }
        });
        return mended;
    }

    /**
     * Reads a font from the folder.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Font font(String name) {
        return folder.new Visit().font(name);
    }

    /** Differs once a file of the folder has come, gone or changed. */
    public String stateOf(String name) {
        return folder.state(name);
    }

    public boolean hasChanged(FileUse file) {
        return !folder.state(file.name()).equals(file.state());
    }

    private static List<String> keys() {
        List<String> keys = new ArrayList<>(List.of(
                "title",
                "display",
                "priority",
                "duration",
                "when",
                "lifetime",
                "strip",
                "menu",
                "awake",
                "language",
                "font",
                "pin"));
        for (int number = 1; number <= MOST_ROWS; number++) {
            keys.add("row." + number);
        }
        return List.copyOf(keys);
    }

    /** The keys of one screen. A wrong one is reported and counts as absent. */
    private static final class Keys {
        private final Settings settings;
        private final ScreenFiles.Visit files;
        private final Map<String, String> errors = new LinkedHashMap<>();
        private final Map<String, List<String>> notes = new HashMap<>();
        private final Map<String, List<Doubt>> doubts = new HashMap<>();
        private final Set<HistoryUse> history = new HashSet<>();
        private @Nullable Duration lifetime;
        private int conditionOperands;

        Keys(Settings settings, ScreenFiles.Visit files) {
            this.settings = settings;
            this.files = files;
        }

        ParsedScreen screen(String name, @Nullable String unknownKeys) {
            Locale language =
                    read("language", text -> Languages.parse("language", text)).orElse(null);
            lifetime = read(
                            "lifetime",
                            text -> Durations.parse("lifetime", text).orElse(null))
                    .orElse(null);
            var schedule = new ScreenSpec.Schedule(
                    read("display", Keys::display).orElse(null),
                    read("priority", text -> settings.number("priority", -1_000_000, 1_000_000, 0))
                            .orElse(0),
                    read("duration", text -> Durations.parse("duration", text).orElse(ENDLESS_TURN))
                            .orElse(TURN),
                    lifetime,
                    role(),
                    flag("awake"),
                    parse("when", this::condition).orElse(null),
                    read(Pin.KEY, this::pin).orElse(null),
                    language);
            Row title = row("title", 0, language).orElse(Row.NO_TITLE);
            List<Row> rows = new ArrayList<>();
            for (int number = 1; number <= MOST_ROWS; number++) {
                row("row." + number, number, language).ifPresent(rows::add);
            }
            Font font = parse("font", in -> font(in.rest())).orElse(null);
            var spec =
                    new ScreenSpec(name, schedule, title, rows, font, new ScreenSpec.Findings(notes, doubts, history));
            return new ParsedScreen(
                    spec,
                    Collections.unmodifiableMap(errors),
                    unknownKeys,
                    Footprint.of(spec, settings.own(), conditionOperands, files.uses()));
        }

        private static String display(String text) {
            try {
                return text.equals("*") ? text : Settings.checkName(text);
            } catch (IllegalArgumentException e) {
                throw Settings.wrong("display", text, "a display's name, or * for all");
            }
        }

        private Role role() {
            boolean strip = flag("strip");
            boolean menu = flag("menu");
            if (strip && menu) {
                errors.put("menu", "menu: a status strip cannot be a menu");
            }
            return strip ? Role.STRIP : menu ? Role.MENU : Role.TURN;
        }

        private @Nullable Pin pin(String text) {
            Pin pin = Pin.parse(text);
            if (pin != null && flag("strip")) {
                throw new IllegalArgumentException("pin: a status strip cannot be locked");
            }
            return pin;
        }

        private boolean flag(String key) {
            return read(key, text -> settings.flag(key, false)).orElse(false);
        }

        private Condition condition(Cursor in) {
            Condition condition = ConditionParser.parse(in);
            conditionOperands = in.operands();
            return condition;
        }

        private Optional<Row> row(String key, int number, @Nullable Locale language) {
            return parse(key, in -> new RowParser(in, number, files, language).parse());
        }

        private Font font(String text) {
            return text.matches("\\d{1,3}") ? Fonts.upTo(Integer.parseInt(text)) : files.font(text);
        }

        /** For a parser, whose mistakes and notes do not name the key. */
        private <T> Optional<T> parse(String key, Function<Cursor, T> parser) {
            return read(key, text -> {
                var in = new Cursor(text);
                try {
                    T result = parser.apply(in);
                    Row.Each each = result instanceof Row row ? row.each() : null;
                    in.history().forEach(use -> history.add(use.onScreen(each == null ? null : each.key(), lifetime)));
                    if (!in.notes().isEmpty()) {
                        notes.put(key, List.copyOf(in.notes()));
                    }
                    if (!in.doubts().isEmpty()) {
                        doubts.put(key, List.copyOf(in.doubts()));
                    }
                    return result;
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(key + ": " + e.getMessage(), e);
                }
            });
        }

        private <T> Optional<T> read(String key, Function<String, @Nullable T> reader) {
            try {
                return settings.text(key).map(reader);
            } catch (IllegalArgumentException e) {
                errors.put(key, Texts.reason(e));
                return Optional.empty();
            }
        }
    }
}
