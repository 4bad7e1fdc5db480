package org.oledgateway.files;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.oledgateway.support.text.Encoding;

/**
 * One line of a properties file, with its continuations, cut so that the parts add up to the text as it was written.
 *
 * @param number where it starts, counted from 1
 * @param lead all that comes before the value; the whole text of a comment or a blank line
 * @param key empty unless the line is a setting
 * @param written the value with its escapes and trailing blanks
 * @param end the line end; empty at the end of the file
 */
record Line(int number, String lead, String key, String written, String end) {
    /** Also the blanks that come along when text is copied from a web page or files are joined. */
    private static final String BLANK = "\\h\\f\\x0b\\x1a\\u200b\\ufeff";

    private static final Pattern PHYSICAL = Pattern.compile("([^\\r\\n]*+)(\\r{0,2}\\n|\\r|\\z)");
    private static final Pattern NO_SETTING = Pattern.compile("(?s)[" + BLANK + "]*+([#!].*)?");
    private static final Pattern LEAD = Pattern.compile(
            "(?s)[" + BLANK + "]*+((?:[^=:\\\\" + BLANK + "]++|\\\\.)*+)[" + BLANK + "]*+([=:]?)[" + BLANK + "]*+");
    private static final Pattern VISIBLE = Pattern.compile("(?s).*[^" + BLANK + "]");
    private static final String IN_QUOTES = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
    private static final Pattern QUOTED = Pattern.compile("(?s)" + IN_QUOTES);
    private static final Pattern TYPED = Pattern.compile(
            "(?s)[TILFDXSCBilfdxscb]?(" + IN_QUOTES + "|\\[(?:[\\s\\\\,]*+" + IN_QUOTES + ")++[\\s\\\\,]*+])\\s*");

    static List<Line> split(String text) throws IOException {
        List<Line> lines = new ArrayList<>();
        Matcher physical = PHYSICAL.matcher(text);
        int number = 0;
        while (physical.find() && physical.start() < text.length()) {
            int first = ++number;
            int start = physical.start();
            if (NO_SETTING.matcher(physical.group(1)).matches()) {
                lines.add(new Line(first, physical.group(1), "", "", physical.group(2)));
                continue;
            }
            while (isContinued(physical.group(1)) && physical.end() < text.length() && physical.find()) {
                number++;
            }
            lines.add(setting(first, text.substring(start, physical.end(1)), physical.group(2)));
        }
        return lines;
    }

    /** {@code value} as it must stand in a file. */
    static String escape(String value, Encoding encoding, boolean typed) {
        boolean asciiOnly = !encoding.carries(value);
        boolean hideQuotes = typed || TYPED.matcher(value).matches();
        StringBuilder written = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '\\' || (c == '"' && hideQuotes) || (i == 0 && (c == '=' || c == ':'))) {
                written.append('\\').append(c);
            } else if (c < ' ' || (c > '~' && asciiOnly)) {
                written.append(String.format("\\u%04x", (int) c));
            } else {
                written.append(c);
            }
        }
        return typed ? "\"" + written + "\"" : written.toString();
    }

    boolean isSetting() {
        return !key.isEmpty();
    }

    /** Whether the value has FileInstall's typed form, such as {@code I"25"} or {@code ["4", "5"]}. */
    boolean isTyped() {
        return TYPED.matcher(written).matches();
    }

    /** The value, with the items of a typed list parted by commas. */
    String value(boolean typed) throws IOException {
        String bare =
                typed ? QUOTED.matcher(written).results().map(Line::item).collect(Collectors.joining(",")) : written;
        Matcher visible = VISIBLE.matcher(unescape(number, bare));
        return visible.lookingAt() ? visible.group().strip() : "";
    }

    Line with(String newWritten) {
        return new Line(number, lead.endsWith(" =") ? lead + " " : lead, key, newWritten, end);
    }

    private static String item(MatchResult quoted) {
        return quoted.group(1);
    }

    private static Line setting(int number, String text, String end) throws IOException {
        Matcher lead = LEAD.matcher(text);
        String key = lead.lookingAt() ? unescape(number, lead.group(1)) : "";
        if (key.isEmpty() || (lead.group(2).isEmpty() && lead.end() == text.length())) {
            throw new IOException("line " + number + ": expected KEY = VALUE, or # before a comment");
        }
        return new Line(number, lead.group(), key, text.substring(lead.end()), end);
    }

    static boolean isContinued(String line) {
        int backslashes = 0;
        while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }

    private static String unescape(int number, String written) throws IOException {
        if (written.indexOf('\\') < 0) {
            return written;
        }
        Properties one = new Properties();
        try {
            one.load(new StringReader("value=" + written));
        } catch (IllegalArgumentException e) {
            throw new IOException("line " + number + ": \\u needs four hex digits; write a backslash as \\\\", e);
        }
        return one.getProperty("value", "");
    }
}
