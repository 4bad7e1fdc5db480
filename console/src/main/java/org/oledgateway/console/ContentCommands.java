package org.oledgateway.console;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
import org.oledgateway.control.Devices;
import org.oledgateway.display.Cells;
import org.oledgateway.support.settings.Settings;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands that show something. */
@Component(
        service = ContentCommands.class,
        property = {
            "osgi.command.scope=oled",
            "osgi.command.function=text",
            "osgi.command.function=image",
            "osgi.command.function=pattern",
            "osgi.command.function=clear",
            "osgi.command.function=alert",
            "osgi.command.function=show",
            "osgi.command.function=screens",
            "osgi.command.function=set",
            "osgi.command.function=values"
        })
public final class ContentCommands {
    private static final String TEXT =
            "oled:text [--display NAME] [--cursor COLUMN,LINE] [--blink COLUMN,LINE] LINE...:"
                    + " shows each argument as a line until oled:clear. Put text in single quotes, since the shell reads"
                    + " blanks, $, braces and brackets. A character display can underline or blink one cell, counted from 1";
    private static final String IMAGE =
            "oled:image [--display NAME] FILE: shows a PNG, GIF, JPEG or BMP file, fitted to the panel, until oled:clear";
    private static final String PATTERN = "oled:pattern [--display NAME] NAME: shows an inspection pattern until"
            + " oled:clear: checker, on, off, border, lines, ramp, orientation or ruler";
    private static final String CLEAR = "oled:clear [--display NAME]: goes back to the screens, and ends alerts";
    private static final String ALERT = "oled:alert [--display NAME] [--for DURATION] TEXT...: shows text over"
            + " everything for 10s, or for DURATION; with --for off, until it is tapped or cleared";
    private static final String SHOW = "oled:show [--display NAME] SCREEN: goes to a screen for one turn";
    private static final String SCREENS = "oled:screens: lists the screens, where they are shown, what is wrong or"
            + " probably not meant, and which keys have no value";
    private static final String SET = "oled:set [--for DURATION] KEY VALUE: sets a live value, which shows as a dash"
            + " once DURATION has passed; '' removes it";
    private static final String VALUES =
            "oled:values: lists the live values; built-in ones only while a screen uses them";

    private final Content content;
    private final Values values;
    private final Devices devices;

    @Activate
    public ContentCommands(@Reference Content content, @Reference Values values, @Reference Devices devices) {
        this.devices = devices;
        this.content = content;
        this.values = values;
    }

    @Descriptor(TEXT)
    public @Nullable String text(String... words) {
        return Command.perform(
                TEXT, words, arguments -> content.text(arguments.display(), arguments.words(), cursor(arguments)));
    }

    @Descriptor(IMAGE)
    public @Nullable String image(String... words) {
        return Command.perform(IMAGE, words, arguments -> content.image(arguments.display(), arguments.path(0)));
    }

    @Descriptor(PATTERN)
    public @Nullable String pattern(String... words) {
        return Command.answer(PATTERN, words, arguments -> {
            content.pattern(arguments.display(), arguments.word(0));
            return warning(
                    arguments.display(), "oled:pattern " + arguments.word(0).toLowerCase(Locale.ROOT));
        });
    }

    private @Nullable String warning(@Nullable String display, String command) {
        return devices.status().devices().stream()
                .filter(device -> display == null
                        ? device.active()
                        : display.equals("*") || display.equalsIgnoreCase(device.name()))
                .flatMap(device -> Stream.ofNullable(device.showing()))
                .flatMap(showing ->
                        ModuleText.warningAbout(command, showing.settings().module()).stream())
                .findFirst()
                .orElse(null);
    }

    @Descriptor(CLEAR)
    public @Nullable String clear(String... words) {
        return Command.perform(CLEAR, words, arguments -> content.clear(arguments.display()));
    }

    @Descriptor(ALERT)
    public @Nullable String alert(String... words) {
        return Command.perform(
                ALERT,
                words,
                arguments -> content.alert(
                        arguments.display(),
                        String.join(" ", arguments.words()),
                        arguments.duration(Content.ALERT_DURATION)));
    }

    @Descriptor(SHOW)
    public @Nullable String show(String... words) {
        return Command.perform(SHOW, words, arguments -> content.show(arguments.display(), arguments.word(0)));
    }

    @Descriptor(SCREENS)
    public @Nullable String screens(String... words) {
        return Command.answer(SCREENS, words, arguments -> {
            var table = new Table().row("SCREEN", "PRIORITY", "FOR", "SHOWN ON");
            for (Content.ScreenStatus screen : content.screens()) {
                table.row(
                        screen.name(),
                        screen.priority(),
                        screen.settings().getOrDefault("display", "(active)"),
                        String.join(", ", screen.shownOn()));
                Optional.ofNullable(screen.problem()).ifPresent(problem -> table.remark("problem: " + problem));
                screen.notes().forEach(note -> table.remark("note: " + note));
            }
            return table.toString();
        });
    }

    @Descriptor(SET)
    public @Nullable String set(String... words) {
        return Command.perform(SET, words, arguments -> {
            values.set(arguments.word(0), arguments.word(1), arguments.duration(null));
            content.flush();
        });
    }

    @Descriptor(VALUES)
    public @Nullable String values(String... words) {
        return Command.answer(VALUES, words, arguments -> {
            Map<String, String> all = values.all();
            var table = new Table();
            all.forEach((key, text) -> table.row(key, text));
            return all.isEmpty() ? "No values. Set one with oled:set KEY VALUE" : table.toString();
        });
    }

    private static Cells.@Nullable Cursor cursor(Arguments arguments) {
        String place = arguments
                .option("--cursor")
                .or(() -> arguments.option("--blink"))
                .orElse(null);
        if (place == null) {
            return null;
        }
        List<Integer> cell = new Settings(Map.of("cursor", place)).numbers("cursor", 1, 100);
        if (cell.size() != 2 || !arguments.option("--blink").orElse(place).equals(place)) {
            throw arguments.mistake("there is one cursor, placed as in 3,1");
        }
        return new Cells.Cursor(cell.get(0) - 1, cell.get(1) - 1, arguments.has("--cursor"), arguments.has("--blink"));
    }
}
