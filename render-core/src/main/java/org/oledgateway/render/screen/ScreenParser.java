package org.oledgateway.render.screen;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.support.settings.Durations;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;

/** Reads the settings of screens. Thread-safe. */
public final class ScreenParser {
    private static final List<String> ROW_KEYS =
            IntStream.rangeClosed(1, 12).mapToObj(number -> "row." + number).toList();
    static final List<String> KEYS = Stream.concat(
                    Stream.of("title", "display", "priority", "duration", "when", "lifetime", "strip", "font"),
                    ROW_KEYS.stream())
            .toList();
    private static final Duration TURN = Duration.ofSeconds(10);
    private static final Duration ENDLESS_TURN = Duration.ofDays(365);

    private final Folder folder;

    /** Pictures and fonts are read only from inside {@code folder}, which need not exist. */
    public ScreenParser(Path folder) {
        this.folder = new Folder(folder);
    }

    /** Never throws. */
    public ParsedScreen parse(String name, Map<String, ?> properties) {
        var settings = new Settings(properties);
        Folder.Visit files = folder.new Visit();
        var keys = new Keys(settings, new LinkedHashMap<>());
        var schedule = new ScreenSpec.Schedule(
                keys.read("display", ScreenParser::display).orElse(null),
                keys.read("priority", text -> settings.number("priority", -1_000_000, 1_000_000, 0))
                        .orElse(0),
                keys.read("duration", text -> Durations.parse("duration", text).orElse(ENDLESS_TURN))
                        .orElse(TURN),
                keys.read("lifetime", text -> Durations.parse("lifetime", text))
                        .flatMap(set -> set)
                        .orElse(null),
                keys.read("strip", text -> settings.flag("strip", false)).orElse(false),
                keys.read("when", Condition::parse).orElse(null));
        Row title = keys.read("title", text -> naming("title", () -> title(text, files)))
                .orElse(Row.EMPTY);
        List<Row> rows = new ArrayList<>();
        for (String key : ROW_KEYS) {
            keys.read(key, text -> naming(key, () -> RowParser.parse(text, files)))
                    .ifPresent(rows::add);
        }
        Font font = keys.read("font", text -> naming("font", () -> font(text, files)))
                .orElse(null);
        return new ParsedScreen(
                new ScreenSpec(name, schedule, title, rows, font),
                Collections.unmodifiableMap(keys.errors()),
                settings.unknownKeys(KEYS),
                files.uses());
    }

    public boolean hasChanged(FileUse file) {
        return !folder.state(file.name()).equals(file.state());
    }

    private static String display(String text) {
        try {
            return text.equals("*") ? text : Settings.checkName(text);
        } catch (IllegalArgumentException e) {
            throw Settings.wrong("display", text, "a display's name, or * for all");
        }
    }

    private static Row title(String text, Folder.Visit files) {
        Row title = RowParser.parse(text, files);
        for (Part part : title.parts()) {
            if (part instanceof Part.Code
                    || (part instanceof Part.Fixed fixed && fixed.item() instanceof Item.Figure)) {
                throw new IllegalArgumentException("a QR code or an image belongs in a row");
            }
        }
        return title;
    }

    private static Font font(String text, Folder.Visit files) {
        return text.matches("\\d{1,3}") ? Fonts.upTo(Integer.parseInt(text)) : files.font(text);
    }

    private static <T> T naming(String key, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(key + ": " + e.getMessage(), e);
        }
    }

    private record Keys(Settings settings, Map<String, String> errors) {
        /** Empty if the key is absent or wrong. */
        <T> Optional<T> read(String key, Function<String, T> reader) {
            try {
                return settings.text(key).map(reader);
            } catch (IllegalArgumentException e) {
                errors.put(key, Texts.reason(e));
                return Optional.empty();
            }
        }
    }
}
