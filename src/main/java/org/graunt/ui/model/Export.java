package org.graunt.ui.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;

/** A table that the window can write: the same as a command writes. */
public record Export(String title, BiFunction<Study, Cancellation, Result> analysis) {
    public static final Export BALANCED = of("Balanced account", Analysis::balance);
    public static final Export CHECKS = of("Checks", Analysis::check);
    public static final Export EXPECTANCIES = of("Coefficients and expectancies", Analysis::markov);
    public static final Export PROJECTION = new Export(
            "Projection",
            (study, cancellation) -> Analysis.of(study, cancellation)
                    .project((int) study.settings().number(Setting.PROJECTION_STEPS)));
    public static final Export LONG_RUN = of("Long run", Analysis::stable);

    /** For a table that is quickly made, or made already. */
    public Export(String title, Function<Study, Result> analysis) {
        this(title, (study, unusedCancellation) -> analysis.apply(study));
    }

    /** For an analysis, which tells its progress and can be cancelled. */
    public static Export of(String title, Function<Analysis, Result> analysis) {
        return new Export(title, (study, cancellation) -> analysis.apply(Analysis.of(study, cancellation)));
    }

    /** Those in the File menu. Pages offer more. */
    public static List<Export> main() {
        return List.of(BALANCED, CHECKS, EXPECTANCIES, PROJECTION, LONG_RUN);
    }
}
