package org.graunt.study.grid;

/** Says what stands where two lines cross, neither of which is a plain state. */
sealed interface Crossings permits CornerSpots, ClosedLines, CohortTable {
    Spot at(MatrixLine origin, MatrixLine destination);
}
