package org.oledgateway.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.oledgateway.support.settings.Texts;

/** Text in aligned columns. Whatever a cell holds stays on its line. */
final class Table {
    private record Row(List<String> cells, List<String> remarks) {}

    private final List<Row> rows = new ArrayList<>();

    Table row(Object... cells) {
        rows.add(new Row(
                Arrays.stream(cells).map(cell -> Texts.oneLine(cell.toString())).toList(), new ArrayList<>()));
        return this;
    }

    /** Adds an indented line under the last row. */
    void remark(String text) {
        rows.get(rows.size() - 1).remarks().add("    " + Texts.oneLine(text));
    }

    @Override
    public String toString() {
        int[] widths =
                new int[rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0)];
        for (Row row : rows) {
            Arrays.setAll(
                    widths,
                    at -> Math.max(
                            widths[at],
                            at < row.cells().size() ? row.cells().get(at).length() : 0));
        }
        List<String> lines = new ArrayList<>();
        for (Row row : rows) {
            lines.add(IntStream.range(0, row.cells().size())
                    .mapToObj(at -> row.cells().get(at)
                            + " ".repeat(widths[at] - row.cells().get(at).length() + 2))
                    .collect(Collectors.joining())
                    .stripTrailing());
            lines.addAll(row.remarks());
        }
        return String.join("\n", lines);
    }
}
