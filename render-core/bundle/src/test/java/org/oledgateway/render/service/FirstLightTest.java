package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.time.Scheduler;
import org.oledgateway.touch.Sensor;
import org.oledgateway.touch.TouchSettings;

/** Calibrating a touch sensor, and the ruler. */
class FirstLightTest extends RigTest {
    private static final Map<String, String> PAD =
            Map.of("service.factoryPid", "pad", "service.pid", "pad~pad", "i2c", "1");

    private final FakeSensor sensor = new FakeSensor();

    /** A person who taps the middle of what is lit, on a sensor that reports a share of the glass as {@code film} says. */
    private void tapEachTarget(BiFunction<Double, Double, Sensor.Contact> film) {
        rig.gateway.putTouch(sensor, PAD);
        rig.settle();
        rig.mono.onGlass = frame -> {
            if (frame == null
                    || rig.content.screens().stream()
                            .anyMatch(screen -> !screen.shownOn().isEmpty())) {
                return;
            }
            int[] lit = IntStream.range(0, 128 * 64)
                    .filter(at -> frame.pixels().level(at % 128, at / 128) > 0)
                    .toArray();
            double x = IntStream.of(lit).map(at -> at % 128).average().orElse(0) / 128;
            double y = IntStream.of(lit).map(at -> at / 128).average().orElse(0) / 64;
            long due = rig.clock.now() + 800;
            rig.clock
                    .task("person", () -> {
                        if (rig.clock.now() < due) {
                            return due;
                        }
                        sensor.reports.addAll(List.of(List.of(film.apply(x, y)), List.of()));
                        return Scheduler.DONE;
                    })
                    .wake();
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void findsEachWayOfMountingAndStoresItWithTheOtherKeys(int rotation) throws IOException {
        rig.display("front", "module=MONO", "rotation=" + rotation);
        rig.screen("s", "row.1={button b Go}");
        rig.onStore = keys -> {
            sensor.settings = new TouchSettings(
                    "front", sensor, flag(keys, "swap.axes"), flag(keys, "mirror.x"), flag(keys, "mirror.y"));
            rig.gateway.putTouch(sensor, PAD);
        };
        for (int way = 7; way >= 0; way--) {
            var mounted = new TouchSettings("front", sensor, (way & 1) != 0, (way & 2) != 0, (way & 4) != 0);
            tapEachTarget((x, y) -> {
                double across = mounted.mirrorX() ? 1 - x : x;
                double down = mounted.mirrorY() ? 1 - y : y;
                return mounted.swapAxes() ? new Sensor.Contact(0, down, across) : new Sensor.Contact(0, across, down);
            });
            assertEquals(mounted, rig.devices.calibrate(way % 2 == 0 ? "pad" : "front"));
            assertEquals(mounted, sensor.settings);
        }
        assertEquals("1", rig.stored.get("pad").get("i2c"));
        assertEquals(List.of(), rig.devices.touches());
        assertEquals(List.of("front"), rig.content.screens().get(0).shownOn());
    }

    private static boolean flag(Map<String, String> keys, String key) {
        return Boolean.parseBoolean(keys.get(key));
    }

    @Test
    void storesNothingUnlessEachTargetWasSeenAndHit() {
        rig.display("front", "module=MONO");
        assertHas(
                "none is configured",
                assertThrows(IllegalArgumentException.class, () -> rig.devices.calibrate("pad"))
                        .getMessage());
        rig.screen("s", "row.1=x");
        tapEachTarget((x, y) -> new Sensor.Contact(0, 0.5, 0.5));
        assertHas("the taps fit no way", failure());
        rig.mono.onGlass = frame -> {};
        assertHas("no tap came within 30 s", failure());
        rig.content.alert(null, "Leak", null);
        assertHas("has covered the target", failure());

        sensor.problem = "unknown key 'foo'";
        rig.gateway.putTouch(sensor, PAD);
        assertHas(
                "first: unknown key 'foo'",
                assertThrows(IllegalArgumentException.class, () -> rig.devices.calibrate("pad"))
                        .getMessage());
        assertEquals(Set.of("front"), rig.stored.keySet());
    }

    private String failure() {
        return assertThrows(IOException.class, () -> rig.devices.calibrate("pad"))
                .getMessage();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180})
    void theRulerNumbersTheControllersColumnsHoweverThePictureIsTurned(int rotation) {
        rig.mono.columnOffset = 28;
        rig.display("front", "module=MONO", "rotation=" + rotation);
        rig.content.pattern(null, "ruler");
        assertEquals("""
                #.#.#.#.#.#.#.#.#.#.#.#.#.
                #.#.#.#.#.#.#.#.#.#.#.#.#.
                ..#.........#.........#...
                ..#.........#.........#...
                ..#.........#.........#...
                ............#.............
                ............#...#...##....
                ............#..##..#..#...
                ............#.#.#..#..#...
                ............#.####.#..#...
                ............#...#..#..#...
                ............#...#...##....
                ..........................
                """, Pixels.of(26, 13, 1, rig.mono.frame.pixels()::level).toString());
    }
}
