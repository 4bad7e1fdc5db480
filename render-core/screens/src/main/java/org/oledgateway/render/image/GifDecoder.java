package org.oledgateway.render.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Plays a GIF onto one canvas of greys, by the rules that browsers follow, and records each frame. */
final class GifDecoder {
    private static final int MAX_MEGAPIXELS = 3;
    private static final int MAX_FRAMES = 5000;
    private static final int MAX_MEGAPIXELS_IN_ALL = 300;

    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2c;
    private static final int TRAILER = 0x3b;
    private static final int CONTROL = 0xf9;
    private static final int APPLICATION = 0xff;
    private static final int TO_BACKGROUND = 2;
    private static final int TO_PREVIOUS = 3;

    private record Control(int disposal, int millis, int transparent) {
        static final int USUAL_MILLIS = 100;
        static final Control NONE = new Control(0, USUAL_MILLIS, -1);
    }

    /** A frame, whose palette or else whose pixels begin at {@code position} in the file. */
    private record Patch(int left, int top, Size size, int flags, long position, Control control) {}

    private final Input in;
    private final List<Patch> patches = new ArrayList<>();
    private Control control = Control.NONE;
    private int plays = 1;

    private GifDecoder(Input in) {
        this.in = in;
    }

    static Picture read(Input in) throws IOException {
        return new GifDecoder(in).read();
    }

    private Picture read() throws IOException {
        in.seek(6);
        int width = in.littleEndian(2);
        int height = in.littleEndian(2);
        int flags = in.unsignedByte();
        in.skip(2);
        int[] palette = Greys.palette(in.bytes(paletteBytes(flags)));
        survey();
        // Some writers give no size, or too small a one: the first frame then decides.
        Patch first = patches.get(0);
        Size size = Size.claimed(
                        Math.max(width, first.left() + first.size().width()),
                        Math.max(height, first.top() + first.size().height()))
                .atMost(MAX_MEGAPIXELS, "a GIF");
        long pixels = patches.stream()
                .mapToLong(patch -> Math.max(size.area(), patch.size().area()))
                .sum();
        if (pixels > MAX_MEGAPIXELS_IN_ALL * 1_000_000L) {
            throw new IOException("its " + patches.size() + " frames together are over the limit of "
                    + MAX_MEGAPIXELS_IN_ALL + " megapixels");
        }
        return new Picture(size, play(new Greys(size, new byte[size.area()]), palette));
    }

    /** Lists the frames without unpacking them, so that a cut-off or overlong file is refused at once. */
    private void survey() throws IOException {
        for (int block = in.unsignedByte(); block != TRAILER; block = in.unsignedByte()) {
            switch (block) {
                case EXTENSION -> readExtension();
                case IMAGE -> notePatch();
                case 0 -> {} // padding
                default -> throw Input.damaged("it has an unknown block");
            }
        }
        if (patches.isEmpty()) {
            throw Input.damaged("it has no frames");
        }
    }

    private void readExtension() throws IOException {
        int label = in.unsignedByte();
        long start = in.position();
        int length = in.unsignedByte();
        if (label == CONTROL && length >= 4) {
            int flags = in.unsignedByte();
            int millis = 10 * in.littleEndian(2);
            int transparent = (flags & 1) == 0 ? -1 : in.unsignedByte();
            control = new Control((flags >> 2) & 7, millis <= 10 ? Control.USUAL_MILLIS : millis, transparent);
        } else if (label == APPLICATION && in.text(length).equals("NETSCAPE2.0") && in.bigEndian(2) == 0x0301) {
            int repeats = in.littleEndian(2);
            plays = repeats == 0 ? Frames.FOR_EVER : repeats + 1;
        }
        in.seek(start);
        skipBlocks();
    }

    private void notePatch() throws IOException {
        if (patches.size() == MAX_FRAMES) {
            throw new IOException("it is over the limit of " + MAX_FRAMES + " frames");
        }
        int left = in.littleEndian(2);
        int top = in.littleEndian(2);
        Size size = Size.claimed(in.littleEndian(2), in.littleEndian(2));
        int flags = in.unsignedByte();
        patches.add(new Patch(left, top, size, flags, in.position(), control));
        control = Control.NONE;
        in.skip(paletteBytes(flags) + 1L);
        skipBlocks();
    }

    private void skipBlocks() throws IOException {
        for (int length = in.unsignedByte(); length > 0; length = in.unsignedByte()) {
            in.skip(length);
        }
    }

    private static int paletteBytes(int flags) {
        return (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);
    }

    private Frames play(Greys canvas, int[] palette) throws IOException {
        var packer = new FramePacker(canvas.size());
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            Greys frame = draw(patch, palette, canvas, packer.size());
            packer.add(frame, patch.control().millis(), i == patches.size() - 1);
            if (patch.control().disposal() == TO_BACKGROUND) {
                clear(patch, canvas);
            }
        }
        return packer.frames(plays);
    }

    /**
     * Returns the canvas with the patch on it, in the given size. A patch that is to be undone afterwards is never put
     * on the canvas, so that no second canvas is needed.
     */
    private Greys draw(Patch patch, int[] sharedPalette, Greys canvas, Size size) throws IOException {
        in.seek(patch.position());
        byte[] ownPalette = in.bytes(paletteBytes(patch.flags()));
        int[] palette = ownPalette.length == 0 ? sharedPalette : Greys.palette(ownPalette);
        var pixels = new Lzw(in);
        var scaler = new Scaler(canvas.size(), size);
        byte[] indexes = new byte[patch.size().width()];
        byte[] row = new byte[canvas.width()];
        int visible = visibleWidth(patch, canvas);
        int transparent = patch.control().transparent();
        for (int patchY : rowOrder(patch)) {
            pixels.read(indexes);
            int y = patch.top() + patchY;
            if (y < canvas.height()) {
                System.arraycopy(canvas.values(), y * row.length, row, 0, row.length);
                for (int x = 0; x < visible; x++) {
                    int index = indexes[x] & 0xff;
                    if (index != transparent) {
                        row[patch.left() + x] = (byte) palette[index];
                    }
                }
                scaler.add(y, row, 0);
                if (patch.control().disposal() != TO_PREVIOUS) {
                    System.arraycopy(row, 0, canvas.values(), y * row.length, row.length);
                }
            }
        }
        for (int y = 0; y < canvas.height(); y++) {
            if (y < patch.top() || y >= patch.top() + patch.size().height()) {
                scaler.add(y, canvas.values(), y * row.length);
            }
        }
        return scaler.greys();
    }

    private static int[] rowOrder(Patch patch) {
        int height = patch.size().height();
        boolean interlaced = (patch.flags() & 0x40) != 0;
        int[][] passes = interlaced ? new int[][] {{0, 8}, {4, 8}, {2, 4}, {1, 2}} : new int[][] {{0, 1}};
        return Arrays.stream(passes)
                .flatMapToInt(pass -> IntStream.iterate(pass[0], y -> y < height, y -> y + pass[1]))
                .toArray();
    }

    private static void clear(Patch patch, Greys canvas) {
        int visible = visibleWidth(patch, canvas);
        int bottom = Math.min(canvas.height(), patch.top() + patch.size().height());
        for (int y = patch.top(); y < bottom && visible > 0; y++) {
            int start = y * canvas.width() + patch.left();
            Arrays.fill(canvas.values(), start, start + visible, (byte) 0);
        }
    }

    private static int visibleWidth(Patch patch, Greys canvas) {
        return Math.min(patch.size().width(), canvas.width() - patch.left());
    }
}
