package org.graunt.account.closed;

import static org.graunt.account.closed.ClosedMatrix.NONE;

import org.graunt.account.closed.ClosedMatrix.Flow;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Notation;

/**
 * Rees's accounts-based model (1980, section 4.2), which estimates the flows that nobody observes.
 *
 * <p>People die at the rate d of the place where they end, for the time that they spend there. Of K survivors who spend
 * the share w of the interval there, d w K / (1 - d w / 2) more set out and died: w is 1/2 for migrants and for infant
 * stayers, and 1/4 for infant migrants. Emigrants die at the rate of their origin. Stayers who die are what is left of
 * a place's deaths, and stayers who survive what is left of a row. Since d is deaths over the population at risk, which
 * depends on every flow, the model is iterated.
 *
 * <p>Each input is a count or a rate, and NaN as the other. With rates the model projects.
 */
final class AccountsModel {
    private static final int MOST_ROUNDS = 2000;

    /** Relative: the change in a population at risk that ends the iteration. */
    private static final double SETTLED = 1e-13;

    /** Relative to its row: a negative residual that is only rounding. */
    private static final double NOISE = 1e-12;

    /** Flows, as counts or as shares of their row. One that dies may have neither. */
    final double[] counts;

    final double[] shares;

    /** Opening populations and births. */
    final double[] rows;

    final double[] birthRates;
    final double[] deaths;
    final double[] deathRates;

    private final ClosedMatrix matrix;
    private final String span;

    AccountsModel(ClosedMatrix matrix, String span) {
        this.matrix = matrix;
        this.span = span;
        counts = unknown(matrix.size());
        shares = unknown(matrix.size());
        rows = unknown(matrix.origins.size());
        birthRates = unknown(rows.length);
        deaths = unknown(matrix.destinations.size());
        deathRates = unknown(deaths.length);
    }

    FilledAccount solve(Cancellation cancellation) {
        double[] flows = new double[matrix.size()];
        for (int row = 0; row < rows.length; row++) {
            if (matrix.stayers[row] != NONE && !Double.isNaN(rows[row])) {
                flows[matrix.stayers[row]] = rows[row];
            }
        }
        double[] atRisk = matrix.atRisk(flows);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            cancellation.check();
            double[] totals = rowTotals(atRisk);
            fill(flows, totals, atRisk);
            double[] next = matrix.atRisk(flows);
            boolean settled = round > 0;
            for (int column = 0; column < next.length; column++) {
                settled &= Math.abs(next[column] - atRisk[column]) <= SETTLED * Math.abs(next[column]);
                // The higher the death rate, the further a whole step would overshoot.
                double step = round == 0 ? 1 : 1 / (1 + Math.min(2, rate(column, atRisk)) / 2);
                atRisk[column] += step * (next[column] - atRisk[column]);
            }
            if (settled) {
                return checked(flows, totals);
            }
        }
        throw fault("its death rates do not settle.", "Check that no place has more deaths than people.");
    }

    private double[] rowTotals(double[] atRisk) {
        double[] ofPlace = matrix.byPlace(atRisk);
        double[] totals = rows.clone();
        for (int row = 0; row < totals.length; row++) {
            if (!Double.isNaN(birthRates[row])) {
                totals[row] = birthRates[row] * ofPlace[matrix.origins.get(row).place()];
            }
        }
        return totals;
    }

    private void fill(double[] flows, double[] totals, double[] atRisk) {
        for (int flow = 0; flow < flows.length; flow++) {
            if (matrix.isSurvivingMigrant(flow)) {
                flows[flow] = Double.isNaN(counts[flow])
                        ? shares[flow] * totals[matrix.flows.get(flow).origin()]
                        : counts[flow];
            }
        }
        for (int flow = 0; flow < flows.length; flow++) {
            if (matrix.dies(flow) && !matrix.isResidual(flow)) {
                flows[flow] = Double.isNaN(counts[flow]) ? dying(flow, flows, atRisk) : counts[flow];
            }
        }
        for (int column = 0; column < deaths.length; column++) {
            double all = Double.isNaN(deaths[column]) ? deathRates[column] * atRisk[column] : deaths[column];
            takeRest(flows, matrix.dyingStayers[column], all, matrix.ofDestination[column]);
        }
        for (int row = 0; row < totals.length; row++) {
            takeRest(flows, matrix.stayers[row], totals[row], matrix.ofOrigin[row]);
        }
    }

    private double dying(int flow, double[] flows, double[] atRisk) {
        Flow cell = matrix.flows.get(flow);
        int risk = matrix.to(flow).abroad() ? cell.riskAtOrigin() : cell.riskAtDestination();
        int twin = matrix.twins[flow];
        if (risk == NONE || twin == NONE) {
            return 0;
        }

        // No rate can pass that of people who all die, though an early round may find one.
        double hazard = Math.min(1.99, rate(risk, atRisk) * matrix.timeLived(twin) * (matrix.stays(flow) ? 1 : 0.5));
        return flows[twin] * hazard / (1 - hazard / 2);
    }

    /** 0 for a column that is not of deaths in the country. */
    private double rate(int column, double[] atRisk) {
        double rate =
                Double.isNaN(deaths[column]) ? deathRates[column] : FilledAccount.ratio(deaths[column], atRisk[column]);
        return Double.isNaN(rate) ? 0 : rate;
    }

    private static void takeRest(double[] flows, int rest, double total, int[] line) {
        if (rest != NONE) {
            double others = 0;
            for (int flow : line) {
                others += flow == rest ? 0 : flows[flow];
            }
            flows[rest] = total - others;
        }
    }

    private FilledAccount checked(double[] flows, double[] totals) {
        for (int flow = 0; flow < flows.length; flow++) {
            if (matrix.isResidual(flow)
                    && flows[flow] < -NOISE * totals[matrix.flows.get(flow).origin()]) {
                String excess = Notation.POINT.format(-flows[flow], 6);
                throw matrix.dies(flow)
                        ? fault(
                                "the migrants and infants who die in "
                                        + matrix.to(flow).name() + " exceed its deaths by " + excess + ".",
                                "Correct one of these figures.")
                        : fault(
                                "those who leave " + matrix.from(flow).name() + " or die there exceed its "
                                        + matrix.from(flow).total() + " by " + excess + ".",
                                "Correct one of these figures.");
            }
            flows[flow] = Math.max(0, flows[flow]);
        }
        return new FilledAccount(matrix, flows);
    }

    DataException fault(String fault, String remedy) {
        return new DataException("The accounts-based model, " + span, fault, remedy);
    }

    static double[] unknown(int size) {
        return Vectors.of(size, unused -> Double.NaN);
    }
}
