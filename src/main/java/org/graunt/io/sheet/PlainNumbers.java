package org.graunt.io.sheet;

import com.fasterxml.jackson.core.io.NumberInput;

/** Reads the plain numbers that fill most files without the cost of the general parser. */
public final class PlainNumbers {
    private static final int MOST_EXACT_DIGITS = 15;
    private static final int LONGEST = 40;

    private PlainNumbers() {}

    /** As {@link Double#parseDouble}. */
    public static double parse(String text) {
        double plain = plain(text, '.');
        return Double.isNaN(plain) ? Double.parseDouble(text) : plain;
    }

    /** The value of a run of digits, perhaps with a minus before it and one decimal mark in it, or else NaN. */
    public static double plain(String text, char decimalMark) {
        int first = text.startsWith("-") ? 1 : 0;
        if (text.length() == first || text.length() > LONGEST) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 0;
        boolean marked = false;
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                scale *= 10;
            } else if (c == decimalMark && !marked && i > first) {
                marked = true;
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        if (text.length() > MOST_EXACT_DIGITS) {
            return NumberInput.parseDouble(marked ? text.replace(decimalMark, '.') : text, true) + 0.0;
        }
        // Both are exact as doubles, so their quotient is correctly rounded.
        return (double) (first == 0 ? digits : -digits) / Math.max(scale, 1);
    }
}
