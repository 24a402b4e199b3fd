package org.graunt.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A way of writing numbers. Reading is strict: digits may be grouped only in proper groups, so that "1,5" is refused
 * where the decimal mark is a point, and is never taken for 15.
 */
public enum Notation {
    /** 1,234.5 */
    POINT('.', ','),
    /** 1.234,5 */
    COMMA(',', '.');

    private final char decimalMark;
    private final Pattern number;

    Notation(char decimalMark, char groupMark) {
        this.decimalMark = decimalMark;
        String grouped = "[1-9]\\d{0,2}(?<mark>[" + groupMark + " '\u2019\u00a0\u202f\u2009])"
                + "(?:(?:\\d{3}\\k<mark>)*|(?:\\d{2}\\k<mark>)*)\\d{3}";
        number = Pattern.compile("(?<sign>[-+\u2212]?)(?<whole>" + grouped + "|\\d*)(?:[" + decimalMark
                + "](?<fraction>\\d*))?(?<exponent>[eE][-+]?\\d{1,3})?");
    }

    /** The notation that people use in a locale. */
    public static Notation of(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? COMMA : POINT;
    }

    /** Whether a number has more digits than anybody types, and so came from arithmetic. */
    public static boolean isWorkedOut(double value) {
        return Double.isFinite(value)
                && BigDecimal.valueOf(value).stripTrailingZeros().precision() > 12;
    }

    public char decimalMark() {
        return decimalMark;
    }

    /** The finite number that the whole text spells, if it spells one. */
    public OptionalDouble parse(String text) {
        return parse(text, 0);
    }

    /** As {@link #parse}, but also reads "5%" as 0.05. */
    public OptionalDouble parseShare(String text) {
        String stripped = text.strip();
        return stripped.endsWith("%")
                ? parse(stripped.substring(0, stripped.length() - 1).replace('\u00a0', ' '), -2)
                : parse(stripped);
    }

    private OptionalDouble parse(String text, int powerOfTen) {
        Matcher matcher = number.matcher(text.strip());
        if (!matcher.matches()) {
            return OptionalDouble.empty();
        }
        String mark = matcher.group("mark");
        String whole =
                mark == null ? matcher.group("whole") : matcher.group("whole").replace(mark, "");
        String fraction = matcher.group("fraction") == null ? "" : matcher.group("fraction");
        if (whole.isEmpty() && fraction.isEmpty()) {
            return OptionalDouble.empty();
        }
        String exponent = matcher.group("exponent");
        int power = powerOfTen + (exponent == null ? 0 : Integer.parseInt(exponent.substring(1)));
        double size = Double.parseDouble(whole + "." + fraction + "e" + power);
        boolean negative =
                !matcher.group("sign").isEmpty() && !matcher.group("sign").equals("+");
        return Double.isFinite(size) ? OptionalDouble.of(negative ? -size + 0.0 : size) : OptionalDouble.empty();
    }

    /** Text that reads back as exactly this number, without grouping. NaN is blank. */
    public String format(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String shortest = NumberOutput.toString(value, true);
        int mark = shortest.indexOf('E');
        String spelt = mark < 0 ? shortest : withoutExponent(shortest, mark);
        return this == POINT ? spelt : spelt.replace('.', decimalMark);
    }

    /** Spells out small numbers such as 1.5E-4, of which adjustments are full, far faster than a BigDecimal does. */
    private static String withoutExponent(String number, int mark) {
        int exponent = Integer.parseInt(number, mark + 1, number.length(), 10);
        if (exponent > 0 || exponent < -9) {
            return POINT.spell(new BigDecimal(number));
        }
        int first = number.charAt(0) == '-' ? 1 : 0;
        return number.substring(0, first) + "0." + "0".repeat(-exponent - 1) + number.charAt(first)
                + number.substring(first + 2, number.charAt(mark - 1) == '0' ? mark - 1 : mark);
    }

    /** A number to so many significant digits, for messages. One that is not finite is given in words, and never blank. */
    public String format(double value, int digits) {
        if (Double.isFinite(value)) {
            return spell(BigDecimal.valueOf(value).round(new MathContext(digits)));
        }
        return Double.isNaN(value) ? "an unknown number" : value > 0 ? "infinity" : "minus infinity";
    }

    private String spell(BigDecimal value) {
        BigDecimal digits = value.stripTrailingZeros();
        int magnitude = digits.precision() - digits.scale();
        boolean plain = magnitude > -9 && magnitude < 16;
        return (plain ? digits.toPlainString() : digits.toString()).replace('.', decimalMark);
    }
}
