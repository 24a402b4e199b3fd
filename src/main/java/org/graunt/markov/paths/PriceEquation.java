package org.graunt.markov.paths;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.Resolvent;
import org.graunt.table.DataException;

/**
 * The present value of all that a person in each state will cost or earn: (13) to (18) of Stone (1973), whose (17)
 * lacks its transpose. With s the discount factor, k(t) = m(t) + s C(t)' k(t + h). That is run backwards from the time
 * when C has settled and m only grows by a factor g, where k = (I - s g C')<sup>-1</sup> m.
 */
public final class PriceEquation {
    private static final int MOST_STEPS = 20_000;

    /** Absolute, of one person in each state: once this few are left, later changes make no difference. */
    private static final double NOBODY = 1e-16;

    private final CoefficientPath coefficients;
    private final GrowingPath costs;
    private final double start;
    private final double interval;
    private final double discount;
    private final double lastShare;
    private final Cancellation cancellation;

    /**
     * Sets the problem.
     *
     * @param costs for a person and a year, due at the start of each interval
     * @param interest the yearly rate of discount, such as 0.03
     * @param lastShare the part of their last interval for which leavers cost anything
     */
    public PriceEquation(
            CoefficientPath coefficients,
            GrowingPath costs,
            double start,
            double interest,
            double lastShare,
            Cancellation cancellation) {
        this.coefficients = coefficients;
        this.costs = costs;
        this.start = start;
        this.lastShare = lastShare;
        this.cancellation = cancellation;
        interval = coefficients.at(start).years();
        discount = Math.pow(1 + interest, -interval);
    }

    /** The future costs that arise in each group, by group and then by present state. */
    public double[][] solve(StateGroups groups) {
        double factor = discount * Math.pow(1 + costs.rate(), interval);
        int steps = stepsOfChange(factor);
        double[][] future = new double[groups.count()][];
        for (int step = steps; step >= 0; step--) {
            double year = start + step * interval;
            CoefficientMatrix matrix = coefficients.at(year);
            double[] unit = costs.at(year);
            Optional<Resolvent> steady = step == steps ? Optional.of(steady(matrix, factor)) : Optional.empty();
            for (int group = 0; group < future.length; group++) {
                cancellation.check();
                double[] now = new double[unit.length];
                for (int state : groups.members(group)) {
                    now[state] = unit[state] * TimeInStates.lived(matrix, state, lastShare);
                }
                if (steady.isPresent()) {
                    future[group] = Arrays.stream(steady.get().transposeTimes(now))
                            .map(k -> k / factor)
                            .toArray();
                } else {
                    double[] later = matrix.survival().transposeTimes(future[group]);
                    Arrays.setAll(now, state -> now[state] + discount * later[state]);
                    future[group] = now;
                }
            }
        }
        if (!Double.isFinite(
                Stream.of(future).flatMapToDouble(Arrays::stream).map(Math::abs).sum())) {
            throw endless();
        }
        return future;
    }

    private int stepsOfChange(double factor) {
        double settled = Math.max(coefficients.settled(), costs.end());
        double[] left = Vectors.filled(coefficients.at(start).states().size(), 1);
        for (int step = 0; step < MOST_STEPS; step++) {
            cancellation.check();
            double year = start + step * interval;
            if (year >= settled || (year >= costs.end() && Arrays.stream(left).sum() < NOBODY)) {
                return step;
            }
            double weight = year >= costs.end() ? factor : discount;
            left = Arrays.stream(coefficients.at(year).survival().times(left))
                    .map(people -> weight * people)
                    .toArray();
        }
        FundamentalMatrix.of(coefficients.at(start + MOST_STEPS * interval), cancellation);
        throw new DataException(
                "Future costs",
                "after " + MOST_STEPS + " intervals the costs or coefficients are still changing, and still matter.",
                "Check the dates, raise the rate of discount, or hold the coefficients as given.");
    }

    /** The inverse of I / factor - C. */
    private Resolvent steady(CoefficientMatrix matrix, double factor) {
        if (factor >= 1 - 1e-12) {
            // This names the states that nobody leaves.
            FundamentalMatrix.of(matrix, cancellation);
        }
        try {
            return new Resolvent(FundamentalMatrix.components(matrix), 1 / factor, cancellation);
        } catch (ArithmeticException e) {
            throw endless();
        }
    }

    private static DataException endless() {
        return new DataException(
                "Future costs",
                "discounted unit costs grow faster than people leave, so their sum has no end.",
                "Lower the growth of costs, or raise the rate of discount.");
    }
}
