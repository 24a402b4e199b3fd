package org.graunt.account.closed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;

/**
 * The accounts-based model run as a projection (Rees 1980, section 4.4). Migration within the country keeps the rates of
 * a base account. Each step takes its birth rates, death rates and external migrants from an account of its own, which
 * for fixed rates is the base.
 */
public final class AccountProjection {
    private AccountProjection() {}

    /** The account of each step, starting from the close of the base. */
    public static List<FilledAccount> run(FilledAccount base, List<FilledAccount> rates, Cancellation cancellation) {
        ClosedMatrix matrix = base.matrix;
        requireOnwardStates(base);
        List<FilledAccount> steps = new ArrayList<>();
        FilledAccount latest = base;
        for (FilledAccount own : rates) {
            AccountsModel model = new AccountsModel(matrix, "step " + (steps.size() + 1) + " of the projection");
            double[] opening = latest.nextOpening();
            double[] births = own.birthRates();
            for (int row = 0; row < opening.length; row++) {
                ClosedMatrix.Origin origin = matrix.origins.get(row);
                if (origin.isStock()) {
                    model.rows[row] = Double.isNaN(opening[row]) ? 0 : opening[row];
                } else if (!origin.abroad()) {
                    model.birthRates[row] = births[row];
                }
            }
            System.arraycopy(own.deathRates(), 0, model.deathRates, 0, model.deathRates.length);
            IntStream.range(0, matrix.size()).filter(matrix::isSurvivingMigrant).forEach(flow -> {
                if (matrix.isExternal(flow)) {
                    model.counts[flow] = own.flows[flow];
                } else {
                    model.shares[flow] = base.share(flow);
                }
            });
            latest = model.solve(cancellation);
            steps.add(latest);
        }
        return steps;
    }

    private static void requireOnwardStates(FilledAccount base) {
        ClosedMatrix matrix = base.matrix;
        BitSet followed = new BitSet();
        int[] columnOfRow = matrix.closingColumns();
        IntStream.range(0, columnOfRow.length)
                .filter(row -> columnOfRow[row] != ClosedMatrix.NONE
                        && matrix.stayers[row] != ClosedMatrix.NONE
                        && base.rows[row] > 0)
                .forEach(row -> followed.set(columnOfRow[row]));
        for (int column = 0; column < base.columns.length; column++) {
            if (matrix.destinations.get(column).isStock() && base.columns[column] > 0 && !followed.get(column)) {
                throw new DataException(
                        "The projection",
                        "people close in " + matrix.destinations.get(column).name()
                                + ", but nobody opens there to show what becomes of them.",
                        "Give the opening and the closing population the same states, with an open last age.");
            }
        }
    }
}
