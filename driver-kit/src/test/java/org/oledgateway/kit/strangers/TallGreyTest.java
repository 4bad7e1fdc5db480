package org.oledgateway.kit.strangers;

import java.util.Random;
import org.oledgateway.bus.simulator.ChipLog;
import org.oledgateway.bus.simulator.SimulatedChip;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.display.Format;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.kit.driver.GreyRam;
import org.oledgateway.kit.driver.LinkConnection;
import org.oledgateway.kit.driver.LinkPanel;
import org.oledgateway.kit.driver.Viewport;
import org.oledgateway.kit.link.Command;
import org.oledgateway.kit.link.CommandTable;
import org.oledgateway.kit.link.Link;
import org.oledgateway.kit.link.StartUp;
import org.oledgateway.kit.wiring.Attachment;

/** 128 rows of grey at 0x4c. Its commands are: E3 nothing, AE and AF power, 15 columns from and to, 75 rows from and to. */
class TallGreyTest extends MadeUpDriver {
    private static final Format.Matrix GLASS = new Format.Matrix(32, 128, 15);
    private static final int ROW_BYTES = 16;

    TallGreyTest() {
        super(GLASS, 0x4c, 0x4d);
    }

    @Override
    Panel panel(Attachment attachment) {
        return new Tall(attachment, new Viewport(GLASS, 0), new CommandTable().startUp());
    }

    record Tall(Attachment attachment, Viewport viewport, StartUp startUp) implements LinkPanel {
        @Override
        public LinkConnection protocol(Link link) {
            return new Protocol(link, viewport);
        }
    }

    private static final class Protocol extends LinkConnection {
        private static final Command NOTHING = Command.driven(0xE3, 0);
        private static final Command POWER = Command.driven(0xAE, 0).upTo(0xAF);
        private static final Command COLUMNS = Command.driven(0x15, 2);
        private static final Command ROWS = Command.driven(0x75, 2);

        private final GreyRam ram;

        Protocol(Link link, Viewport viewport) {
            super(link);
            ram = new GreyRam(link, viewport, GLASS.width(), 2, link.commandsPrice(6), (left, right, top, bottom) -> {
                link.command(COLUMNS, left, right);
                link.command(ROWS, top, bottom);
            });
        }

        @Override
        protected void regainControl(boolean inverted) {
            ping();
            ping();
        }

        @Override
        protected void ping() {
            link.command(NOTHING);
        }

        @Override
        protected void setPower(boolean on) {
            link.command(POWER, on ? 1 : 0);
        }

        @Override
        protected void write(Pixels picture, boolean all) {
            ram.write(picture, all);
        }

        @Override
        protected void configure() {}

        @Override
        protected void setContrast(int contrast) {}

        @Override
        protected void setInverted(boolean inverted) {}
    }

    @Override
    public SimulatedChip build(String part, Random noise, ChipLog log) {
        return new SimulatedChip() {
            private final byte[] ram = new byte[ROW_BYTES * 128];

            /** Left, right, top and bottom. */
            private final int[] window = new int[4];

            private int next;
            private int argumentsLeft;
            private int x;
            private int y;
            private boolean on;

            @Override
            public int usualI2cAddress() {
                return 0x4c;
            }

            @Override
            public void write(boolean data, int value) {
                if (data) {
                    ram[y % 128 * ROW_BYTES + x % ROW_BYTES] = (byte) value;
                    y = x < window[1] ? y : y < window[3] ? y + 1 : window[2];
                    x = x < window[1] ? x + 1 : window[0];
                } else if (argumentsLeft > 0) {
                    argumentsLeft--;
                    window[next++] = value;
                    x = window[0];
                    y = window[2];
                } else if (value == 0x15 || value == 0x75) {
                    next = value == 0x15 ? 0 : 2;
                    argumentsLeft = 2;
                } else if (value == 0xAE || value == 0xAF) {
                    on = value == 0xAF;
                } else if (value != 0xE3) {
                    log.violation("no command " + value);
                }
            }

            @Override
            public void reset() {
                on = false;
                argumentsLeft = 0;
            }

            @Override
            public void scramble() {
                noise.nextBytes(ram);
                on = noise.nextBoolean();
                next = 0;
                argumentsLeft = noise.nextInt(3);
            }

            @Override
            public SimulatedModule.Glass glass() {
                return SimulatedModule.Glass.of(
                        32,
                        128,
                        15,
                        on,
                        -1,
                        (column, row) -> (ram[row * ROW_BYTES + column / 2] >> (column % 2 == 0 ? 4 : 0)) & 15);
            }
        };
    }
}
