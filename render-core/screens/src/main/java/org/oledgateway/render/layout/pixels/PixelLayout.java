package org.oledgateway.render.layout.pixels;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Format;
import org.oledgateway.display.Frame;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.draw.Surface;
import org.oledgateway.render.layout.AlertPages;
import org.oledgateway.render.layout.Layout;
import org.oledgateway.render.layout.LayoutRequest;
import org.oledgateway.render.layout.Page;
import org.oledgateway.render.layout.Prompt;
import org.oledgateway.render.layout.Shift;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Text;

/** Lays pages out in pixels, on an area that is the same at every shift, so that moving loses nothing. */
public final class PixelLayout implements Layout<Surface> {
    /** Below this height a panel has two lines at most. */
    static final int SHORT = 24;

    private static final int WIDEST_NARROW = 100;

    private final Format format;
    private final Surface picture;
    private final Box area;
    private final Band band;
    private final int finger;

    /** {@code finger} is 7 mm in pixels. */
    public PixelLayout(Format format, int finger, int bandEdge) {
        this.format = format;
        this.finger = finger;
        int room = Shift.room(format);
        picture = new Surface(format.width(), format.height(), format.white());
        area = new Box(0, 0, format.width() - room, format.height() - room);
        band = bandEdge > 0 && bandEdge < format.height() ? new Band(bandEdge - room, bandEdge) : Band.NONE;
    }

    @Override
    public boolean isSmall() {
        return area.height() < SHORT;
    }

    @Override
    public boolean isNarrow() {
        return isSmall() && area.width() <= WIDEST_NARROW;
    }

    @Override
    public List<Page<Surface>> pages(LayoutRequest request, List<WidgetRow> rows, boolean dropGraphs) {
        FontFamily family = request.content().family(request.extraFont());
        var chooser = new ColumnChooser(request, family, request.touch() ? finger : 0, dropGraphs, isNarrow());
        return new PixelScreen(chooser, band, picture.isGrey()).pages(rows, area);
    }

    @Override
    public Page<Surface> prompt(Prompt prompt, LayoutRequest request) {
        FontFamily family = request.content().family(request.extraFont(), prompt.letters());
        return new PixelPrompt(prompt, request, family, request.touch() ? finger : 0).page(area, band);
    }

    @Override
    public AlertPages<Surface> alert(Text text, int waiting, FontFamily family) {
        return new PixelAlert(waiting, family).pages(text, area, band);
    }

    @Override
    public Surface begin(int step) {
        picture.clear();
        Shift shift = Shift.at(step, format);
        return picture.window(shift.x(), shift.y(), area.width(), area.height());
    }

    @Override
    public Frame frame(int shift, Cells.@Nullable Cursor cursor) {
        return picture.pixels();
    }

    @Override
    public Layer.Region region(Box box, int step) {
        Shift shift = Shift.at(step, format);
        return new Layer.Region(box.x() + shift.x(), box.y() + shift.y(), box.width(), box.height());
    }
}
