package org.graunt.io;

/** Reads the short numbers that fill most files without the cost of the general parser. */
final class Digits {
    private static final int MOST_EXACT_DIGITS = 15;

    private Digits() {}

    /** As {@link Double#parseDouble}. */
    static double parse(String text) {
        double plain = plain(text, '.');
        return Double.isNaN(plain) ? Double.parseDouble(text) : plain;
    }

    /** The value of a short run of digits with at most one decimal mark in it, or else NaN. */
    static double plain(String text, char decimalMark) {
        if (text.isEmpty() || text.length() > MOST_EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == decimalMark && scale == 0 && i > 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        // Both are exact as doubles, so their quotient is correctly rounded.
        return (double) digits / Math.max(scale, 1);
    }
}
