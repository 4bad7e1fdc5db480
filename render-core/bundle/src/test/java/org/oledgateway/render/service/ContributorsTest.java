package org.oledgateway.render.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Canvas;
import org.oledgateway.content.Layer;
import org.oledgateway.content.Screen;
import org.oledgateway.content.ValueSource;

class ContributorsTest extends RigTest {
    private static ValueSource source(String key, Supplier<String> reading) {
        return new ValueSource() {
            @Override
            public Set<String> keys() {
                return Set.of(key);
            }

            @Override
            public String read(String asked) {
                return reading.get();
            }
        };
    }

    private static Layer layer(int x, int depth, int level, Runnable onDraw) {
        return new Layer() {
            @Override
            public Region region(int width, int height) {
                return new Region(x, 0, 4, 1);
            }

            @Override
            public int depth() {
                return depth;
            }

            @Override
            public void draw(Canvas canvas) {
                onDraw.run();
                canvas.fill(0, 0, 100, 100, level);
            }
        };
    }

    private String topLeft() {
        rig.clock.advance(100);
        return rig.mono.frame.toString().substring(0, 8);
    }

    @Test
    void aSourceIsReadOnlyWhileItIsShownAndNoDashComesFirst() {
        var reads = new AtomicInteger();
        rig.gateway.values.addSource(source("tank.*", () -> "v" + reads.incrementAndGet()));
        rig.display("front", "module=LETTERS");
        rig.clock.advance(5_000);
        assertEquals(0, reads.get());

        rig.screen("s", "row.1={tank.level}");
        assertEquals("v1      |        ", rig.letters.text());
        rig.clock.advance(2_100);
        assertEquals("v3      |        ", rig.letters.text());

        rig.text("Other");
        rig.clock.advance(5_000);
        assertEquals(3, reads.get());
    }

    @Test
    void aSourceThatThrowsIsSetAsideAndTriedAgainLater() {
        var broken = new AtomicBoolean(true);
        rig.gateway.values.addSource(source("a", () -> {
            if (broken.get()) {
                throw new NoClassDefFoundError("gone");
            }
            return "1";
        }));
        rig.gateway.values.addSource(source("b", () -> "2"));
        rig.display("front", "module=LETTERS");
        rig.screen("s", "row.1={a}", "row.2={b}");
        rig.clock.advance(100);
        assertEquals("-       |2       ", rig.letters.text());
        assertHas("set aside: it threw java.lang.NoClassDefFoundError: gone", rig.problems());

        broken.set(false);
        rig.clock.advance(61_000);
        assertEquals("1       |2       ", rig.letters.text());
        assertEquals("", rig.problems());
    }

    @Test
    void layersLieByDepthAndGoWithTheirService() {
        rig.display("front", "module=MONO");
        rig.content.pattern(null, "off");
        Layer shallow = layer(2, 0, 0, () -> {});
        rig.gateway.layers.put(shallow);
        rig.gateway.layers.put(layer(0, 1, Canvas.WHITE, () -> {}));
        assertEquals("##......", topLeft());

        rig.gateway.layers.remove(shallow);
        assertEquals("####....", topLeft());
    }

    @Test
    void aLayerThatHangsIsSetAsideWhileTheRestGoesOn() {
        rig.display("front", "module=MONO");
        rig.content.pattern(null, "off");
        List<String> whileHanging = new ArrayList<>();
        var draws = new AtomicInteger();
        rig.gateway.layers.put(layer(4, 0, Canvas.WHITE, () -> {}));
        rig.gateway.layers.put(layer(0, 0, Canvas.WHITE, () -> {
            if (draws.incrementAndGet() == 2) {
                rig.clock.advance(3_000);
                whileHanging.addAll(List.of(topLeft(), rig.problems()));
            }
        }));
        assertEquals("########", topLeft());
        rig.clock.advance(5_000);

        assertEquals("....####", whileHanging.get(0));
        assertHas("has not answered for 2 s", whileHanging.get(1));
        assertEquals(List.of("########", ""), List.of(topLeft(), rig.problems()), "one late answer is forgiven");
    }

    @Test
    void aLayerThatIsLateTwiceInARowWaitsAMinute() {
        rig.display("front", "module=MONO");
        var draws = new AtomicInteger();
        rig.gateway.layers.put(layer(0, 0, Canvas.WHITE, () -> {
            draws.incrementAndGet();
            rig.clock.advance(3_000);
        }));
        rig.clock.advance(50_000);
        assertEquals(2, draws.get());
        rig.clock.advance(20_000);
        assertEquals(3, draws.get());
    }

    @Test
    void anotherBundlesScreenComesAndGoes() {
        record Published(String name, Map<String, ?> settings) implements Screen {}
        rig.display("front", "module=LETTERS");
        Screen good = new Published("good", Map.of("row.1", "Mine"));
        rig.gateway.screens.putGuarded(good);
        rig.gateway.screens.putGuarded(new Published("bad", null));
        rig.clock.advance(100);
        assertEquals("Mine    |        ", rig.letters.text());
        assertHas("NullPointerException", rig.problems());

        rig.gateway.screens.remove(good);
        assertFalse(
                rig.content.screens().stream().anyMatch(screen -> screen.name().equals("good")));
    }
}
