package org.graunt.ui.model;

import java.util.List;
import java.util.function.Function;
import org.graunt.study.Analysis;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;

/** A table that the window can write: the same as a command writes. */
public record Export(String title, Function<Study, Result> analysis) {
    public static final Export BALANCED =
            new Export("Balanced account", study -> Analysis.of(study).balance());
    public static final Export CHECKS =
            new Export("Checks", study -> Analysis.of(study).check());
    public static final Export EXPECTANCIES = new Export(
            "Coefficients and expectancies", study -> Analysis.of(study).markov());
    public static final Export PROJECTION = new Export(
            "Projection",
            study -> Analysis.of(study).project((int) study.settings().number(Setting.PROJECTION_STEPS)));
    public static final Export LONG_RUN =
            new Export("Long run", study -> Analysis.of(study).stable());

    /** Those in the File menu. Pages offer more. */
    public static List<Export> main() {
        return List.of(BALANCED, CHECKS, EXPECTANCIES, PROJECTION, LONG_RUN);
    }
}
