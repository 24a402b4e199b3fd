package org.graunt.account.balance;

import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.closed.ClosedSeries;
import org.graunt.account.closed.ClosedTotals;
import org.graunt.account.closed.Reconciliation;
import org.graunt.account.estimate.ClosedCells;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;

/** A closed account balanced as Rees does it: by his model, one of his reconciliations, and RAS. */
final class ReconciledFit {
    final double[] values;
    final double[] trace;

    ReconciledFit(Estimates estimates, Reconciliation method, Cancellation cancellation) {
        Account account = estimates.account();
        ClosedCells closed = new ClosedCells(account);

        ClosedSeries series =
                new ClosedSeries(closed.matrix(), closed.observed(estimates), Optional.empty(), method, cancellation);
        values = estimates.means.clone();
        trace = series.trace();
        for (ClosedSeries.Step step : series.steps()) {
            int start = closed.number(step.observed().start());
            int end = closed.number(step.observed().end());
            int[] cells = closed.cellsOfFlows(start);
            IntStream.range(0, cells.length)
                    .forEach(flow -> set(cells[flow], step.reconciled().flow(flow)));
            ClosedTotals totals = step.reconciled().totals();
            int[] opening = closed.openingCells(start);
            int[] closing = closed.closingCells(end);
            IntStream.range(0, opening.length).forEach(row -> set(opening[row], totals.rows()[row]));
            IntStream.range(0, closing.length).forEach(column -> set(closing[column], totals.columns()[column]));
        }
        Identities identities = account.identities();
        identities
                .sums()
                .forEach(identity -> set(identities.subject(identity), identities.sumOfParts(identity, values)));
    }

    /** A figure that the fit meets but for the rounding of a sum keeps its own digits. */
    private void set(int cell, double value) {
        if (cell >= 0 && !(Math.abs(value - values[cell]) <= 1e-13 * Math.abs(value))) {
            values[cell] = value;
        }
    }
}
