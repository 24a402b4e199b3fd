package org.graunt.account.balance;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/**
 * RAS, or iterative proportional fitting. Ordinary figures are the pattern, and totals are the margins; in a transition
 * account the stocks, fitted first, are margins of the flows too. Of the reliabilities only a fixed cell counts.
 */
final class RasFit {
    final double[] values;
    final double[] trace;

    private final Estimates estimates;
    private final Cells cells;

    RasFit(Estimates estimates, Cancellation cancellation) {
        this.estimates = estimates;
        cells = estimates.cells();
        values = estimates.means.clone();
        Margins stocks = new Margins(estimates);
        stocks.addTotals(cell -> cells.item(cell) == Item.POPULATION);
        double[] first = fit(stocks, cancellation);
        Margins flows = new Margins(estimates);
        flows.addTotals(cell -> cells.item(cell) != Item.POPULATION);
        flows.addStocks(values);
        if (stocks.isEmpty() && flows.isEmpty()) {
            throw new DataException(
                    "RAS", "the table has no margins to fit.", "Add rows with the label Total, or use least squares.");
        }
        trace = Vectors.joined(first, fit(flows, cancellation));
        sumUp();
    }

    private double[] fit(Margins margins, Cancellation cancellation) {
        Map<List<Integer>, List<Integer>> tables = IntStream.range(0, values.length)
                .filter(cell -> margins.covers(cell) && !isFixed(cell))
                .boxed()
                .collect(Collectors.groupingBy(cell -> List.of(cells.item(cell).ordinal(), cells.time(cell))));
        for (List<Integer> table : tables.values()) {
            int[] unknown = table.stream()
                    .mapToInt(cell -> cell)
                    .filter(cell -> Double.isNaN(values[cell]))
                    .toArray();
            if (unknown.length > 0 && unknown.length < table.size()) {
                throw new DataException(List.of(Problem.error(
                                "RAS",
                                "it has no pattern for " + BalancingProblems.names(estimates, unknown) + ".",
                                "Give them a rough value, or use least squares, which estimates unknown figures.")
                        .about(BalancingProblems.rows(estimates, unknown))));
            }
            // A table that is wholly unknown gets an even pattern, which makes its classifications independent.
            IntStream.of(unknown).forEach(cell -> values[cell] = 1);
        }
        return margins.fit(values, this::isFixed, cancellation);
    }

    private boolean isFixed(int cell) {
        return estimates.variances[cell] == 0;
    }

    /** Gives net figures, and totals that had no value, the sums of their parts. */
    private void sumUp() {
        Identities identities = estimates.account().identities();
        for (int identity : identities.sums().toArray()) {
            int sum = identities.subject(identity);
            if (Double.isNaN(values[sum]) || cells.item(sum).kind() == Item.Kind.DIFFERENCE) {
                values[sum] = identities.sumOfParts(identity, values);
            }
        }
    }
}
