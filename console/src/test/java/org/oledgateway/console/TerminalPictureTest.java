package org.oledgateway.console;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;

class TerminalPictureTest {
    private static final Pixels DIAGONAL = Pixels.of(4, 4, 15, (x, y) -> x == y ? 15 : x == 3 ? 2 : 0);

    @Test
    void pixelsBecomeHalfBlocks() {
        assertEquals("""
                ┌────┐
                │▀▄  │
                │  ▀▄│
                └────┘""", TerminalPicture.draw(DIAGONAL, 80));
    }

    @Test
    void aNarrowTerminalGetsBraille() {
        assertEquals("┌──┐\n│⠑⢄│\n└──┘", TerminalPicture.draw(DIAGONAL, 5));
        assertEquals("┌─┐\n│⠑│\n└─┘", TerminalPicture.draw(DIAGONAL, 3));
    }

    @Test
    void cellsStayTextAndCannotSteerTheTerminal() {
        var cells = new Cells(
                new Format.Characters(3, 1),
                List.of(new Cell('Ж', 1), new Cell(0x1B, 1), new Cell(Cell.DRAWING, 1)),
                null);

        assertEquals("┌───┐\n│Ж ▒│\n└───┘", TerminalPicture.draw(cells, 80));
    }

    @Test
    void shadesKeepTheFaintestWearVisible() {
        assertEquals("┌────┐\n│@@ :│\n│  @@│\n└────┘", TerminalPicture.shades(DIAGONAL, 80));
    }
}
