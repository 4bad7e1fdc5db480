package org.oledgateway.render.layout.pixels;

import java.util.List;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.Item.Kind;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.text.Fonts;
import org.oledgateway.render.widget.Align;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.PixelArea;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Widget;

/** One line in pixels, in the fonts of a pen. */
record PixelLine(WidgetRow row, Pen pen) {
    private static final int LONGEST_LEAP = 90;
    private static final int LEADER_PITCH = 3;

    private record Placed(Widget widget, Box box, Pen pen, int baseline, Align align)
            implements Page.Placement<Surface> {
        @Override
        public int version() {
            return widget.version();
        }

        @Override
        public void draw(Surface surface, Timing timing) {
            Surface place = surface.window(box);
            place.clear();
            widget.draw(new PixelArea(place, pen, baseline, align, false), timing);
        }
    }

    private record LinePixels(Box box) implements Page.LinePlace<Surface> {
        /** On a grey panel, the focus is brighter. */
        private static final int GROUND = 11;

        @Override
        public void clear(Surface surface) {
            surface.window(box).clear();
        }

        @Override
        public boolean highlight(Surface surface) {
            surface.window(box).invert(GROUND);
            return surface.isGrey();
        }
    }

    /** In the largest of these sizes in which it fits the box, or else in the smallest that is legible. */
    static PixelLine largest(WidgetRow row, Box box, FontFamily family, int... sizes) {
        PixelLine line = new PixelLine(row, new Pen(family.upTo(sizes[sizes.length - 1])));
        for (int size : sizes) {
            if (size <= box.height() && family.upTo(size).height() <= box.height()) {
                line = new PixelLine(row, new Pen(family.upTo(size)));
                if (line.width() <= box.width() || !family.isLegible(size - 1)) {
                    break;
                }
            }
        }
        return line;
    }

    /** With the largest big font in which it fits a size. */
    PixelLine grown(int width, int height, FontFamily family) {
        for (int i = 0; row.isBig() && !row.isTabular() && i < Fonts.SIZES.size(); i++) {
            int size = Fonts.SIZES.get(i);
            // Digits are at least two thirds of their font's size, which spares opening fonts that cannot fit.
            if (size > pen.font().height() && 2 * size <= 3 * height) {
                var grown = new PixelLine(row, pen.withBig(family.upTo(size)));
                if (grown.width() <= width && grown.height() <= height) {
                    return grown;
                }
            }
        }
        return this;
    }

    int width() {
        return new Typesetter(pen, 0).widthOf(row);
    }

    /** Big values count only as far as their dots reach, since digits have neither accents nor tails. */
    int height() {
        return reach(true) + reach(false);
    }

    void place(Page<Surface> page, Box box, boolean centred) {
        place(page, box, Typesetter.Tabs.NONE, centred, Target.Part.CONTROL);
    }

    /** The line lies in the middle of the box's height. */
    void place(Page<Surface> page, Box box, Typesetter.Tabs tabs, boolean centred, Target.Part part) {
        int baseline = (box.height() - height()) / 2 + reach(true);
        List<Typesetter.Span> spans = new Typesetter(pen, box.width()).set(row, tabs, centred);
        for (Typesetter.Span span : spans) {
            Box place = box.columns(span.x(), span.width());
            page.add(span.widget(), new Placed(span.widget(), place, pen, baseline, span.align()), place, part);
        }
        // Lines in a small font have a row between them, which gives dark letters a lit one above.
        boolean cramped = pen.font().height() < 10 && box.height() <= pen.font().height() + 1;
        page.mark(
                row.mark(),
                spans,
                new LinePixels(cramped ? new Box(box.x(), box.y() - 1, box.width(), box.height() + 1) : box));
    }

    /** Faint dots that lead the eye from a label to a distant value, for a grey panel. */
    void addLeader(Page<Surface> page, Box box) {
        if (row.isPair()
                && row.leftOnly().isText()
                && row.right().stream().noneMatch(Widget::stretches)
                && !row.isTabular()
                && row.mark() == null) {
            int from = box.x() + new PixelLine(row.leftOnly(), pen).width() + 2 * pen.gap();
            int to = box.right() - new PixelLine(row.rightOnly(), pen).width() - pen.gap();
            int y = box.y() + (box.height() - height()) / 2 + reach(true) - 1;
            if (to - from > LONGEST_LEAP) {
                page.decorate(surface -> {
                    for (int x = from / LEADER_PITCH * LEADER_PITCH; x < to; x += LEADER_PITCH) {
                        surface.dot(x, y, Surface.FAINT);
                    }
                });
            }
        }
    }

    private int reach(boolean up) {
        Font font = pen.font();
        Font big = pen.font(Kind.BIG);
        int own = up ? font.ascent() : font.height() - font.ascent();
        if (big.equals(font)) {
            return own;
        }
        int reach = up ? big.digitHeight() : 0;
        for (Widget widget : row.widgets()) {
            reach = Math.max(reach, widget instanceof Text text ? text.reach(pen, up) : own);
        }
        return reach;
    }
}
