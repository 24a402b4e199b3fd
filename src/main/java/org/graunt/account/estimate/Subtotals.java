package org.graunt.account.estimate;

import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/** Points out a label whose population is that of all the others, or of its neighbours, since it counts people twice. */
final class Subtotals {
    /** Relative. Published totals miss their parts by rounding, and by small residual categories. */
    private static final double ALL_OTHERS_TOLERANCE = 1e-3;

    /** Relative, and tight, because among many runs of neighbours some come close by chance. */
    private static final double NEIGHBOURS_TOLERANCE = 1e-7;

    private Subtotals() {}

    static void report(Account account, double[] values, ProblemList problems) {
        Cells cells = account.cells();
        int[] stocks = cells.of(Item.POPULATION::equals).stream()
                .filter(cell -> account.parts().get(cell) && values[cell] > 0)
                .toArray();
        cells.accounted.stream().filter(d -> d != cells.ageDimension()).forEach(d -> {
            Classification classification = cells.dimensions.get(d);
            double[] sums = new double[classification.size()];
            int[] rows = new int[classification.size()];
            for (int stock : stocks) {
                int label = cells.fromLabel(stock, d);
                sums[label] += values[stock];
                rows[label] = cells.row(stock, 0);
            }
            int[] labels = Indexes.where(sums.length, label -> sums[label] > 0);
            double[] sizes = Vectors.at(sums, labels);
            double all = Vectors.sum(sizes);
            for (int i = 0; i < labels.length && labels.length > 2; i++) {
                boolean others = Math.abs(all - 2 * sizes[i]) <= ALL_OTHERS_TOLERANCE * sizes[i];
                if (others || sumsNeighbours(sizes, i, 1) || sumsNeighbours(sizes, i, -1)) {
                    int label = labels[i];
                    problems.warning(
                            "possible subtotals",
                            classification.name() + " \"" + classification.label(label) + "\"",
                            "its population equals the sum of "
                                    + (others ? "the other labels" : "the labels next to it")
                                    + ", so those people may be counted twice.",
                            others
                                    ? "If it is their sum, call it Total."
                                    : "If it is a subtotal, declare it as a grouping. The step Find nested areas declares them all.",
                            rows[label]);
                }
            }
        });
    }

    private static boolean sumsNeighbours(double[] sizes, int index, int step) {
        double rest = sizes[index];
        double tolerance = NEIGHBOURS_TOLERANCE * rest;
        int count = 0;
        for (int i = index + step; i >= 0 && i < sizes.length && rest > tolerance; i += step) {
            rest -= sizes[i];
            count++;
        }
        return count > 1 && Math.abs(rest) <= tolerance;
    }
}
