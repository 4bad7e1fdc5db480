package org.oledgateway.render.draw;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.Glyph;
import org.oledgateway.render.text.Icons;

/** Character cells that are being written. */
public final class CellGrid {
    /** The first row of a cell below its digits. */
    public static final int BASELINE = Cell.HEIGHT - 1;

    public static final int FULL_ROW = 0b11111;

    /** The code point of the second cell of a wide character: a space of no width, so that the line reads right. */
    private static final int SECOND_HALF = 0x200B;

    private final Format.Characters format;
    private final Font font;
    private final Cell[] cells;
    private final @Nullable Cell[] ascii = new Cell[128];

    public CellGrid(Format.Characters format, Font font) {
        this.format = format;
        this.font = font;
        this.cells = new Cell[format.columns() * format.rows()];
        clear();
    }

    /** The drawing whose rows {@code dotsAt} gives, from the top. */
    public static Cell drawing(IntUnaryOperator dotsAt) {
        long shape = 0;
        for (int y = 0; y < Cell.HEIGHT; y++) {
            shape |= (long) (dotsAt.applyAsInt(y) & FULL_ROW) << (8 * y);
        }
        return shape == 0 ? Cell.BLANK : new Cell(Cell.DRAWING, shape);
    }

    /** How many cells a character with this advance takes. */
    public static int cellsOf(int advance) {
        return advance > Cell.WIDTH ? 2 : 1;
    }

    public void clear() {
        Arrays.fill(cells, Cell.BLANK);
    }

    /** Blanks a part of one line. */
    public void clear(Box box) {
        for (int column = box.x(); column < box.right(); column++) {
            put(column, box.y(), Cell.BLANK);
        }
    }

    public boolean isBlank(int column, int row) {
        return cells[row * format.columns() + column].shape() == 0;
    }

    public Cells cells(Cells.@Nullable Cursor cursor) {
        return new Cells(format, List.of(cells), cursor);
    }

    public void put(int column, int row, Cell cell) {
        if (column >= 0 && column < format.columns() && row >= 0 && row < format.rows()) {
            cells[row * format.columns() + column] = cell;
        }
    }

    public void write(int column, int row, int codePoint) {
        Cell known = codePoint < ascii.length ? ascii[codePoint] : null;
        if (known != null) {
            put(column, row, known);
            return;
        }
        Glyph glyph = font.glyph(codePoint);
        if (cellsOf(glyph.advance()) == 2) {
            put(column, row, new Cell(codePoint, shape(glyph, 1)));
            put(column + 1, row, new Cell(SECOND_HALF, shape(glyph, 1 - Cell.WIDTH)));
            return;
        }
        var cell = new Cell(Icons.isIcon(codePoint) ? Cell.DRAWING : codePoint, shape(glyph, 0));
        if (codePoint < ascii.length) {
            ascii[codePoint] = cell;
        }
        put(column, row, cell);
    }

    private static long shape(Glyph glyph, int pen) {
        long shape = 0;
        int top = BASELINE - glyph.top();
        for (int y = Math.max(0, top); y < Math.min(Cell.HEIGHT, top + glyph.height()); y++) {
            shape |= (glyph.row(y - top) >>> (Long.SIZE - Cell.WIDTH + pen + glyph.left()) & FULL_ROW) << (8 * y);
        }
        return shape;
    }
}
