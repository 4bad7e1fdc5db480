package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.display.Cell;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.display.ModuleInfo;
import org.oledgateway.display.Pixels;
import org.oledgateway.render.draw.Timing;
import org.oledgateway.render.image.Picture;
import org.oledgateway.render.layout.cells.CellLayout;
import org.oledgateway.render.layout.pixels.PixelLayout;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.Line;
import org.oledgateway.render.screen.ScreenSpec;
import org.oledgateway.render.screen.Sheet;
import org.oledgateway.render.text.Printable;
import org.oledgateway.render.values.Readings;

/** Makes the frames of one display. Keep it between frames: it then draws only what has changed. For one thread. */
@SuppressWarnings("ReferenceEquality") // the same object is a short cut; an equal one only costs time
public final class Compositor {
    /** Up to this width, a matrix of whole cells on two lines is character glass, with gaps between its cells. */
    private static final int WIDEST_GLASS = 80;

    private static final double FINGER_MILLIMETRES = 7;

    /** That of the common touch modules. */
    private static final double USUAL_PITCH = 0.43;

    private record Typed(Body.Text body, Sheet sheet) {}

    private record Blended(Frame below, List<Overlay> overlays, Frame result) {}

    private final Format format;
    private final Mounting mounting;
    private final boolean inCells;
    private final LayoutCache<?> layouts;
    private @Nullable WholePictures pictures;
    private @Nullable Typed typed;
    private @Nullable Blended blended;

    public Compositor(Format format) {
        this(format, Mounting.PLAIN);
    }

    public Compositor(Format format, Mounting mounting) {
        this.format = format;
        this.mounting = mounting;
        ModuleInfo.Glass glass = mounting.glass();
        inCells = format instanceof Format.Characters
                || (format.height() == 2 * Cell.HEIGHT
                        && format.width() % Cell.WIDTH == 0
                        && format.width() <= WIDEST_GLASS);
        double pitch = glass == null ? 0 : Math.min(glass.pitchX(), glass.pitchY());
        int finger = (int) Math.min(format.width(), Math.ceil(FINGER_MILLIMETRES / (pitch > 0 ? pitch : USUAL_PITCH)));
        layouts = inCells
                ? new LayoutCache<>(new CellLayout(format))
                : new LayoutCache<>(new PixelLayout(format, finger, mounting.bandEdge()));
    }

    /** Cells for a character display, and else pixels. */
    public Composed compose(Scene scene, Readings readings) {
        Composed body = body(scene, readings);
        if (scene.overlays().isEmpty()
                || scene.body() instanceof Body.Target
                || scene.alert() != null
                || !(body.frame() instanceof Pixels below)) {
            blended = null;
            return body;
        }
        Blended last = blended;
        if (last == null || last.below() != below || !last.overlays().equals(scene.overlays())) {
            last = new Blended(below, List.copyOf(scene.overlays()), Overlay.layOver(below, scene.overlays()));
            blended = last;
        }
        return new Composed(
                last.result(),
                body.page(),
                body.pageWeights(),
                body.readMillis(),
                body.nextChangeMillis(),
                body.movingText(),
                body.targets(),
                body.controls());
    }

    private Composed body(Scene scene, Readings readings) {
        Body body = scene.body();
        if (body instanceof Body.Text text) {
            pictures = null;
            return layouts.sheet(sheetOf(text), null, scene);
        }
        if (!(body instanceof Body.Screen screen)) {
            return whole(body, scene, 1);
        }
        Sheet sheet = screen.spec().read(readings);
        List<Picture> slides = inCells ? picturesAlone(sheet) : List.of();
        if (!slides.isEmpty()) {
            return whole(new Body.Image(slides.get(Math.floorMod(scene.page(), slides.size()))), scene, slides.size());
        }
        pictures = null;
        ScreenSpec strip = inCells ? null : scene.strip();
        return layouts.sheet(sheet, strip == null ? null : strip.read(readings.within(strip.lifetime())), scene);
    }

    /** A picture, a pattern or darkness, as one of so many pages. */
    private Composed whole(Body body, Scene scene, int pages) {
        int page = Math.floorMod(scene.page(), pages);
        List<Integer> weights = Collections.nCopies(pages, 1);
        String alert = scene.alert();
        if (alert != null) {
            return layouts.alert(alert, null, scene, page, weights);
        }
        layouts.forgetSheet();
        WholePictures drawer = pictures == null ? new WholePictures(format, mounting) : pictures;
        pictures = drawer;
        var timing = new Timing(scene.pageMillis(), /* byWords= */ false);
        Frame frame = drawer.draw(body, scene.shift(), timing);
        return new Composed(frame, page, weights, 0, timing.nextChangeMillis(), 0, List.of(), List.of());
    }

    private Sheet sheetOf(Body.Text text) {
        Typed last = typed;
        if (last == null || last.body() != text) {
            List<Line> lines = new ArrayList<>();
            for (String line : text.lines()) {
                lines.add(Line.of(Printable.of(line).stripTrailing()));
            }
            last = new Typed(text, new Sheet(Line.EMPTY, lines, null, Long.MAX_VALUE));
            typed = last;
        }
        return last.sheet();
    }

    /** Character cells show a screen's pictures only if it has nothing else. */
    private static List<Picture> picturesAlone(Sheet sheet) {
        List<Picture> found = new ArrayList<>();
        for (Line line : sheet.lines()) {
            if (!sheet.title().isEmpty() || line.isEmpty() || !(line.items().get(0) instanceof Item.Image image)) {
                return List.of();
            }
            found.add(image.picture());
        }
        return found;
    }
}
