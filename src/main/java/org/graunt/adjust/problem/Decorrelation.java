package org.graunt.adjust.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Rewrites a problem with correlated errors as one with independent errors.
 *
 * <p>A correlated variable becomes an unknown with the same bounds, and gains a row that defines it as its estimate
 * plus a sum of new variables, the independent errors. A shared error would put a long column in those rows. So it stays
 * outside as a shift of the estimates, for {@code SharedErrorSearch} to find. That needs each of its variables to have
 * an error of its own; where one has none, the shared error is a new variable like the others.
 */
final class Decorrelation {
    private final Variables given;
    private final SparseMatrix shared;
    private final List<CovarianceBlock> blocks;
    private final boolean[] defined;

    /** For each new variable: its coefficient in each sum, and its standard deviation. */
    private final SparseMatrix.Builder errors = new SparseMatrix.Builder(0);

    private final List<Double> deviations = new ArrayList<>();

    Decorrelation(Variables given, Covariances covariances) {
        this.given = given;
        shared = covariances.shared(given.count());
        blocks = new ArrayList<>(covariances.blocks(given));
        defined = new boolean[given.count()];
    }

    AdjustmentProblem apply(SparseMatrix constraints, double[] target) {
        int[] sharedVariables = placeSharedErrors();
        int[] firstErrors = new int[blocks.size()];
        for (int b = 0; b < firstErrors.length; b++) {
            firstErrors[b] = given.count() + deviations.size();
            for (double[] column : blocks.get(b).columns) {
                addError(blocks.get(b).members, column);
            }
        }
        int width = given.count() + deviations.size();
        SparseMatrix byVariable = errors.build(given.count()).transpose();
        SparseMatrix sums = byVariable.select(IntStream.range(0, given.count()), error -> given.count() + error, width);
        DecorrelatedProblem correlations = new DecorrelatedProblem(
                constraints, given, sums, loadings(sharedVariables, firstErrors, width), sharedVariables);
        return withDefinitions(correlations, target, width);
    }

    /** Returns the new variable for each shared error, or -1 if it stays outside. */
    private int[] placeSharedErrors() {
        boolean[] lacksOwnError = new boolean[given.count()];
        IntStream.range(0, given.count()).forEach(j -> lacksOwnError[j] = given.isFixed(j));
        for (CovarianceBlock block : blocks) {
            for (int j : block.members) {
                lacksOwnError[j] = block.isSingular();
                defined[j] = true;
            }
        }
        int[] places = new int[shared.rows()];
        for (int s = 0; s < places.length; s++) {
            int[] members = shared.columnsIn(s).toArray();
            places[s] = -1;
            if (Arrays.stream(members).anyMatch(j -> lacksOwnError[j])) {
                places[s] = given.count() + deviations.size();
                addError(members, shared.valuesIn(s));
                for (int j : members) {
                    if (!defined[j]) {
                        blocks.add(new CovarianceBlock(new int[] {j}, new double[][] {{given.variance[j]}}));
                        defined[j] = true;
                    }
                }
            }
        }
        return places;
    }

    /** Scales a standard normal error to the units of its variables, so that its largest coefficient is 1. */
    private void addError(int[] members, double[] loadings) {
        double deviation = Vectors.largestAbsolute(loadings);
        for (int k = 0; k < members.length; k++) {
            if (loadings[k] != 0) {
                errors.add(members[k], loadings[k] / deviation);
            }
        }
        errors.endRow();
        deviations.add(deviation);
    }

    /** The shifts of the independent estimates, with a column for each shared error that stays outside. */
    private SparseMatrix loadings(int[] sharedVariables, int[] firstErrors, int width) {
        SparseMatrix.Builder shifts = new SparseMatrix.Builder(shared.entries());
        for (int s = 0; s < shared.rows(); s++) {
            if (sharedVariables[s] >= 0) {
                continue;
            }
            double[] loading = new double[given.count()];
            shared.addRowTo(loading, s, 1);
            for (int j = 0; j < loading.length; j++) {
                if (loading[j] != 0 && !defined[j]) {
                    shifts.add(j, loading[j]);
                }
            }
            for (int b = 0; b < firstErrors.length; b++) {
                CovarianceBlock block = blocks.get(b);
                double[] u = block.solve(Vectors.at(loading, block.members));
                for (int k = 0; k < u.length; k++) {
                    if (u[k] != 0) {
                        shifts.add(firstErrors[b] + k, u[k] * deviations.get(firstErrors[b] + k - given.count()));
                    }
                }
            }
            shifts.endRow();
        }
        return shifts.build(width).transpose();
    }

    private AdjustmentProblem withDefinitions(DecorrelatedProblem correlations, double[] target, int width) {
        Variables variables = given.resized(width);
        for (int j = given.count(); j < width; j++) {
            variables.variance[j] = Math.pow(deviations.get(j - given.count()), 2);
            variables.min[j] = Double.NEGATIVE_INFINITY;
            variables.max[j] = Double.POSITIVE_INFINITY;
        }
        SparseMatrix.Builder rows = new SparseMatrix.Builder(correlations.constraints.entries());
        for (int row = 0; row < target.length; row++) {
            rows.addAll(correlations.constraints, row);
            rows.endRow();
        }
        double[] targets = Arrays.copyOf(target, target.length + correlations.defined.length);
        for (int j : correlations.defined) {
            variables.estimate[j] = given.clip(j, given.estimate[j]);
            variables.variance[j] = Double.POSITIVE_INFINITY;
            rows.addAll(correlations.sums, j);
            rows.add(j, -1);
            rows.endRow();
            targets[correlations.definitionOf(j)] = -given.estimate[j];
        }
        return new AdjustmentProblem(rows.build(width), targets, variables, correlations);
    }
}
