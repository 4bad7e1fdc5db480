package org.oledgateway.launcher;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A command on its way through the control socket. No file's name is ever opened by the service: the caller sends the
 * picture after this, or gets it with the {@link Reply}.
 *
 * @param words the command's name and its arguments
 * @param columns the width of the caller's terminal, or 0
 */
record Request(List<String> words, int columns) {
    private static final int MAX_PICTURE_MEGABYTES = 32;
    private static final int MAX_BYTES = 64 * 1024;
    /** Differs between releases that would misread each other. */
    private static final int FORMAT = 0x4F4C_4501;

    private static final Pattern OPTION = Pattern.compile("--[a-z]+(=.*)?");

    static Request read(DataInputStream in) throws IOException {
        if (in.readInt() != FORMAT) {
            throw new IllegalArgumentException("the service is of another release; restart it");
        }
        int columns = in.readInt();
        byte[] text = new byte[checked(in.readInt())];
        in.readFully(text);
        return new Request(List.of(new String(text, StandardCharsets.UTF_8).split("\0", -1)), columns);
    }

    byte[] toBytes() throws IOException {
        byte[] text = String.join("\0", words).getBytes(StandardCharsets.UTF_8);
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.writeInt(FORMAT);
        out.writeInt(columns);
        out.writeInt(checked(text.length));
        out.write(text);
        return bytes.toByteArray();
    }

    private String name() {
        return words.get(0).replaceFirst("^oled:", "");
    }

    boolean sendsFile() {
        return name().equals("image") && fileIndex() > 0;
    }

    boolean fetchesFile() {
        return Set.of("snapshot", "wear", "report").contains(name()) && fileIndex() > 0;
    }

    /** Means something only for a command that sends or fetches a file. */
    String file() {
        return words.get(fileIndex());
    }

    /** The words as the service runs them: with {@code standIn} in place of the caller's file. */
    List<String> wordsWith(Path standIn) {
        List<String> all = new ArrayList<>(words);
        all.set(0, name());
        if (sendsFile() || fetchesFile()) {
            all.set(fileIndex(), standIn.toString());
        }
        return all;
    }

    /** The first word that is neither an option nor its value; 0 if there is none. */
    private int fileIndex() {
        int at = 1;
        while (at < words.size() && OPTION.matcher(words.get(at)).matches()) {
            at += words.get(at).equals("--display") ? 2 : 1;
        }
        if (at < words.size() && words.get(at).equals("--")) {
            at++;
        }
        return at < words.size() ? at : 0;
    }

    static long checkPicture(long length) throws IOException {
        if (length < 0 || length > MAX_PICTURE_MEGABYTES * 1_000_000L) {
            throw new IOException("the file is over the socket's limit of " + MAX_PICTURE_MEGABYTES + " MB");
        }
        return length;
    }

    private static int checked(int length) {
        if (length < 0 || length > MAX_BYTES) {
            throw new IllegalArgumentException("the command is over the limit of " + MAX_BYTES / 1024 + " KiB");
        }
        return length;
    }
}
