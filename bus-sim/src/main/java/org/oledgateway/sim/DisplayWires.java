package org.oledgateway.sim;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.oledgateway.bus.Wiring;
import org.oledgateway.bus.simulator.SimulatedChip;

/** A display controller's interfaces: they turn messages and edges into the bytes that the chip takes. */
final class DisplayWires implements Wires {
    private static final int SERIAL_WORD_BITS = 10;

    private enum Phase {
        IDLE,
        WRITING,
        READING
    }

    private final Bench bench;
    private final SimulatedChip chip;
    private final Wiring wiring;
    private final Journal journal;
    private Map<Integer, Boolean> driven = Map.of();

    private Phase phase = Phase.IDLE;
    private List<Integer> dataLines = List.of();
    private boolean dataFlag;
    private int dataBits;
    private int readBits;

    private boolean clock = true;
    private int word;
    private int wordBits;
    private boolean inReset;
    private long resetBegan;
    private long awakeAt;

    DisplayWires(Bench bench, SimulatedChip chip, Wiring wiring, Journal journal) {
        this.bench = bench;
        this.chip = chip;
        this.wiring = wiring;
        this.journal = journal;
    }

    @Override
    public boolean acknowledges(int address) {
        return wiring.via() instanceof Wiring.ViaI2c i2c
                && address == i2c.address().orElse(chip.usualI2cAddress())
                && !inReset
                && awake();
    }

    @Override
    public void receiveI2c(byte[] bytes, int from, int to) {
        if (!chip.hasI2cControlByte()) {
            for (int at = from; at < to; at++) {
                write(true, bytes[at] & 0xFF);
            }
            return;
        }
        for (int at = from; at < to; ) {
            int control = bytes[at++];
            if ((control & 0x3F) != 0) {
                journal.violation("an I2C control byte has low bits set");
            }
            for (int end = (control & 0x80) != 0 ? Math.min(at + 1, to) : to; at < end; at++) {
                write((control & 0x40) != 0, bytes[at] & 0xFF);
            }
        }
    }

    @Override
    public void receiveSpi(byte[] bytes, int from, int to) {
        if (wiring.via() instanceof Wiring.ViaSpi spi && selected()) {
            boolean data = high(spi.dc());
            for (int at = from; at < to; at++) {
                write(data, bytes[at] & 0xFF);
            }
        }
    }

    @Override
    public void linesChanged(Map<Integer, Boolean> levels) {
        driven = levels;
        holdInReset(!high(wiring.reset(), true));
        if (wiring.via() instanceof Wiring.Via6800 via) {
            Phase strobed = high(via.rw(), false) ? Phase.READING : Phase.WRITING;
            parallel(high(via.e()) ? strobed : Phase.IDLE, via.dc(), via.data());
        } else if (wiring.via() instanceof Wiring.Via8080 via) {
            Phase unwritten = high(via.rd(), true) ? Phase.IDLE : Phase.READING;
            parallel(driven.getOrDefault(via.wr(), true) ? unwritten : Phase.WRITING, via.dc(), via.data());
        } else if (wiring.via() instanceof Wiring.ViaSerial via) {
            serial(high(via.clock()), high(via.data()));
        }
    }

    @Override
    public boolean level(int offset) {
        int line = dataLines.indexOf(offset);
        return phase == Phase.READING && line >= 0 && (readBits >> (8 - dataLines.size() + line) & 1) != 0;
    }

    @Override
    public int fastestSpiHertz() {
        return chip.fastestSpiHertz();
    }

    private void holdInReset(boolean held) {
        if (held && !inReset) {
            journal.event("reset");
            resetBegan = journal.now();
            chip.reset();
        } else if (!held && inReset) {
            if (journal.now() - resetBegan < chip.shortestResetNanos()) {
                journal.violation("the reset pulse is too short");
            }
            awakeAt = journal.now() + bench.deafNanos();
        }
        inReset = held;
    }

    private void write(boolean data, int value) {
        if (inReset) {
            journal.violation("a write during reset");
        } else {
            chip.write(data, value);
        }
    }

    private void parallel(Phase strobes, int dc, List<Integer> data) {
        Phase next = selected() ? strobes : Phase.IDLE;
        int bits = 0;
        for (int line = 0; line < data.size(); line++) {
            bits |= high(data.get(line)) ? 1 << (8 - data.size() + line) : 0;
        }
        if ((phase != Phase.IDLE || next != Phase.IDLE) && dataFlag != high(dc)) {
            journal.violation("D/C changed during a strobe or with it");
        }
        if (phase == Phase.WRITING && next != Phase.WRITING) {
            if (bits != dataBits) {
                journal.violation("data changed at the latching edge");
            }
            write(dataFlag, dataBits);
        }
        if (next == Phase.READING && data.stream().anyMatch(driven::containsKey)) {
            journal.violation("the host drives the data lines during a read");
        }
        if (next == Phase.READING && phase != Phase.READING) {
            readBits = chip.readStatus();
        }
        if (next != phase) {
            journal.strobeChanges();
        }
        phase = next;
        dataLines = data;
        dataFlag = high(dc);
        dataBits = bits;
    }

    private void serial(boolean clockNow, boolean bit) {
        if (!selected()) {
            wordBits = 0;
        } else if (clockNow && !clock) {
            word = word << 1 | (bit ? 1 : 0);
            if (++wordBits == SERIAL_WORD_BITS) {
                if ((word & 0x100) != 0) {
                    journal.violation("a serial read, with no line for the answer");
                }
                chip.writeSerial((word & 0x200) != 0, word & 0xFF);
            }
        }
        clock = clockNow;
    }

    private boolean selected() {
        return awake() && (wiring.select().isEmpty() || !high(wiring.select(), true));
    }

    private boolean awake() {
        return journal.now() >= awakeAt;
    }

    private boolean high(int line) {
        return driven.getOrDefault(line, false);
    }

    private boolean high(OptionalInt line, boolean idle) {
        return line.isPresent() ? driven.getOrDefault(line.getAsInt(), idle) : idle;
    }
}
