package org.oledgateway.render.image;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A picture file, read through a small buffer. Reading or moving past its end throws {@link EOFException}. */
final class Input implements Closeable {
    private static final int MAX_MEGABYTES = 200;

    private final RandomAccessFile file;
    private final long length;
    private final byte[] buffer = new byte[8192];
    private long bufferStart;
    private int next;
    private int filled;

    private Input(RandomAccessFile file, long length) {
        this.file = file;
        this.length = length;
    }

    static Input open(Path path) throws IOException {
        // Look first: opening a pipe would wait for a writer.
        var attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException(attributes.isDirectory() ? "a folder, not a file" : "a pipe or device, not a file");
        }
        if (attributes.size() == 0) {
            throw new IOException("the file is empty");
        }
        if (attributes.size() > MAX_MEGABYTES * 1_000_000L) {
            throw new IOException("the file is over the limit of " + MAX_MEGABYTES + " MB");
        }
        if (!Files.isReadable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        return new Input(new RandomAccessFile(path.toFile(), "r"), attributes.size());
    }

    static IOException damaged(String sign) {
        return new IOException("the file is damaged (" + sign + ")");
    }

    /** The open file, for a decoder that takes over from here. */
    RandomAccessFile rewound() throws IOException {
        file.seek(0);
        return file;
    }

    long length() {
        return length;
    }

    long position() {
        return bufferStart + next;
    }

    void seek(long position) throws EOFException {
        if (position < 0 || position > length) {
            throw new EOFException();
        }
        if (position < bufferStart || position > bufferStart + filled) {
            bufferStart = position;
            filled = 0;
        }
        next = (int) (position - bufferStart);
    }

    void skip(long count) throws EOFException {
        seek(position() + count);
    }

    boolean startsWith(String signature) throws IOException {
        seek(0);
        return length >= signature.length() && text(signature.length()).equals(signature);
    }

    int unsignedByte() throws IOException {
        if (next == filled) {
            fill();
        }
        return buffer[next++] & 0xff;
    }

    int bigEndian(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | unsignedByte();
        }
        return value;
    }

    int littleEndian(int bytes) throws IOException {
        return Integer.reverseBytes(bigEndian(bytes)) >>> (32 - 8 * bytes);
    }

    byte[] bytes(int count) throws IOException {
        byte[] bytes = new byte[count];
        for (int done = 0; done < count; ) {
            if (next == filled) {
                fill();
            }
            int part = Math.min(count - done, filled - next);
            System.arraycopy(buffer, next, bytes, done, part);
            next += part;
            done += part;
        }
        return bytes;
    }

    String text(int count) throws IOException {
        return new String(bytes(count), StandardCharsets.ISO_8859_1);
    }

    private void fill() throws IOException {
        bufferStart = position();
        next = 0;
        file.seek(bufferStart);
        filled = Math.max(0, file.read(buffer));
        if (filled == 0) {
            throw new EOFException();
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
