package org.oledgateway.render.layout.pixels;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.LayoutRequest;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.Prompt;
import org.oledgateway.render.layout.Target;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.DialogKey;
import org.oledgateway.render.widget.Pen;
import org.oledgateway.render.widget.Text;

/** An open edit or question in pixels. With touch, its keys are at least as large as a finger where the glass allows. */
final class PixelPrompt {
    private static final int GAP = 2;
    private static final int LEAST_VALUE_WIDTH = 36;
    private static final int[] VALUE_SIZES = {32, 24, 20, 14, 12, 10, 9, 7, 6};
    private static final int[] KEY_SIZES = {20, 14, 12, 10, 9, 7, 6};

    /** A keypad with smaller keys is of less use than stepping each digit. */
    private static final int LEAST_KEYPAD_KEY = 11;

    private final Page<Surface> page = new Page<>();
    private final Prompt prompt;
    private final FontFamily family;
    private final String no;
    private final String yes;
    private final FontFamily keyFonts;
    private final int finger;

    /** {@code finger} is 0 without touch. */
    PixelPrompt(Prompt prompt, LayoutRequest request, FontFamily family, int finger) {
        no = request.words().get(PanelWords.Word.NO);
        yes = request.words().get(PanelWords.Word.YES);
        keyFonts = new FontFamily(prompt.value() == null ? no + yes : "", null, request.extraFont());
        this.prompt = prompt;
        this.family = family;
        this.finger = finger;
    }

    Page<Surface> page(Box whole, Band band) {
        Text value = prompt.value();
        Box area = band.larger(whole);
        int line = family.upTo(family.isLegible(7) ? (area.height() >= PixelScreen.ROOMY ? 10 : 7) : 12)
                .height();
        Box rest;
        if (band.split(whole).size() > 1) {
            heading(band.smaller(whole));
            rest = area;
        } else if (area.height() < line + GAP + Math.max(line + GAP, finger)) {
            int width = value == null ? area.width() / 2 : area.width() * (finger > 0 ? 1 : 2) / 5;
            heading(area.columns(0, width));
            rest = area.columns(width + GAP, area.width());
        } else {
            int lines = area.isUpright() ? Math.max(1, Math.min(3, area.height() / 32)) : 1;
            int keys = Math.max(finger + GAP, area.height() * 2 / 5);
            int height = value == null && !area.isUpright() ? area.height() - keys - GAP : lines * (line + 1) - 1;
            heading(area.rows(0, Math.max(line, height)));
            rest = area.below(Math.max(line, height) + GAP);
        }
        if (value == null) {
            question(rest);
        } else if (finger == 0) {
            editByKeys(value, rest);
        } else if (prompt.isCode() && Math.min(rest.width() / 3, rest.height() / 2) >= LEAST_KEYPAD_KEY + GAP) {
            keypad(rest);
        } else {
            editByTouch(value, rest);
        }
        return page;
    }

    private void heading(Box box) {
        Text heading =
                prompt.heading(text -> Paragraph.of(text, box, family, 14).isWhole());
        Paragraph paragraph = Paragraph.of(heading, box, family, 14);
        if (paragraph.pages().size() == 1) {
            paragraph.place(paragraph.pages().get(0), page);
        } else {
            new PixelLine(WidgetRow.of(heading), paragraph.pen()).place(page, box, true);
        }
    }

    private void question(Box area) {
        pair(prompt.key(no), prompt.key(yes), area.rows(0, area.isUpright() ? 2 * keyHeight() + GAP : area.height()));
    }

    /** The value between two arrows, which stand above and below it on an upright panel. */
    private void editByKeys(Text value, Box area) {
        if (area.isUpright()) {
            int height = Math.min(area.height() / 3, 24);
            text(Text.of("▲"), area.rows(0, height), 10, 7);
            text(value, area.rows(height, height), VALUE_SIZES);
            text(Text.of("▼"), area.rows(2 * height, height), 10, 7);
            return;
        }
        boolean roomy = area.height() >= PixelLayout.SHORT;
        int arrow = roomy ? 12 : 5;
        Box inner = area.inset(roomy ? GAP : 1).columns(1, area.width() - (roomy ? 2 * GAP : 2) - 2);
        page.decorate(surface -> surface.roundBox(area.x(), area.y(), area.width(), area.height(), Surface.MUTED));
        text(Text.of("◀"), inner.columns(0, arrow), 14, 12, 7);
        text(value, inner.columns(arrow, inner.width() - 2 * arrow), VALUE_SIZES);
        text(Text.of("▶"), inner.columns(inner.width() - arrow, arrow), 14, 12, 7);
    }

