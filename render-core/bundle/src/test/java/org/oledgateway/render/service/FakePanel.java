package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Panel;

/** A panel on a socket that only one panel can hold at a time. */
final class FakePanel implements Panel {
    static final Format CHARACTERS = new Format.Characters(8, 2);
    static final Format MONO = new Format.Matrix(128, 64, 1);

    final ModuleInfo module;
    private final Set<String> sockets;
    private final String socket;
    boolean plugged = true;
    int columnOffset;
    int failures;
    int connects;
    int shows;
    int refreshes;
    int probes;
    Frame frame;
    /** Hears of each frame that is lit, and of darkness as null. */
    Consumer<Frame> onGlass = lit -> {};

    Look look = new Look(false, 0, false);

    FakePanel(String part, Format format, String socket, Set<String> sockets) {
        this.socket = socket;
        this.sockets = sockets;
        frame = Frame.blank(format);
        module = new ModuleInfo(
                part,
                part + "-FULL",
                "FAKE",
                format,
                new ModuleInfo.Glass(0xFFFFFF, 1, 1, 1, 1, false),
                format instanceof Format.Matrix ? new ModuleInfo.Contrast(0, 99) : null,
                Duration.ofHours(1000),
                List.of(
                        new ModuleInfo.Interface("I2C", List.of("i2c", "address", "reset"), List.of()),
                        new ModuleInfo.Interface("SPI", List.of("spi", "dc", "reset"), List.of())),
                Set.of(),
                List.of());
    }

    /** The lines of a character panel with a bar between them, or {@code dark}. */
    String text() {
        return look.on() ? String.join("|", ((Cells) frame).lines()) : "dark";
    }

    @Override
    public Format format() {
        return module.format();
    }

    @Override
    public int columnOffset() {
        return columnOffset;
    }

    @Override
    public String wiring() {
        return socket;
    }

    @Override
    public boolean confirmsPresence() {
        return true;
    }

    @Override
    public Connection connect() throws IOException {
        connects++;
        transfer();
        if (!sockets.add(socket)) {
            throw new IOException(socket + " is busy");
        }
        return new Connection() {
            @Override
            public void show(Frame next, Look how) throws IOException {
                shows++;
                put(next, how);
            }

            @Override
            public void refresh(Frame next, Look how) throws IOException {
                refreshes++;
                put(next, how);
            }

            @Override
            public void probe() throws IOException {
                probes++;
                transfer();
            }

            @Override
            public Duration busTime() {
                return Duration.ZERO;
            }

            @Override
            public void close() {
                look = new Look(false, 0, false);
                sockets.remove(socket);
                onGlass.accept(null);
            }
        };
    }

    private void put(Frame next, Look how) throws IOException {
        frame = Frame.blank(format());
        transfer();
        assertEquals(format(), next.format());
        frame = next;
        look = how;
        onGlass.accept(how.on() ? next : null);
    }

    private void transfer() throws IOException {
        if (failures > 0 || !plugged) {
            failures = Math.max(0, failures - 1);
            throw new IOException("no answer on " + socket);
        }
    }
}
