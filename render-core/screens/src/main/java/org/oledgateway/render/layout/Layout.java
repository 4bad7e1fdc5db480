package org.oledgateway.render.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.content.Layer;
import org.oledgateway.display.Cells;
import org.oledgateway.display.Frame;
import org.oledgateway.render.draw.Box;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.text.FontFamily;
import org.oledgateway.render.widget.Text;

/**
 * One kind of panel: it lays pages out, and holds the picture that they are drawn on.
 *
 * @param <T> what it draws on
 */
public interface Layout<T> {
    /** Whether it has two lines at most. */
    boolean isSmall();

    /** Whether so few letters fit a line that text has to go by whole words. */
    boolean isNarrow();

    /**
     * At least one page, with the request's title and strip and these rows.
     *
     * @param dropGraphs whether a bar or trend that needs a line of its own is left out where its row shows a value too
     */
    List<Page<T>> pages(LayoutRequest request, List<WidgetRow> rows, boolean dropGraphs);

    /** An edit or a question, which takes the whole panel. */
    Page<T> prompt(Prompt prompt, LayoutRequest request);

    AlertPages<T> alert(Text text, int waiting, FontFamily family);

    /** Clears the picture, and returns what to draw on at this step against burn-in. */
    T begin(int shift);

    Frame frame(int shift, Cells.@Nullable Cursor cursor);

    /** Where a place of a page lies in the frame's pixels. */
    Layer.Region region(Box box, int shift);
}
