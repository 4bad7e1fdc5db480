package org.oledgateway.content;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.oledgateway.alarm.Alarm;
import org.oledgateway.alarm.Annunciator;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.input.Key;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Shows things. A method that changes the picture returns once it is on the glass, or once it is known that it cannot
 * be. A null {@code display} means whichever is active, now and later; {@code *} means all. A mistake throws an
 * {@link IllegalArgumentException} whose message is for the user. What a bundle has put up ends when it stops.
 */
@ProviderType
public interface Content {
    /** How long an alert lasts unless told otherwise. */
    Duration ALERT_DURATION = Duration.ofSeconds(10);

    /** Shows lines until {@link #clear}. Only a character display has a cursor. */
    void text(@Nullable String display, List<String> lines, Cells.@Nullable Cursor cursor);

    /** Shows a PNG, GIF, JPEG or BMP file until {@link #clear}. If it cannot be read, the picture stays. */
    void image(@Nullable String display, Path file) throws IOException;

    /** Shows an inspection pattern, by the name that {@code oled:pattern} takes, until {@link #clear}. */
    void pattern(@Nullable String display, String name);

    /** Goes back to the screens, and ends alerts. A null display clears all. */
    void clear(@Nullable String display);

    /** Shows text over everything, until it is tapped or its time is up; a null duration is never up. */
    void alert(@Nullable String display, String text, @Nullable Duration duration);

    /**
     * Raises an alert as {@link #alert} does. Closing the result ends it and no other, at once. An alert with the same text
     * from another bundle stays.
     */
    Registration raise(@Nullable String display, String text, @Nullable Duration duration);

    /**
     * Opens a way to show alarms.
     *
     * @param acknowledge hears when somebody acknowledges one, and must return within 2 s. The alarm stays until it is shown as
     *     acknowledged
     */
    Annunciator annunciator(Consumer<Alarm> acknowledge);

    /** Reads a text that is written like a screen's row, with words, values and clocks alone. */
    Template template(String row);

    /** Goes to a screen for one turn, whatever its priority. */
    void show(@Nullable String display, String screen);

    /** Returns once the values set so far are on the glass, or it is known that they cannot be. */
    void flush();

    /** By name. */
    List<ScreenStatus> screens();

    /**
     * What would be wrong if the screen of this name were saved with these settings, by key; empty if nothing. The
     * empty key has what concerns the whole screen, such as that there is no room for it beside the others.
     */
    Map<String, String> check(String name, Map<String, String> settings);

    /**
     * Lays out a screen that is not saved, with the present values.
     *
     * @param millis how long it has been shown, which pages and scrolls it
     */
    default Preview preview(Map<String, String> settings, List<Format> formats, long millis) {
        return preview(new Draft(settings, Map.of(), millis, null), formats);
    }

    /** Lays out a screen that is not saved. */
    Preview preview(Draft draft, List<Format> formats);

    /**
     * A screen and how it fares.
     *
     * @param pid the {@code service.pid} of its configuration; null if a bundle added it
     * @param settings with its {@code pin}, which must not be shown or passed on
     * @param shownOn the displays that show it now
     * @param notes what is legal but probably not meant, and which of its keys have no value
     */
    record ScreenStatus(
            String name,
            @Nullable String pid,
            Map<String, String> settings,
            int priority,
            List<String> shownOn,
            @Nullable String problem,
            List<String> notes) {
        /** With no notes. */
        public ScreenStatus(
                String name,
                @Nullable String pid,
                Map<String, String> settings,
                int priority,
                List<String> shownOn,
                @Nullable String problem) {
            this(name, pid, settings, priority, shownOn, problem, List.of());
        }
    }

    /**
     * A screen that is being written, and the moment at which to look at it.
     *
     * @param samples values that count for this preview alone, in place of the present ones
     * @param millis how long it has been shown, which scrolls it
     * @param page counted from 0, modulo each format's number of pages; null to let {@code millis} turn the pages
     * @param keys up to 500 that have been pressed on it, which then decide the page. They change no value and send nothing
     */
    record Draft(
            Map<String, String> settings,
            Map<String, String> samples,
            long millis,
            @Nullable Integer page,
            List<Key> keys) {
        /** With no key pressed. */
        public Draft(Map<String, String> settings, Map<String, String> samples, long millis, @Nullable Integer page) {
            this(settings, samples, millis, page, List.of());
        }
    }

    /**
     * A screen's looks.
     *
     * @param frames one for each format, drawn without the wrong keys
     * @param problems what is wrong, by key
     * @param notes what is legal but probably not meant, by key
     * @param missingKeys the keys that it reads and that have no value, apart from samples
     * @param pages how many it has in each format
     */
    record Preview(
            List<Frame> frames,
            Map<String, String> problems,
            Map<String, List<String>> notes,
            List<String> missingKeys,
            List<Integer> pages) {
        /** With no notes, and one page in each format. */
        public Preview(List<Frame> frames, Map<String, String> problems) {
            this(frames, problems, Map.of(), List.of(), Collections.nCopies(frames.size(), 1));
        }
    }
}
