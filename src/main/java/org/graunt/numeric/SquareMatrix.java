package org.graunt.numeric;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** A small dense square matrix. Immutable. */
public final class SquareMatrix {
    /** Beyond this condition number an inverse has hardly a right digit. */
    private static final double WORST_CONDITION = 1e14;

    private final DMatrixRMaj entries;

    /** Gives a matrix its entries. */
    @FunctionalInterface
    public interface Entry {
        double at(int row, int column);
    }

    private SquareMatrix(DMatrixRMaj entries) {
        this.entries = entries;
    }

    public static SquareMatrix of(int size, Entry entry) {
        DMatrixRMaj entries = new DMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                entries.unsafe_set(row, column, entry.at(row, column));
            }
        }
        return new SquareMatrix(entries);
    }

    public static SquareMatrix zero(int size) {
        return new SquareMatrix(new DMatrixRMaj(size, size));
    }

    public static SquareMatrix identity(int size) {
        return new SquareMatrix(CommonOps_DDRM.identity(size));
    }

    public static SquareMatrix diagonal(double[] values) {
        return new SquareMatrix(CommonOps_DDRM.diag(values));
    }

    public int size() {
        return entries.numRows;
    }

    public double get(int row, int column) {
        return entries.unsafe_get(row, column);
    }

    public double[] column(int column) {
        return Vectors.of(size(), row -> get(row, column));
    }

    public double[] columnSums() {
        return CommonOps_DDRM.sumCols(entries, null).data;
    }

    /** The least entry. */
    public double least() {
        return CommonOps_DDRM.elementMin(entries);
    }

    /** The largest sum of absolute values in a column. */
    public double norm() {
        return NormOps_DDRM.inducedP1(entries);
    }

    public SquareMatrix plus(SquareMatrix other) {
        return plus(1, other);
    }

    /** This matrix plus a multiple of another. */
    public SquareMatrix plus(double multiple, SquareMatrix other) {
        return new SquareMatrix(CommonOps_DDRM.add(entries, multiple, other.entries, new DMatrixRMaj(size(), size())));
    }

    public SquareMatrix minus(SquareMatrix other) {
        return plus(-1, other);
    }

    public SquareMatrix times(double factor) {
        return zero(size()).plus(factor, this);
    }

    public SquareMatrix times(SquareMatrix other) {
        return new SquareMatrix(CommonOps_DDRM.mult(entries, other.entries, null));
    }

    public double[] times(double[] column) {
        return CommonOps_DDRM.mult(entries, DMatrixRMaj.wrap(size(), 1, column), null).data;
    }

    /** A row vector times this matrix. */
    public double[] weightedSums(double[] row) {
        return CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, size(), row), entries, null).data;
    }

    /** Each column times its own factor. */
    public SquareMatrix timesColumns(double[] factors) {
        return of(size(), (row, column) -> get(row, column) * factors[column]);
    }

    /** Each column scaled to a sum of 1. One that sums to 0 becomes the identity's. */
    public SquareMatrix columnShares() {
        double[] sums = columnSums();
        return of(size(), (row, column) -> sums[column] != 0 ? get(row, column) / sums[column] : row == column ? 1 : 0);
    }

    /** The same with zeros on the diagonal. */
    public SquareMatrix offDiagonal() {
        return of(size(), (row, column) -> row == column ? 0 : get(row, column));
    }

    /** The inverse, unless the matrix is singular to working precision. */
    public Optional<SquareMatrix> inverse() {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(size());
        if (!solver.setA(entries.copy())) {
            return Optional.empty();
        }
        DMatrixRMaj inverse = new DMatrixRMaj(size(), size());
        solver.invert(inverse);
        return Optional.of(new SquareMatrix(inverse))
                .filter(found -> Arrays.stream(inverse.data).allMatch(Double::isFinite)
                        && found.norm() * norm() < WORST_CONDITION);
    }
}
