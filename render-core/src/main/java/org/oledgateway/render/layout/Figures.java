package org.oledgateway.render.layout;

import io.nayuki.qrcodegen.DataTooLongException;
import io.nayuki.qrcodegen.QrCode;
import java.util.Optional;
import org.oledgateway.render.image.Animation;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.text.Printable;

/** Sizes and draws pictures and QR codes, and keeps those that are showing. */
final class Figures {
    /** The lit margin, in modules. The standard asks for four, which small panels cannot spare. */
    private static final int WIDEST_MARGIN = 2;

    /** A width and a height. */
    record Size(int width, int height) {}

    private record Fitting(Picture picture, int width, int height, int white) {}

    private final Recent<Fitting, Animation> fitted = new Recent<>(8);
    private final Recent<String, Optional<QrCode>> codes = new Recent<>(12);

    Animation fit(Picture picture, int width, int height, int white) {
        return fitted.get(new Fitting(picture, width, height, white), key -> picture.fit(width, height, white));
    }

    /** The size that a figure takes within the one given; empty if it cannot be drawn there. */
    Optional<Size> size(Item figure, int width, int height) {
        if (figure instanceof Item.Image image && width > 0 && height > 0) {
            Picture picture = image.picture();
            double scale = Math.min(1, Math.min((double) width / picture.width(), (double) height / picture.height()));
            return Optional.of(new Size(Math.max(1, (int) Math.round(picture.width() * scale)), Math.max(1, (int)
                    Math.round(picture.height() * scale))));
        }
        int room = Math.min(width, height);
        return code(figure).filter(code -> code.size + 2 <= room).map(code -> {
            int scale = room / (code.size + 2);
            int side = code.size * scale + 2 * Math.min(WIDEST_MARGIN * scale, (room - code.size * scale) / 2);
            return new Size(side, side);
        });
    }

    /** In the middle of {@code area}. */
    void draw(Item figure, Surface area, Pass pass) {
        size(figure, area.width(), area.height()).ifPresent(size -> {
            Surface place = area.window(
                    (area.width() - size.width()) / 2,
                    (area.height() - size.height()) / 2,
                    size.width(),
                    size.height());
            if (figure instanceof Item.Image image) {
                place.bitmap(0, 0, pass.play(fit(image.picture(), size.width(), size.height(), area.white())));
            }
            code(figure).ifPresent(code -> draw(code, place));
        });
    }

    private static void draw(QrCode code, Surface place) {
        int scale = place.width() / (code.size + 2);
        int margin = (place.width() - code.size * scale) / 2;
        place.fill(0, 0, place.width(), place.height(), Surface.BRIGHT);
        place.window(margin, margin, code.size * scale, code.size * scale)
                .paint((x, y) -> code.getModule(x / scale, y / scale) ? 0 : Surface.BRIGHT);
    }

    private Optional<QrCode> code(Item figure) {
        return figure instanceof Item.Code code ? codes.get(code.text(), Figures::encode) : Optional.empty();
    }

    private static Optional<QrCode> encode(String text) {
        try {
            return Optional.of(QrCode.encodeText(text, QrCode.Ecc.LOW));
        } catch (DataTooLongException e) {
            return Optional.empty();
        }
    }

    /** What stands for a figure that cannot be drawn: a code's text, and nothing for a picture. */
    static Optional<Line> asText(Item figure) {
        return figure instanceof Item.Code code ? Optional.of(Line.of(Printable.of(code.text()))) : Optional.empty();
    }
}
