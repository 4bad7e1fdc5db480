package org.oledgateway.console;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Content;
import org.oledgateway.content.Values;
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
            + " oled:clear: checker, on, off, border, lines, ramp or orientation";
    private static final String CLEAR = "oled:clear [--display NAME]: goes back to the screens, and ends alerts";
    private static final String ALERT = "oled:alert [--display NAME] [--for DURATION] TEXT...: shows text over"
            + " everything for 10s, or for DURATION; with --for off, until it is tapped or cleared";
    private static final String SHOW = "oled:show [--display NAME] SCREEN: goes to a screen for one turn";
    private static final String SCREENS = "oled:screens: lists the screens, where they are shown, and what is wrong";
    private static final String SET = "oled:set [--for DURATION] KEY VALUE: sets a live value, which shows as a dash"
            + " once DURATION has passed; '' removes it";
    private static final String VALUES =
            "oled:values: lists the live values; built-in ones only while a screen uses them";

    private final Content content;
    private final Values values;

    @Activate
    public ContentCommands(@Reference Content content, @Reference Values values) {
        this.content = content;
        this.values = values;
    }

    @Descriptor(TEXT)
    public void text(String... words) {
        var arguments = new Arguments(TEXT, words);
        content.text(arguments.display(), arguments.words(), cursor(arguments));
    }

    @Descriptor(IMAGE)
    public void image(String... words) throws IOException {
        var arguments = new Arguments(IMAGE, words);
        content.image(arguments.display(), arguments.path(0));
    }

    @Descriptor(PATTERN)
    public void pattern(String... words) {
        var arguments = new Arguments(PATTERN, words);
        content.pattern(arguments.display(), arguments.word(0));
    }

    @Descriptor(CLEAR)
    public void clear(String... words) {
        content.clear(new Arguments(CLEAR, words).display());
    }

    @Descriptor(ALERT)
    public void alert(String... words) {
        var arguments = new Arguments(ALERT, words);
        content.alert(
                arguments.display(), String.join(" ", arguments.words()), arguments.duration(Content.ALERT_DURATION));
    }

    @Descriptor(SHOW)
    public void show(String... words) {
        var arguments = new Arguments(SHOW, words);
        content.show(arguments.display(), arguments.word(0));
    }

    @Descriptor(SCREENS)
    public String screens(String... words) {
        Arguments.expectNone(SCREENS, words);
        var table = new Table().row("SCREEN", "PRIORITY", "FOR", "SHOWN ON");
        for (Content.ScreenStatus screen : content.screens()) {
            table.row(
                    screen.name(),
                    screen.priority(),
                    screen.settings().getOrDefault("display", "(active)"),
                    String.join(", ", screen.shownOn()));
            Optional.ofNullable(screen.problem()).ifPresent(problem -> table.remark("problem: " + problem));
        }
        return table.toString();
    }

    @Descriptor(SET)
    public void set(String... words) {
        var arguments = new Arguments(SET, words);
        values.set(arguments.word(0), arguments.word(1), arguments.duration(null));
        content.flush();
    }

    @Descriptor(VALUES)
    public String values(String... words) {
        Arguments.expectNone(VALUES, words);
        Map<String, String> all = values.all();
        var table = new Table();
        all.forEach((key, text) -> table.row(key, text));
        return all.isEmpty() ? "No values. Set one with oled:set KEY VALUE" : table.toString();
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
