package org.oledgateway.render.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads PNG a row at a time. ImageIO would hold the picture whole or skip pixels, and it checks no checksum. */
final class PngDecoder {
    private static final int SIGNATURE_BYTES = 8;
    private static final int PIECE_BYTES = 8192;

    private record Pass(int left, int top, int across, int down) {}

    private static final List<Pass> PLAIN = List.of(new Pass(0, 0, 1, 1));
    private static final List<Pass> INTERLACED = List.of(
            new Pass(0, 0, 8, 8),
            new Pass(4, 0, 8, 8),
            new Pass(0, 4, 4, 8),
            new Pass(2, 0, 4, 4),
            new Pass(0, 2, 2, 4),
            new Pass(1, 0, 2, 2),
            new Pass(0, 1, 1, 2));

    private final Input in;
    private final Inflater inflater;
    private final CRC32 checksum = new CRC32();
    private String chunk = "";
    private int unread;

    private PngDecoder(Input in, Inflater inflater) {
        this.in = in;
        this.inflater = inflater;
    }

    static Picture read(Input in) throws IOException {
        var inflater = new Inflater();
        try {
            return new PngDecoder(in, inflater).read();
        } catch (DataFormatException e) {
            throw Input.damaged("its pixels cannot be unpacked");
        } finally {
            inflater.end();
        }
    }

    private Picture read() throws IOException, DataFormatException {
        in.seek(SIGNATURE_BYTES);
        openChunk();
        if (!chunk.equals("IHDR") || unread != 13) {
            throw Input.damaged("it has no header");
        }
        var header = ByteBuffer.wrap(piece());
        var size = Size.claimed(Integer.toUnsignedLong(header.getInt(0)), Integer.toUnsignedLong(header.getInt(4)));
        checkWhole();
        byte[] palette = {};
        byte[] transparency = {};
        for (openChunk(); !chunk.equals("IDAT"); openChunk()) {
            switch (chunk) {
                case "PLTE" -> palette = piece();
                case "tRNS" -> transparency = piece();
                case "IEND" -> throw Input.damaged("it has no pixels");
                default -> in.skip(unread + 4L);
            }
        }
        var colours = new PngColours(header.get(9), header.get(8), palette, transparency);
        var reducer = new Reducer(size);
        inflater.setInput(piece());
        for (Pass pass : header.get(12) == 0 ? PLAIN : INTERLACED) {
            readPass(pass, size, colours, reducer);
        }
        while (unread > 0) {
            piece();
        }
        return new Picture(size, Frames.still(reducer.greys()));
    }

    /** Finds out that a file is cut off before any time goes into its pixels. */
    private void checkWhole() throws IOException {
        long start = in.position();
        while (!chunk.equals("IEND")) {
            openChunk();
            in.skip(unread + 4L);
        }
        in.seek(start);
    }

    private void openChunk() throws IOException {
        unread = in.bigEndian(4);
        byte[] name = in.bytes(4);
        if (unread < 0 || name[0] < 'A') {
            throw Input.damaged("a chunk is malformed");
        }
        chunk = new String(name, StandardCharsets.ISO_8859_1);
        checksum.reset();
        checksum.update(name);
    }

    /** The next part of the open chunk. With its last part, the chunk is checked and left. */
    private byte[] piece() throws IOException {
        byte[] piece = in.bytes(Math.min(unread, PIECE_BYTES));
        checksum.update(piece);
        unread -= piece.length;
        if (unread == 0 && in.bigEndian(4) != (int) checksum.getValue()) {
            throw Input.damaged("a checksum is wrong");
        }
        return piece;
    }

    private void readPass(Pass pass, Size size, PngColours colours, Reducer reducer)
            throws IOException, DataFormatException {
        int count = (size.width() - pass.left() + pass.across() - 1) / pass.across();
        int pixelBytes = (colours.bitsPerPixel() + 7) / 8;
        // A row begins with a pixel of zeros, which the filters take for the left neighbour of the first.
        byte[] row = new byte[pixelBytes + (count * colours.bitsPerPixel() + 7) / 8];
        byte[] above = new byte[row.length];
        int[] greys = new int[count];
        for (int y = pass.top(); y < size.height() && count > 0; y += pass.down()) {
            inflate(row, pixelBytes - 1);
            int filter = row[pixelBytes - 1];
            row[pixelBytes - 1] = 0;
            unfilter(filter, row, above, pixelBytes);
            colours.toGreys(row, pixelBytes, greys);
            reducer.add(y, pass.left(), pass.across(), greys);
            byte[] spare = above;
            above = row;
            row = spare;
        }
    }

    private void inflate(byte[] row, int from) throws IOException, DataFormatException {
        for (int done = from; done < row.length; ) {
            int count = inflater.inflate(row, done, row.length - done);
            done += count;
            if (count == 0) {
                if (unread == 0) {
                    openChunk();
                }
                if (!chunk.equals("IDAT") || inflater.finished() || inflater.needsDictionary()) {
                    throw Input.damaged("pixels are missing");
                }
                inflater.setInput(piece());
            }
        }
    }

    private static void unfilter(int filter, byte[] row, byte[] above, int pixelBytes) throws IOException {
        if (filter < 0 || filter > 4) {
            throw Input.damaged("a row has an unknown filter");
        }
        for (int i = pixelBytes; filter != 0 && i < row.length; i++) {
            int left = row[i - pixelBytes] & 0xff;
            int up = above[i] & 0xff;
            int predicted =
                    switch (filter) {
                        case 1 -> left;
                        case 2 -> up;
                        case 3 -> (left + up) >> 1;
                        default -> paeth(left, up, above[i - pixelBytes] & 0xff);
                    };
            row[i] = (byte) (row[i] + predicted);
        }
    }

    private static int paeth(int left, int up, int corner) {
        int offLeft = Math.abs(up - corner);
        int offUp = Math.abs(left - corner);
        int offCorner = Math.abs(left + up - 2 * corner);
        if (offLeft <= offUp && offLeft <= offCorner) {
            return left;
        }
        return offUp <= offCorner ? up : corner;
    }
}
