package org.oledgateway.sim;

import java.util.Random;
import org.oledgateway.bus.simulator.ChipLog;
import org.oledgateway.bus.simulator.SimulatedModule;

/** An SH1106: 132 columns and page addressing only. It skips an opcode that it lacks, and runs its arguments. */
final class Sh1106 extends Solomon {
    private static final int COLUMNS = 132;
    private static final int NOT_MODIFYING = -1;

    private final Bonding bonding;
    private int column;
    private int page;
    private int commonPins;
    private int modifyingFrom;
    private boolean columnsReversed;
    private boolean rowsReversed;
    private boolean inverted;
    private boolean allOn;
    private boolean converter;

    Sh1106(Bonding bonding, Random noise, ChipLog log) {
        super(8 * COLUMNS, noise, log);
        this.bonding = bonding;
    }

    @Override
    public long shortestResetNanos() {
        return 10_000;
    }

    @Override
    public int fastestSpiHertz() {
        return 4_000_000;
    }

    @Override
    public SimulatedModule.Glass glass() {
        return SimulatedModule.Glass.of(bonding.width(), bonding.height(), 1, on && converter, contrast, (x, y) -> {
            int row = rowOn(bonding.outputAt(y, commonPins), rowsReversed);
            if (row < 0 || allOn) {
                return row < 0 ? 0 : 1;
            }
            return (ram[row / 8 * COLUMNS + bonding.segmentAt(x, COLUMNS)] >> (row % 8) & 1) ^ (inverted ? 1 : 0);
        });
    }

    @Override
    int argumentsOf(int opcode) {
        return switch (opcode) {
            case 0x30, 0x31, 0x32, 0x33, 0xA0, 0xA1, 0xA4, 0xA5, 0xA6, 0xA7, 0xAE, 0xAF, 0xE0, 0xE3, 0xEE -> 0;
            case 0x81, 0xA8, 0xAD, 0xD3, 0xD5, 0xD9, 0xDA, 0xDB -> 1;
            default ->
                opcode < 0x20 || opcode >> 6 == 1 || opcode >> 3 == 0xB0 >> 3 || opcode >> 4 == 0xC ? 0 : UNDEFINED;
        };
    }

    @Override
    void execute(int opcode, int first, int second) {
        switch (opcode) {
            case 0xA0, 0xA1 -> columnsReversed = opcode == 0xA1;
            case 0xA4, 0xA5 -> allOn = opcode == 0xA5;
            case 0xA6, 0xA7 -> inverted = opcode == 0xA7;
            case 0xAD -> {
                require(!on && first >> 1 == 0x8A >> 1, opcode);
                converter = (first & 1) != 0;
            }
            case 0xD3 -> offset = first & 0x3F;
            case 0xD9 -> require(first % 16 > 0 && first / 16 > 0, opcode);
            case 0xDA -> commonPins = first & 0x10;
            case 0xE0 -> modifyingFrom = column;
            case 0xEE -> {
                column = modifyingFrom == NOT_MODIFYING ? column : modifyingFrom;
                modifyingFrom = NOT_MODIFYING;
            }
            default -> executeWithOperand(opcode);
        }
    }

    @Override
    void store(int value) {
        if (column >= COLUMNS) {
            log.violation("data beyond column 131");
            return;
        }
        ram[page * COLUMNS + (columnsReversed ? COLUMNS - 1 - column : column)] = (byte) value;
        column++;
    }

    @Override
    void resetOwnRegisters() {
        contrast = 0x80;
        column = 0;
        page = 0;
        commonPins = 0x10;
        modifyingFrom = NOT_MODIFYING;
        setSwitches(16);
    }

    @Override
    void scrambleOwnRegisters() {
        column = noise.nextInt(COLUMNS);
        page = noise.nextInt(8);
        commonPins = noise.nextInt(2) << 4;
        modifyingFrom = noise.nextBoolean() ? noise.nextInt(COLUMNS) : NOT_MODIFYING;
        // The converter is spared, since no refresh can set it again without a blink.
        setSwitches(noise.nextInt(16) | (converter ? 16 : 0));
    }

    private void setSwitches(int bits) {
        columnsReversed = (bits & 1) != 0;
        rowsReversed = (bits & 2) != 0;
        inverted = (bits & 4) != 0;
        allOn = (bits & 8) != 0;
        converter = (bits & 16) != 0;
    }

    private void executeWithOperand(int opcode) {
        if (opcode < 0x20) {
            // There is no start column: the other nibble is that of the running counter.
            column = opcode < 0x10 ? (column & 0xF0) | opcode : (opcode & 0x0F) << 4 | (column & 0x0F);
        } else if (opcode >> 6 == 1) {
            startLine = opcode & 0x3F;
        } else if (opcode >> 3 == 0xB0 >> 3) {
            page = opcode & 7;
        } else if (opcode >> 4 == 0xC) {
            rowsReversed = (opcode & 8) != 0;
        }
    }
}
