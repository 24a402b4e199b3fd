package org.graunt.ui.model;

import java.util.List;
import java.util.function.Function;
import org.graunt.analysis.Results;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Setting;

/** A table that the window can write: the same as a command writes. */
public record Export(String title, Function<Results, Result> analysis) {
    public static final Export BALANCED = of("Balanced account", Analysis::balance);
    public static final Export CHECKS = of("Checks", Analysis::check);
    public static final Export EXPECTANCIES = of("Coefficients and expectancies", Analysis::markov);
    public static final Export PROJECTION = new Export(
            "Projection",
            results -> Analysis.of(results)
                    .project((int) results.document().settings().number(Setting.PROJECTION_STEPS)));
    public static final Export LONG_RUN = of("Long run", Analysis::stable);

    public static Export of(String title, Function<Analysis, Result> analysis) {
        return new Export(title, results -> analysis.apply(Analysis.of(results)));
    }

    /** Those in the File menu. Pages offer more. */
    public static List<Export> main() {
        return List.of(BALANCED, CHECKS, EXPECTANCIES, PROJECTION, LONG_RUN);
    }
}
