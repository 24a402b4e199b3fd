package org.graunt.numeric;

import static org.graunt.numeric.Vectors.dot;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Levenberg and Marquardt's least squares within bounds, with differences for derivatives. It finds a local minimum. A
 * parameter that presses on a bound is held there for the step.
 */
public final class BoundedMarquardt {
    private static final int MOST_STEPS = 120;
    private static final double NUDGE = 1e-7;
    private static final double MOST_DAMPING = 1e10;

    /** The relative fall in the sum of squares below which the search ends. */
    private static final double SETTLED = 1e-7;

    private BoundedMarquardt() {}

    /** The parameters that make the residuals small. The bounds must be finite. */
    public static double[] minimise(UnaryOperator<double[]> residuals, double[] start, double[] least, double[] most) {
        int size = start.length;
        double[] best = start;
        double damping = 1e-2;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] at = best;
            double[] errors = residuals.apply(at);
            double loss = dot(errors, errors);
            double[][] slopes = IntStream.range(0, size)
                    .mapToObj(p -> {
                        double nudge = NUDGE * (most[p] - least[p]);
                        double[] moved = residuals.apply(Vectors.of(size, q -> at[q] + (q == p ? nudge : 0)));
                        double[] slope = Vectors.of(errors.length, i -> (moved[i] - errors[i]) / NUDGE);
                        double rise = dot(slope, errors);
                        return (at[p] <= least[p] && rise > 0) || (at[p] >= most[p] && rise < 0)
                                ? new double[errors.length]
                                : slope;
                    })
                    .toArray(double[][]::new);
            SquareMatrix normal = SquareMatrix.of(size, (p, q) -> dot(slopes[p], slopes[q]));
            double[] gradient = Vectors.of(size, p -> dot(slopes[p], errors));
            SquareMatrix scale = SquareMatrix.diagonal(Vectors.of(size, p -> normal.get(p, p) + 1e-6 * normal.norm()));
            double reached = loss;
            for (; reached >= loss && damping < MOST_DAMPING; damping *= reached < loss ? 0.2 : 5) {
                double[] move = normal.plus(damping, scale)
                        .inverse()
                        .map(m -> m.times(gradient))
                        .orElse(new double[size]);
                double[] tried = Vectors.of(
                        size, p -> Math.max(least[p], Math.min(most[p], at[p] - move[p] * (most[p] - least[p]))));
                double[] left = residuals.apply(tried);
                if (dot(left, left) < loss) {
                    reached = dot(left, left);
                    best = tried;
                }
            }
            if (loss - reached <= SETTLED * loss) {
                break;
            }
        }
        return best;
    }
}
