package org.oledgateway.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.felix.service.command.CommandSession;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.png.Png;
import org.oledgateway.support.settings.Texts;

/** Pictures as text for a terminal, and as files. */
final class TerminalPicture {
    /** Assumed where the shell does not know the terminal's width: a 128-pixel panel and its frame. */
    private static final int USUAL_COLUMNS = 130;

    private static final String HALF_BLOCKS = " ▀▄█";
    private static final String SHADES = " .:-=+*#%@";
    private static final int BRAILLE = 0x2800;
    private static final int[][] BRAILLE_DOTS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private TerminalPicture() {}

    static int columns(CommandSession session) {
        return session.get("COLUMNS") instanceof Integer columns && columns > 0 ? columns : USUAL_COLUMNS;
    }

    /** Characters as they are; pixels as half blocks, or as Braille dots if those would be too wide, shrunk if need be. */
    static String draw(Frame frame, int columns) {
        if (frame instanceof Cells cells) {
            return framed(cells.lines().stream()
                    .map(line -> Texts.oneLine(line).replace((char) Cell.DRAWING, '▒'))
                    .toList());
        }
        Pixels pixels = frame.pixels();
        if (pixels.width() + 2 <= columns) {
            return blocks(pixels, 1, 2, (x, y) -> HALF_BLOCKS.charAt(lit(pixels, x, y) + 2 * lit(pixels, x, y + 1)));
        }
        Pixels dots = shrunk(pixels, Math.floorDiv(pixels.width() - 1, 2 * Math.max(1, columns - 2)) + 1);
        return blocks(
                dots,
                2,
                4,
                (x, y) -> BRAILLE
                        + IntStream.range(0, 8)
                                .map(dot -> lit(dots, x + dot % 2, y + dot / 2) * BRAILLE_DOTS[dot / 2][dot % 2])
                                .sum());
    }

    /** Each sign stands for the highest level in its block of pixels. */
    static String shades(Pixels pixels, int columns) {
        int across = Math.max(1, (pixels.width() + columns - 3) / Math.max(1, columns - 2));
        Pixels small = shrunk(pixels, across);
        return blocks(small, 1, 2, (x, y) -> {
            int highest = Math.max(level(small, x, y), level(small, x, y + 1));
            return SHADES.charAt((highest * (SHADES.length() - 1) + pixels.white() - 1) / pixels.white());
        });
    }

    /** Each pixel is the highest of a square with this side. */
    private static Pixels shrunk(Pixels pixels, int side) {
        return Pixels.of(
                (pixels.width() + side - 1) / side,
                (pixels.height() + side - 1) / side,
                pixels.white(),
                (x, y) -> IntStream.range(0, side * side)
                        .map(at -> level(pixels, x * side + at % side, y * side + at / side))
                        .max()
                        .orElse(0));
    }

    /** Writes a PNG, and returns what to tell the user. */
    static String save(Pixels pixels, Path file) {
        return save(Png.grey(pixels.width(), pixels.height(), pixels.white(), pixels::level), file);
    }

    static String save(byte[] png, Path file) {
        try {
            Files.write(file, png);
            return "Wrote " + Texts.oneLine(file.toAbsolutePath().toString());
        } catch (IOException e) {
            String cause = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : e instanceof AccessDeniedException ? "permission denied" : Texts.reason(e);
            throw new IllegalArgumentException("cannot write " + Texts.oneLine(file.toString()) + ": " + cause, e);
        }
    }

    private static String blocks(Pixels pixels, int across, int down, IntBinaryOperator signAt) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < pixels.height(); y += down) {
            var line = new StringBuilder();
            for (int x = 0; x < pixels.width(); x += across) {
                line.appendCodePoint(signAt.applyAsInt(x, y));
            }
            lines.add(line.toString());
        }
        return framed(lines);
    }

    /** The faintest greys are backgrounds, and would drown what is drawn on them. */
    private static int lit(Pixels pixels, int x, int y) {
        return 4 * level(pixels, x, y) > pixels.white() ? 1 : 0;
    }

    private static int level(Pixels pixels, int x, int y) {
        return x < pixels.width() && y < pixels.height() ? pixels.level(x, y) : 0;
    }

    private static String framed(List<String> lines) {
        String edge = "─".repeat(lines.get(0).codePointCount(0, lines.get(0).length()));
        return lines.stream().collect(Collectors.joining("│\n│", "┌" + edge + "┐\n│", "│\n└" + edge + "┘"));
    }
}
