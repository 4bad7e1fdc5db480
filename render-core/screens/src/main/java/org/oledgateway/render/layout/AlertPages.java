package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.List;
import org.oledgateway.render.layout.rows.Pagination;
import org.oledgateway.render.layout.rows.Typesetter;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.widget.Text;
import org.oledgateway.render.widget.Wrapper;

/** The pages of an alert, which turns them by itself, each after the time that it takes to read. */
public final class AlertPages<T> {
    private static final long GLANCE_MILLIS = 800;
    private static final long LETTER_MILLIS = 50;

    /**
     * The page that is up.
     *
     * @param millis how long it has been up
     * @param millisLeft how soon the next is due; {@link Long#MAX_VALUE} if it is the only one
     */
    record Shown<T>(Page<T> page, long millis, long millisLeft) {}

    private final List<Page<T>> pages = new ArrayList<>();
    private final List<Long> ends = new ArrayList<>();

    /** The lines of each page. */
    public static List<List<WidgetRow>> wrap(Text text, Typesetter setter, int linesPerPage) {
        List<WidgetRow> lines = new ArrayList<>();
        for (Wrapper.Line line : new Wrapper(text, setter.ruler(), setter.width()).wrap(linesPerPage)) {
            lines.add(WidgetRow.of(line.text()).tie(line.tied()));
        }
        return Pagination.dealEvenly(List.of(lines), linesPerPage);
    }

    /** How many alerts wait, as it is shown. */
    public static Text count(int waiting) {
        return Text.of("+".concat(Integer.toString(waiting)));
    }

    public void add(Page<T> page, List<WidgetRow> lines, Typesetter setter) {
        long reading = GLANCE_MILLIS;
        long scrolling = 0;
        for (WidgetRow line : lines) {
            reading += LETTER_MILLIS * line.text().outline().length();
            scrolling = Math.max(scrolling, setter.ruler().scrollMillis(setter.widthOf(line) - setter.width()));
        }
        ends.add((ends.isEmpty() ? 0 : ends.get(ends.size() - 1)) + Math.max(reading, scrolling));
        pages.add(page);
    }

    /** How long all pages take; 0 if there is only one. */
    long roundMillis() {
        return pages.size() == 1 ? 0 : ends.get(ends.size() - 1);
    }

    Shown<T> at(long millis) {
        if (pages.size() == 1) {
            return new Shown<>(pages.get(0), millis, Long.MAX_VALUE);
        }
        long now = Math.max(0, millis) % roundMillis();
        int page = 0;
        while (now >= ends.get(page)) {
            page++;
        }
        return new Shown<>(pages.get(page), now - (page == 0 ? 0 : ends.get(page - 1)), ends.get(page) - now);
    }
}
