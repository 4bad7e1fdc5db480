package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.ValueSource;
import org.oledgateway.content.Values;
import org.oledgateway.render.guard.Guard;
import org.oledgateway.support.settings.Settings;
import org.oledgateway.support.settings.Texts;
import org.oledgateway.support.text.Encoding;
import org.oledgateway.support.values.ValueKeys;

/** The first line of a file, as one value. Each is a source of its own, so a file that blocks holds up no other. */
public final class FileValue implements ValueSource, Guard.Named {
    public static final String FACTORY_PID = "oled.value";
    public static final List<String> KEYS = List.of("name", "file", "period", "default", "keep");

    /** Enough for the longest value in any script. */
    private static final int MOST_BYTES = 4 * Values.LONGEST_TEXT + 8;

    private final String key;
    private final Path pattern;
    private final Duration period;
    private volatile @Nullable String failure;

    /** A relative file starts from {@code folder}. Wrong settings throw. */
    public FileValue(Settings settings, Path folder) {
        key = settings.name();
        if (!ValueKeys.KEY.matcher(key).matches()) {
            throw Settings.wrong("name", key, "a value's key, of up to 128 letters, digits and . _ - / :");
        }
        pattern = folder.toAbsolutePath().resolve(settings.required("file", "a file's path"));
        period = settings.duration("period", "1s")
                .orElseThrow(() -> Settings.wrong("period", "off", "a duration, such as 500ms or 1m"));
    }

    @Override
    public Set<String> keys() {
        return Set.of(key);
    }

    @Override
    public Duration period() {
        return period;
    }

    @Override
    public @Nullable String read(String ignored) {
        try {
            String line =
                    Encoding.firstLine(SmallFiles.start(find(), MOST_BYTES)).strip();
            failure = null;
            return line.isEmpty() ? null : line;
        } catch (IOException e) {
            failure = "cannot read " + Texts.oneLine(pattern.toString()) + ": " + Texts.reason(e);
            return null;
        }
    }

    /** Why the last read failed; null if it did not. */
    public @Nullable String failure() {
        return failure;
    }

    @Override
    public String name() {
        return "value " + key;
    }

    /** A pipe or a device could block for ever, or lose data to the read, so neither is opened. */
    private File find() throws IOException {
        List<Path> found = List.of(pattern.getRoot());
        for (Path part : pattern) {
            List<Path> deeper = new ArrayList<>();
            for (Path folder : found) {
                addMatches(folder, part.toString(), deeper);
            }
            found = deeper;
        }
        found = new ArrayList<>(found);
        found.removeIf(path -> !Files.exists(path));
        if (found.size() != 1) {
            throw new IOException(
                    found.isEmpty()
                            ? "no such file, or no permission for its folder"
                            : found.size() + " files match, and only one may");
        }
        if (!Files.isRegularFile(found.get(0))) {
            throw new IOException("it is not a regular file");
        }
        return found.get(0).toFile();
    }

    private static void addMatches(Path folder, String part, List<Path> matches) {
        int star = part.indexOf('*');
        if (star < 0) {
            matches.add(folder.resolve(part));
            return;
        }
        for (String name : SmallFiles.names(folder.toFile())) {
            if (name.startsWith(part.substring(0, star)) && name.substring(star).endsWith(part.substring(star + 1))) {
                matches.add(folder.resolve(name));
            }
        }
    }
}
