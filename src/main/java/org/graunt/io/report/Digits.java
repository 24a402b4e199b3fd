package org.graunt.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import org.graunt.table.Notation;

/**
 * How a number is shown.
 *
 * @param signed whether a positive number has its plus sign
 * @param flag a mark before the number, or blank
 */
record Digits(int decimals, boolean signed, String flag) {
    private static final int MOST_DECIMALS = 10;

    static Digits of(int decimals) {
        return new Digits(decimals, false, "");
    }

    /** At least so many decimals, and any more that the value was typed with. */
    static Digits asTyped(double value, int decimals) {
        int typed = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().scale()
                : 0;
        return of(Math.max(decimals, Math.min(typed, MOST_DECIMALS)));
    }

    /** The same for a stock or a flow, which gets only one more if it was worked out rather than typed. */
    static Digits asCounted(double value, int decimals) {
        return Notation.isWorkedOut(value) ? of(decimals + 1) : asTyped(value, decimals);
    }

    /** So many significant digits of a value, and all of its whole part. */
    static Digits significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return of(0);
        }
        int decimals = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        return of(Math.max(0, Math.min(decimals, MOST_DECIMALS)));
    }

    Digits withSign() {
        return new Digits(decimals, true, flag);
    }

    Digits flagged(String mark) {
        return new Digits(decimals, signed, mark + " ");
    }

    /** The number in the user's locale. One that rounds to 0 has no sign. */
    String format(double value) {
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setRoundingMode(RoundingMode.HALF_UP);
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        String digits = format.format(Math.abs(value));
        String sign = digits.equals(format.format(0)) ? "" : value < 0 ? "\u2212" : signed ? "+" : "";
        return flag + sign + digits;
    }

    /** The same as a number format of Excel's. */
    String excelFormat() {
        String mark = flag.isEmpty() ? "" : '"' + flag + '"';
        String digits = "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "");
        return !signed && flag.isEmpty()
                ? digits
                : mark + (signed ? "+" : "") + digits + ";" + mark + "-" + digits + ";" + mark + digits;
    }
}
