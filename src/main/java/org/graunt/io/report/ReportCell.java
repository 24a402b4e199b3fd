package org.graunt.io.report;

import java.util.List;

/**
 * A cell of a report's table.
 *
 * @param text what it shows if its number is NaN
 * @param terms the other cells of the table that its number is the signed sum of, if a workbook should keep it live
 */
public record ReportCell(
        String text, double number, NumberForm digits, Look look, boolean alignedRight, List<Term> terms) {
    /** A cell of the same table, counted from the first row under the headings. */
    public record Term(int row, int column, boolean added) {}

    static ReportCell text(String text) {
        return text(text, Look.PLAIN);
    }

    static ReportCell text(String text, Look look) {
        return new ReportCell(text, Double.NaN, NumberForm.of(0), look, false, List.of());
    }

    /** Text that stands where numbers do, or above them. */
    static ReportCell amongNumbers(String text, Look look) {
        return new ReportCell(text, Double.NaN, NumberForm.of(0), look, true, List.of());
    }

    static ReportCell number(double number, NumberForm digits) {
        return number(number, digits, Look.PLAIN);
    }

    /** A number, which is blank if it is NaN. */
    static ReportCell number(double number, NumberForm digits, Look look) {
        return Double.isInfinite(number)
                ? amongNumbers(number > 0 ? "\u221e" : "\u2212\u221e", look)
                : new ReportCell("", number, digits.fitting(number), look, true, List.of());
    }

    ReportCell withTerms(List<Term> summed) {
        return new ReportCell(text, number, digits, look, alignedRight, summed);
    }

    /** Whether it says by how much an identity is missed. */
    public boolean isCheck() {
        return look.equals(Look.CHECK) || look.equals(Look.FAILED_CHECK);
    }

    /** The places to which a live check is rounded, so that binary fractions leave no trace where it is 0. */
    public int checkedPlaces() {
        return digits.decimals() + 4;
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }

    public boolean isBlank() {
        return !isNumber() && text.isEmpty();
    }

    public String shown() {
        return isNumber() ? digits.format(number) : text;
    }
}
