package org.oledgateway.render.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A picture or animation, kept in as much detail as a panel can use. Immutable, and independent of its file. */
public final class Picture {
    private final Size size;
    private final Frames frames;

    Picture(Size size, Frames frames) {
        this.size = size;
        this.frames = frames;
    }

    /**
     * Reads a PNG, GIF, JPEG or BMP file, whatever its name.
     *
     * @throws IOException with one line that names the file and the cause
     */
    public static Picture load(Path file) throws IOException {
        try (var in = Input.open(file)) {
            return decode(in);
        } catch (NoSuchFileException e) {
            throw refusal(file, "no such file", e);
        } catch (AccessDeniedException e) {
            throw refusal(file, "no permission to read it", e);
        } catch (FileSystemException e) {
            throw refusal(file, e.getReason(), e);
        } catch (EOFException e) {
            throw refusal(file, "the file is cut off", e);
        } catch (IOException e) {
            throw refusal(file, e.getMessage(), e);
        } catch (LinkageError e) {
            throw refusal(file, "JPEG and BMP need a Java runtime with a whole java.desktop; use PNG or GIF", e);
        } catch (OutOfMemoryError e) {
            throw refusal(file, "too little memory is free to read it", e);
        }
    }

    /** One at a time, since each takes up to 6 MB of a small heap while it is read. */
    private static synchronized Picture decode(Input in) throws IOException {
        if (in.startsWith("\u0089PNG")) {
            return PngDecoder.read(in);
        }
        if (in.startsWith("GIF87a") || in.startsWith("GIF89a")) {
            return GifDecoder.read(in);
        }
        if (in.startsWith("\u00ff\u00d8\u00ff")) {
            return JpegDecoder.read(in);
        }
        if (BmpDecoder.recognises(in)) {
            return BmpDecoder.read(in);
        }
        throw new IOException("not a PNG, GIF, JPEG or BMP picture");
    }

    private static IOException refusal(Path file, @Nullable String reason, Throwable cause) {
        String line = file + ": " + Objects.requireNonNullElse(reason, "cannot be read");
        return new IOException(line.replaceAll("\\R|\\p{Cc}", " "), cause);
    }

    /** The width of the picture in its file, once it is turned upright. */
    public int width() {
        return size.width();
    }

    /** The height of the picture in its file, once it is turned upright. */
    public int height() {
        return size.height();
    }

    /** About how much memory it takes. */
    public long bytes() {
        return frames.bytes();
    }

    /** Frames of exactly this size, with the picture centred in its own aspect. {@code white} is 1 or 15. */
    public Animation fit(int width, int height, int white) {
        var panel = new Size(width, height);
        boolean crisp = frames.style() != Style.PHOTO && panel.holds(size);
        return new Animation(frames, crisp ? size.multipliedWithin(panel) : size.scaledTo(panel), panel, white);
    }
}
