package org.oledgateway.render.care;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * The claim of one gateway on a wear record, so that two with the same data folder do not overwrite each other. The
 * kernel releases it when the process ends, however that happens.
 */
final class WearLock {
    private final Path file;
    private @Nullable FileChannel channel;

    WearLock(Path record) {
        file = record.resolveSibling(record.getFileName() + ".lock");
    }

    /** Returns false while another gateway holds it. Where no lock can be had, as on a full disk, there is no claim. */
    synchronized boolean tryAcquire() {
        try {
            if (channel == null) {
                Files.createDirectories(file.resolveSibling(""));
                channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (channel.tryLock() == null) {
                    release();
                    return false;
                }
            }
            return true;
        } catch (OverlappingFileLockException | IOException e) {
            release();
            return e instanceof IOException;
        }
    }

    synchronized void release() {
        FileChannel open = channel;
        channel = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            // The lock goes with the descriptor, even if closing reports an error.
        }
    }
}
