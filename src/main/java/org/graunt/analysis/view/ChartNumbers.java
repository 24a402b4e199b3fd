package org.graunt.analysis.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graunt.table.Notation;

/** The numbers of a chart's axes and tooltips, and of the sentence that goes with it, written in the user's locale. */
public final class ChartNumbers {
    /** The formats of whole and of exact numbers. They are kept, because every point of a chart has a tooltip. */
    private static final ThreadLocal<Map<Locale, List<NumberFormat>>> FORMATS = ThreadLocal.withInitial(HashMap::new);

    private ChartNumbers() {}

    /** A value in a tooltip. */
    public static String number(double value) {
        return Double.isFinite(value) ? significant(value, 4) : "none";
    }

    public static NumberFormat numbers(int mostDecimals) {
        NumberFormat format = NumberFormat.getNumberInstance();
        format.setMaximumFractionDigits(mostDecimals);
        return format;
    }

    public static NumberFormat percentages(int fewestDecimals, int mostDecimals) {
        NumberFormat format = NumberFormat.getPercentInstance();
        format.setMinimumFractionDigits(fewestDecimals);
        format.setMaximumFractionDigits(mostDecimals);
        return format;
    }

    /** A number to so many significant digits, but with its whole part in full. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Notation.POINT.format(value, digits);
        }
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        List<NumberFormat> formats = FORMATS.get().computeIfAbsent(locale, unused -> List.of(numbers(0), numbers(12)));
        return Math.abs(value) >= Math.pow(10, digits)
                ? formats.get(0).format(value)
                : formats.get(1).format(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }
}
