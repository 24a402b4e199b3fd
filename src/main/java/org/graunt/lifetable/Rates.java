package org.graunt.lifetable;

import org.graunt.numeric.SquareMatrix;
import org.graunt.numeric.Vectors;

/**
 * Annual occurrence/exposure rates at one age.
 *
 * @param moves with origins in columns and a zero diagonal
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Rates(SquareMatrix moves, double[] deaths) {
    /** The rates of states that nobody moves between. */
    public static Rates ofDeaths(double... deaths) {
        return new Rates(SquareMatrix.zero(deaths.length), deaths);
    }

    /** The rates in a matrix like {@link #matrix()}. */
    static Rates ofMatrix(SquareMatrix matrix) {
        return new Rates(matrix.offDiagonal().times(-1), matrix.columnSums());
    }

    public int size() {
        return deaths.length;
    }

    /** Rogers's M: the rates of leaving on the diagonal, and minus the rates of moving off it. */
    SquareMatrix matrix() {
        double[] out = moves.columnSums();
        return SquareMatrix.diagonal(Vectors.of(size(), from -> out[from] + deaths[from]))
                .minus(moves);
    }
}
