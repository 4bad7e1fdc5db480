package org.oledgateway.support.files;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.oledgateway.support.settings.Texts;

/**
 * A file that must outlast power cuts and upgrades. Its first line is its kind, its format's version and the CRC-32 of
 * the rest in hexadecimal. One that cannot be read is never overwritten, but set aside. For one thread at a time.
 */
public final class VersionedFile {
    private static final int LONGEST_NAME = 200;

    /** Makes something of the bytes after the first line. */
    public interface Decoder<T> {
        T decode(byte[] body) throws IOException;
    }

    private final Path path;
    private final String kind;
    private final int version;
    private final int mostBytes;
    private boolean unreadable;

    public VersionedFile(Path path, String kind, int version, int mostBytes) {
        this.path = path;
        this.kind = kind;
        this.version = version;
        this.mostBytes = mostBytes;
    }

    /** A name that is valid in every locale, for the file of a value's key. */
    public static String nameFor(String key) {
        String name = URLEncoder.encode(key, StandardCharsets.UTF_8);
        return name.length() <= LONGEST_NAME
                ? name
                : name.substring(0, LONGEST_NAME) + "~" + checksum(key.getBytes(StandardCharsets.UTF_8));
    }

    /** Undoes {@link #nameFor}; empty if the name was cut, or is no such name. */
    public static Optional<String> keyOf(String name) {
        try {
            return Optional.of(URLDecoder.decode(name, StandardCharsets.UTF_8))
                    .filter(key -> nameFor(key).equals(name));
        } catch (IllegalArgumentException notEncoded) {
            return Optional.empty();
        }
    }

    /** Why a write failed, in a few words and without the path. */
    public static String causeOf(IOException failure) {
        return failure instanceof FileSystemException refusal
                ? Objects.requireNonNullElse(
                        refusal.getReason(),
                        failure instanceof AccessDeniedException ? "Permission denied" : "Not writable")
                : Texts.reason(failure);
    }

    public Path path() {
        return path;
    }

    /** Empty if there is no file. */
    public <T> Optional<T> read(Decoder<T> decoder) throws IOException {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        unreadable = true;
        byte[] whole =
                Files.isRegularFile(path) && Files.size(path) <= mostBytes ? Files.readAllBytes(path) : new byte[0];
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        String line = text.substring(0, text.indexOf('\n') + 1);
        byte[] body = Arrays.copyOfRange(whole, line.length(), whole.length);
        if (!line.equals(firstLine(body))) {
            Matcher stated = Pattern.compile(kind + " (\\d{1,9})\\s").matcher(text);
            boolean later = stated.lookingAt() && Integer.parseInt(stated.group(1)) > version;
            throw new IOException(later ? "a later release wrote it" : "it is damaged");
        }
        T content = decoder.decode(body);
        unreadable = false;
        return Optional.of(content);
    }

    public void write(byte[] body) throws IOException {
        setAsideIfUnreadable();
        byte[] line = firstLine(body).getBytes(StandardCharsets.ISO_8859_1);
        DurableFiles.write(
                path,
                ByteBuffer.allocate(line.length + body.length)
                        .put(line)
                        .put(body)
                        .array());
    }

    public void delete() throws IOException {
        setAsideIfUnreadable();
        DurableFiles.delete(path);
    }

    private void setAsideIfUnreadable() throws IOException {
        if (unreadable && Files.exists(path)) {
            Files.move(path, path.resolveSibling(path.getFileName() + ".unread"), StandardCopyOption.REPLACE_EXISTING);
        }
        unreadable = false;
    }

    private String firstLine(byte[] body) {
        return kind + " " + version + " " + checksum(body) + "\n";
    }

    private static String checksum(byte[] bytes) {
        var sum = new CRC32();
        sum.update(bytes);
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
