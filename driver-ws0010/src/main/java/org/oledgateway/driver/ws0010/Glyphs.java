package org.oledgateway.driver.ws0010;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cell;

/** Chooses each cell's code: from the ROM, else one of the eight slots of CGRAM, else the nearest there is. */
final class Glyphs {
    static final int SLOTS = 8;

    private static final long ALL_DOTS = 0x1F1F1F1F1F1F1F1FL;

    private final Rom rom;
    private final int[] standIns;
    private final @Nullable Cell[] slots = new Cell[SLOTS];
    private final long[] lastUsed = new long[SLOTS];
    private long frame;

    Glyphs(Rom rom, int cells) {
        this.rom = rom;
        standIns = new int[cells];
    }

    /** The shape that the last frame needs in a slot, if any. */
    @Nullable
    Cell inUse(int slot) {
        return lastUsed[slot] == frame ? slots[slot] : null;
    }

    /** The picture depends on the cells alone; earlier frames decide only which slot a shape gets. */
    void encode(List<Cell> cells, int[] codes) {
        frame++;
        for (int i = 0; i < codes.length; i++) {
            Cell cell = cells.get(i);
            codes[i] = rom.code(cell.codePoint());
            if (codes[i] == Rom.ABSENT && dots(cell) == 0) {
                codes[i] = ' ';
            }
            standIns[i] = codes[i] == Rom.ABSENT ? rom.nearest(cell.codePoint()) : Rom.ABSENT;
        }
        List<Cell> chosen = choose(cells, codes);
        chosen.forEach(this::keep);
        chosen.forEach(this::load);
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == Rom.ABSENT) {
                int slot = slotOf(cells.get(i));
                codes[i] = slot >= 0 && lastUsed[slot] == frame ? slot : standIn(cells.get(i), standIns[i], chosen);
            }
        }
    }

    /** Up to eight shapes in reading order, those first for which the ROM has no similar letter. */
    private List<Cell> choose(List<Cell> cells, int[] codes) {
        List<Cell> chosen = new ArrayList<>(0);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < codes.length && chosen.size() < SLOTS; i++) {
                Cell cell = cells.get(i);
                if (codes[i] == Rom.ABSENT
                        && (standIns[i] == Rom.ABSENT) == (pass == 0)
                        && chosen.stream().noneMatch(other -> dots(other) == dots(cell))) {
                    chosen.add(cell);
                }
            }
        }
        return chosen;
    }

    private void keep(Cell cell) {
        int slot = slotOf(cell);
        if (slot >= 0) {
            lastUsed[slot] = frame;
        }
    }

    /** The slot that has been idle longest is the least likely to be on the glass, or to be wanted again. */
    private void load(Cell cell) {
        if (slotOf(cell) < 0) {
            int oldest = 0;
            for (int slot = 1; slot < SLOTS; slot++) {
                oldest = lastUsed[slot] < lastUsed[oldest] ? slot : oldest;
            }
            slots[oldest] = cell;
            lastUsed[oldest] = frame;
        }
    }

    private int slotOf(Cell cell) {
        for (int slot = 0; slot < SLOTS; slot++) {
            Cell loaded = slots[slot];
            if (loaded != null && dots(loaded) == dots(cell)) {
                return slot;
            }
        }
        return -1;
    }

    /** A drawing becomes whichever of the blank, the block and the chosen drawings differs in the fewest dots. */
    private int standIn(Cell cell, int letter, List<Cell> chosen) {
        if (cell.codePoint() != Cell.DRAWING) {
            return letter == Rom.ABSENT ? '?' : letter;
        }
        int code = ' ';
        int fewest = Long.bitCount(dots(cell));
        if (rom.code('█') != Rom.ABSENT && Long.bitCount(dots(cell) ^ ALL_DOTS) < fewest) {
            code = rom.code('█');
            fewest = Long.bitCount(dots(cell) ^ ALL_DOTS);
        }
        for (Cell other : chosen) {
            int differing = Long.bitCount(dots(cell) ^ dots(other));
            if (other.codePoint() == Cell.DRAWING && differing < fewest) {
                code = slotOf(other);
                fewest = differing;
            }
        }
        return code;
    }

    private static long dots(Cell cell) {
        return cell.shape() & ALL_DOTS;
    }
}