    private void editByTouch(Text value, Box area) {
        if (area.isUpright()) {
            int rows = area.width() >= 2 * finger + GAP ? 4 : 5;
            int height = Math.min(area.height() / rows, keyHeight() + GAP);
            key(prompt.key(DialogKey.PLUS), area.rows(0, height - GAP), Target.Part.MORE);
            text(value, area.rows(height, height - GAP), VALUE_SIZES);
            key(prompt.key(DialogKey.MINUS), area.rows(2 * height, height - GAP), Target.Part.LESS);
            pair(prompt.iconKey("error"), prompt.iconKey("ok"), area.rows(3 * height, (rows - 3) * height - GAP));
        } else if (area.height() >= 2 * finger + GAP) {
            int lower = Math.max(finger, (area.height() - GAP) * 2 / 5);
            stepper(value, area.rows(0, area.height() - lower - GAP), Math.max(finger, area.width() / 4));
            pair(prompt.iconKey("error"), prompt.iconKey("ok"), area.below(area.height() - lower));
        } else {
            int width = Math.min(finger, (area.width() - LEAST_VALUE_WIDTH) / 4 - GAP);
            key(prompt.iconKey("error"), area.columns(0, width), Target.Part.REJECT);
            stepper(value, area.columns(width + GAP, area.width() - 2 * (width + GAP)), width);
            key(prompt.iconKey("ok"), area.columns(area.width() - width, width), Target.Part.ACCEPT);
        }
    }

    /** The digits in two rows with a cross beside them, or upright as on a telephone. */
    private void keypad(Box area) {
        int columns = area.isUpright() ? 3 : 6;
        int perRow = area.isUpright() ? 3 : 5;
        int width = (area.width() + GAP) / columns;
        int height = Math.min((area.height() + GAP) / (area.isUpright() ? 4 : 2), 2 * width);
        for (int place = 0; place < 10; place++) {
            int digit = (place + 1) % 10;
            int column = area.isUpright() && digit == 0 ? 1 : place % perRow;
            Box box = area.rows(place / perRow * height, height - GAP).columns(column * width, width - GAP);
            key(prompt.key(Integer.toString(digit)), box, Target.Part.DIGITS.get(digit));
        }
        Box cross = area.isUpright()
                ? area.rows(3 * height, height - GAP).columns(0, width - GAP)
                : area.rows(0, 2 * height - GAP).columns(perRow * width, width - GAP);
        key(prompt.iconKey("error"), cross, Target.Part.REJECT);
    }

    private void stepper(Text value, Box area, int keyWidth) {
        key(prompt.key(DialogKey.MINUS), area.columns(0, keyWidth), Target.Part.LESS);
        text(value, area.columns(keyWidth + 1, area.width() - 2 * (keyWidth + 1)), VALUE_SIZES);
        key(prompt.key(DialogKey.PLUS), area.columns(area.width() - keyWidth, keyWidth), Target.Part.MORE);
    }

    /** Side by side, or one above the other where they would be too narrow. */
    private void pair(DialogKey reject, DialogKey accept, Box area) {
        boolean stacked = area.isUpright() && area.width() < 2 * Math.max(finger, PixelLayout.SHORT) + GAP;
        int size = ((stacked ? area.height() : area.width()) - GAP) / 2;
        Box row = area.rows(0, area.isUpright() ? keyHeight() : area.height());
        Box first = stacked ? area.rows(0, size) : row.columns(0, size);
        Pen pen = Collections.min(
                List.of(penFor(accept, first), penFor(reject, first)),
                Comparator.comparingInt(each -> each.font().height()));
        key(reject, pen, first, Target.Part.REJECT);
        key(accept, pen, stacked ? area.rows(size + GAP, size) : row.columns(size + GAP, size), Target.Part.ACCEPT);
    }

    /** Where height is plentiful. */
    private int keyHeight() {
        return Math.max(finger + GAP, PixelLayout.SHORT);
    }

    private void key(DialogKey key, Box box, Target.Part part) {
        key(key, penFor(key, box), box, part);
    }

    private void key(DialogKey key, Pen pen, Box box, Target.Part part) {
        new PixelLine(WidgetRow.of(key), pen).place(page, box, Typesetter.Tabs.NONE, true, part);
    }

    private Pen penFor(DialogKey key, Box box) {
        Box label = box.rows(0, box.height() >= 10 ? box.height() - 3 : box.height());
        return PixelLine.largest(WidgetRow.of(key), label, keyFonts, KEY_SIZES).pen();
    }

    private void text(Text text, Box box, int... sizes) {
        PixelLine.largest(WidgetRow.of(text), box, family, sizes).place(page, box, true);
    }
}
