package org.oledgateway.display;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A frame of character cells.
 *
 * @param cells line by line from the top left
 */
public record Cells(
        Format.Characters format,
        List<Cell> cells,
        @Nullable Cursor cursor) implements Frame {
    /** The module's own cursor, counted from 0: a line under the cell, a blinking block, or both. */
    public record Cursor(int column, int row, boolean underline, boolean blink) {}

    public Cells {
        cells = List.copyOf(cells);
        if (cells.size() != format.columns() * format.rows()) {
            throw new IllegalArgumentException(cells.size() + " cells do not make " + format);
        }
    }

    public Cell cell(int column, int row) {
        return cells.get(row * format.columns() + column);
    }

    /** The characters of each line. */
    public List<String> lines() {
        return IntStream.range(0, format.rows())
                .mapToObj(row -> IntStream.range(0, format.columns())
                        .mapToObj(column -> Character.toString(cell(column, row).codePoint()))
                        .collect(Collectors.joining()))
                .toList();
    }

    @Override
    public Pixels pixels() {
        return Pixels.of(format.width(), format.height(), 1, (x, y) -> {
            return cell(x / Cell.WIDTH, y / Cell.HEIGHT).lit(x % Cell.WIDTH, y % Cell.HEIGHT) ? 1 : 0;
        });
    }
}
