package org.oledgateway.render.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.oledgateway.render.layout.Scenes.compose;
import static org.oledgateway.render.layout.Scenes.lit;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.oledgateway.content.Canvas;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Format;
import org.oledgateway.display.Pixels;

class OverlayTest {
    private static final int HUGE = Integer.MAX_VALUE;
    private static final Format PANEL = new Format.Matrix(12, 8, 15);

    private static String over(Format format, Body body, Overlay... overlays) {
        return compose(format, Scenes.scene(body, 0, 0, null, List.of(overlays), null, 0, 0))
                .frame()
                .toString();
    }

    @Test
    void drawsWithinItsRegionOnly() {
        Overlay overlay = Overlay.draw(new Layer.Region(-1, 1, 12, 6), 1, PANEL, canvas -> {
            canvas.line(-HUGE, -HUGE, HUGE, HUGE, 1);
            canvas.fill(11, -HUGE / 2, HUGE, HUGE, 2);
            canvas.box(0, 0, 3, 6, 3);
            canvas.text(6, 0, "T", 6, 99);
            canvas.text(HUGE, HUGE, "far", HUGE, 4);
            canvas.bitmap(8, 5, Pixels.of(2, 9, 1, (x, y) -> x));
            canvas.bitmap(HUGE, -HUGE, Pixels.of(2, 2, 1, (x, y) -> 1));
            canvas.pixel(canvas.width(), 0, 5);
            canvas.pixel(4, 0, canvas.textWidth("TT", 6));
        });
        assertEquals("""
                ............
                33.7.###..2.
                13....#...2.
                .3....#...2.
                .31...#...2.
                .3.1..#...2.
                33..1...#.2.
                ............
                """, over(PANEL, new Body.Empty(), overlay));
    }

    @Test
    void laterOnesLieOnTopAndOpacityBlendsOrDithers() {
        var lit = new Body.Inspection(InspectionPattern.ON);
        for (int white : new int[] {15, 1}) {
            var format = new Format.Matrix(8, 1, white);
            Overlay veil = Overlay.draw(
                    new Layer.Region(-HUGE / 2, 0, HUGE, HUGE),
                    0.6,
                    format,
                    canvas -> canvas.fill(HUGE / 2 + 2, 0, HUGE, 9, 0));
            Overlay dot = Overlay.draw(new Layer.Region(6, 0, 1, 1), 7, format, canvas -> canvas.pixel(0, 0, 9));
            assertEquals(white == 1 ? "##.#..##\n" : "##666696\n", over(format, lit, veil, dot));
        }
    }

    @Test
    void isEqualWhileItLooksAlikeAndIgnoresLateDrawing() {
        var region = new Layer.Region(0, 0, 4, 4);
        List<Canvas> kept = new ArrayList<>();
        Overlay overlay = Overlay.draw(region, 1, PANEL, kept::add);
        kept.get(0).pixel(1, 1, 15);
        assertEquals(Overlay.draw(region, 1, PANEL, canvas -> {}), overlay);
        assertNotEquals(Overlay.draw(region, 1, PANEL, canvas -> canvas.pixel(1, 1, 0)), overlay);
    }
}
