package org.oledgateway.render.values.system;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Reads the start of files in {@code /proc}, and keeps them open, since opening one costs more than reading it. */
final class ProcFiles {
    private final File folder;
    private final Map<String, RandomAccessFile> open = new HashMap<>();
    /** All that is needed stands in a file's first lines. */
    private final byte[] buffer = new byte[256];

    ProcFiles(File folder) {
        this.folder = folder;
    }

    String start(String name) throws IOException {
        RandomAccessFile file = open.get(name);
        if (file == null) {
            file = new RandomAccessFile(new File(folder, name), "r");
            open.put(name, file);
        }
        try {
            file.seek(0);
            return new String(buffer, 0, Math.max(0, file.read(buffer)), StandardCharsets.UTF_8);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    String whole(String name) throws IOException {
        return SmallFiles.whole(new File(folder, name));
    }

    void close() {
        for (RandomAccessFile file : open.values()) {
            try {
                file.close();
            } catch (IOException ignored) {
                // Nothing was written, so nothing is lost.
            }
        }
        open.clear();
    }
}
