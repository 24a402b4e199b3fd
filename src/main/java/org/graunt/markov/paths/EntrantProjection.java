package org.graunt.markov.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;

/** Equation (11) of Stone (1973), taken a step at a time so that C may change: n(t + h) = C(t) n(t) + b(t). */
public final class EntrantProjection {
    private final List<double[]> stocks = new ArrayList<>();
    private final List<double[]> entrants = new ArrayList<>();
    private final List<double[]> leavers = new ArrayList<>();

    /** The years are those in which the intervals start. */
    public EntrantProjection(
            CoefficientPath coefficients,
            double[] opening,
            GrowingPath path,
            double[] years,
            Cancellation cancellation) {
        stocks.add(opening.clone());
        for (double year : years) {
            cancellation.check();
            CoefficientMatrix matrix = coefficients.at(year);
            double[] stock = stocks.get(stocks.size() - 1);
            double[] entering = path.at(year);
            double[] next = matrix.survival().times(stock);
            Arrays.setAll(next, state -> next[state] + entering[state]);
            if (!Double.isFinite(Vectors.sum(next))) {
                throw new DataException(
                        "The projection",
                        "the population outgrows every number after " + stocks.size() + " intervals.",
                        "Use fewer intervals, or a lower growth of entrants.");
            }
            stocks.add(next);
            entrants.add(entering);
            leavers.add(Vectors.of(next.length, s -> stock[s] * matrix.dying(s)));
        }
    }

    /** The population after so many steps. */
    public double[] stock(int step) {
        return stocks.get(step).clone();
    }

    /** Those who enter in the interval that follows a step, by their closing state. */
    public double[] entrants(int step) {
        return entrants.get(step).clone();
    }

    /** Those who leave for good in the interval that follows a step, by their opening state. */
    public double[] leavers(int step) {
        return leavers.get(step).clone();
    }
}
