package org.graunt.account.estimate;

import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.closed.ClosedMatrix;
import org.graunt.account.closed.ClosedSeries;
import org.graunt.account.closed.FilledAccount;
import org.graunt.account.closed.ObservedInterval;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * Gives the unknown cells of a closed account the estimates of the accounts-based model, for least squares to adjust like
 * any other figure. Stayers stay unknown, since the identities determine them.
 */
final class ModelledFlows {
    private ModelledFlows() {}

    static void supply(Estimates estimates, ProblemList problems) {
        Account account = estimates.account();
        ClosedCells closed = new ClosedCells(account);
        ClosedMatrix matrix = closed.matrix();
        double share = estimates.knowledge().defaults().getOrDefault(Item.NONSURVIVORS, 0.0);
        boolean wanted = account.intervalStarts().stream().anyMatch(start -> {
            int[] cells = closed.cellsOfFlows(closed.number(start));
            return IntStream.range(0, cells.length)
                    .anyMatch(flow ->
                            cells[flow] >= 0 && Double.isNaN(estimates.means[cells[flow]]) && !matrix.isResidual(flow));
        });
        if (!wanted) {
            return;
        }
        try {
            Optional<FilledAccount> before = Optional.empty();
            for (ObservedInterval interval : closed.observed(estimates)) {
                FilledAccount modelled = ClosedSeries.model(matrix, interval, before, Cancellation.NEVER);
                int[] cells = closed.cellsOfFlows(closed.number(interval.start()));
                for (int flow = 0; flow < cells.length; flow++) {
                    if (Double.isNaN(interval.flows()[flow]) && !matrix.isResidual(flow)) {
                        estimates.modelled.set(cells[flow]);
                        estimates.means[cells[flow]] = modelled.flow(flow);
                        estimates.variances[cells[flow]] = Math.pow(share * modelled.flow(flow), 2);
                    }
                }
                before = Optional.of(modelled);
            }
        } catch (DataException lacking) {
            problems.add(
                    "gaps in the accounts-based model",
                    () -> lacking.problems().get(0).asWarning());
        }
    }
}
