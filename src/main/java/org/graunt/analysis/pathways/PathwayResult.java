package org.graunt.analysis.pathways;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.analysis.CommandOutput;
import org.graunt.table.FigureTable;

/**
 * What an analysis of pathways works out.
 *
 * @param tables ways of looking at it, of which there is at least one
 * @param matrix the derived coefficients, as figures that open as a study
 */
record PathwayResult(CommandOutput output, List<Table> tables, Optional<Supplier<FigureTable>> matrix) {
    /** A table with its chart, made when it is wanted. */
    record Table(String name, Supplier<Sketch> sketch) {}
}
