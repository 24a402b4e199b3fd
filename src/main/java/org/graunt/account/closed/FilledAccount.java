package org.graunt.account.closed;

import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;

/** One interval of a closed account with a number in every cell, and the rates that it implies. */
public final class FilledAccount {
    final ClosedMatrix matrix;
    final double[] flows;
    final double[] rows;
    final double[] columns;

    public FilledAccount(ClosedMatrix matrix, double[] flows) {
        this.matrix = matrix;
        this.flows = flows;
        rows = matrix.rowSums(flows);
        columns = matrix.columnSums(flows);
    }

    public double flow(int flow) {
        return flows[flow];
    }

    public ClosedTotals totals() {
        return new ClosedTotals(rows.clone(), columns.clone());
    }

    /** A flow's share of its row, which is its transition rate (Rees 1980, equation 15). */
    double share(int flow) {
        return ratio(flows[flow], rows[matrix.flows.get(flow).origin()]);
    }

    /** For each column of deaths, its deaths over its population at risk. */
    double[] deathRates() {
        double[] atRisk = matrix.atRisk(flows);
        return Vectors.of(columns.length, column -> ratio(columns[column], atRisk[column]));
    }

    /** For each row of births, its births over the population at risk in their place. */
    double[] birthRates() {
        double[] atRisk = matrix.byPlace(matrix.atRisk(flows));
        return Vectors.of(
                rows.length,
                row -> ratio(rows[row], atRisk[matrix.origins.get(row).place()]));
    }

    /** The closing population in the state of each row, or NaN where no column closes in it. */
    double[] nextOpening() {
        int[] columnOfRow = matrix.closingColumns();
        return IntStream.of(columnOfRow)
                .mapToDouble(column -> column == ClosedMatrix.NONE ? Double.NaN : columns[column])
                .toArray();
    }

    static double ratio(double events, double people) {
        return people > 0 ? events / people : 0;
    }
}
