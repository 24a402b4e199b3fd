package org.graunt.io.sheet;

import org.graunt.table.Notation;

/**
 * What a cell of a file holds. Internal.
 *
 * @param text the cell as a label: trimmed text, a number's digits, or an ISO date. For a fault, what is wrong
 * @param number the value of a cell of the kind {@code NUMBER}
 */
public record Cell(Kind kind, String text, double number) {
    public static final Cell BLANK = new Cell(Kind.TEXT, "", Double.NaN);
    public static final Cell UNCALCULATED = ofFault("the formula has never been calculated, so it has no value.");

    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** An error value, or a formula with no result. */
        FAULT
    }

    public static Cell ofText(String text) {
        return ofTrimmed(trimEnd(trimStart(text)));
    }

    /** A cell of a text file, which may carry a {@link TextGuard}. */
    public static Cell ofGuardedText(String text) {
        if (!text.isEmpty() && isPlain(text.charAt(0)) && isPlain(text.charAt(text.length() - 1))) {
            return new Cell(Kind.TEXT, text, Double.NaN);
        }
        return ofTrimmed(trimEnd(TextGuard.unguard(trimStart(text))));
    }

    /** A number whose digits are spelt only if they are asked for, since that takes longer than reading it. */
    public static Cell ofNumber(double number) {
        return new Cell(Kind.NUMBER, "", number);
    }

    public static Cell ofError(String error) {
        return ofFault("the cell holds the error " + error + ".");
    }

    public static Cell ofNumber(double number, String label) {
        return new Cell(Kind.NUMBER, label, number);
    }

    public static Cell ofDate(String isoDate) {
        return new Cell(Kind.DATE, isoDate, Double.NaN);
    }

    public static Cell ofFault(String fault) {
        return new Cell(Kind.FAULT, fault, Double.NaN);
    }

    @Override
    public String text() {
        return isPlainNumber() ? Notation.POINT.format(number) : text;
    }

    /** Whether it is a number that is shown by its digits alone. */
    public boolean isPlainNumber() {
        return kind == Kind.NUMBER && text.isEmpty();
    }

    public boolean isBlank() {
        return kind != Kind.NUMBER && text.isEmpty();
    }

    /** The text in quotes for a message, on one line, and cut short if it is long. */
    public String quoted() {
        String line = text().replaceAll("\\p{Cntrl}", " ");
        return '"' + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + '"';
    }

    /** Whether it is surely neither a space nor a guard, as at the ends of nearly every cell. */
    private static boolean isPlain(char c) {
        return c > '\'' && c < 0x7f;
    }

    private static Cell ofTrimmed(String text) {
        return text.isEmpty() ? BLANK : new Cell(Kind.TEXT, text, Double.NaN);
    }

    private static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && isSpace(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    private static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Includes the no-break and zero-width spaces that come with text pasted from the web. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
