package org.oledgateway.render.screen;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.oledgateway.render.text.Icons;
import org.oledgateway.render.values.Readings;

/**
 * What release 1.0.0 made of a row or a condition, as a model that shares no code with the parsers. It gives null for
 * what that release refused. Rows come out as {@link Sheets#text} writes them.
 */
final class FirstRelease {
    private static final String KEY = "[\\p{L}\\p{N}._/:-]{1,128}";
    private static final Pattern PIECE = Pattern.compile(
            "(\\{\\{|}}|\\|\\||[^{}|])|\\{ *(?i:qr)(?=[ {]) *((?:[^{}]|\\{[^{}]*})*)}|\\{([^{}]*)}|\\|");
    private static final Pattern VALUE = Pattern.compile(" *(" + KEY + ")(?: +(\\+?)(0{1,12})(?:([.,])(0{1,9}))?)? *");
    private static final Pattern CONDITION = Pattern.compile("(" + KEY + ")(?: *+(<=|>=|!=|==?+|<|>) *+([^<>=].*))?");

    private FirstRelease() {}

    static Boolean holds(String condition, Readings readings) {
        Matcher form = CONDITION.matcher(condition.strip());
        if (!form.matches()) {
            return null;
        }
        String sign = Objects.requireNonNullElse(form.group(2), "");
        double limit = number(form.group(3));
        if (sign.matches("[<>]=?") && Double.isNaN(limit)) {
            return null;
        }
        String value = readings.value(form.group(1));
        double number = number(value);
        return value != null
                && switch (sign) {
                    case "" -> number != 0 && !value.matches("(?i)false|off|no");
                    case "<" -> number < limit;
                    case "<=" -> number <= limit;
                    case ">" -> number > limit;
                    case ">=" -> number >= limit;
                    default -> (number == limit || value.equalsIgnoreCase(form.group(3))) != sign.equals("!=");
                };
    }

    static String shown(String row, Readings readings) {
        var text = new StringBuilder();
        var codes = new StringBuilder();
        Matcher piece = PIECE.matcher(row);
        try {
            for (int at = 0; at < row.length(); at = piece.end()) {
                require(piece.region(at, row.length()).lookingAt());
                if (piece.group(1) != null) {
                    text.append(piece.group(1).charAt(0));
                } else if (piece.group(2) != null) {
                    text.append("‹›");
                    codes.append(" / ").append(code(piece.group(2).strip(), readings));
                } else if (piece.group(3) != null) {
                    text.append(placeholder(piece.group(3).strip(), readings));
                } else {
                    require(text.indexOf("¦") < 0);
                    text.append('¦');
                }
            }
        } catch (IllegalArgumentException | DateTimeException refused) {
            return null;
        }
        String line = text.toString()
                .strip()
                .replaceAll(" *([‹›¦]) *", "$1")
                .replace("‹›", "")
                .replaceAll("¦$", "");
        return line.isEmpty() && !codes.isEmpty() ? codes.substring(3) : line + codes;
    }

    private static String placeholder(String inside, Readings readings) {
        String[] words = (inside + " ").split(" +", 2);
        String rest = words[1].strip();
        String[] arguments = (rest + " ").split(" +", 2);
        String last = arguments[1].strip();
        return switch (words[0].toLowerCase(Locale.ROOT)) {
            case "big" -> arguments[0].equalsIgnoreCase("clock") ? clock(last) : value(rest, readings);
            case "clock" -> clock(rest);
            case "icon" -> {
                require(rest.matches("ok|battery"));
                yield Icons.text(rest);
            }
            case "button" -> {
                require(arguments[0].matches(KEY));
                yield "‹" + arguments[0] + " BUTTON " + (last.isEmpty() ? arguments[0] : last) + "›";
            }
            case "bar", "trend" -> {
                String[] range = (last.isEmpty() ? "0..100" : last).split("\\.\\.", 2);
                double width = range.length == 2 ? number(range[1]) - number(range[0]) : 0;
                require(arguments[0].matches(KEY) && Double.isFinite(width) && width != 0);
                double share = (number(readings.value(arguments[0])) - number(range[0])) / width;
                boolean bar = words[0].equalsIgnoreCase("bar");
                yield "‹" + (bar ? new Item.Bar(Math.max(0, Math.min(1, share))) : "trend") + "›";
            }
            default -> {
                require(!words[0].matches("(?i)image|qr"));
                yield value(inside, readings);
            }
        };
    }

    private static String code(String inside, Readings readings) {
        require(!inside.isEmpty());
        String text = Pattern.compile("\\{([^}]*)}").matcher(inside).replaceAll(key -> value(key.group(1), readings));
        return "‹" + new Item.Code(text) + "›";
    }

    private static String clock(String arguments) {
        String pattern = arguments.replaceFirst("(^| +)in +UTC$", "");
        require(!pattern.replaceAll("'[^']*'", "").contains("p") && !pattern.matches("(.* )?in +[^ ']+"));
        return DateTimeFormatter.ofPattern(pattern.isEmpty() ? "HH:mm" : pattern, Locale.ENGLISH)
                .format(FixedReadings.NOW.atZone(ZoneOffset.UTC));
    }

    private static String value(String inside, Readings readings) {
        Matcher form = VALUE.matcher(inside);
        require(form.matches());
        String value = readings.value(form.group(1));
        if (form.group(3) == null || Double.isNaN(number(value))) {
            return value;
        }
        int decimals = form.group(5) == null ? 0 : form.group(5).length();
        int width = form.group(3).length() + (decimals == 0 ? 0 : decimals + 1);
        var number = new BigDecimal(value.replace(',', '.')).setScale(decimals, RoundingMode.HALF_UP);
        String digits = String.format(Locale.ROOT, "%0" + width + "." + decimals + "f", number.abs());
        return (number.signum() < 0 ? "-" : form.group(2))
                + (",".equals(form.group(4)) ? digits.replace('.', ',') : digits);
    }

    private static double number(String text) {
        return text != null && text.strip().matches("[+-]?(\\d+[.,]?\\d*|\\.\\d+)([eE][+-]?\\d+)?")
                ? Double.parseDouble(text.strip().replace(',', '.'))
                : Double.NaN;
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException();
        }
    }
}
