package org.graunt.ui.model;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graunt.analysis.Results;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.table.FigureTable;

/** A table that the window can write: the same as a command writes. */
public record Export(String title, Function<Results, FigureTable> table) {
    public static final Export BALANCED = of("Balanced account", Analysis::balance);
    public static final Export CHECKS = of("Checks", Analysis::check);

    public static Export of(String title, Function<Analysis, Result> analysis) {
        return new Export(title, results -> analysis.apply(Analysis.of(results)).table());
    }

    /** Those in the File menu. Pages offer more. */
    public static List<Export> main() {
        return List.of(
                BALANCED,
                CHECKS,
                of("Life table", Analysis::lifeTable),
                of("Coefficients and expectancies", Analysis::markov),
                of("Projection", analysis -> analysis.view("project", Map.of())),
                of("Long run", Analysis::stable));
    }
}
