package org.graunt.adjust.iterative;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.adjust.elimination.Balance;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Memory;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseLdl;
import org.graunt.numeric.sparse.SparseMatrix;

/** The diagonals of V** and V* - V** for a balance that conjugate gradients found, without a sparse factorisation. */
public final class IteratedErrors {
    /** Operations of a factorisation that are always worth exact errors: some tens of seconds with their inverse. */
    private static final double AFFORDABLE = 2e10;

    /** The operations of one draw for each coefficient, roughly. */
    private static final double DRAW_COST = 100;

    /** The bytes for each entry of the factor and its selected inverse, and for each coefficient of the elimination. */
    private static final int FACTOR_BYTES = 20;

    private static final int COEFFICIENT_BYTES = 120;

    private static final int STRETCH = 1 << 12;

    public final MultiplierSpread spread;
    public final double[] variances;
    public final double[] reductions;

    private IteratedErrors(Balance balance, double[] weights, MultiplierSpread spread, Cancellation cancellation) {
        this.spread = spread;
        variances = new double[weights.length];
        reductions = new double[weights.length];
        SparseMatrix columns = balance.problem.pattern.columns();
        Parallel.forRanges(weights.length, STRETCH, (from, to) -> {
            cancellation.check();
            for (int j = from; j < to; j++) {
                int[] rows = columns.columnsIn(j).toArray();
                double[] coefficients = columns.valuesIn(j);
                double prior = balance.variables.isUnknown(j) ? Double.NaN : balance.variables.variance[j];
                variances[j] =
                        balance.held[j] ? 0 : weights[j] > 0 ? spread.remaining(j, prior, rows, coefficients) : prior;
                reductions[j] = weights[j] > 0 && variances[j] >= prior / 2
                        ? prior * prior * spread.varianceOf(rows, coefficients)
                        : prior - variances[j];
            }
        });
    }

    /** Simulated errors, if exact ones would take far longer or would not fit in memory. Those of unknowns cannot be simulated. */
    public static Optional<IteratedErrors> whereExactCostTooMuch(Balance balance, Cancellation cancellation) {
        if (Substitution.constrainedUnknowns(balance.problem).length > 0) {
            return Optional.empty();
        }
        double entries = balance.problem.matrix.entries();
        double limit = Math.max(AFFORDABLE, SimulatedSpread.DRAWS * DRAW_COST * entries);
        if (Math.pow(balance.multipliers.length, 3) / 3 > limit || !Memory.fits(COEFFICIENT_BYTES * entries)) {
            SparseLdl.Size size =
                    SparseLdl.size(normal(balance, weights(balance), List.of()).withoutZeros(), limit, cancellation);
            if (size.operations() > limit
                    || !Memory.fits(FACTOR_BYTES * size.entries() + COEFFICIENT_BYTES * entries)) {
                return simulated(balance, List.of(), cancellation);
            }
        }
        return Optional.empty();
    }

    public static Optional<IteratedErrors> simulated(
            Balance balance, List<Laplacian> laplacians, Cancellation cancellation) {
        double[] weights = weights(balance);
        return SimulatedSpread.of(
                        normal(balance, weights, laplacians), balance.problem.matrix, weights, laplacians, cancellation)
                .map(spread -> new IteratedErrors(balance, weights, spread, cancellation));
    }

    static IteratedErrors inverted(
            Balance balance, List<Laplacian> laplacians, int[] pinned, Cancellation cancellation) {
        double[] weights = weights(balance);
        return new IteratedErrors(
                balance,
                weights,
                new InvertedSpread(normal(balance, weights, laplacians), pinned, cancellation),
                cancellation);
    }

    private static double[] weights(Balance balance) {
        return Vectors.of(balance.values.length, j -> balance.held[j] ? 0 : balance.variance(j));
    }

    private static NormalMatrix normal(Balance balance, double[] weights, List<Laplacian> laplacians) {
        NormalMatrix normal = new NormalMatrix(balance.problem.pattern, laplacians);
        boolean[] all = new boolean[balance.multipliers.length];
        Arrays.fill(all, true);
        normal.form(weights, all);
        return normal;
    }
}
