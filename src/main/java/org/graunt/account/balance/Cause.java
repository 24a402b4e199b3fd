package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.graunt.account.estimate.Estimates;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;

/**
 * One reason why a figure moved. The effects of all its causes add up to its adjustment.
 *
 * @param identity the identity whose raw discrepancy it is, if it is one
 * @param discrepancy NaN for a cause that has none
 */
public record Cause(String name, OptionalInt identity, double discrepancy, double effect) {
    /** Relative to the largest effect. Smaller ones are rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Relative to the figure: what the search for the factors of shared errors may have left. */
    private static final double UNSETTLED = 1e-8;

    /** The causes of a row's adjustment, largest first. */
    public static List<Cause> of(BalancedAccount balanced, int row, Cancellation cancellation) {
        Estimates estimates = balanced.estimates();
        String place = estimates.figures().describe(row);
        LeastSquaresFit whole = balanced.requireFit(
                place, "RAS scales a figure by one factor for each of its margins, which cannot be split into parts.");
        if (Double.isNaN(balanced.exactAdjustment(row))) {
            throw new DataException(
                    place,
                    "it has no raw value to move from, or takes no part in balancing.",
                    "Choose a stock or a flow that has a value.");
        }
        LeastSquaresFit fit = whole.ofRawFigures(cancellation);
        int cell = balanced.cellOf(row);
        double[] effects = fit.solution.contributions(fit.problem.variableOf(row), cancellation);
        double rest = whole.values[cell] - fit.values[cell];
        double[] discrepancies = fit.solution.discrepancies();
        List<Cause> causes = new ArrayList<>();
        for (int constraint = 0; constraint < discrepancies.length; constraint++) {
            if (effects[constraint] != 0) {
                int identity = fit.problem.identityOf(constraint);
                causes.add(new Cause(
                        fit.problem.describe(constraint),
                        identity < 0 ? OptionalInt.empty() : OptionalInt.of(identity),
                        discrepancies[constraint],
                        effects[constraint]));
            }
        }
        double raw = estimates.value(row);
        causes.add(plain("figures held at their bounds", effects[discrepancies.length]));
        causes.add(plain("its other sources", fit.problem.isSplit(cell) ? 0 : estimates.means[cell] - raw));
        if (Math.abs(rest) > UNSETTLED * (Math.abs(raw) + Math.abs(whole.values[cell]))) {
            causes.add(plain("shared errors acting on each other", rest));
        }
        causes.add(plain("rounding", balanced.value(row) - balanced.exactValue(row)));
        double largest = Vectors.largestAbsolute(Vectors.of(causes, Cause::effect));
        return causes.stream()
                .filter(cause -> Math.abs(cause.effect) > NEGLIGIBLE * largest)
                .sorted(Comparator.comparingDouble(cause -> -Math.abs(cause.effect)))
                .toList();
    }

    private static Cause plain(String name, double effect) {
        return new Cause(name, OptionalInt.empty(), Double.NaN, effect);
    }
}
