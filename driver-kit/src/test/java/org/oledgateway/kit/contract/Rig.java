package org.oledgateway.kit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.oledgateway.bus.Bus;
import org.oledgateway.bus.simulator.ModuleModel;
import org.oledgateway.bus.simulator.SimulatedModule;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Cells;
import org.oledgateway.display.DisplaySettings;
import org.oledgateway.display.Driver;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.Look;
import org.oledgateway.display.Panel;
import org.oledgateway.display.Pixels;
import org.oledgateway.display.Setup;
import org.oledgateway.sim.Bench;
import org.oledgateway.sim.SimulatedBus;

/** A driver's panel on a simulated bench of its own. */
public final class Rig implements AutoCloseable {
    public static final Look ON = new Look(true, 100, false);
    public static final Look OFF = new Look(false, 100, false);

    public final SimulatedBus bus = SimulatedBus.withVirtualClock();
    public final Bench bench = bus.bench("front");
    public final DisplaySettings settings;
    private Panel.Connection connection;

    /** {@code keys} is {@code key=value} words; an underscore in a value stands for a blank. */
    public Rig(Function<List<Bus>, Driver> driver, String keys, ModuleModel... models) {
        Stream.of(models).forEach(bus::addModel);
        Setup<DisplaySettings> setup = driver.apply(List.of(bus)).read(properties("bus=sim " + keys));
        assertNull(setup.problem());
        settings = setup.settings();
    }

    public static Map<String, Object> properties(String keys) {
        Map<String, Object> properties = new HashMap<>(Map.of("name", "front"));
        Stream.of(keys.split(" "))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> properties.put(pair[0], pair[1].replace('_', ' ')));
        return properties;
    }

    /** Connects on first use. */
    public Panel.Connection connection() throws IOException {
        if (connection == null) {
            connection = settings.panel().connect();
        }
        return connection;
    }

    public void show(Frame frame) throws IOException {
        connection().show(frame, ON);
    }

    /** The bus time of showing a frame. */
    public long microsFor(Frame frame) throws IOException {
        long before = bench.traffic().counts().nanos();
        show(frame);
        return (bench.traffic().counts().nanos() - before) / 1000;
    }

    public Pixels glass() {
        SimulatedModule.Glass glass = bench.glass();
        return Pixels.of(glass.width(), glass.height(), glass.white(), glass::level);
    }

    /** The top left of the glass. */
    public String corner(int width, int height) {
        Pixels glass = glass();
        return Pixels.of(width, height, glass.white(), glass::level).toString();
    }

    /** A text picture at the top left of a dark frame. */
    public Pixels picture(String text) {
        List<String> rows = text.lines().toList();
        int white = settings.panel().format().white();
        return draw((x, y) -> {
            char sign =
                    y < rows.size() && x < rows.get(y).length() ? rows.get(y).charAt(x) : '.';
            return sign == '#' ? white : Math.max(0, Character.digit(sign, 16));
        });
    }

    public Pixels draw(IntBinaryOperator levelAt) {
        Format format = settings.panel().format();
        return Pixels.of(format.width(), format.height(), format.white(), levelAt);
    }

    /** Noise; on a character display, blanks and drawings of which there are at most eight. */
    public Frame noise(Random random) {
        return noise(random, 8);
    }

    /** Little enough on characters that each of its many GPIO calls can be failed in turn. */
    public Frame plainNoise(Random random) {
        return noise(random, 1);
    }

    private Frame noise(Random random, int drawings) {
        Format format = settings.panel().format();
        if (format instanceof Format.Characters lines) {
            long[] shapes = LongStream.generate(() -> random.nextInt(4) * 0x0102040810080402L ^ random.nextInt(4))
                    .limit(8)
                    .toArray();
            List<Cell> cells = Stream.generate(() -> random.nextInt(4) == 0
                            ? Cell.BLANK
                            : new Cell(Cell.DRAWING, shapes[random.nextInt(drawings)]))
                    .limit((long) lines.rows() * lines.columns())
                    .toList();
            return new Cells(lines, cells, null);
        }
        return draw((x, y) -> random.nextInt(format.white() + 1));
    }

    /** A frame with noise in a few boxes. */
    public Frame altered(Frame frame, Random random) {
        if (!(frame instanceof Pixels pixels)) {
            return noise(random, 2);
        }
        int width = pixels.width();
        byte[] levels = new byte[width * pixels.height()];
        pixels.copyRows(0, pixels.height(), levels);
        for (int boxes = 1 + random.nextInt(5); boxes > 0; boxes--) {
            int left = random.nextInt(width);
            int top = random.nextInt(pixels.height());
            int reach = random.nextInt(4) == 0 ? width : 12;
            int right = Math.min(width, left + 1 + random.nextInt(reach));
            int bottom = Math.min(pixels.height(), top + 1 + random.nextInt(reach));
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    levels[y * width + x] = (byte) random.nextInt(pixels.white() + 1);
                }
            }
        }
        return new Pixels(width, pixels.height(), pixels.white(), levels);
    }

    public void assertShows(Frame frame, String when) {
        Pixels glass = glass();
        if (!glass.equals(frame.pixels())) {
            assertEquals(frame.pixels().toString(), glass.toString(), when);
        }
    }

    /** Closes the connection; the next use makes another. */
    @Override
    public void close() {
        if (connection != null) {
            connection.close();
            connection = null;
        }
    }
}
