package org.oledgateway.render.screen;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.text.Font;

/** A screen as its author described it. Immutable. */
public final class ScreenSpec {
    /** Where and when a screen is shown. */
    record Schedule(
            @Nullable String display,
            int priority,
            Duration duration,
            @Nullable Duration lifetime,
            boolean strip,
            @Nullable Condition when) {}

    private final String name;
    private final Schedule schedule;
    private final Row title;
    private final List<Row> rows;
    private final List<Part> parts;
    private final @Nullable Font font;

    ScreenSpec(String name, Schedule schedule, Row title, List<Row> rows, @Nullable Font font) {
        this.name = name;
        this.schedule = schedule;
        this.title = title;
        this.rows = List.copyOf(rows);
        this.parts = Stream.concat(Stream.of(title), rows.stream())
                .flatMap(row -> row.parts().stream())
                .toList();
        this.font = font;
    }

    /** What shows while no screen is configured. */
    public static ScreenSpec builtIn() {
        Map<String, String> settings = Map.of("title", "{host}", "row.1", "{address}", "row.2", "{big clock}");
        return new ScreenParser(Path.of("")).parse("built-in", settings).spec();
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

    /** Of a turn. */
    public Duration duration() {
        return schedule.duration();
    }

    /** How long its values pass for current; null for ever. */
    public @Nullable Duration lifetime() {
        return schedule.lifetime();
    }

    /** Whether it is a status strip, which goes with other screens and takes no turn. */
    public boolean isStrip() {
        return schedule.strip();
    }

    public boolean isWanted(Readings readings) {
        Condition when = schedule.when();
        return when == null || when.holds(readings);
    }

    /** The keys whose history it draws. */
    public Set<String> trendKeys() {
        return parts.stream()
                .flatMap(part -> part instanceof Part.Trend trend ? Stream.of(trend.key()) : Stream.empty())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Fills in the values. Each figure gets a line of its own, after the rest of its row. */
    public Sheet read(Readings readings) {
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            Line line = row.read(readings);
            if (!line.has(Item.Figure.class)) {
                lines.add(line);
                continue;
            }
            Optional.of(line.without(Item.Figure.class))
                    .filter(rest -> !rest.isEmpty())
                    .ifPresent(lines::add);
            line.items().stream()
                    .filter(Item.Figure.class::isInstance)
                    .map(Line::of)
                    .forEach(lines::add);
        }
        long staleInMillis = Long.MAX_VALUE;
        for (Part part : parts) {
            staleInMillis = Math.min(staleInMillis, part.staleInMillis(readings));
        }
        return new Sheet(title.read(readings), lines, font, staleInMillis);
    }
}
