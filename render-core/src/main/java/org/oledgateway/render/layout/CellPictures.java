package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.image.Picture;

/** Between pixels and character cells. */
final class CellPictures {
    /** How many shapes of its own a character module can hold. */
    private static final int SHAPES = 8;

    private static final long RIGHT_COLUMN = 0x0101010101010101L;

    private CellPictures() {}

    /** Cuts a picture into cells, in the middle of the format. */
    static Cells cut(Pixels picture, Format.Characters format) {
        int left = (format.width() - picture.width()) / 2 / Cell.WIDTH * Cell.WIDTH;
        int top = (format.height() - picture.height()) / 2 / Cell.HEIGHT * Cell.HEIGHT;
        var surface = new Surface(format.width(), format.height(), 1);
        surface.bitmap(left, top, picture);
        Pixels whole = surface.pixels();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < format.columns() * format.rows(); i++) {
            int x = i % format.columns() * Cell.WIDTH;
            int y = i / format.columns() * Cell.HEIGHT;
            cells.add(CellGrid.drawing(row -> IntStream.range(x, x + Cell.WIDTH)
                    .reduce(0, (dots, column) -> dots << 1 | whole.level(column, y + row))));
        }
        return new Cells(format, cells, null);
    }

    /** As large as the panel if the module's shapes suffice for that, and else on as many cells as it has shapes. */
    static Cells of(Picture picture, Format.Characters format, Figures figures, Pass pass) {
        Cells whole = cut(pass.play(figures.fit(picture, format.width(), format.height(), 1)), format);
        if (whole.cells().stream().filter(cell -> cell.shape() != 0).distinct().count() <= SHAPES) {
            return whole;
        }
        int rows = Math.min(2, format.rows());
        int columns = Math.min(SHAPES / rows, format.columns());
        return cut(pass.play(figures.fit(picture, columns * Cell.WIDTH, rows * Cell.HEIGHT, 1)), format);
    }

    /** Draws cells on character glass. Each moves only as far as it stays whole within its own cell. */
    static void draw(Cells cells, Shift shift, Surface frame) {
        frame.paint((x, y) -> {
            Cell cell = cells.cell(x / Cell.WIDTH, y / Cell.HEIGHT);
            int column = x % Cell.WIDTH - ((cell.shape() & RIGHT_COLUMN) == 0 ? shift.x() : 0);
            int row = y % Cell.HEIGHT - (cell.row(Cell.HEIGHT - 1) == 0 ? shift.y() : 0);
            return column >= 0 && row >= 0 && cell.lit(column, row) ? Surface.BRIGHT : 0;
        });
    }
}
