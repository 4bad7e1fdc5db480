package org.oledgateway.web.api;

import com.grack.nanojson.JsonObject;
import java.util.Base64;
import java.util.function.IntBinaryOperator;
import org.oledgateway.display.Cell;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Pixels;
import org.oledgateway.support.geometry.Rotation;

/** Pictures as the page takes them: upright, packed, and with the measures of their glass. */
final class Pictures {
    private Pictures() {}

    /** The glass as the reader of a display that is mounted for this rotation sees it. */
    static Pixels upright(int width, int height, int white, IntBinaryOperator levelAt, int rotation) {
        Rotation back = new Rotation(rotation, width, height).inverse();
        return Pixels.of(back.width(), back.height(), white, back.turn(levelAt));
    }

    /** {@code levels} is Base64: one bit a pixel, or four on grey, row by row, each byte filled from its lowest bit. */
    static JsonObject json(Pixels picture, ModuleInfo.Glass glass, int rotation) {
        int bits = picture.white() == 1 ? 1 : 4;
        byte[] packed = new byte[(picture.width() * picture.height() * bits + 7) / 8];
        int at = 0;
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++, at += bits) {
                packed[at / 8] |= (byte) (picture.level(x, y) << (at % 8));
            }
        }
        JsonObject across = axis(glass.dotWidth(), glass.pitchX(), glass.cellGaps() ? Cell.WIDTH : 0);
        JsonObject down = axis(glass.dotHeight(), glass.pitchY(), glass.cellGaps() ? Cell.HEIGHT : 0);
        return JsonObject.builder()
                .value("width", picture.width())
                .value("height", picture.height())
                .value("white", picture.white())
                .value("levels", Base64.getEncoder().encodeToString(packed))
                .value("rgb", glass.rgb())
                .value("x", rotation % 180 == 0 ? across : down)
                .value("y", rotation % 180 == 0 ? down : across)
                .done();
    }

    private static JsonObject axis(double dot, double pitch, int cell) {
        return JsonObject.builder()
                .value("dot", dot)
                .value("pitch", pitch)
                .value("cell", cell)
                .done();
    }
}
