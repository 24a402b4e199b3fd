package org.graunt.io;

/**
 * What a cell of a file holds.
 *
 * @param text the cell as a label: trimmed text, a number's digits, or an ISO date. For a fault, what is wrong
 * @param number the value of a cell of the kind {@code NUMBER}
 */
record Cell(Kind kind, String text, double number) {
    static final Cell BLANK = new Cell(Kind.TEXT, "", Double.NaN);

    enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** An error value, or a formula with no result. */
        FAULT
    }

    static Cell ofText(String text) {
        return ofTrimmed(trimEnd(trimStart(text)));
    }

    /** A cell of a text file, which may carry a {@link TextGuard}. */
    static Cell ofGuardedText(String text) {
        return ofTrimmed(trimEnd(TextGuard.unguard(trimStart(text))));
    }

    static Cell ofNumber(double number, String label) {
        return new Cell(Kind.NUMBER, label, number);
    }

    static Cell ofDate(String isoDate) {
        return new Cell(Kind.DATE, isoDate, Double.NaN);
    }

    static Cell ofFault(String fault) {
        return new Cell(Kind.FAULT, fault, Double.NaN);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    /** The text in quotes for a message, on one line, and cut short if it is long. */
    String quoted() {
        String line = text.replaceAll("\\p{Cntrl}", " ");
        return '"' + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + '"';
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
