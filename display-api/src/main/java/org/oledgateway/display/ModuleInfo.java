package org.oledgateway.display;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A supported module.
 *
 * @param name the short part number
 * @param partNumber the full one; an unbranded module repeats its name
 * @param format what it takes with default settings
 * @param contrast null if the chip has no such control
 * @param ratedLife the time to half brightness with half the pixels lit at the vendor's contrast; null if not rated
 * @param interfaces the usual one first
 * @param i2cAddresses those that its chips may answer at, touch included
 * @param facts limits, pins, straps and warnings, a line each
 */
public record ModuleInfo(
        String name,
        String partNumber,
        String controller,
        Format format,
        Glass glass,
        @Nullable Contrast contrast,
        @Nullable Duration ratedLife,
        List<Interface> interfaces,
        Set<Integer> i2cAddresses,
        List<String> facts) {

    /** The range ends at 255. */
    public record Contrast(int lowest, int vendor) {}

    /**
     * How the glass looks. Lengths are in millimetres.
     *
     * @param rgb the colour of a lit dot
     * @param cellGaps whether a dot is left out between character cells, in any mode
     */
    public record Glass(int rgb, double dotWidth, double dotHeight, double pitchX, double pitchY, boolean cellGaps) {}

    /**
     * One way to wire the module.
     *
     * @param keys all its wiring keys; the first is the one whose presence chooses it
     * @param example {@code key = value} lines to start from
     */
    public record Interface(String name, List<String> keys, List<String> example) {}

    /** Whether {@code part} is the short or the full part number, in any letter case. */
    public boolean isCalled(String part) {
        return name.equalsIgnoreCase(part) || partNumber.equalsIgnoreCase(part);
    }
}
