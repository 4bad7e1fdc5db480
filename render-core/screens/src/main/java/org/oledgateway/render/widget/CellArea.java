package org.oledgateway.render.widget;

import org.oledgateway.display.Cell;
import org.oledgateway.render.draw.CellGrid;

/** A widget's place on a line of character cells. */
public record CellArea(CellGrid grid, CellRuler ruler, int column, int row, int width, Align align) {
    CellArea columns(int first, int count, Align newAlign) {
        return new CellArea(grid, ruler, column + first, row, Math.max(0, count), newAlign);
    }

    void put(int place, Cell cell) {
        if (place >= 0 && place < width) {
            grid.put(column + place, row, cell);
        }
    }

    void write(int place, int codePoint) {
        if (place >= 0 && place < width) {
            grid.write(column + place, row, codePoint);
        }
    }
}
