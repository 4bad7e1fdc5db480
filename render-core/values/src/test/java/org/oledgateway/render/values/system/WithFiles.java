package org.oledgateway.render.values.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.oledgateway.content.ValueSource;

/** Tests with a folder that stands for the machine's root. */
abstract class WithFiles {
    @TempDir
    Path root;

    void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    /** With a dash for what is missing. */
    static List<String> read(ValueSource source, String... keys) {
        return Stream.of(keys)
                .map(source::read)
                .map(text -> text == null ? "-" : text)
                .toList();
    }
}
