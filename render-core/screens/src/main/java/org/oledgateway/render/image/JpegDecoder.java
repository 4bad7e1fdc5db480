package org.oledgateway.render.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Walks a JPEG's segments for what ImageIO does not tell, such as that it is cut off, then has ImageIO unpack it. */
final class JpegDecoder {
    /** The JDK holds a picture of several scans whole, outside the heap, and draws all of it again for each scan. */
    private static final int MAX_PROGRESSIVE_MEGAPIXELS = 25;

    private static final int MAX_SCANS = 32;
    private static final int MAX_PROFILE_PARTS = 255;

    private static final int START_OF_SCAN = 0xda;
    private static final int END_OF_IMAGE = 0xd9;
    private static final int EXIF = 0xe1;
    private static final int COLOUR_PROFILE = 0xe2;
    private static final int ADOBE = 0xee;

    private final Input in;
    private final List<Long> profileMarkers = new ArrayList<>();
    private @Nullable Size size;
    private Orientation orientation = Orientation.UPRIGHT;
    private String components = "";
    private int adobeTransform = -1;
    private int scans;

    private JpegDecoder(Input in) {
        this.in = in;
    }

    static Picture read(Input in) throws IOException {
        return new JpegDecoder(in).read();
    }

    private Picture read() throws IOException {
        in.seek(2);
        for (int marker = nextMarker(); marker != END_OF_IMAGE; marker = nextMarker()) {
            long start = in.position();
            int length = Math.max(2, in.bigEndian(2));
            readSegment(marker, start, length - 2);
            in.seek(start + length);
        }
        if (size == null || scans == 0) {
            throw Input.damaged("it has no pixels");
        }
        if (scans > MAX_SCANS) {
            throw new IOException("it is over the limit of " + MAX_SCANS + " scans");
        }
        Size stored = scans > 1 ? size.atMost(MAX_PROGRESSIVE_MEGAPIXELS, "a progressive JPEG") : size;
        Greys greys = unpack(stored);
        return new Picture(orientation.upright(stored), Frames.still(orientation.upright(greys)));
    }

    /** Passes over packed pixels, with their stuffed bytes and restart markers. */
    private int nextMarker() throws IOException {
        int previous = 0;
        while (true) {
            int current = in.unsignedByte();
            if (previous == 0xff && current >= 0xc0 && current != 0xff && (current < 0xd0 || current > 0xd8)) {
                return current;
            }
            previous = current;
        }
    }

    private void readSegment(int marker, long start, int length) throws IOException {
        switch (marker) {
            case 0xc0, 0xc1, 0xc2 -> readFrameHeader();
            case 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf ->
                throw new IOException("a lossless, hierarchical or arithmetic JPEG; save it as an ordinary one");
            case START_OF_SCAN -> scans++;
            case EXIF -> {
                if (length > 6 && in.text(6).startsWith("Exif") && orientation.equals(Orientation.UPRIGHT)) {
                    orientation = Orientation.of(in.bytes(length - 6));
                }
            }
            case COLOUR_PROFILE -> {
                if (profileMarkers.size() < MAX_PROFILE_PARTS) {
                    profileMarkers.add(start - 1);
                }
            }
            case ADOBE -> {
                if (length >= 12 && in.text(11).startsWith("Adobe")) {
                    adobeTransform = in.unsignedByte();
                }
            }
            default -> {}
        }
    }

    private void readFrameHeader() throws IOException {
        if (size != null) {
            throw Input.damaged("it has two headers");
        }
        int precision = in.unsignedByte();
        int height = in.bigEndian(2);
        size = Size.claimed(in.bigEndian(2), height);
        int count = in.unsignedByte();
        if (precision != 8 || count == 0 || count == 2 || count > 4) {
            throw new IOException(
                    "a JPEG with " + count + " channels of " + precision + " bits; save it with 8-bit RGB");
        }
        var names = new StringBuilder();
        for (int i = 0; i < count; i++) {
            names.append(in.text(3).charAt(0));
        }
        components = names.toString();
    }

    private Greys unpack(Size stored) throws IOException {
        int channels = components.length();
        ToIntFunction<int[]> grey;
        if (channels == 4 && adobeTransform == 2) {
            // The luma of the inks, then black, which is stored inverted.
            grey = ycck -> (255 - ycck[0]) * ycck[3] / 255;
        } else if (channels == 4) {
            int invert = adobeTransform < 0 ? 255 : 0;
            grey = cmyk -> Greys.luma(cmyk[0] ^ invert, cmyk[1] ^ invert, cmyk[2] ^ invert) * (cmyk[3] ^ invert) / 255;
        } else if (channels == 3 && (adobeTransform == 0 || components.equals("RGB"))) {
            grey = rgb -> Greys.luma(rgb[0], rgb[1], rgb[2]);
        } else {
            grey = ycc -> ycc[0];
        }
        return JdkCodecs.jpeg(in.rewound(), profileMarkers, stored, channels, grey);
    }
}
