package org.oledgateway.driver.ws0010;

/** The chip's instructions. Clear is not among them: it would make the panel blink. */
final class Instruction {
    static final int HOME = 0x02;
    static final int STEP_RIGHT_AFTER_WRITES = 0x06;

    private Instruction() {}

    static int display(boolean on, boolean underline, boolean blink) {
        return 0x08 | (on ? 4 : 0) | (underline ? 2 : 0) | (blink ? 1 : 0);
    }

    static int mode(boolean graphic, boolean converterOn) {
        return 0x13 | (graphic ? 8 : 0) | (converterOn ? 4 : 0);
    }

    /** Two lines of 5x8 cells. */
    static int function(boolean eightBits, int fontTable) {
        return 0x28 | (eightBits ? 0x10 : 0) | fontTable;
    }

    static int glyphRow(int slot, int row) {
        return 0x40 | slot << 3 | row;
    }

    static int cell(int column, int line) {
        return 0x80 | line << 6 | column;
    }

    static int graphicColumn(int x) {
        return 0x80 | x;
    }

    static int graphicBand(int band) {
        return 0x40 | band;
    }
}
