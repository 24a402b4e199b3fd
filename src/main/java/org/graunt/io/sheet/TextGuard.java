package org.graunt.io.sheet;

/** Keeps a spreadsheet from taking a user's text for a formula, by putting an apostrophe in front of it. */
public final class TextGuard {
    private static final char GUARD = '\'';
    private static final String GUARDED_STARTS = "=+-@\t\r" + GUARD;

    private TextGuard() {}

    /** The text as it is written to a CSV file or the clipboard. Not for numbers. */
    public static String guard(String text) {
        return needsGuard(text, 0) ? GUARD + text : text;
    }

    /** Undoes {@link #guard}. An apostrophe that guards nothing, as in 's-Hertogenbosch, stays. */
    public static String unguard(String text) {
        return needsGuard(text, 1) && text.charAt(0) == GUARD ? text.substring(1) : text;
    }

    private static boolean needsGuard(String text, int start) {
        return text.length() > start && GUARDED_STARTS.indexOf(text.charAt(start)) >= 0;
    }
}
