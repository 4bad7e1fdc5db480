package org.oledgateway.render.widget;

import io.nayuki.qrcodegen.DataTooLongException;
import io.nayuki.qrcodegen.QrCode;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.screen.Item.Words;
import org.oledgateway.render.text.Printable;

/** A QR code, dark on a lit ground. */
final class QrFigure extends Figure {
    /** The lit margin, in modules. The standard asks for four, which small panels cannot spare. */
    private static final int WIDEST_MARGIN = 2;

    /** The smallest code, with a margin of one module. */
    private static final int LEAST_SIDE = 23;

    private final String text;
    private boolean encoded;
    private @Nullable QrCode code;

    QrFigure(Item.Code item) {
        text = item.text();
    }

    @Override
    public boolean fill(Item next) {
        return next instanceof Item.Code item && item.text().equals(text);
    }

    @Override
    public @Nullable Box size(int width, int height) {
        int room = Math.min(width, height);
        QrCode modules = room < LEAST_SIDE ? null : code();
        if (modules == null || modules.size + 2 > room) {
            return null;
        }
        int scale = room / (modules.size + 2);
        int side = modules.size * scale + 2 * Math.min(WIDEST_MARGIN * scale, (room - modules.size * scale) / 2);
        return new Box(0, 0, side, side);
    }

    @Override
    public Text asText() {
        return Text.of(new Words(Printable.of(text), Kind.VALUE));
    }

    @Override
    void paint(Surface surface, Timing timing) {
        QrCode modules = code();
        if (modules != null) {
            int scale = surface.width() / (modules.size + 2);
            int margin = (surface.width() - modules.size * scale) / 2;
            surface.fill(0, 0, surface.width(), surface.height(), Surface.BRIGHT);
            surface.window(margin, margin, modules.size * scale, modules.size * scale)
                    .paint((x, y) -> modules.getModule(x / scale, y / scale) ? 0 : Surface.BRIGHT);
        }
    }

    /** Null if the text is too long for any code. */
    private @Nullable QrCode code() {
        if (!encoded) {
            encoded = true;
            try {
                code = QrCode.encodeText(text, QrCode.Ecc.LOW);
            } catch (DataTooLongException e) {
                code = null;
            }
        }
        return code;
    }
}
