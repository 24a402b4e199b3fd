package org.graunt.table;

/** What the window and the reports share in showing a number, so that a small one never reads as 0. Internal. */
public final class ShownDigits {
    /** The significant digits of a number that its column's decimals would show as 0. */
    public static final int OF_SMALL = 2;

    /** The significant digits of a number that is written with a power of ten. */
    public static final int WITH_EXPONENT = 4;

    /** A result that is less than this share of its last decimal is an error of arithmetic, and is shown as 0. */
    private static final double NOISE = 1e-6;

    /** A change by more than this share of a figure matters, however small it is. */
    private static final double NOTICEABLE = 1e-3;

    private ShownDigits() {}

    /** The decimals that show so many significant digits of a size above 0. */
    public static int decimals(double size, int digits) {
        return Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    }

    /** Whether so many decimals would show a number as 0, though it is not. */
    public static boolean vanishes(double value, int decimals) {
        return value != 0 && Math.abs(value) < 0.5 * Math.pow(10, -decimals);
    }

    /** The same for a result, which may be 0 but for the errors of arithmetic. */
    public static boolean resultVanishes(double value, int decimals) {
        return vanishes(value, decimals) && Math.abs(value) > NOISE * Math.pow(10, -decimals);
    }

    /** The same for the change that balancing makes to a figure. */
    public static boolean changeVanishes(double change, double figure, int decimals) {
        return resultVanishes(change, decimals) && Math.abs(change) > NOTICEABLE * Math.abs(figure);
    }

    /** Whether a number has too many zeros to be read without a power of ten. */
    public static boolean needsExponent(double value) {
        return Double.isFinite(value) && value != 0 && (Math.abs(value) < 1e-8 || Math.abs(value) >= 1e15);
    }
}
