package org.oledgateway.kit.strangers;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.oledgateway.bus.BusException;
import org.oledgateway.bus.I2c;
import org.oledgateway.bus.Port;
import org.oledgateway.bus.Wiring;
import org.oledgateway.bus.simulator.ChipLog;
import org.oledgateway.bus.simulator.SimulatedChip;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;
import org.oledgateway.kit.characters.Glyphs;
import org.oledgateway.kit.characters.Rom;
import org.oledgateway.kit.wiring.Attachment;

/**
 * Four lines of twenty characters at 0x27, with no control byte. Each byte has an operation in its high nibble. The chip's
 * memory has 80 codes, and then eight rows for each of eight shapes.
 */
class FourLinesTest extends MadeUpDriver {
    private static final Format.Characters GLASS = new Format.Characters(20, 4);
    private static final int CODES = 80;
    private static final int MEMORY = CODES + Glyphs.SLOTS * Cell.HEIGHT;

    /** The next operation takes this nibble as the high half of its byte. */
    private static final int HIGH = 0x10;

    private static final int ADDRESS = 0x20;
    private static final int STORE = 0x30;
    private static final int POWER = 0x40;

    FourLinesTest() {
        super(GLASS, 0x27, 0x3f);
    }

    @Override
    Panel panel(Attachment attachment) {
        return new FourLines(attachment, GLASS);
    }

    record FourLines(Attachment attachment, Format format) implements Panel {
        @Override
        public String wiring() {
            return attachment.describe();
        }

        @Override
        public boolean confirmsPresence() {
            return true;
        }

        @Override
        public Connection connect() throws IOException {
            String path = ((Wiring.ViaI2c) attachment.wiring().via()).path();
            return attachment.open(port -> new Protocol(port, port.i2c(path, attachment.address())));
        }
    }

    private static final class Protocol implements Panel.Connection {
        private final Port port;
        private final I2c i2c;
        private final Glyphs glyphs = new Glyphs(new Rom());
        private final int[] codes = new int[CODES];
        private final int[] held = new int[MEMORY];
        private final byte[] message = new byte[4 * MEMORY + 2];
        private final int[] length = new int[1];
        private Look shown;

        Protocol(Port port, I2c i2c) {
            this.port = port;
            this.i2c = i2c;
        }

        @Override
        public void show(Frame frame, Look look) throws BusException {
            boolean switches = shown == null || shown.on() != look.on();
            if (shown == null) {
                Arrays.fill(held, -1);
            }
            shown = null;
            glyphs.encode(((Cells) frame).cells(), codes);
            length[0] = 0;
            if (switches && !look.on()) {
                message[length[0]++] = POWER;
            }
            for (int at = MEMORY - 1; at >= 0; at--) {
                Cell shape = at < CODES ? null : glyphs.inUse((at - CODES) / Cell.HEIGHT);
                int wanted = at < CODES ? codes[at] : shape == null ? held[at] : shape.row((at - CODES) % Cell.HEIGHT);
                if (wanted != held[at]) {
                    add(ADDRESS, at);
                    add(STORE, wanted);
                    held[at] = wanted;
                }
            }
            if (switches && look.on()) {
                message[length[0]++] = POWER | 1;
            }
            if (length[0] > 0) {
                i2c.write(message, length, 1);
            }
            shown = look;
        }

        private void add(int operation, int value) {
            message[length[0]++] = (byte) (HIGH | value >> 4);
            message[length[0]++] = (byte) (operation | (value & 15));
        }

        @Override
        public void refresh(Frame frame, Look look) throws BusException {
            shown = null;
            show(frame, look);
        }

        @Override
        public void probe() throws BusException {
            i2c.write(new byte[] {HIGH});
        }

        @Override
        public Duration busTime() {
            return port.busTime();
        }

        @Override
        public void close() {
            try (port) {
                i2c.write(new byte[] {POWER});
            } catch (BusException e) {
                // It cannot be reached, and so not be switched off.
            }
        }
    }

    @Override
    public SimulatedChip build(String part, Random noise, ChipLog log) {
        return new SimulatedChip() {
            private final byte[] memory = new byte[256];
            private int high;
            private int address;
            private boolean on;

            @Override
            public int usualI2cAddress() {
                return 0x27;
            }

            @Override
            public boolean hasI2cControlByte() {
                return false;
            }

            @Override
            public void write(boolean data, int value) {
                switch (value & 0xF0) {
                    case HIGH -> high = (value & 15) << 4;
                    case ADDRESS -> address = high | (value & 15);
                    case STORE -> memory[address] = (byte) (high | (value & 15));
                    case POWER -> on = (value & 1) != 0;
                    default -> log.violation("no operation " + value);
                }
            }

            @Override
            public void reset() {
                on = false;
            }

            @Override
            public void scramble() {
                noise.nextBytes(memory);
                address = noise.nextInt(256);
                on = noise.nextBoolean();
            }

            /** Its ROM has nothing but a blank and a block. */
            @Override
            public SimulatedModule.Glass glass() {
                return SimulatedModule.Glass.of(100, 32, 1, on, -1, (x, y) -> {
                    int code = memory[y / 8 * 20 + x / 5] & 0xFF;
                    return code < 8 ? (memory[CODES + 8 * code + y % 8] >> (4 - x % 5)) & 1 : code == ' ' ? 0 : 1;
                });
            }
        };
    }
}
