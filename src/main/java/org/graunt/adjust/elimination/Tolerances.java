package org.graunt.adjust.elimination;

import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseMatrix;

/** What counts as rounding error in a block, at given values. Nothing here depends on the units. */
public final class Tolerances {
    /** The residual allowed, relative to the row's own scale. */
    private static final double OF_ROW = 1e-12;

    /** Allowed besides, relative to the block's largest row, whose rounding errors can end up in any other. */
    private static final double OF_BLOCK = 2e-14;

    /** The share of a row's allowance that clipping one variable may use up. */
    private static final double SLACK_SHARE = 0.01;

    private final ConstraintBlock block;
    private final double[] rowScales;
    private final double blockScale;

    public Tolerances(ConstraintBlock block, double[] values) {
        this.block = block;
        rowScales = block.rowScales(values);
        blockScale = Vectors.largestAbsolute(rowScales);
    }

    double[] rowScales() {
        return rowScales;
    }

    /** The largest absolute residual with which a row is met. */
    public double residual(int row) {
        return OF_ROW * rowScales[row] + OF_BLOCK * blockScale;
    }

    /** The residual that clipping one variable may leave in a row. */
    public static double slack(double rowScale, double blockScale) {
        return SLACK_SHARE * (OF_ROW * rowScale + OF_BLOCK * blockScale);
    }

    /** For each variable, the absolute distance within which it only touches a bound. */
    double[] slacks() {
        SparseMatrix matrix = block.matrix;
        double[] slacks = Vectors.filled(block.columns(), Double.POSITIVE_INFINITY);
        for (int row = 0; row < block.rows(); row++) {
            double share = slack(rowScales[row], blockScale);
            for (int e = matrix.start(row); e < matrix.end(row); e++) {
                int j = matrix.column(e);
                slacks[j] = Math.min(slacks[j], share / Math.abs(matrix.value(e)));
            }
        }
        return slacks;
    }

    /** The row whose residual is largest for its tolerance. */
    public int worstRow(CompensatedVector residuals) {
        int worst = 0;
        double worstRatio = 0;
        for (int row = 0; row < block.rows(); row++) {
            if (!Double.isFinite(residuals.get(row))) {
                return row;
            }
            double ratio = Math.abs(residuals.get(row)) / residual(row);
            if (ratio > worstRatio) {
                worst = row;
                worstRatio = ratio;
            }
        }
        return worst;
    }

    /** The largest residual over its scale, which is taken so that 1e-12 is just met. */
    double largestRelative(CompensatedVector residuals) {
        int worst = worstRow(residuals);
        return residuals.get(worst) == 0 ? 0 : OF_ROW * Math.abs(residuals.get(worst)) / residual(worst);
    }
}
