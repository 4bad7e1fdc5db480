package org.oledgateway.render.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.render.layout.rows.SheetWidgets;
import org.oledgateway.render.screen.Sheet;
import org.oledgateway.render.screen.control.Dialog;
import org.oledgateway.render.screen.control.PanelWords;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.text.Font;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.widget.Text;

/**
 * Draws the sheets and alerts of one display. It keeps the layout and the picture from frame to frame, and yet each
 * frame is the one that a new renderer would draw.
 */
@SuppressWarnings("ReferenceEquality") // fonts are the same only as objects
final class LayoutCache<T> {
    private record Planned<T>(LayoutRequest request, Pages<T> pages) {}

    private record Prompted<T>(
            Dialog dialog, boolean accepting, @Nullable Page<T> page) {}

    private record Alerted<T>(
            String text,
            int waiting,
            @Nullable Font own,
            @Nullable Font extra,
            AlertPages<T> pages) {}

    private final Layout<T> layout;
    private @Nullable Planned<T> planned;
    private @Nullable Prompted<T> prompted;
    private @Nullable Alerted<T> alerted;
    private @Nullable PagePainter<T> painter;

    LayoutCache(Layout<T> layout) {
        this.layout = layout;
    }

    /** The scene's page of the sheet, or the alert over it. */
    Composed sheet(Sheet sheet, @Nullable Sheet strip, Scene scene) {
        Interaction interaction = scene.interaction();
        Planned<T> plan = plan(sheet, strip, scene);
        Pages<T> pages = plan.pages();
        Dialog dialog = interaction.dialog();
        PlacedControl held = dialog == null ? interaction.focus() : dialog.control();
        int page = Math.floorMod(scene.page(), pages.all().size());
        page = held == null ? page : pages.pageOf(held, page);
        String alert = scene.alert();
        if (alert != null) {
            return alert(alert, sheet.font(), scene, page, pages.weights());
        }
        Page<T> prompt = dialog == null ? null : prompt(dialog, interaction, plan.request());
        Cells.Cursor cursor = scene.body() instanceof Body.Text text ? text.cursor() : null;
        Page<T> shown = prompt == null ? pages.all().get(page) : prompt;
        PagePainter<T> current = painter(shown, scene.shift());
        Frame frame = current.paint(scene.pageMillis(), cursor, interaction);
        long stale = sheet.staleInMillis();
        stale = strip != null && shown.hasStrip() ? Math.min(stale, strip.staleInMillis()) : stale;
        return new Composed(
                frame,
                page,
                pages.weights(),
                current.readMillis(),
                Math.min(stale, current.nextChangeMillis()),
                current.movingText(),
                current.targets(),
                pages.controls());
    }

    /**
     * The scene's alert, over a body that has these pages.
     *
     * @param own the font of the screen under it, for characters that the bundled fonts lack
     */
    Composed alert(String text, @Nullable Font own, Scene scene, int page, List<Integer> weights) {
        int waiting = scene.alertsWaiting();
        Font extra = scene.extraFont();
        Alerted<T> alert = alerted;
        if (alert == null
                || !alert.text().equals(text)
                || alert.waiting() != waiting
                || alert.own() != own
                || alert.extra() != extra) {
            String printable = Printable.of(text).strip();
            var family = new FontFamily(printable, null, own, extra);
            alert = new Alerted<>(text, waiting, own, extra, layout.alert(Text.of(printable), waiting, family));
            alerted = alert;
        }
        AlertPages.Shown<T> shown = alert.pages().at(scene.alertMillis());
        PagePainter<T> current = painter(shown.page(), scene.shift());
        Frame frame = current.paint(shown.millis(), null, Interaction.NONE);
        return new Composed(
                frame,
                page,
                weights,
                Math.max(alert.pages().roundMillis(), current.readMillis()),
                Math.min(shown.millisLeft(), current.nextChangeMillis()),
                0,
                List.of(),
                List.of());
    }

    /** Lets go of the last sheet, and of the pictures and fonts that it holds. */
    void forgetSheet() {
        planned = null;
        prompted = null;
        painter = null;
    }

    private Planned<T> plan(Sheet sheet, @Nullable Sheet strip, Scene scene) {
        Interaction interaction = scene.interaction();
        boolean plainText = scene.body() instanceof Body.Text;
        boolean input = interaction.hasInput();
        Planned<T> plan = planned;
        if (plan != null) {
            LayoutRequest last = plan.request();
            SheetWidgets lastStrip = last.strip();
            if (last.plainText() == plainText
                    && last.touch() == interaction.touch()
                    && last.input() == input
                    && last.offersBack() == interaction.offersBack()
                    && last.words().equals(interaction.words())
                    && last.extraFont() == scene.extraFont()
                    && last.content().update(sheet)
                    && (strip == null ? lastStrip == null : lastStrip != null && lastStrip.update(strip))) {
                return plan;
            }
        }
        forgetSheet();
        var request = new LayoutRequest(
                new SheetWidgets(
                        sheet, interaction.offersBack() ? interaction.words().get(PanelWords.Word.BACK) : ""),
                strip == null ? null : new SheetWidgets(strip, ""),
                plainText,
                interaction.touch(),
                input,
                interaction.offersBack(),
                interaction.words(),
                scene.extraFont());
        plan = new Planned<>(request, Pages.of(layout, request));
        planned = plan;
        return plan;
    }

    private @Nullable Page<T> prompt(Dialog dialog, Interaction interaction, LayoutRequest request) {
        Target pressed = interaction.pressed();
        // With touch, the tick is a key that shows by itself when it is pressed.
        boolean accepting = pressed != null && pressed.part() == Target.Part.ACCEPT && !request.touch();
        Prompted<T> open = prompted;
        if (open == null || !open.dialog().equals(dialog) || open.accepting() != accepting) {
            Prompt prompt = Prompt.of(dialog, request.content());
            open = new Prompted<>(
                    dialog,
                    accepting,
                    prompt == null ? null : layout.prompt(accepting ? prompt.ticked() : prompt, request));
            prompted = open;
        }
        return open.page();
    }

    private PagePainter<T> painter(Page<T> page, int shift) {
        PagePainter<T> current = painter;
        if (current == null || !current.shows(page, shift)) {
            current = new PagePainter<>(layout, page, shift);
            painter = current;
        }
        return current;
    }
}
