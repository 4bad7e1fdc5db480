package org.oledgateway.console;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Winstar or Raystar part number: ten places that name the module, and up to ten more for its variant. */
record PartNumber(String text) {
    private static final Pattern FORM = Pattern.compile("[WR]E[A-Z]\\d{6}[A-Z][A-Z0-9]{0,10}");
    private static final int BASE_LENGTH = 10;

    /** What the letters in one place mean: for both brands, for Winstar alone and for Raystar alone. */
    private record Place(String name, int index, String both, String winstar, String raystar) {}

    private static final List<Place> PLACES = List.of(
            new Place(
                    "Build",
                    2,
                    "G graphic, chip on board;A chip on glass, with a board;P chip on glass, with frame and board;"
                            + "N chip on film, with frame and board",
                    "H characters, chip on board;O chip on glass;F chip on glass, with a frame;X chip on film",
                    "C characters, chip on board;X chip on glass;H chip on glass, with a frame;T chip on film"),
            new Place(
                    "Colour",
                    10,
                    "A amber;B blue;C full colour;G green;R red;S sky blue;W white;X two colours",
                    "L yellow;Y yellow-green (older numbers)",
                    "Y yellow"),
            new Place("Polariser", 11, "P with;N without;A anti-glare", "", ""),
            new Place("Matrix", 12, "P passive;N active", "A active (older numbers)", ""),
            new Place("Supply", 13, "3 3.0 to 3.3 V;5 5 V", "", ""),
            new Place("Touch", 14, "N none;T touch panel", "D capacitive", ""),
            new Place("Type", 15, "0 standard", "1 daylight;2 transparent;3 flexible;4 lighting", ""),
            new Place("Grade", 16, "0 standard;Y consumer", "2 special;C automotive", ""));

    static Optional<PartNumber> parse(String text) {
        String number = text.strip().toUpperCase(Locale.ROOT);
        return FORM.matcher(number).matches() ? Optional.of(new PartNumber(number)) : Optional.empty();
    }

    /** The short part number. */
    String base() {
        return text.substring(0, BASE_LENGTH);
    }

    String meaning() {
        boolean winstar = text.charAt(0) == 'W';
        boolean characters = text.charAt(2) == (winstar ? 'H' : 'C');
        // A width has four digits and starts with 0, unless the height needs three.
        int split = text.charAt(3) == '0' ? 7 : 6;
        var table = new Table()
                .row("Part", text)
                .row("Maker", winstar ? "Winstar" : "Raystar")
                .row(
                        "Size",
                        Integer.parseInt(text.substring(3, split)) + "x" + Integer.parseInt(text.substring(split, 9))
                                + (characters ? " characters" : " pixels"));
        for (Place place : PLACES) {
            if (place.index() < text.length()) {
                String code = text.charAt(place.index()) + " ";
                table.row(
                        place.name(),
                        Stream.of((place.both() + ";" + (winstar ? place.winstar() : place.raystar())).split(";", -1))
                                .filter(meaning -> meaning.startsWith(code))
                                .map(meaning -> meaning.substring(code.length()))
                                .findFirst()
                                .orElse(code + "(unknown)"));
            }
        }
        if (text.length() > 17) {
            table.row("Option, serial", text.substring(17));
        }
        return table.toString();
    }
}
