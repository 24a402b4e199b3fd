package org.graunt.analysis.projection;

import java.util.List;
import java.util.function.Function;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Printing.Part;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.projection.longrun.StableState;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/** The Long run page, and the command {@code stable}. */
public final class LongRunSubject {
    public static final View SUMMARY = view("Summary", StableViews::summary)
            .writing(LongRunSubject::wholeState)
            .printed(
                    "Long run",
                    (results, brief) -> List.of(Part.titled("Stable population")
                            .with(Pick.TABLE, ProjectionQuestion.EVERY_STATE)
                            .alsoInFull("Long run")));
    public static final View AGE_PROFILES = view("Age profiles", StableViews::ageProfiles);
    public static final View REPRODUCTION =
            view("Reproduction", StableViews::reproduction).printed("Net reproduction");
    public static final View SENSITIVITY =
            view("Sensitivity", StableViews::sensitivity).laidOut(false, 0.48);

    /** A report does not wait for the roots of a matrix so large that its damping ratio was not sought. */
    public static final View ROOTS = view("Roots", ComponentViews::roots)
            .laidOut(false, 0.48)
            .printed(
                    "Roots and their components",
                    (results, brief) ->
                            Double.isNaN(Projections.of(results).stable().dampingRatio())
                                    ? List.of()
                                    : List.of(Part.titled("Roots and their components")));

    public static final View COMPONENTS = view("Components", ComponentViews::components);
    public static final View DISSIMILARITY =
            view("Dissimilarity", ConvergenceViews::dissimilarity).printed("Dissimilarity");
    public static final View INDICES = view("Indices", ConvergenceViews::indices, ProjectionOption.STANDARD)
            .laidOut(false, 0.44)
            .printed("Standardised indices");
    public static final View RATES = view("Rates", ConvergenceViews::rates);

    public static final Subject SUBJECT = new Subject(
            "Long run",
            "long-run.md",
            new ViewSet(
                    "stable",
                    "Writes the long run: growth, stable shares, reproductive values and the spectrum, or a part of Liaw's analysis.",
                    List.of("study.xlsx -o long-run.csv", "study.xlsx --view roots --age 45-49"),
                    List.of(
                            SUMMARY,
                            AGE_PROFILES,
                            REPRODUCTION,
                            SENSITIVITY,
                            ROOTS,
                            COMPONENTS,
                            DISSIMILARITY,
                            INDICES,
                            RATES)));

    private LongRunSubject() {}

    private static View view(String title, Function<ProjectionQuestion, Exhibit> showing, Option... options) {
        return View.of(
                        title,
                        asked -> {
                            ProjectionQuestion question = new ProjectionQuestion(asked);
                            return showing.apply(question).warning(question.projections.warningsOfLongRun());
                        },
                        options)
                .taking(
                        List.of(StudyOption.INTERVAL, Pick.BY, ProjectionOption.AGE, ProjectionOption.TIME),
                        ProjectionSubject.OF_THE_MODEL)
                .writtenAs(Item.LONG_RUN)
                .laidOut(false, 0.63);
    }

    private static CommandOutput wholeState(Question asked) {
        Projections all = Projections.of(asked.results());
        StableState stable = all.stable();
        return new CommandOutput(
                stable.table(),
                stable.headline() + " " + stable.assumption(),
                ProblemList.distinct(
                        asked.results().balancing().problems(), all.warningsOfLongRun(), stable.warnings()));
    }
}
