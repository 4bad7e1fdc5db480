package org.oledgateway.driver.ws0010;

import java.util.Arrays;
import org.oledgateway.bus.BusException;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.kit.characters.Glyphs;

/** Character codes, the eight glyphs of the host's making, and the address at which the cursor shows. */
final class TextMemory implements Memory {
    private static final int UNKNOWN = -1;

    private final Channel channel;
    private final int columns;
    private final Glyphs glyphs;
    private final int[] wantedCodes;
    private final int[] heldCodes;
    private final int[] heldRows = new int[Glyphs.SLOTS * Cell.HEIGHT];

    /** The instruction that would set the address which the chip has anyway. */
    private int address = UNKNOWN;

    TextMemory(Channel channel, int columns, int fontTable) {
        this.channel = channel;
        this.columns = columns;
        glyphs = new Glyphs(FontTables.rom(fontTable));
        wantedCodes = new int[columns * Ws0010Panel.LINES];
        heldCodes = new int[wantedCodes.length];
    }

    @Override
    public void write(Frame frame, boolean inverted, boolean all) throws BusException {
        var cells = (Cells) frame;
        if (all) {
            Arrays.fill(heldCodes, UNKNOWN);
            Arrays.fill(heldRows, UNKNOWN);
            address = UNKNOWN;
        }
        glyphs.encode(cells.cells(), wantedCodes);
        // Cells leave a slot before it is redrawn, and come to it afterwards, so none shows another's glyph.
        writeCells(false);
        writeGlyphs();
        writeCells(true);
        Cells.Cursor cursor = cells.cursor();
        if (cursor != null) {
            moveTo(Instruction.cell(Math.max(0, Math.min(cursor.column(), columns - 1)), cursor.row() > 0 ? 1 : 0));
        }
    }

    private void writeCells(boolean glyphsAreLoaded) throws BusException {
        for (int cell = 0; cell < wantedCodes.length; cell++) {
            int code = wantedCodes[cell];
            if (code != heldCodes[cell] && (glyphsAreLoaded || code >= Glyphs.SLOTS)) {
                store(Instruction.cell(cell % columns, cell / columns), code);
                heldCodes[cell] = code;
            }
        }
    }

    private void writeGlyphs() throws BusException {
        for (int slot = 0; slot < Glyphs.SLOTS; slot++) {
            Cell glyph = glyphs.inUse(slot);
            for (int row = 0; glyph != null && row < Cell.HEIGHT; row++) {
                if (heldRows[slot * Cell.HEIGHT + row] != glyph.row(row)) {
                    store(Instruction.glyphRow(slot, row), glyph.row(row));
                    heldRows[slot * Cell.HEIGHT + row] = glyph.row(row);
                }
            }
        }
    }

    private void store(int place, int value) throws BusException {
        moveTo(place);
        channel.data(value);
        // The last row of the last glyph does not lead on to the first cell.
        address = place + 1 == Instruction.cell(0, 0) ? UNKNOWN : place + 1;
    }

    private void moveTo(int place) throws BusException {
        if (address != place) {
            channel.instruct(place);
            address = place;
        }
    }
}
