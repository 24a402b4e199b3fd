package org.graunt.adjust.iterative;

import java.util.List;
import java.util.Optional;
import org.graunt.adjust.problem.ConstraintPattern;
import org.graunt.numeric.sparse.ConjugateGradients;
import org.graunt.numeric.sparse.SparseMatrix;

/** G W G' for a diagonal W, kept whole for conjugate gradients, plus the parts of any matrices of flows. */
final class NormalMatrix {
    private final ConstraintPattern pattern;
    private final SparseMatrix columns;
    private final int[][] neighbours;
    private final double[][] entries;
    private final double[] diagonal;
    private final List<Laplacian> laplacians;

    NormalMatrix(ConstraintPattern pattern, List<Laplacian> laplacians) {
        this.laplacians = laplacians;
        this.pattern = pattern;
        columns = pattern.columns();
        neighbours = pattern.neighbours();
        entries = new double[neighbours.length][];
        diagonal = new double[neighbours.length];
    }

    /** Forms some rows afresh from the weights. The first call must form them all. */
    void form(double[] weights, boolean[] wanted) {
        pattern.forRows((from, to) -> {
            double[] sums = new double[diagonal.length];
            for (int row = from; row < to; row++) {
                if (wanted[row]) {
                    formRow(row, weights, sums);
                }
            }
        });
    }

    private void formRow(int row, double[] weights, double[] sums) {
        SparseMatrix rows = pattern.rows;
        for (int e = rows.start(row); e < rows.end(row); e++) {
            int j = rows.column(e);
            columns.addRowTo(sums, j, weights[j] * rows.value(e));
        }
        diagonal[row] = sums[row];
        int[] others = neighbours[row];
        double[] values = entries[row] == null ? new double[others.length] : entries[row];
        for (int k = 0; k < others.length; k++) {
            values[k] = sums[others[k]];
            sums[others[k]] = 0;
        }
        entries[row] = values;
    }

    /** A solve leaves out the rows for which this is 0. */
    double[] diagonal() {
        double[] whole = diagonal.clone();
        laplacians.forEach(laplacian -> laplacian.scatter(laplacian.degrees, whole));
        return whole;
    }

    Optional<double[]> solve(double[] b, double reduction, ConjugateGradients solver) {
        return solver.solve(this::multiply, diagonal(), b, reduction);
    }

    void multiply(double[] x, double[] product) {
        pattern.forRows((from, to) -> {
            for (int row = from; row < to; row++) {
                product[row] = times(entries[row], neighbours[row], x);
            }
        });
        laplacians.forEach(laplacian -> laplacian.addProduct(x, product));
    }

    /** Two running sums, since one would wait on each addition. */
    private static double times(double[] values, int[] places, double[] x) {
        double even = 0;
        double odd = 0;
        int k = 0;
        for (; k + 1 < values.length; k += 2) {
            even += values[k] * x[places[k]];
            odd += values[k + 1] * x[places[k + 1]];
        }
        return even + odd + (k < values.length ? values[k] * x[places[k]] : 0);
    }

    SparseMatrix withoutZeros() {
        SparseMatrix.Builder matrix = new SparseMatrix.Builder(diagonal.length);
        for (int row = 0; row < entries.length; row++) {
            for (int k = 0; k < entries[row].length; k++) {
                if (entries[row][k] != 0) {
                    matrix.add(neighbours[row][k], entries[row][k]);
                }
            }
            matrix.endRow();
        }
        return matrix.build(entries.length);
    }
}
