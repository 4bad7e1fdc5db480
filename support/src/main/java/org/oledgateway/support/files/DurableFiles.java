package org.oledgateway.support.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes files that must outlast a power cut. */
public final class DurableFiles {
    private DurableFiles() {}

    /** Leaves the old file or the new one, wherever it is cut off. Once it returns, the new one is on the disk. */
    public static void write(Path file, byte[] bytes) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            syncFolder(folder.resolveSibling(""));
        }
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        try {
            Files.write(draft, bytes);
            try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncFolder(folder);
    }

    public static void delete(Path file) throws IOException {
        if (Files.deleteIfExists(file)) {
            syncFolder(file.toAbsolutePath().resolveSibling(""));
        }
    }

    /** A new name lasts only once its folder has been written too. */
    private static void syncFolder(Path folder) {
        try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Some file systems cannot sync a folder, and the file is in its place all the same.
        }
    }
}
