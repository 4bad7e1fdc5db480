package org.oledgateway.render.layout.rows;

import java.util.ArrayList;
import java.util.List;

/** Deals lines out to pages, or to the parts of pages. The lines of one row stay together if any part can hold them. */
public final class Pagination {
    /** A line and the heights that it can take, each with the gap below it. */
    public record Sized(WidgetRow line, int least, int most, boolean startsRow) {}

    private final int[] partHeights;
    private final int tallest;
    private final List<List<Sized>> parts = new ArrayList<>();
    private List<Sized> part = new ArrayList<>();
    private int used;

    private Pagination(int[] partHeights) {
        this.partHeights = partHeights;
        int most = 0;
        for (int height : partHeights) {
            most = Math.max(most, height);
        }
        tallest = most;
    }

    /** The lines for each part in turn, whose heights repeat. There is at least one; a low one may stay empty. */
    public static List<List<Sized>> deal(List<List<Sized>> rows, int... partHeights) {
        var pagination = new Pagination(partHeights);
        for (List<Sized> row : rows) {
            pagination.add(row);
        }
        pagination.parts.add(pagination.part);
        return pagination.parts;
    }

    /** Pages of so many lines that are all alike. */
    public static List<List<WidgetRow>> dealEvenly(List<List<WidgetRow>> rows, int linesPerPage) {
        List<List<Sized>> sized = new ArrayList<>();
        for (List<WidgetRow> row : rows) {
            List<Sized> lines = new ArrayList<>();
            for (WidgetRow line : row) {
                lines.add(new Sized(line, 1, 1, lines.isEmpty()));
            }
            sized.add(lines);
        }
        List<List<WidgetRow>> pages = new ArrayList<>();
        for (List<Sized> page : deal(sized, linesPerPage)) {
            pages.add(lines(page));
        }
        return pages;
    }

    public static List<WidgetRow> lines(List<Sized> sized) {
        List<WidgetRow> lines = new ArrayList<>();
        for (Sized line : sized) {
            lines.add(line.line());
        }
        return lines;
    }

    public static int height(List<Sized> lines) {
        int height = 0;
        for (Sized line : lines) {
            height += line.least();
        }
        return height;
    }

    /** After the last of the lines that are tied to the one at {@code first}. */
    public static int endOfTies(List<Sized> lines, int first) {
        int end = first + 1;
        while (end < lines.size() && lines.get(end).line().tied()) {
            end++;
        }
        return end;
    }

    private void add(List<Sized> row) {
        makeRoom(height(row));
        for (int first = 0; first < row.size(); first = endOfTies(row, first)) {
            List<Sized> tied = row.subList(first, endOfTies(row, first));
            makeRoom(height(tied));
            for (Sized line : tied) {
                makeRoom(Math.min(tallest, line.least()));
                part.add(line);
                used += line.least();
            }
        }
    }

    /** Goes on to a part that has this height free, if any can. */
    private void makeRoom(int height) {
        while (height <= tallest && used + height > partHeights[parts.size() % partHeights.length]) {
            parts.add(part);
            part = new ArrayList<>();
            used = 0;
        }
    }
}
