package org.graunt.adjust.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;

/**
 * A small covariance matrix as L L', where L has a column for each independent error. It is Cholesky's factorisation
 * with pivoting, made on the correlations so that the units do not matter. Unlike EJML's, it finds the rank of a
 * singular matrix, and names the variables of one that is indefinite.
 */
final class CovarianceBlock {
    /** Relative to a variance: what is left of it when the others explain it wholly, but for rounding. */
    private static final double EXPLAINED = 1e-13;

    /** Absolute, on the correlations that L leaves over. */
    private static final double LEFT_OVER = 1e-11;

    final int[] members;

    /** L, by columns. */
    final double[][] columns;

    private final int[] pivots;

    CovarianceBlock(int[] members, double[][] covariance) {
        this.members = members;
        int size = members.length;
        double[] deviation = Vectors.of(size, k -> Math.sqrt(covariance[k][k]));
        double[][] left = correlations(covariance, deviation);
        double[][] found = new double[size][];
        pivots = new int[size];
        int rank = 0;
        for (int pivot = largest(left); left[pivot][pivot] > EXPLAINED; pivot = largest(left)) {
            double[] column = eliminate(left, pivot);
            Arrays.setAll(column, k -> column[k] * deviation[k]);
            pivots[rank] = pivot;
            found[rank++] = column;
            refuseNegative(left, rank);
        }
        columns = Arrays.copyOf(found, rank);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                if (Math.abs(left[a][b]) > LEFT_OVER) {
                    throw refusal(rank, a, b);
                }
            }
        }
    }

    private double[][] correlations(double[][] covariance, double[] deviation) {
        double[][] correlation = new double[members.length][members.length];
        for (int a = 0; a < members.length; a++) {
            for (int b = 0; b <= a; b++) {
                double r = covariance[a][b] == 0 ? 0 : a == b ? 1 : covariance[a][b] / deviation[a] / deviation[b];
                if (Math.abs(r) > 1 + LEFT_OVER / 2) {
                    throw new IndefiniteCovarianceException(new int[] {members[b], members[a]});
                }
                correlation[a][b] = r;
                correlation[b][a] = r;
            }
        }
        return correlation;
    }

    private static int largest(double[][] left) {
        return Indexes.ofLargest(left.length, k -> left[k][k]);
    }

    private static double[] eliminate(double[][] left, int pivot) {
        double root = Math.sqrt(left[pivot][pivot]);
        double[] column = Arrays.stream(left[pivot]).map(entry -> entry / root).toArray();
        for (int a = 0; a < left.length; a++) {
            for (int b = 0; b < left.length; b++) {
                left[a][b] = a == pivot || b == pivot ? 0 : left[a][b] - column[a] * column[b];
            }
        }
        return column;
    }

    private void refuseNegative(double[][] left, int rank) {
        for (int k = 0; k < left.length; k++) {
            if (left[k][k] < -LEFT_OVER) {
                throw refusal(rank, k);
            }
        }
    }

    private IndefiniteCovarianceException refusal(int rank, int... others) {
        return new IndefiniteCovarianceException(IntStream.concat(Arrays.stream(pivots, 0, rank), IntStream.of(others))
                .map(k -> members[k])
                .sorted()
                .toArray());
    }

    boolean isSingular() {
        return columns.length < members.length;
    }

    /** The u with L u = b, if the block is not singular. */
    double[] solve(double[] b) {
        double[] u = new double[columns.length];
        for (int k = 0; k < u.length; k++) {
            double left = b[pivots[k]];
            for (int earlier = 0; earlier < k; earlier++) {
                left -= columns[earlier][pivots[k]] * u[earlier];
            }
            u[k] = left / columns[k][pivots[k]];
        }
        return u;
    }
}
