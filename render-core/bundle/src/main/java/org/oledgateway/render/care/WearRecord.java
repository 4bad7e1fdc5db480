package org.oledgateway.render.care;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.oledgateway.control.Wear;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.files.DurableFiles;

/** The lit time of each pixel of one panel. */
public final class WearRecord {
    private static final int MAP_WHITE = 15;

    private final ModuleInfo module;
    private final Format format;
    private final double[] pixels;
    private final byte[] row;
    private long millisOn;
    private boolean unsaved;
    private @Nullable Pixels lit;
    private Look look = new Look(false, 0, false);
    private long countedUntil;

    WearRecord(ModuleInfo module, Format format) {
        this.module = module;
        this.format = format;
        pixels = new double[format.width() * format.height()];
        row = new byte[format.width()];
    }

    /** From {@code now} on, the glass shows this. */
    public synchronized void shows(Frame frame, Look look, long now) {
        count(now);
        this.lit = look.on() ? frame.pixels() : null;
        this.look = look;
    }

    /** From {@code now} on, the glass is dark, or what it shows is unknown. */
    public synchronized void dark(long now) {
        count(now);
        lit = null;
    }

    public synchronized Wear wear(long now) {
        count(now);
        int worst = 0;
        for (int at = 1; at < pixels.length; at++) {
            worst = pixels[at] > pixels[worst] ? at : worst;
        }
        double most = pixels[worst];
        int width = format.width();
        Pixels map = Pixels.of(width, format.height(), MAP_WHITE, (x, y) -> {
            return most == 0 ? 0 : (int) Math.ceil(pixels[y * width + x] / most * MAP_WHITE);
        });
        return new Wear(
                map,
                Duration.ofMillis(millisOn),
                Duration.ofMillis(Math.round(most)),
                worst % width,
                worst / width,
                module.ratedLife());
    }

    synchronized void reset(long now) {
        count(now);
        Arrays.fill(pixels, 0);
        millisOn = 0;
        unsaved = true;
    }

    /** Adds the file's wear to what has been counted so far. */
    synchronized void load(Path file) throws IOException {
        double[] stored = new double[pixels.length];
        millisOn += WearFile.read(file, stored);
        for (int at = 0; at < pixels.length; at++) {
            pixels[at] += stored[at];
        }
    }

    /** Writes the record if it has changed. The panel's thread does not wait for the disk. */
    void save(Path file, long now) throws IOException {
        byte[] bytes;
        synchronized (this) {
            count(now);
            if (!unsaved) {
                return;
            }
            bytes = WearFile.encode(millisOn, pixels);
            unsaved = false;
        }
        try {
            DurableFiles.write(file, bytes);
        } catch (IOException e) {
            synchronized (this) {
                unsaved = true;
            }
            throw e;
        }
    }

    private void count(long now) {
        long millis = now - countedUntil;
        countedUntil = Math.max(now, countedUntil);
        Pixels frame = lit;
        if (frame == null || millis <= 0) {
            return;
        }
        // The contrast register sets the pixel current in 256 steps, the lowest of which is not zero.
        ModuleInfo.Contrast range = module.contrast();
        double current = range == null ? 1 : (look.contrast() + 1.0) / (range.vendor() + 1);
        double perLevel = millis * current / frame.white();
        int inversion = look.inverted() ? frame.white() : 0;
        for (int y = 0; y < frame.height(); y++) {
            frame.copyRows(y, 1, row);
            for (int x = 0, at = y * row.length; x < row.length; x++, at++) {
                pixels[at] += (row[x] ^ inversion) * perLevel;
            }
        }
        millisOn += millis;
        unsaved = true;
    }
}
