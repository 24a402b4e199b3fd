package org.graunt.adjust.iterative;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.sparse.ConjugateGradients;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * The variance of the multipliers from seeded draws (Hutchinson 1989). In each, every free estimate is off by its
 * standard error, up or down, and conjugate gradients find the multipliers that would remove those errors.
 */
final class SimulatedSpread implements MultiplierSpread {
    static final int DRAWS = 256;

    /** How far conjugate gradients shrink a draw's residual. */
    private static final double REDUCTION = 1e-5;

    private static final int MOST_GRADIENTS = 3000;

    /** By row, and then by draw. */
    private final double[][] multipliers;

    private SimulatedSpread(int rows) {
        multipliers = new double[rows][DRAWS];
    }

    /** Nothing if conjugate gradients do not converge. The weights are those from which the matrix was formed. */
    static Optional<MultiplierSpread> of(
            NormalMatrix normal,
            SparseMatrix rows,
            double[] weights,
            List<Laplacian> laplacians,
            Cancellation cancellation) {
        SimulatedSpread spread = new SimulatedSpread(rows.rows());
        double[] errors = new double[weights.length];
        for (int draw = 0; draw < DRAWS; draw++) {
            cancellation.check("Simulating standard errors", (double) draw / DRAWS);
            int current = draw;
            Arrays.setAll(errors, j -> Math.sqrt(weights[j]) * sign(j, current));
            double[] residuals = rows.times(errors);
            for (int m = 0; m < laplacians.size(); m++) {
                addErrors(laplacians.get(m), m, draw, residuals);
            }
            Optional<double[]> solved =
                    normal.solve(residuals, REDUCTION, new ConjugateGradients(MOST_GRADIENTS, cancellation));
            if (solved.isEmpty()) {
                return Optional.empty();
            }
            for (int row = 0; row < residuals.length; row++) {
                spread.multipliers[row][draw] = solved.get()[row];
            }
        }
        return Optional.of(spread);
    }

    private static void addErrors(Laplacian laplacian, int matrix, int draw, double[] residuals) {
        double[][] outflows = laplacian.sum(1, (from, to, sums) -> {
            for (int place = from; place < to; place++) {
                int offset = laplacian.offset(place);
                double outflow = 0;
                for (int other = place + 1; other < sums[0].length; other++) {
                    double error =
                            Math.sqrt(laplacian.weights[offset + other]) * sign(pair(matrix, offset + other), draw);
                    outflow += error;
                    sums[0][other] -= error;
                }
                sums[0][place] += outflow;
            }
        });
        laplacian.scatter(outflows[0], residuals);
    }

    /** The number of a pair's net flow as an estimate. A variable's is its own. */
    static long pair(int matrix, int pair) {
        return (matrix + 1L) << Integer.SIZE | pair;
    }

    /** Plus or minus 1, from SplitMix64's mixing of the estimate and the draw, so that no draw need be kept. */
    static int sign(long estimate, int draw) {
        long bits = (estimate * DRAWS + draw + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return (int) (bits >> 63) | 1;
    }

    @Override
    public double varianceOf(int[] rows, double[] coefficients) {
        double sum = 0;
        for (double force : forces(rows, coefficients)) {
            sum += force * force;
        }
        return sum / DRAWS;
    }

    /** Where most of the variance goes, subtracting would magnify the noise, so what is left is drawn itself. */
    @Override
    public double remaining(long estimate, double variance, int[] rows, double[] coefficients) {
        double left = MultiplierSpread.super.remaining(estimate, variance, rows, coefficients);
        if (left >= variance / 2) {
            return left;
        }
        double[] forces = forces(rows, coefficients);
        double sum = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            double error = Math.sqrt(variance) * sign(estimate, draw) - variance * forces[draw];
            sum += error * error;
        }
        return Math.min(variance, sum / DRAWS);
    }

    private double[] forces(int[] rows, double[] coefficients) {
        double[] forces = new double[DRAWS];
        for (int k = 0; k < rows.length; k++) {
            if (rows[k] >= 0) {
                double[] draws = multipliers[rows[k]];
                double coefficient = coefficients[k];
                for (int draw = 0; draw < DRAWS; draw++) {
                    forces[draw] += coefficient * draws[draw];
                }
            }
        }
        return forces;
    }

    @Override
    public double precision() {
        return 1 / Math.sqrt(2.0 * DRAWS);
    }
}
