package org.oledgateway.kit.characters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cell;

/** Chooses each cell's code: from the ROM, else one of the eight slots of CGRAM, else the nearest there is. */
public final class Glyphs {
    public static final int SLOTS = 8;

    private static final long ALL_DOTS = 0x1F1F1F1F1F1F1F1FL;
    private static final int NOWHERE = -1;

    private final Rom rom;
    private final Cell[] slots = new Cell[SLOTS];
    private final long[] lastUsed = new long[SLOTS];
    private long frame;

    /** The shapes that this frame gets slots for. */
    private final List<Cell> chosen = new ArrayList<>(SLOTS);

    public Glyphs(Rom rom) {
        this.rom = rom;
        Arrays.fill(slots, Cell.BLANK);
    }

    /** The shape that the last frame needs in a slot, if any. */
    public @Nullable Cell inUse(int slot) {
        return lastUsed[slot] == frame ? slots[slot] : null;
    }

    /** The picture depends on the cells alone; earlier frames decide only which slot a shape gets. */
    public void encode(List<Cell> cells, int[] codes) {
        for (int i = 0; i < codes.length; i++) {
            int code = rom.code(cells.get(i).codePoint());
            codes[i] = code == Rom.ABSENT && dots(cells.get(i)) == 0 ? ' ' : code;
        }
        chosen.clear();
        if (!choose(cells, codes, false)) {
            chosen.clear();
            choose(cells, codes, true);
            choose(cells, codes, false);
        }
        load();
        for (int i = 0; i < codes.length; i++) {
            if (codes[i] == Rom.ABSENT) {
                codes[i] = isChosen(cells.get(i)) ? slotOf(cells.get(i)) : standIn(cells.get(i));
            }
        }
    }

    /** Adds shapes in reading order, or only those without a similar letter in the ROM. False if they do not fit. */
    private boolean choose(List<Cell> cells, int[] codes, boolean onlyIrreplaceable) {
        for (int i = 0; i < codes.length; i++) {
            Cell cell = cells.get(i);
            if (codes[i] == Rom.ABSENT
                    && !isChosen(cell)
                    && (!onlyIrreplaceable || rom.nearest(cell.codePoint()) == Rom.ABSENT)) {
                if (chosen.size() == SLOTS) {
                    return false;
                }
                chosen.add(cell);
            }
        }
        return true;
    }

    private boolean isChosen(Cell cell) {
        for (int i = 0; i < chosen.size(); i++) {
            if (dots(chosen.get(i)) == dots(cell)) {
                return true;
            }
        }
        return false;
    }

    /** A new shape takes the slot that has been idle longest: the least likely to be on the glass, or wanted again. */
    private void load() {
        frame++;
        for (int slot = 0; slot < SLOTS; slot++) {
            if (isChosen(slots[slot])) {
                lastUsed[slot] = frame;
            }
        }
        for (int i = 0; i < chosen.size(); i++) {
            if (slotOf(chosen.get(i)) == NOWHERE) {
                int oldest = 0;
                for (int slot = 1; slot < SLOTS; slot++) {
                    oldest = lastUsed[slot] < lastUsed[oldest] ? slot : oldest;
                }
                slots[oldest] = chosen.get(i);
                lastUsed[oldest] = frame;
            }
        }
    }

    private int slotOf(Cell cell) {
        for (int slot = 0; slot < SLOTS; slot++) {
            if (dots(slots[slot]) == dots(cell)) {
                return slot;
            }
        }
        return NOWHERE;
    }

    /** A drawing becomes whichever of the blank, the block and the chosen drawings differs in the fewest dots. */
    private int standIn(Cell cell) {
        if (cell.codePoint() != Cell.DRAWING) {
            int letter = rom.nearest(cell.codePoint());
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
