package org.oledgateway.render.values.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.oledgateway.render.values.history.HistoryUse;
import org.oledgateway.support.settings.Texts;

/**
 * A place in a row or a condition that is being parsed. A mistake is an {@link IllegalArgumentException} that names the
 * cause and the column.
 */
public final class Cursor {
    /** What the cursors on the parts of one text gather together. */
    private static final class Findings {
        final List<String> notes = new ArrayList<>();
        final List<Doubt> doubts = new ArrayList<>();
        final List<HistoryUse> history = new ArrayList<>();
        int operands;
    }

    /** What {@link #reset} goes back to. */
    public record Mark(int at, int notes, int doubts, int history, int operands) {}

    private static final int DEEPEST = 10;

    private final String text;
    private final int end;
    private final Findings findings;
    private int at;

    public Cursor(String text) {
        this(text, 0, text.length(), new Findings());
    }

    private Cursor(String text, int at, int end, Findings findings) {
        this.text = text;
        this.at = at;
        this.end = end;
        this.findings = findings;
    }

    /** What is legal in the text but probably not meant. */
    public List<String> notes() {
        return findings.notes;
    }

    public void note(String note) {
        if (!findings.notes.contains(note)) {
            findings.notes.add(note);
        }
    }

    /** What is probably not meant if the values are so. */
    public List<Doubt> doubts() {
        return findings.doubts;
    }

    public void doubt(Doubt doubt) {
        findings.doubts.add(doubt);
    }

    /** What has to be recorded for the text. */
    public List<HistoryUse> history() {
        return findings.history;
    }

    public void needs(HistoryUse use) {
        findings.history.add(use);
    }

    /** How many keys and numbers have been read, which is a measure of the work and memory that the text takes. */
    public int operands() {
        return findings.operands;
    }

    public void countOperand() {
        findings.operands++;
    }

    public Mark mark() {
        return new Mark(at, findings.notes.size(), findings.doubts.size(), findings.history.size(), findings.operands);
    }

    /** Goes back to try another reading, and forgets what the abandoned one found. */
    public void reset(Mark mark) {
        at = mark.at();
        findings.notes.subList(mark.notes(), findings.notes.size()).clear();
        findings.doubts.subList(mark.doubts(), findings.doubts.size()).clear();
        findings.history.subList(mark.history(), findings.history.size()).clear();
        findings.operands = mark.operands();
    }

    /** The text that has been passed since the mark, without blanks around it. */
    public String since(Mark mark) {
        return text.substring(mark.at(), at).strip();
    }

    public boolean hasNext() {
        return at < end;
    }

    public char next() {
        return text.charAt(at++);
    }

    public boolean sees(String expected) {
        return at + expected.length() <= end && text.startsWith(expected, at);
    }

    public boolean take(String expected) {
        boolean found = sees(expected);
        at += found ? expected.length() : 0;
        return found;
    }

    public Cursor skipBlanks() {
        while (at < end && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return this;
    }

    /** Skips blanks, and tells whether nothing else is left. */
    public boolean isDone() {
        return !skipBlanks().hasNext();
    }

    /** Takes the text before the first of these characters. */
    public String upTo(String stops) {
        int from = at;
        while (at < end && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(from, at);
    }

    /** Takes the next run of characters that are not blanks. */
    public String word() {
        return run("");
    }

    /** Takes a word, but stops at a bracket or a comparison's sign. */
    public String token() {
        return run("(){}<>=!");
    }

    public String peekToken() {
        int from = skipBlanks().at;
        String token = token();
        at = from;
        return token;
    }

    /** Takes the next token if it is this word, in any letter case. */
    public boolean takeToken(String word) {
        boolean found = peekToken().equalsIgnoreCase(word);
        at += found ? word.length() : 0;
        return found;
    }

    /** All that is left, without blanks around it. */
    public String peekRest() {
        return text.substring(at, end).strip();
    }

    public String rest() {
        String rest = peekRest();
        at = end;
        return rest;
    }

    /** Takes a text in single or double quotes and gives what is between them; null if none is next. */
    @Nullable
    public String quoted() {
        int close = skipBlanks().sees("\"") || sees("'") ? text.indexOf(text.charAt(at), at + 1) : -1;
        if (close < 0 || close >= end) {
            return null;
        }
        String inside = text.substring(at + 1, close);
        at = close + 1;
        return inside;
    }

    /** Takes the opening brace that is next and all up to its partner, and gives a cursor on what is between them. */
    public Cursor braces() {
        int depth = 0;
        for (int i = at; i < end; i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                var inside = new Cursor(text, at + 1, i, findings);
                at = i + 1;
                return inside;
            }
        }
        throw mistake("a { is not closed; write {{ for the character");
    }

    /** As {@link #upTo}, but gives a cursor on the text. */
    public Cursor part(String stops) {
        int from = at;
        upTo(stops);
        return new Cursor(text, from, at, findings);
    }

    /** Takes the words before this one, or all that are left, and gives a cursor on them. */
    public Cursor before(String word) {
        int from = at;
        while (!isDone() && !peekToken().equalsIgnoreCase(word)) {
            word();
        }
        return new Cursor(text, from, at, findings);
    }

    /** One more than {@code depth}, if that is allowed. */
    int deeper(int depth) {
        if (depth == DEEPEST) {
            throw mistake("parentheses and not may be nested " + DEEPEST + " deep");
        }
        return depth + 1;
    }

    void closeParenthesis() {
        if (!skipBlanks().take(")")) {
            throw mistake(isDone() ? "a ( is not closed" : "expected ) before " + Texts.quote(peekRest()));
        }
    }

    /** A mistake in what comes next. */
    public IllegalArgumentException mistake(String cause) {
        return mistake(mark(), cause);
    }

    /** A mistake in what follows the mark. */
    public IllegalArgumentException mistake(Mark mark, String cause) {
        int place = mark.at();
        while (place < end && Character.isWhitespace(text.charAt(place))) {
            place++;
        }
        return new IllegalArgumentException(cause + " (column " + (text.codePointCount(0, place) + 1) + ")");
    }

    private String run(String stops) {
        int from = skipBlanks().at;
        while (at < end && !Character.isWhitespace(text.charAt(at)) && stops.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(from, at);
    }
}
