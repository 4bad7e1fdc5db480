package org.oledgateway.render.image;

import java.io.IOException;

/** Turns the samples of any PNG colour type and depth into greys over black. */
final class PngColours {
    private static final int GREY = 0;
    private static final int COLOUR = 2;
    private static final int INDEXED = 3;
    private static final int GREY_ALPHA = 4;
    private static final int COLOUR_ALPHA = 6;

    private final int depth;
    private final int channels;
    /** The samples of the one transparent colour, 16 bits each, or -1. */
    private final long transparent;
    /** The grey for each value, where a pixel is a single sample of at most a byte. */
    private final int[] table;

    PngColours(int type, int depth, byte[] palette, byte[] transparency) throws IOException {
        this.depth = depth;
        channels = switch (type) {
            case GREY, INDEXED -> 1;
            case GREY_ALPHA -> 2;
            case COLOUR -> 3;
            case COLOUR_ALPHA -> 4;
            default -> 0;
        };
        int least = channels == 1 ? 1 : 8;
        int most = type == INDEXED ? 8 : 16;
        if (channels == 0 || Integer.bitCount(depth) != 1 || depth < least || depth > most) {
            throw Input.damaged("PNG has no colour type " + type + " of depth " + depth);
        }
        if (type == INDEXED && palette.length == 0) {
            throw Input.damaged("its palette is missing");
        }
        transparent = (type == GREY || type == COLOUR) && transparency.length == 2 * channels ? key(transparency) : -1;
        table = Greys.palette(palette);
        for (int i = 0; i < table.length; i++) {
            if (type != INDEXED) {
                table[i] = i == transparent ? 0 : i * 255 / ((1 << depth) - 1);
            } else if (i < transparency.length) {
                table[i] = Greys.overBlack(table[i], transparency[i] & 0xff);
            }
        }
    }

    private static long key(byte[] samples) {
        long key = 0;
        for (byte part : samples) {
            key = key << 8 | (part & 0xff);
        }
        return key;
    }

    int bitsPerPixel() {
        return depth * channels;
    }

    /** Fills {@code greys} from the pixels that begin at {@code start} in {@code row}. */
    void toGreys(byte[] row, int start, int[] greys) {
        if (channels == 1 && depth <= 8) {
            int mask = (1 << depth) - 1;
            for (int x = 0, bit = 8 * start; x < greys.length; x++, bit += depth) {
                greys[x] = table[(row[bit >> 3] >> (8 - depth - (bit & 7))) & mask];
            }
        } else {
            int pixelBytes = bitsPerPixel() / 8;
            for (int x = 0, at = start; x < greys.length; x++, at += pixelBytes) {
                greys[x] = transparent >= 0 && samples(row, at) == transparent ? 0 : grey(row, at);
            }
        }
    }

    // Of a 16-bit sample, the high byte has all that a panel can show.
    private int grey(byte[] row, int at) {
        int apart = depth >> 3;
        int first = row[at] & 0xff;
        int grey = channels < 3 ? first : Greys.luma(first, row[at + apart] & 0xff, row[at + 2 * apart] & 0xff);
        return (channels & 1) == 0 ? Greys.overBlack(grey, row[at + (channels - 1) * apart] & 0xff) : grey;
    }

    private long samples(byte[] row, int at) {
        long samples = 0;
        for (int i = at; i < at + bitsPerPixel() / 8; i++) {
            samples = samples << (depth == 8 ? 16 : 8) | (row[i] & 0xff);
        }
        return samples;
    }
}
