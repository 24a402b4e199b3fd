package org.graunt.numeric.nonnegative;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.hipparchus.complex.Complex;

/**
 * An irreducible non-negative matrix, split into the entries that lead to "births" and the rest. A birth index is one
 * that is entered from itself or from a later index, so every cycle passes through one. The rest only lead onwards, and
 * an eigenvector follows from its values at the births by one pass over the entries.
 */
final class RenewalForm {
    private static final int MOST_NEWTON_STEPS = 60;

    /** Absolute, in the logarithm of the renewal matrix's root. */
    private static final double SETTLED = 1e-14;

    final NonNegativeMatrix matrix;
    final int[] births;

    /** Each index's place among the births, or -1. */
    final int[] places;

    RenewalForm(NonNegativeMatrix matrix) {
        this.matrix = matrix;
        boolean[] isBirth = new boolean[matrix.order()];
        matrix.forEach((to, from, unusedValue) -> isBirth[to] |= to <= from);
        births = Indexes.where(isBirth.length, i -> isBirth[i]);
        places = Indexes.places(isBirth.length, births);
    }

    /** The matrices of the births that follow one birth, 1, 2, 3 ... steps later, with the first birth in columns. */
    List<double[][]> maternity(Cancellation cancellation) {
        List<double[][]> lags = new ArrayList<>();
        double[][] cohorts = new double[matrix.order()][];
        for (int b = 0; b < births.length; b++) {
            cohorts[births[b]] = new double[births.length];
            cohorts[births[b]][b] = 1;
        }
        for (boolean anyLeft = true; anyLeft; ) {
            cancellation.check();
            anyLeft = false;
            double[][] born = new double[births.length][births.length];
            double[][] next = new double[matrix.order()][];
            for (int from = 0; from < cohorts.length; from++) {
                double[] own = cohorts[from];
                for (int entry = matrix.start(from); own != null && entry < matrix.end(from); entry++) {
                    int to = matrix.row(entry);
                    if (places[to] < 0 && next[to] == null) {
                        next[to] = new double[births.length];
                        anyLeft = true;
                    }
                    double[] sums = places[to] < 0 ? next[to] : born[places[to]];
                    double share = matrix.value(entry);
                    for (int b = 0; b < sums.length; b++) {
                        sums[b] += share * own[b];
                    }
                }
            }
            lags.add(born);
            cohorts = next;
        }
        return lags;
    }

    /**
     * The dominant pair, from the s at which the sum of the maternity matrices over s, s², s³ ... has a root of 1. The
     * logarithm of that root is convex in log s, so Newton's method converges.
     */
    PerronPair dominant(Cancellation cancellation) {
        List<double[][]> lags = maternity(cancellation);
        double log = 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            PerronPair small = PerronPair.ofIrreducible(discounted(lags, log, false), cancellation);
            double[] aged = discounted(lags, log, true).times(small.right());
            double[] left = small.left();
            double generation = Vectors.sum(aged.length, b -> left[b] * aged[b]) / small.root();
            double gap = Math.log(small.root());
            log += gap / generation;
            if (Math.abs(gap) <= SETTLED * generation) {
                return extended(Math.exp(log), small.right(), left);
            }
        }
        throw new ArithmeticException("The renewal equation was not solved");
    }

    private NonNegativeMatrix discounted(List<double[][]> lags, double log, boolean timesLag) {
        double[][] sums = new double[births.length][births.length];
        for (int lag = 1; lag <= lags.size(); lag++) {
            double weight = Math.exp(-lag * log) * (timesLag ? lag : 1);
            for (int to = 0; to < sums.length; to++) {
                double[] row = lags.get(lag - 1)[to];
                for (int from = 0; from < sums.length; from++) {
                    sums[to][from] += weight * row[from];
                }
            }
        }
        if (!Arrays.stream(sums).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            throw new ArithmeticException("The renewal equation is beyond the range of numbers");
        }
        return NonNegativeMatrix.of(sums.length, (to, from) -> sums[to][from]);
    }

    private PerronPair extended(double root, double[] right, double[] left) {
        Complex inverse = new Complex(1 / root);
        return new PerronPair(
                root,
                rightVector(inverse, ComplexVector.real(right)).re,
                leftVector(inverse, ComplexVector.real(left)).re);
    }

    /** The right eigenvector with these values at the births, given the inverse of its root. */
    ComplexVector rightVector(Complex inverse, ComplexVector atBirths) {
        ComplexVector x = new ComplexVector(matrix.order());
        for (int from = 0; from < matrix.order(); from++) {
            x.set(
                    from,
                    places[from] >= 0 ? atBirths.get(places[from]) : x.get(from).multiply(inverse));
            for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                if (places[matrix.row(entry)] < 0) {
                    x.add(matrix.row(entry), matrix.value(entry), x, from);
                }
            }
        }
        return x;
    }

    /** The same for the left one. */
    ComplexVector leftVector(Complex inverse, ComplexVector atBirths) {
        ComplexVector y = new ComplexVector(matrix.order());
        for (int b = 0; b < births.length; b++) {
            y.set(births[b], atBirths.get(b));
        }
        for (int from = matrix.order() - 1; from >= 0; from--) {
            if (places[from] < 0) {
                for (int entry = matrix.start(from); entry < matrix.end(from); entry++) {
                    y.add(from, matrix.value(entry), y, matrix.row(entry));
                }
                y.set(from, y.get(from).multiply(inverse));
            }
        }
        return y;
    }
}
