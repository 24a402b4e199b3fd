package org.graunt.account.closed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.adjust.ras.Ras;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.DisjointSets;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Notation;

/**
 * Makes the totals of a modelled account tally, and scales its cells to them by RAS. Rows and columns that no flow links,
 * such as the sexes or the cohorts, tally separately. For the newborn cohort, births stand in for the opening population.
 */
public final class Reconciler {
    /** Relative to the totals of a block: a gap that is only rounding. */
    private static final double NOISE = 1e-13;

    private record Block(List<Integer> rows, List<Integer> columns) {}

    private final ClosedMatrix matrix;
    private final String span;
    private final List<Block> blocks;

    public Reconciler(ClosedMatrix matrix, String span) {
        this.matrix = matrix;
        this.span = span;
        int rows = matrix.origins.size();
        DisjointSets linked = new DisjointSets(rows + matrix.destinations.size());
        matrix.flows.forEach(flow -> linked.join(flow.origin(), rows + flow.destination()));
        Map<Integer, List<Integer>> columns = IntStream.range(0, matrix.destinations.size())
                .boxed()
                .collect(Collectors.groupingBy(column -> linked.find(rows + column)));
        blocks = IntStream.range(0, rows).boxed().collect(Collectors.groupingBy(linked::find)).entrySet().stream()
                .map(block -> new Block(block.getValue(), columns.getOrDefault(block.getKey(), List.of())))
                .toList();
    }

    /**
     * Totals that tally.
     *
     * @param initial the model's totals, with the observed closing populations in place of its own
     * @param modelled the model's own
     */
    public ClosedTotals tallied(ClosedTotals initial, ClosedTotals modelled, Reconciliation method) {
        if (method == Reconciliation.U) {
            return modelled;
        }
        double[] rows = initial.rows().clone();
        double[] columns = initial.columns().clone();
        if (method == Reconciliation.C3) {
            for (int column = 0; column < columns.length; column++) {
                if (matrix.destinations.get(column).isStock()) {
                    spread(
                            rows,
                            stocksAmong(staying(column)),
                            columns[column] - modelled.columns()[column],
                            columns[column],
                            method,
                            matrix.destinations.get(column).name());
                }
            }
            return new ClosedTotals(rows, columns);
        }
        for (Block block : blocks) {
            double all = sum(rows, block.rows());
            double excess = all - sum(columns, block.columns());
            String name = matrix.origins.get(block.rows().get(0)).name() + " and the states linked to it";
            if (method == Reconciliation.C1) {
                List<Integer> emigrants = block.columns().stream()
                        .filter(column -> matrix.destinations.get(column).abroad())
                        .toList();
                spread(columns, emigrants, excess, all, method, name);
            } else {
                spread(rows, stocksAmong(block.rows()), -excess, all, method, name);
            }
        }
        return new ClosedTotals(rows, columns);
    }

    /** The account closest to a modelled one that has some totals, and keeps the figures that are fixed. */
    FilledAccount scaled(
            FilledAccount modelled,
            ClosedTotals totals,
            ObservedInterval observed,
            List<Double> trace,
            Cancellation cancellation) {
        List<Ras.Margin> margins = new ArrayList<>();
        IntStream.range(0, totals.rows().length)
                .forEach(row -> margins.add(new Ras.Margin(matrix.ofOrigin[row], totals.rows()[row], 0)));
        IntStream.range(0, totals.columns().length)
                .forEach(column ->
                        margins.add(new Ras.Margin(matrix.ofDestination[column], totals.columns()[column], 1)));
        double[] pattern = Vectors.of(
                matrix.size(), flow -> observed.fixed()[flow] ? observed.flows()[flow] : modelled.flows[flow]);
        Ras.Outcome outcome = Ras.fit(pattern, observed.fixed(), margins, cancellation);
        if (outcome instanceof Ras.Fitted fitted) {
            for (double gap : fitted.trace()) {
                trace.add(gap);
            }
            return new FilledAccount(matrix, fitted.values());
        }
        if (outcome instanceof Ras.NothingToScale empty) {
            int first = empty.margins()[0];
            throw new DataException(List.of(EmptyMargin.error(
                    "RAS, " + span, "the " + name(first) + " should be", margins.get(first), pattern)));
        }
        int margin = outcome instanceof Ras.Unreachable unreachable
                ? unreachable.margins()[0]
                : ((Ras.Disagreement) outcome).margins()[0];
        throw new DataException(
                "RAS, " + span,
                "with its zeros and fixed cells, the account cannot be scaled to the " + name(margin)
                        + " as well as to its other totals.",
                "Check the populations, or use least squares.");
    }

    /** The total of a row, or after those of a column, in words. */
    private String name(int margin) {
        int column = margin - matrix.origins.size();
        return column < 0
                ? matrix.origins.get(margin).total() + " of "
                        + matrix.origins.get(margin).name()
                : matrix.destinations.get(column).total() + " of "
                        + matrix.destinations.get(column).name();
    }

    /** The rows whose stayers close in a column. */
    private List<Integer> staying(int column) {
        return IntStream.of(matrix.ofDestination[column])
                .filter(matrix::stays)
                .mapToObj(flow -> matrix.flows.get(flow).origin())
                .toList();
    }

    private List<Integer> stocksAmong(List<Integer> rows) {
        List<Integer> stocks =
                rows.stream().filter(row -> matrix.origins.get(row).isStock()).toList();
        return stocks.isEmpty()
                ? rows.stream().filter(row -> !matrix.origins.get(row).abroad()).toList()
                : stocks;
    }

    private void spread(
            double[] totals, List<Integer> among, double amount, double size, Reconciliation method, String name) {
        double base = sum(totals, among);
        if (base > 0 && base + amount >= 0) {
            among.forEach(line -> totals[line] += amount * totals[line] / base);
        } else if (Math.abs(amount) > NOISE * size) {
            boolean emigrants = method == Reconciliation.C1;
            throw new DataException(
                    "Reconciliation " + method + ", " + span,
                    "the " + (emigrants ? "emigrants" : "opening populations") + " of " + name + " come to "
                            + Notation.POINT.format(base, 6) + ", and cannot be scaled to take up a gap of "
                            + Notation.POINT.format(amount, 6) + ".",
                    "Check the figures, or use " + (emigrants ? "C2, C3 or " : "") + "least squares.");
        }
    }

    private static double sum(double[] values, List<Integer> lines) {
        return lines.stream().mapToDouble(line -> values[line]).sum();
    }
}
