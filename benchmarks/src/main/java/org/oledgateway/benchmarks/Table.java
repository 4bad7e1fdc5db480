package org.oledgateway.benchmarks;

import java.util.List;
import java.util.Locale;

/** Prints a Markdown table row by row, since a row can take a while. */
public final class Table {
    private static final int COLUMN = 10;

    private final List<String> heads;

    /** The first head may end in blanks, to make room for the rows' names. */
    public Table(String title, String... heads) {
        this.heads = List.of(heads);
        System.out.println("\n## " + title + "\n");
        row((Object[]) heads);
        System.out.println("|---".repeat(heads.length) + "|");
    }

    /** A double gets one decimal. */
    public void row(Object... cells) {
        var line = new StringBuilder("|");
        for (int column = 0; column < cells.length; column++) {
            String text = cells[column] instanceof Double number ? format("%.1f", number) : cells[column].toString();
            int width = Math.max(COLUMN, heads.get(column).length());
            line.append(format(" %" + (column == 0 ? -width : width) + "s |", text));
        }
        System.out.println(line);
    }

    public static String percent(double share) {
        return format("%.2f %%", 100 * share);
    }

    private static String format(String pattern, Object value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
