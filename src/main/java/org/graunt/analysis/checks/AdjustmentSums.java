package org.graunt.analysis.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.cells.Cells;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** The adjustments of an account, summed over the figures that have the same labels in some of its columns. */
public final class AdjustmentSums {
    /**
     * The adjustments of one set of figures.
     *
     * @param raised the sum of those above 0, and {@code lowered} of those below
     * @param raw the sum of the figures' sizes
     * @param largestRow the row that moved most
     */
    public record Sum(List<String> labels, double raised, double lowered, double raw, double variance, int largestRow) {
        public double net() {
            return raised + lowered;
        }

        /** The net adjustment over the standard error of the figures' sum, or NaN if they are all fixed. */
        public double inErrors() {
            return variance > 0 ? net() / Math.sqrt(variance) : Double.NaN;
        }
    }

    private AdjustmentSums() {}

    /** The columns by which a table's adjustments differ. */
    public static List<String> columns(FigureTable figures) {
        return figures.columns().stream()
                .filter(column -> !Columns.isReserved(column)
                        || List.of(Columns.ITEM, Columns.TIME, Columns.SOURCE).contains(column))
                .filter(column -> IntStream.range(0, figures.size())
                                .map(figures.text(column)::code)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1)
                .toList();
    }

    /** The sums in the order of their first rows. Figures with a blank or Total in a classification are left out. */
    public static List<Sum> by(BalancedAccount balanced, List<String> columns) {
        FigureTable figures = balanced.estimates().figures();
        List<IntFunction<String>> readers =
                columns.stream().map(column -> reader(balanced, column)).toList();
        Map<List<String>, Sum> sums = new LinkedHashMap<>();
        for (int row = 0; row < figures.size(); row++) {
            double adjustment = balanced.adjustment(row);
            List<String> labels = new ArrayList<>();
            for (IntFunction<String> reader : Double.isNaN(adjustment) ? List.<IntFunction<String>>of() : readers) {
                labels.add(reader.apply(row));
            }
            if (!labels.isEmpty() && !labels.contains("")) {
                Sum one = new Sum(
                        labels,
                        Math.max(0, adjustment),
                        Math.min(0, adjustment),
                        Math.abs(figures.number(Columns.VALUE).get(row)),
                        Math.pow(balanced.estimates().reliabilities().sd(row), 2),
                        row);
                sums.merge(
                        labels,
                        one,
                        (a, b) -> new Sum(
                                a.labels,
                                a.raised + b.raised,
                                a.lowered + b.lowered,
                                a.raw + b.raw,
                                a.variance + b.variance,
                                Math.abs(balanced.adjustment(b.largestRow))
                                                > Math.abs(balanced.adjustment(a.largestRow))
                                        ? b.largestRow
                                        : a.largestRow));
            }
        }
        return List.copyOf(sums.values());
    }

    private static IntFunction<String> reader(BalancedAccount balanced, String column) {
        FigureTable figures = balanced.estimates().figures();
        Cells cells = balanced.estimates().account().cells();
        if (column.equals(Columns.ITEM)) {
            return row -> cells.item(cells.ofRow(row)).words() + (cells.isTotal(cells.ofRow(row)) ? ", in total" : "");
        }
        if (column.equals(Columns.SOURCE)) {
            return row -> figures.text(column).isBlank(row)
                    ? "no source"
                    : figures.text(column).get(row);
        }
        boolean ages = Columns.holdsAges(column);
        List<String> labels = figures.text(column).dictionary().stream()
                .map(label -> Columns.isTotal(label)
                        ? ""
                        : ages ? AgeGroup.parse(label).map(AgeGroup::label).orElse(label) : label)
                .toList();
        return row -> labels.get(figures.text(column).code(row));
    }
}
