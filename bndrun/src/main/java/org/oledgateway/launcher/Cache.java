package org.oledgateway.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This process's own scratch folder. A framework cache that was kept would bring back configurations whose files are
 * gone. A lock marks the folder as in use, so that one left by a killed process can be told and removed.
 */
final class Cache implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Cache.class);
    private static final String PREFIX = "oled-gateway-cache-";
    private static final String LOCK = "in-use";
    /** Enough for the unpacked bundles. */
    private static final long ROOM_BYTES = 32L << 20;

    private final Path folder;
    private final FileChannel lock;

    private Cache(Path parent) throws IOException {
        Files.createDirectories(parent);
        removeAbandoned(parent);
        if (Files.getFileStore(parent).getUsableSpace() < ROOM_BYTES) {
            throw new IOException("its disk is nearly full");
        }
        folder = Files.createTempDirectory(parent, PREFIX);
        // Locked before it gets its name, so that no other process takes the folder for abandoned.
        Path draft = folder.resolve(LOCK + ".new");
        lock = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(draft, folder.resolve(LOCK));
    }

    /** In the data folder, or among the temporary files if that cannot be written. */
    static Cache in(Path data) throws IOException {
        try {
            return new Cache(data);
        } catch (IOException e) {
            LOG.warn("cannot write to {}, so the cache goes among the temporary files: {}", data, e.toString());
            return new Cache(Path.of(System.getProperty("java.io.tmpdir")));
        }
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    @Override
    public void close() throws IOException {
        remove(folder);
        lock.close();
    }

    private static void removeAbandoned(Path parent) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path other : folders) {
                try (var channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                    if (channel.tryLock() != null) {
                        remove(other);
                    }
                } catch (IOException e) {
                    LOG.debug("leaving {} alone: {}", other, e.toString());
                }
            }
        }
    }

    /** The lock goes last, so that a removal that is cut short is finished by the next start. */
    private static void remove(Path folder) throws IOException {
        Path lock = folder.resolve(LOCK);
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                if (!path.equals(lock)) {
                    Files.deleteIfExists(path);
                }
            }
        }
        Files.deleteIfExists(lock);
        Files.deleteIfExists(folder);
    }
}
