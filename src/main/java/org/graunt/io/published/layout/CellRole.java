package org.graunt.io.published.layout;

/** What a cell of a published sheet is taken for. */
public enum CellRole {
    /** Titles, footers and whatever else is not read. */
    OUTSIDE,
    HEADING,
    LABEL,
    SECTION,
    FIGURE,
    /** A margin of error, which is half a confidence interval. */
    MARGIN,
    SD,
    CV,
    MIN,
    MAX,
    /** A flag or a note. */
    NOTE
}
