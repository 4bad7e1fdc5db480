package org.oledgateway.render.screen;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.oledgateway.render.screen.format.ScaledFormat;
import org.oledgateway.render.screen.format.ValueFormat;
import org.oledgateway.support.memory.HeapBytes;

/**
 * The memory that a screen holds while it is published, shown or not.
 *
 * @param bytes an estimate that errs on the high side, without the files
 * @param files which it shares with other screens that name them
 */
public record Footprint(long bytes, List<FileUse> files) {
    /** What all screens together may take of a 32 MB heap. */
    public static final long BUDGET = 8L << 20;

    /** Why a screen is refused that would exceed the budget. */
    public static final String NO_ROOM =
            "no room for this screen: all screens together, with their trends, pictures and" + " fonts, may take "
                    + (BUDGET >> 20) + " MB of memory";

    private static final int PER_SCREEN = 2_000;
    private static final int PER_KEY = 300;
    /** A part, its format and its strings. */
    private static final int PER_PART = 200;
    /** The eleven units of si. */
    private static final int PER_SCALED_FORMAT = 800;
    /** Its nodes, and the note of the value that was last read for it. */
    private static final int PER_OPERAND = 200;

    /** A filter is tried on every item for every frame, so this share also limits how many there can be. */
    private static final int PER_FILTER = 200_000;

    /** The samples of a trend. The steps of a span have a limit of their own. */
    private static final int PER_HISTORY = 2_400;

    private static final int PER_NOTE = 500;

    public static Footprint of(
            ScreenSpec spec, Map<String, String> settings, int conditionOperands, List<FileUse> files) {
        long bytes = PER_SCREEN
                + (long) PER_HISTORY * spec.findings().history().size()
                + (long) PER_OPERAND * conditionOperands;
        for (String text : settings.values()) {
            // The text is held twice: in the configuration, and in the parsed row.
            bytes += PER_KEY + 2L * HeapBytes.of(text);
        }
        for (List<String> notes : spec.findings().notes().values()) {
            bytes += (long) PER_NOTE * notes.size();
        }
        for (Row row : spec.titleAndRows()) {
            Row.Each each = row.each();
            bytes += (long) PER_OPERAND * row.operands() + (each == null || each.filter() == null ? 0 : PER_FILTER);
            for (Part part : row.parts()) {
                bytes += bytes(part);
            }
        }
        return new Footprint(bytes, files);
    }

    /** Whether these screens can be published together. */
    public static boolean fit(Collection<Footprint> screens) {
        long bytes = 0;
        Set<FileUse> counted = new HashSet<>();
        for (Footprint screen : screens) {
            bytes += screen.bytes();
            for (FileUse file : screen.files()) {
                bytes += counted.add(file) ? file.bytes() : 0;
            }
        }
        return bytes <= BUDGET;
    }

    private static long bytes(Part part) {
        long bytes = PER_PART;
        if (part instanceof Part.Clock clock) {
            bytes += clock.pattern().bytes();
        } else if (part instanceof Part.Value value && value.format() instanceof ValueFormat.Time time) {
            bytes += time.pattern().bytes();
        } else if (part instanceof Part.Value value && value.format() instanceof ScaledFormat scaled) {
            bytes += PER_SCALED_FORMAT
                    + 2L * scaled.units().size() * scaled.units().get(0).length();
        } else if (part instanceof Part.Input input) {
            for (Part inLabel : input.control().labelParts()) {
                bytes += bytes(inLabel);
            }
        } else if (part instanceof Part.Code code) {
            for (Part.Value value : code.values()) {
                bytes += bytes(value);
            }
        }
        return bytes;
    }
}
