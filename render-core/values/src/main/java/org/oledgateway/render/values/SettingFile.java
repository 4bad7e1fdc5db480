package org.oledgateway.render.values;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.oledgateway.content.Values;
import org.oledgateway.support.files.DurableFiles;

/**
 * The file of one kept setting. Each has its own, so that damage to one costs no other. Its first line is
 * {@code oled-setting 1} and the CRC-32 of the rest in hexadecimal, and the rest is the value in UTF-8.
 */
final class SettingFile {
    private static final String MAGIC = "oled-setting ";
    private static final int VERSION = 1;
    private static final int MOST_BYTES = 4 * Values.LONGEST_TEXT + 64;
    private static final int LONGEST_NAME = 200;

    private final Path path;
    private boolean unreadable;

    SettingFile(Path folder, String key) {
        String name = URLEncoder.encode(key, StandardCharsets.UTF_8);
        path = folder.resolve(
                (name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "~" + checksum(key))
                        + ".setting");
    }

    Path path() {
        return path;
    }

    /** Empty if there is no file. */
    String read() throws IOException {
        if (!Files.exists(path)) {
            return "";
        }
        unreadable = true;
        String whole = Files.isRegularFile(path) && Files.size(path) <= MOST_BYTES
                ? new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
                : "";
        String text = whole.substring(whole.indexOf('\n') + 1);
        if (!whole.equals(encode(text))) {
            boolean later = whole.matches("(?s)" + MAGIC + "([2-9]|[1-9]\\d+)\\s.*");
            throw new IOException(later ? "a later release wrote it" : "it is damaged");
        }
        unreadable = false;
        return text;
    }

    /** Empty text deletes the file. One that could not be read is kept beside the new one. */
    void write(String text) throws IOException {
        if (unreadable && Files.exists(path)) {
            Files.move(path, path.resolveSibling(path.getFileName() + ".unread"), StandardCopyOption.REPLACE_EXISTING);
        }
        unreadable = false;
        if (text.isEmpty()) {
            DurableFiles.delete(path);
        } else {
            DurableFiles.write(path, encode(text).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String encode(String text) {
        return MAGIC + VERSION + " " + checksum(text) + "\n" + text;
    }

    private static String checksum(String text) {
        var sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
