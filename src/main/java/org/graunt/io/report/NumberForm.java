package org.graunt.io.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import org.graunt.table.Notation;
import org.graunt.table.ShownDigits;

/**
 * How a number is shown.
 *
 * @param signed whether a positive number has its plus sign
 * @param flag a mark before the number, or blank
 * @param exponent whether it is written with a power of ten
 */
public record NumberForm(int decimals, boolean signed, String flag, boolean exponent) {
    private static final int MOST_DECIMALS = 10;

    public static NumberForm of(int decimals) {
        return new NumberForm(decimals, false, "", false);
    }

    /** At least so many decimals, and any more that the value was typed with. */
    static NumberForm asTyped(double value, int decimals) {
        int typed = Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().scale()
                : 0;
        return of(Math.max(decimals, Math.min(typed, MOST_DECIMALS)));
    }

    /** The same for a stock or a flow, which gets only one more if it was worked out rather than typed. */
    static NumberForm asCounted(double value, int decimals) {
        return Notation.isWorkedOut(value) ? of(decimals + 1) : asTyped(value, decimals);
    }

    /** So many significant digits of a value, and all of its whole part. */
    public static NumberForm significant(double value, int digits) {
        boolean hasDigits = value != 0 && Double.isFinite(value);
        return of(hasDigits ? Math.min(ShownDigits.decimals(Math.abs(value), digits), MOST_DECIMALS) : 0);
    }

    NumberForm withSign() {
        return new NumberForm(decimals, true, flag, exponent);
    }

    NumberForm flagged(String mark) {
        return new NumberForm(decimals, signed, mark + " ", exponent);
    }

    /** These digits, or others where a number would be too long or would read as 0. A signed one is a difference, which may. */
    NumberForm fitting(double value) {
        boolean tooLong = Math.abs(value) > 1 && ShownDigits.needsExponent(value);
        boolean vanishes = decimals == MOST_DECIMALS
                ? ShownDigits.needsExponent(value)
                : ShownDigits.resultVanishes(value, decimals);
        return tooLong || (vanishes && !signed) ? showing(value) : this;
    }

    /** Enough to show the first digits of a number. */
    NumberForm showing(double value) {
        return ShownDigits.needsExponent(value)
                ? new NumberForm(ShownDigits.WITH_EXPONENT - 1, signed, flag, true)
                : new NumberForm(significant(value, ShownDigits.OF_SMALL).decimals, signed, flag, false);
    }

    /** The number in the user's locale. One that rounds to 0 has no sign. */
    String format(double value) {
        NumberFormat format = exponent ? new DecimalFormat("0E0") : NumberFormat.getNumberInstance();
        format.setRoundingMode(RoundingMode.HALF_UP);
        format.setMinimumFractionDigits(decimals);
        format.setMaximumFractionDigits(decimals);
        String digits = Double.isFinite(value)
                ? format.format(BigDecimal.valueOf(Math.abs(value)))
                : format.format(Math.abs(value));
        String sign = digits.equals(format.format(0)) ? "" : value < 0 ? "\u2212" : signed ? "+" : "";
        return flag + sign + digits;
    }

    /** The same as a number format of Excel's. */
    public String excelFormat() {
        String mark = flag.isEmpty() ? "" : '"' + flag + '"';
        String digits = (exponent ? "0" : "#,##0")
                + (decimals > 0 ? "." + "0".repeat(decimals) : "")
                + (exponent ? "E+00" : "");
        return !signed && flag.isEmpty()
                ? digits
                : mark + (signed ? "+" : "") + digits + ";" + mark + "-" + digits + ";" + mark + digits;
    }
}
