package org.oledgateway.benchmarks.frames;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.oledgateway.benchmarks.Rig;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.text.Glyph;
import org.oledgateway.support.settings.Texts;

/** Runs of frames, from no change at all to nothing but change. They owe nothing to the layout, which may change. */
public enum Scene {
    UNCHANGED,
    /** Large digits that count seconds, across a full hour. */
    CLOCK,
    /** Four rows, each with a number that changes in every frame. */
    STATUS,
    /** A line that moves two pixels a frame under a still title. */
    MARQUEE,
    /** Noise in every level that the panel has. */
    FULL;

    private static final int FRAMES = 61;

    private record Label(int x, int y, int size, String text) {}

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Pixels> draw(Rig rig) {
        Format.Matrix format = rig.format();
        var random = new Random(1);
        return IntStream.range(0, FRAMES)
                .mapToObj(frame -> this == FULL
                        ? Pixels.of(
                                format.width(),
                                format.height(),
                                format.white(),
                                (x, y) -> random.nextInt(format.white() + 1))
                        : print(labels(frame, format.width(), random), format))
                .toList();
    }

    /** The frames of {@code NAME-WIDTH.gz}: a bit for each pixel, row by row, the left one highest. */
    List<Pixels> read(Path folder, Rig rig) throws IOException {
        int width = rig.format().width();
        Path file = folder.resolve(label() + "-" + width + ".gz");
        if (!Files.exists(file)) {
            return List.of();
        }
        byte[] bits;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            bits = in.readAllBytes();
        } catch (IOException e) {
            throw new IOException(file + ": " + Texts.reason(e), e);
        }
        int size = width * rig.format().height() / 8;
        if (bits.length % size != 0 || bits.length < 2 * size) {
            throw new IOException(file + ": expected two or more frames of " + size + " bytes");
        }
        return IntStream.range(0, bits.length / size)
                .mapToObj(frame -> Pixels.of(
                        width,
                        rig.format().height(),
                        rig.format().white(),
                        (x, y) -> rig.format().white() * (bits[frame * size + (y * width + x) / 8] >> (7 - x % 8) & 1)))
                .toList();
    }

    private List<Label> labels(int frame, int width, Random random) {
        var title = new Label(0, 0, 12, "Pump house 2");
        return switch (this) {
            case CLOCK ->
                List.of(
                        title,
                        new Label(
                                width / 2 - 48,
                                24,
                                24,
                                String.format(
                                        Locale.ROOT,
                                        "%tT",
                                        LocalTime.of(9, 59, 30).plusSeconds(frame))));
            case STATUS -> {
                List<Label> labels = new ArrayList<>(List.of(title));
                int y = 13;
                for (String name : List.of("Flow", "Level", "Pressure", "Power")) {
                    labels.add(new Label(0, y, 12, name));
                    labels.add(new Label(
                            width - 30, y, 12, String.format(Locale.ROOT, "%.1f", 48 + 4 * random.nextDouble())));
                    y += 13;
                }
                yield labels;
            }
            case MARQUEE ->
                List.of(
                        title,
                        new Label(
                                -2 * frame,
                                28,
                                14,
                                "Filter due for a change on Tuesday: close the inlet valve first, then drain the tank"));
            default -> List.of(title);
        };
    }

    private static Pixels print(List<Label> labels, Format.Matrix format) {
        byte[] levels = new byte[format.width() * format.height()];
        for (Label label : labels) {
            Font font = Fonts.upTo(label.size());
            int pen = label.x();
            for (int letter : label.text().codePoints().toArray()) {
                Glyph glyph = font.glyph(letter);
                stamp(glyph, pen + glyph.left(), label.y() + font.ascent() - glyph.top(), format, levels);
                pen += glyph.advance();
            }
        }
        return new Pixels(format.width(), format.height(), format.white(), levels);
    }

    private static void stamp(Glyph glyph, int left, int top, Format.Matrix format, byte[] levels) {
        for (int row = 0; row < glyph.height() && top + row < format.height(); row++) {
            for (int x = Math.max(0, left); x < Math.min(format.width(), left + Long.SIZE); x++) {
                if ((glyph.row(row) << (x - left)) < 0) {
                    levels[(top + row) * format.width() + x] = (byte) format.white();
                }
            }
        }
    }
}
