package org.oledgateway.render.screen.notes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Corrects a time pattern that was written by another program's rules, such as {@code HH:MM} or {@code %H:%M}. */
public final class TimeMistakes {
    /** A quoted text, a strftime code, a run of one letter, or any other character. */
    private static final Pattern PIECE = Pattern.compile("'[^']*'|%-?[a-zA-Z]|([a-zA-Z])\\1*|.", Pattern.DOTALL);

    private static final List<String> STRFTIME = List.of(("%H=HH,%-H=H,%I=hh,%-I=h,%M=mm,%S=ss,%p=a,%d=dd,%-d=d,%e=d,"
                    + "%m=MM,%-m=M,%Y=yyyy,%y=yy,%a=EEE,%A=EEEE,%b=MMM,%B=MMMM,%j=DDD,%V=ww,%Z=z,%z=Z,"
                    + "%F=yyyy-MM-dd,%T=HH:mm:ss,%R=HH:mm")
            .split(",", -1));

    private final List<String> pieces = new ArrayList<>();

    private TimeMistakes(String pattern) {
        for (Matcher piece = PIECE.matcher(pattern); piece.find(); ) {
            pieces.add(piece.group());
        }
    }

    /** The pattern itself if nothing in it looks like a slip. */
    public static String correct(String pattern) {
        var slips = new TimeMistakes(pattern);
        var corrected = new StringBuilder();
        for (int i = 0; i < slips.pieces.size(); i++) {
            corrected.append(slips.corrected(i));
        }
        return corrected.toString();
    }

    private String corrected(int index) {
        String piece = pieces.get(index);
        for (String code : STRFTIME) {
            if (piece.length() > 1 && code.startsWith(piece + "=")) {
                return code.substring(piece.length() + 1);
            }
        }
        String lower = piece.toLowerCase(Locale.ROOT);
        return switch (piece) {
            case "M", "MM" -> isMinute(index) ? lower : piece;
            case "m", "mm" -> isMonth(index) ? piece.toUpperCase(Locale.ROOT) : piece;
            case "D", "DD" -> has("M") || has("m") ? lower : piece;
            case "YY", "YYYY" -> has("w") ? piece : lower;
            case "SS" -> isBeside(index, -1, ":", "Mm") ? lower : piece;
            case "ddd", "dddd" -> "E".repeat(piece.length());
            default -> piece;
        };
    }

    private boolean isMinute(int index) {
        return isBeside(index, -1, ":.", "Hh") || isBeside(index, 1, ":", "Ss");
    }

    private boolean isMonth(int index) {
        return !isMinute(index) && (isBeside(index, -1, "./-", "DdYy") || isBeside(index, 1, "./-", "DdYy"));
    }

    /** Whether the next field to one side has one of these letters, with nothing or one such separator between. */
    private boolean isBeside(int index, int step, String separators, String letters) {
        int next = startsWithOneOf(index + step, separators) ? index + 2 * step : index + step;
        return startsWithOneOf(next, letters);
    }

    private boolean has(String letter) {
        return pieces.stream().anyMatch(piece -> piece.startsWith(letter));
    }

    private boolean startsWithOneOf(int index, String characters) {
        return index >= 0
                && index < pieces.size()
                && characters.indexOf(pieces.get(index).charAt(0)) >= 0;
    }
}
