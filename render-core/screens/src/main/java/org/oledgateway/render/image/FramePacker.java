package org.oledgateway.render.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Packs an animation's frames into a fixed amount of memory, giving up first detail and then frames to stay in it. */
final class FramePacker {
    private static final int MAX_BYTES = 2_000_000;

    private static final Size LARGEST_PANEL = new Size(256, 256);
    /** Frames are never made smaller than the short side of the usual panels. */
    private static final int MIN_SIDE = 64;

    private final List<Packed> kept = new ArrayList<>();
    private Size size;
    private Style style = Style.LINE_ART;
    private int bytes;
    private long clock;
    /** Only a frame that is showing at a multiple of this many milliseconds is kept. */
    private long tick = 1;

    private static final class Packed {
        private final long start;
        private final byte[] deflated;

        Packed(long start, Greys greys) throws IOException {
            this.start = start;
            var out = new ByteArrayOutputStream();
            try (var deflater = new DeflaterOutputStream(out)) {
                deflater.write(greys.values());
            }
            deflated = out.toByteArray();
        }

        Greys unpack(Size size) {
            byte[] values = new byte[size.area()];
            try (var in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
                in.readNBytes(values, 0, values.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Greys(size, values);
        }
    }

    FramePacker(Size source) {
        size = LARGEST_PANEL.holds(source) ? source : source.scaledTo(LARGEST_PANEL);
    }

    /** The size in which it wants the next frame. */
    Size size() {
        return size;
    }

    /** The {@code last} frame is always kept, since it may be the one that stays. */
    void add(Greys frame, int millis, boolean last) throws IOException {
        if (last || meetsTick(clock, clock + millis)) {
            var packed = new Packed(clock, frame);
            if (kept.isEmpty() || !Arrays.equals(packed.deflated, latest().deflated)) {
                style = style == Style.PHOTO ? style : style.or(Style.of(frame));
                keep(packed);
            }
        }
        clock += millis;
        while (bytes > MAX_BYTES) {
            if (Math.min(size.width(), size.height()) >= 2 * MIN_SIDE) {
                halveDetail();
            } else {
                thinFrames();
            }
        }
    }

    Frames frames(int plays) {
        List<Packed> all = List.copyOf(kept);
        Size keptSize = size;
        long[] ends = new long[all.size()];
        Arrays.setAll(ends, i -> i + 1 < ends.length ? all.get(i + 1).start : clock);
        return new Frames(index -> all.get(index).unpack(keptSize), ends, plays, style, bytes);
    }

    private Packed latest() {
        return kept.get(kept.size() - 1);
    }

    private void keep(Packed packed) {
        kept.add(packed);
        bytes += packed.deflated.length;
    }

    private void halveDetail() throws IOException {
        Size whole = size;
        size = whole.dividedBy(2);
        bytes = 0;
        for (int i = 0; i < kept.size(); i++) {
            Packed smaller =
                    new Packed(kept.get(i).start, kept.get(i).unpack(whole).scaled(size));
            kept.set(i, smaller);
            bytes += smaller.deflated.length;
        }
    }

    private void thinFrames() {
        tick *= 2;
        List<Packed> all = List.copyOf(kept);
        kept.clear();
        bytes = 0;
        for (int i = 0; i < all.size(); i++) {
            if (i == all.size() - 1 || meetsTick(all.get(i).start, all.get(i + 1).start)) {
                keep(all.get(i));
            }
        }
    }

    private boolean meetsTick(long start, long end) {
        return (start + tick - 1) / tick * tick < end;
    }
}
