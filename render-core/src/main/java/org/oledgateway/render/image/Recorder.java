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
final class Recorder {
    private static final int MAX_BYTES = 2_000_000;

    private static final Size LARGEST_PANEL = new Size(256, 256);
    /** Frames are never made smaller than the short side of the usual panels. */
    private static final int MIN_SIDE = 64;

    private final List<Shot> shots = new ArrayList<>();
    private Size size;
    private Style style = Style.LINE_ART;
    private int bytes;
    private long clock;
    /** Only a frame that is showing at a multiple of this many milliseconds is kept. */
    private long tick = 1;

    private static final class Shot {
        private final long start;
        private final byte[] packed;

        Shot(long start, Greys greys) throws IOException {
            this.start = start;
            var out = new ByteArrayOutputStream();
            try (var packer = new DeflaterOutputStream(out)) {
                packer.write(greys.values());
            }
            packed = out.toByteArray();
        }

        Greys unpack(Size size) {
            byte[] values = new byte[size.area()];
            try (var in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                in.readNBytes(values, 0, values.length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Greys(size, values);
        }
    }

    Recorder(Size source) {
        size = LARGEST_PANEL.holds(source) ? source : source.scaledTo(LARGEST_PANEL);
    }

    /** The {@code last} frame is always kept, since it may be the one that stays. */
    void add(Greys frame, int millis, boolean last) throws IOException {
        if (last || meetsTick(clock, clock + millis)) {
            Greys scaled = frame.scaled(size);
            var shot = new Shot(clock, scaled);
            if (shots.isEmpty() || !Arrays.equals(shot.packed, latest().packed)) {
                style = style == Style.PHOTO ? style : style.or(Style.of(scaled));
                keep(shot);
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

    Film film(int plays) {
        List<Shot> kept = List.copyOf(shots);
        Size keptSize = size;
        long[] ends = new long[kept.size()];
        Arrays.setAll(ends, i -> i + 1 < ends.length ? kept.get(i + 1).start : clock);
        return new Film(index -> kept.get(index).unpack(keptSize), ends, plays, style, bytes);
    }

    private Shot latest() {
        return shots.get(shots.size() - 1);
    }

    private void keep(Shot shot) {
        shots.add(shot);
        bytes += shot.packed.length;
    }

    private List<Shot> takeAll() {
        List<Shot> all = List.copyOf(shots);
        shots.clear();
        bytes = 0;
        return all;
    }

    private void halveDetail() throws IOException {
        Size whole = size;
        size = whole.dividedBy(2);
        for (Shot shot : takeAll()) {
            keep(new Shot(shot.start, shot.unpack(whole).scaled(size)));
        }
    }

    private void thinFrames() {
        tick *= 2;
        List<Shot> all = takeAll();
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
