package org.graunt.markov.paths;

import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.StateNames;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.numeric.nonnegative.StrongComponents;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;

/**
 * Adjusts a standard matrix until as many enter each state as leave it. Every state, and the outside world, gets a
 * factor x, and the flow from i to j is multiplied by x(j) / x(i). That is the stationary table nearest to the given
 * one in relative entropy: stayers are unchanged, and so is every empty cell. The factors come from Osborne's
 * iteration, which balances one state at a time.
 */
public final class StationaryFlows {
    /** Relative to a state's inflow: how far its outflow may be from it. */
    private static final double TOLERANCE = 1e-13;

    private static final double MOST_WORK = 4e9;
    private static final int MOST_SWEEPS = 2_000_000;

    private StationaryFlows() {}

    public static StandardMatrix adjust(StandardMatrix given, Cancellation cancellation) {
        CoefficientMatrix coefficients = given.coefficients();
        double[] opening = given.opening();
        double[] entrants = given.entrants();
        int outside = opening.length;
        NonNegativeMatrix survival = coefficients.survival();
        NonNegativeMatrix.Builder outflows = NonNegativeMatrix.builder(outside + 1);
        survival.forEach((to, from, share) -> outflows.add(to, from, to == from ? 0 : share * opening[from]));
        for (int state = 0; state < outside; state++) {
            outflows.add(outside, state, coefficients.dying(state) * opening[state])
                    .add(state, outside, entrants[state]);
        }
        NonNegativeMatrix out = outflows.build();
        requireThroughFlow(given, out);
        double[] factors = factors(out, out.transpose(), cancellation);
        double[] stock = new double[outside];
        for (int state = 0; state < outside; state++) {
            stock[state] = survival.get(state, state) * opening[state] + leaving(out, factors, state) / factors[state];
            entrants[state] *= factors[state] / factors[outside];
        }
        NonNegativeMatrix adjusted = survival.map((to, from, share) ->
                stock[from] > 0 ? share * opening[from] * (factors[to] / factors[from]) / stock[from] : share);
        return StandardMatrix.of(coefficients.with(adjusted), stock, entrants);
    }

    private static void requireThroughFlow(StandardMatrix given, NonNegativeMatrix flows) {
        StrongComponents components = new StrongComponents(flows);
        double[] opening = given.opening();
        double[] closing = given.closing();
        int[] cutOff = Indexes.where(
                opening.length,
                state -> opening[state] + closing[state] > 0 && components.of(state) != components.of(opening.length));
        if (cutOff.length > 0) {
            throw new NotApplicableException(
                    StateNames.of(given.coefficients().states(), cutOff),
                    "no new entrants pass through here and out again, so the flows cannot be made stationary.",
                    "Add the missing entrants or leavers, or choose the adjustment that keeps the coefficients.");
        }
    }

    private static double leaving(NonNegativeMatrix out, double[] factors, int state) {
        double sum = 0;
        for (int entry = out.start(state); entry < out.end(state); entry++) {
            sum += out.value(entry) * factors[out.row(entry)];
        }
        return sum;
    }

    private static double[] factors(NonNegativeMatrix out, NonNegativeMatrix in, Cancellation cancellation) {
        double[] factors = Vectors.filled(out.order(), 1);
        for (int sweep = 0; sweep < Math.min(MOST_SWEEPS, MOST_WORK / (1 + out.entries())); sweep++) {
            cancellation.check();
            double worst = 0;
            for (int state = 0; state < factors.length; state++) {
                double entering = 0;
                for (int entry = in.start(state); entry < in.end(state); entry++) {
                    entering += in.value(entry) / factors[in.row(entry)];
                }
                if (entering > 0) {
                    double balancing = Math.sqrt(leaving(out, factors, state) / entering);
                    worst = Math.max(worst, 2 * Math.abs(balancing / factors[state] - 1));
                    factors[state] = balancing;
                }
            }
            if (worst < TOLERANCE) {
                return factors;
            }
        }
        throw new DataException(
                "Stationarity",
                "the adjustment did not settle, since some states are all but cut off from the rest.",
                "Merge the smallest states, or choose the adjustment that keeps the coefficients.");
    }
}
