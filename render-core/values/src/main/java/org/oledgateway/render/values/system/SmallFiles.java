package org.oledgateway.render.values.system;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Reads the small text files of {@code /proc} and {@code /sys} with few system calls, since it runs every second. */
final class SmallFiles {
    private SmallFiles() {}

    /** The file's start, of at most {@code most} bytes. */
    static byte[] start(File file, int most) throws IOException {
        try (var in = new FileInputStream(file)) {
            byte[] bytes = new byte[most];
            return Arrays.copyOf(bytes, in.readNBytes(bytes, 0, most));
        }
    }

    static String whole(File file) throws IOException {
        // FileInputStream.readAllBytes would ask for a length and a position that these files do not have.
        try (var in = new FileInputStream(file)) {
            var bytes = new ByteArrayOutputStream();
            byte[] piece = new byte[2048];
            for (int count = in.read(piece); count > 0; count = in.read(piece)) {
                bytes.write(piece, 0, count);
            }
            return bytes.toString(StandardCharsets.UTF_8);
        }
    }

    /** A sysfs attribute; empty if it cannot be read. */
    static String attribute(File folder, String name) {
        try {
            return new String(start(new File(folder, name), 256), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            return "";
        }
    }

    /** In order; none if it cannot be listed. */
    static List<String> names(File folder) {
        String[] names = folder.list();
        if (names == null) {
            return List.of();
        }
        Arrays.sort(names);
        return List.of(names);
    }

    /** The word at {@code index} among those from {@code from} on. It throws if the line has too few. */
    static String word(String text, int from, int index) throws IOException {
        int start = from;
        int end = from;
        for (int i = 0; i <= index; i++) {
            start = end;
            while (start < text.length() && (text.charAt(start) == ' ' || text.charAt(start) == '\t')) {
                start++;
            }
            end = start;
            while (end < text.length() && text.charAt(end) > ' ') {
                end++;
            }
        }
        if (start == end) {
            throw new IOException("the line is too short");
        }
        return text.substring(start, end);
    }
}
