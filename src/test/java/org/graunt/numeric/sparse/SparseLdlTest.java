package org.graunt.numeric.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.graunt.numeric.Cancellation;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private static SparseLdl factorise(double[][] dense) {
        SparseMatrix.Builder rows = new SparseMatrix.Builder(0);
        for (double[] row : dense) {
            for (int j = 0; j < row.length; j++) {
                if (row[j] != 0) {
                    rows.add(j, row[j]);
                }
            }
            rows.endRow();
        }
        return new SparseLdl(rows.build(dense.length), Cancellation.NEVER);
    }

    private static void link(double[][] a, int i, int j, double weight) {
        a[i][i] += weight;
        a[j][j] += weight;
        a[i][j] -= weight;
        a[j][i] -= weight;
    }

    @Test
    void solutionsAndQuadraticFormsAgreeWithTheDenseInverse() {
        int order = 80;
        double[][] a = MatrixUtils.createRealIdentityMatrix(order).getData();
        for (int k = 0; k < 2 * order; k++) {
            link(a, random.nextInt(order), random.nextInt(order), random.nextDouble(10));
        }
        RealMatrix inverse = MatrixUtils.inverse(MatrixUtils.createRealMatrix(a));
        SparseLdl factor = factorise(a);
        SelectedInverse selected = new SelectedInverse(factor, Cancellation.NEVER);

        for (int trial = 0; trial < 200; trial++) {
            double[] b = new double[order];
            SparseAccumulator sparse = new SparseAccumulator(order);
            for (int i : random.ints(1 + trial % 4, 0, order).distinct().toArray()) {
                b[i] = random.nextGaussian();
                sparse.add(i, b[i]);
            }
            double[] x = inverse.operate(b);
            double form = MatrixUtils.createRealVector(b).dotProduct(MatrixUtils.createRealVector(x));
            assertThat(factor.solve(b)).containsExactly(x, within(1e-13));
            assertThat(selected.quadraticForm(sparse)).isCloseTo(form, within(1e-13));
        }
    }

    @Test
    void cancellingPivotsAreReported() {
        assertThat(factorise(new double[][] {{1e12 + 1, 1e12}, {1e12, 1e12 + 1}})
                        .amplification())
                .isBetween(1e11, 1e13);
        assertThat(factorise(new double[][] {{1, 2}, {2, 1}}).amplification()).isInfinite();
    }

    /** With the totals last, a row of a group fills at most its group and the totals. */
    @Test
    void totalsAcrossDenseGroupsDoNotFillTheFactor() {
        int groups = 15;
        int size = 50;
        int order = (groups + 1) * size;
        double[][] a = MatrixUtils.createRealIdentityMatrix(order).getData();
        for (int i = size; i < order; i++) {
            link(a, i, i % size, 1);
            for (int j = i - i % size; j < i; j++) {
                link(a, i, j, 1);
            }
        }
        assertThat(factorise(a).lower).hasSizeLessThan(2 * size * order);
    }
}
