package org.graunt.ui.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import org.graunt.table.Notation;
import org.graunt.table.ShownDigits;

/** Writes numbers as the user's locale does. NaN is always blank. */
public final class Numbers {
    private static final int MOST_DECIMALS = 10;
    private static final ThreadLocal<Formatter> FORMATTER = ThreadLocal.withInitial(() -> new Formatter(locale()));

    private record Formatter(Locale locale, Notation notation, NumberFormat format) {
        Formatter(Locale locale) {
            this(locale, Notation.of(locale), NumberFormat.getNumberInstance(latin(locale.stripExtensions())));
            format.setRoundingMode(RoundingMode.HALF_UP);
        }

        /** Typed numbers are read in Latin digits, so they are shown in them too. */
        private static Locale latin(Locale locale) {
            return Locale.forLanguageTag(locale.toLanguageTag() + "-u-nu-latn");
        }
    }

    private Numbers() {}

    public static Locale locale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    /** How the user types numbers. */
    public static Notation notation() {
        return formatter().notation();
    }

    /** Every digit and no grouping, as for editing and for the clipboard. */
    public static String exact(double value) {
        return notation().format(value);
    }

    /** Grouped, and rounded to so many decimals. */
    public static String rounded(double value, int decimals) {
        return format(value, decimals, decimals);
    }

    /** As {@link #rounded}, but a small result gets the further decimals that keep it from reading as 0. */
    public static String visible(double value, int decimals) {
        return ShownDigits.resultVanishes(value, decimals) ? small(value) : rounded(value, decimals);
    }

    /** The first digits of a number that is too small for the decimals of its neighbours. */
    public static String small(double value) {
        return significant(value, ShownDigits.OF_SMALL);
    }

    /** As {@link #rounded}, with a plus sign where it is positive. */
    public static String signed(double value, int decimals) {
        return (value >= half(decimals) ? "+" : "") + rounded(value, decimals);
    }

    /** Grouped, with at least so many decimals and any more that were typed. */
    public static String asTyped(double value, int decimals) {
        return ShownDigits.needsExponent(value)
                ? withExponent(value, ShownDigits.WITH_EXPONENT)
                : format(value, decimals, MOST_DECIMALS);
    }

    /** The same for a stock or a flow, which gets only one more if it was worked out rather than typed. */
    public static String asCounted(double value, int decimals) {

        if (!Notation.isWorkedOut(value)) {
            return asTyped(value, decimals);
        }
        return ShownDigits.vanishes(value, decimals + 1) ? small(value) : format(value, decimals, decimals + 1);
    }

    /** Grouped, with so many significant digits and all of the whole part. */
    public static String significant(double value, int digits) {
        if (value == 0 || Double.isNaN(value)) {
            return format(value, 0, 0);
        }
        int decimals = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        return decimals > MOST_DECIMALS || ShownDigits.needsExponent(value)
                ? withExponent(value, digits)
                : format(value, 0, decimals);
    }

    /** A share as a percentage that reads back as the same number. */
    public static String percent(double share) {
        return Double.isNaN(share)
                ? ""
                : exact(BigDecimal.valueOf(share).movePointRight(2).doubleValue()) + "%";
    }

    private static Formatter formatter() {
        if (!FORMATTER.get().locale().equals(locale())) {
            FORMATTER.remove();
        }
        return FORMATTER.get();
    }

    private static String withExponent(double value, int digits) {
        return new DecimalFormat("0." + "#".repeat(digits - 1) + "E0", new DecimalFormatSymbols(Locale.ROOT))
                .format(value)
                .replace('.', notation() == Notation.COMMA ? ',' : '.')
                .replace('-', '\u2212');
    }

    private static double half(int decimals) {
        return 0.5 * Math.pow(10, -decimals);
    }

    private static String format(double value, int fewest, int most) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (Math.abs(value) > 1 && ShownDigits.needsExponent(value)) {
            return withExponent(value, ShownDigits.WITH_EXPONENT);
        }
        NumberFormat format = formatter().format();
        format.setMinimumFractionDigits(fewest);
        format.setMaximumFractionDigits(Math.max(fewest, most));
        double shown = ShownDigits.vanishes(value, Math.max(fewest, most)) || value == 0 ? 0 : value;
        // As a binary fraction, 0.000175 is a little less, and would be rounded down.
        return (Double.isInfinite(shown) ? format.format(shown) : format.format(BigDecimal.valueOf(shown)))
                .replace('-', '\u2212');
    }
}
