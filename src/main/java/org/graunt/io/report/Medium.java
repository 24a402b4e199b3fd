package org.graunt.io.report;

/** What a report is read in, which decides how much of a large study it shows. */
public enum Medium {
    /** HTML or PDF: summaries, and the matrices that fit a few pages. */
    DOCUMENT(12, 6_000, 200, "The results workbook has them all."),
    /** Every row of every result, and the matrices that Excel opens at ease. */
    WORKBOOK(60, 120_000, 1_048_570, "A sheet holds no more. Export the table as .csv.");

    private final int mostMatrices;
    private final int mostMatrixCells;
    private final int mostRows;
    private final String whereTheRestIs;

    Medium(int mostMatrices, int mostMatrixCells, int mostRows, String whereTheRestIs) {
        this.mostMatrices = mostMatrices;
        this.mostMatrixCells = mostMatrixCells;
        this.mostRows = mostRows;
        this.whereTheRestIs = whereTheRestIs;
    }

    int mostMatrices() {
        return mostMatrices;
    }

    /** Over all the matrices, in one view. */
    int mostMatrixCells() {
        return mostMatrixCells;
    }

    Table fit(Table table) {
        return table.first(mostRows, whereTheRestIs);
    }
}
