package org.oledgateway.render.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.oledgateway.render.layout.rows.WidgetRow;
import org.oledgateway.render.screen.Item;
import org.oledgateway.render.screen.control.PlacedControl;
import org.oledgateway.render.widget.Button;
import org.oledgateway.render.widget.Graph;
import org.oledgateway.render.widget.Pressable;

/**
 * The pages of a body, and each one's share of the time. Where a small panel needs several, the main reading comes
 * first and stays longest.
 */
record Pages<T>(List<Page<T>> all, List<Integer> weights, List<List<PlacedControl>> controls) {
    private static final int BIG_WEIGHT = 3;
    private static final int FIRST_WEIGHT = 2;

    static <T> Pages<T> of(Layout<T> layout, LayoutRequest request) {
        List<WidgetRow> rows = new ArrayList<>(request.content().rows());
        if (request.offersBack()) {
            rows.add(WidgetRow.of(new Button(Item.Interactive.back(request.words())))
                    .from(rows.size()));
        }
        List<Page<T>> pages = layout.pages(request, rows, false);
        boolean compact = pages.size() > 1 && layout.isSmall() && !request.plainText();
        if (compact) {
            putMainFirst(rows, request.input());
            pages = layout.pages(request, rows, true);
        }
        while (!request.input() && pages.size() > 1 && dropButtonPages(rows, pages)) {
            pages = layout.pages(request, rows, compact);
        }
        List<List<PlacedControl>> controls = new ArrayList<>();
        for (Page<T> page : pages) {
            controls.add(page.controls());
        }
        return new Pages<>(pages, weights(pages, compact ? mainRow(rows) : WidgetRow.EMPTY), controls);
    }

    /** The first page that shows the control; {@code otherwise} if none does. */
    int pageOf(PlacedControl control, int otherwise) {
        for (int page = 0; page < all.size(); page++) {
            if (controls.get(page).contains(control)) {
                return page;
            }
        }
        return otherwise;
    }

    /** The first row with a big value, or else with any value. */
    private static WidgetRow mainRow(List<WidgetRow> rows) {
        WidgetRow main = WidgetRow.EMPTY;
        for (WidgetRow row : rows) {
            if (row.isBig()) {
                return row;
            }
            main = main.isEmpty() && (row.hasValue() || row.has(Graph.class)) ? row : main;
        }
        return main;
    }

    /** A heading right above a big value becomes its label. Controls keep their order, which the focus follows. */
    private static void putMainFirst(List<WidgetRow> rows, boolean input) {
        WidgetRow main = mainRow(rows);
        if (!main.isBig() || (input && main.has(Pressable.class))) {
            return;
        }
        int index = main.source();
        rows.remove(index);
        if (index > 0 && !main.isPair() && main.isText() && rows.get(index - 1).isHeading()) {
            main = main.with(rows.remove(index - 1).left(), main.widgets());
        }
        rows.add(0, main);
    }

    /** Removes the rows of pages that have nothing but buttons, unless no other row is left. Returns whether it did. */
    private static <T> boolean dropButtonPages(List<WidgetRow> rows, List<Page<T>> pages) {
        Set<Integer> others = new HashSet<>();
        for (WidgetRow row : rows) {
            if (!row.isButtons()) {
                others.add(row.source());
            }
        }
        Set<Integer> dropped = new HashSet<>();
        for (Page<T> page : pages) {
            Set<Integer> shown = new HashSet<>();
            for (WidgetRow line : page.lines()) {
                shown.add(line.source());
            }
            if (!shown.removeAll(others)) {
                dropped.addAll(shown);
            }
        }
        return !others.isEmpty() && rows.removeIf(row -> dropped.contains(row.source()));
    }

    private static <T> List<Integer> weights(List<Page<T>> pages, WidgetRow main) {
        List<Integer> weights = new ArrayList<>();
        boolean sought = !main.isEmpty();
        for (Page<T> page : pages) {
            boolean titleAlone = sought && page.lines().stream().allMatch(line -> line.source() == WidgetRow.NO_SOURCE);
            int weight = titleAlone ? 0 : 1;
            for (WidgetRow line : page.lines()) {
                if (sought && line.source() == main.source()) {
                    weight = main.isBig() ? BIG_WEIGHT : FIRST_WEIGHT;
                    sought = false;
                }
            }
            weights.add(weight);
        }
        return List.copyOf(weights);
    }
}
