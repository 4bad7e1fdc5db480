package org.oledgateway.benchmarks;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** A temporary folder. */
public record Scratch(Path path) implements Closeable {
    public static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("oled-benchmark-"));
    }

    /** Writes configuration files, given by their names without {@code .cfg}, and returns their folder. */
    public Path configuration(Map<String, String> files) throws IOException {
        Path folder = Files.createTempDirectory(path, "conf-");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey() + ".cfg"), file.getValue());
        }
        return folder;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> all = Files.walk(path)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }
}
