package org.oledgateway.render.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A rig in a folder of its own, for property tests, which have no temporary folder. */
final class Scratch implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("oled-rig");
    final Rig rig = new Rig(folder);

    Scratch() throws IOException {}

    @Override
    public void close() throws IOException {
        rig.gateway.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
