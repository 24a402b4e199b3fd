package org.graunt.analysis.projection;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTableOption;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.Printing.Part;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.numeric.Indexes;
import org.graunt.projection.Projection;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;
import org.graunt.table.TextTable;

/** The Projection page, and the command {@code project}. */
public final class ProjectionSubject {
    /** The options that the growth matrix and its starting population follow from. */
    static final List<Option> OF_THE_MODEL = List.of(
            ProjectionOption.START,
            ProjectionOption.STEP_YEARS,
            ProjectionOption.SEX_RATIO,
            ProjectionOption.NEWBORN,
            LifeTableOption.METHOD,
            LifeTableOption.OPEN_SURVIVORSHIP,
            LifeTableOption.SOURCE);

    private static final Option[] OF_THE_FAN = {
        ProjectionOption.FIGURE_ERRORS,
        ProjectionOption.FERTILITY_SD,
        ProjectionOption.MORTALITY_SD,
        ProjectionOption.MOVES_SD,
        ProjectionOption.ABROAD_SD,
        ProjectionOption.DRAWS,
        ProjectionOption.SEED
    };

    public static final View POPULATION = view("Population", ProjectionViews::population)
            .writing(ProjectionSubject::asAccount)
            .printed(
                    "Projection",
                    (results, brief) -> List.of(Part.titled("Projected population")
                            .with(Pick.TABLE, ProjectionQuestion.EVERY_STATE)
                            .alsoInFull("Projection")));
    public static final View PYRAMID = view("Pyramid", ProjectionViews::pyramid);
    public static final View CHANGE = view("Change", ProjectionViews::change);
    public static final View FLOWS = view("Flows", ProjectionViews::flows);
    public static final View INDICATORS = view("Indicators", ScenarioViews::indicators, ProjectionOption.WORKING_AGES)
            .printed("Projected indicators");
    public static final View SCENARIOS = view("Scenarios", ProjectionSubject::scenarios)
            .laidOut(false, 0.52)
            .printed(
                    "Scenarios",
                    (results, brief) -> ownScenarios(results)
                            .limit(1)
                            .map(unused -> Part.titled("Scenarios"))
                            .toList());
    public static final View COMPARISON = view("Comparison", ScenarioViews::comparison)
            .laidOut(true, 0.55)
            .printed(
                    "Scenarios against fixed rates",
                    (results, brief) -> ownScenarios(results)
                            .map(name ->
                                    Part.titled(name + " against fixed rates").with(ProjectionOption.SCENARIO, name))
                            .toList());
    public static final View LABOUR_FORCE = view(
                    "Labour force",
                    LabourView::of,
                    ProjectionOption.TREND,
                    ProjectionOption.TREND_CHANGE,
                    ProjectionOption.TREND_CEILING)
            .laidOut(false, 0.48)
            .printed("Labour force");

    /** A fan takes long, so a report has it only where the study says how to draw it. */
    public static final View FAN = view("Fan", Fan::of, OF_THE_FAN)
            .printed(
                    "Fan of the projection",
                    (results, brief) -> Stream.of(OF_THE_FAN).anyMatch(results.options()::isGiven)
                            ? List.of(Part.titled("Fan of the projection"))
                            : List.of());

    public static final View BACK_TEST =
            view("Back-test", BackTest::of).laidOut(false, 0.48).printed("Back-test of the projection");

    public static final Subject SUBJECT = new Subject(
            "Projection",
            "projections.md",
            new ViewSet(
                    "project",
                    "Carries a population forward, at fixed rates or by a scenario, and writes it with its components of change.",
                    List.of(
                            "study.xlsx --steps 10 --abroad open -o projection.xlsx",
                            "study.xlsx --steps 10 --view comparison --scenario Low"),
                    List.of(
                            POPULATION,
                            PYRAMID,
                            CHANGE,
                            FLOWS,
                            INDICATORS,
                            SCENARIOS,
                            COMPARISON,
                            LABOUR_FORCE,
                            FAN,
                            BACK_TEST)));

    private ProjectionSubject() {}

    private static View view(String title, Function<ProjectionQuestion, Exhibit> showing, Option... options) {
        return View.of(
                        title,
                        asked -> {
                            ProjectionQuestion question = new ProjectionQuestion(asked);
                            return showing.apply(question).warning(question.projections.warnings());
                        },
                        options)
                .taking(
                        List.of(
                                StudyOption.INTERVAL,
                                StudyOption.STEPS,
                                ProjectionOption.ABROAD,
                                ProjectionOption.SCENARIO,
                                ProjectionOption.AGAINST,
                                Pick.BY,
                                ProjectionOption.LABEL,
                                ProjectionOption.TIME),
                        OF_THE_MODEL)
                .writtenAs(Item.PROJECTION)
                .laidOut(false, 0.63);
    }

    private static Stream<String> ownScenarios(Results results) {
        return Projections.of(results).scenarioNames().stream().skip(1);
    }

    /** The scenarios' results, and then the rows that say what they assume. */
    private static Exhibit scenarios(ProjectionQuestion question) {
        Exhibit exhibit = ScenarioViews.scenarios(question);
        TextTable saved = question.projections.options().table(SavedSheet.SCENARIOS);
        List<Tabulation.Row> rows = Indexes.list(
                saved.size(),
                row -> new Tabulation.Row(Scenarios.COLUMNS.stream()
                        .map(column -> saved.get(row, column))
                        .toList()));
        return exhibit.withTables(
                exhibit.table(),
                new Tabulation(
                        "Assumptions of the scenarios",
                        List.of("Scenario", "Quantity", "Where", "Time", "Value"),
                        List.of(),
                        rows));
    }

    /** The whole projection as an account, or the one step that a command names. */
    private static CommandOutput asAccount(Question asked) {
        ProjectionQuestion question = new ProjectionQuestion(asked);
        Projection projection = question.projections.projection(question.scenario());
        boolean oneStep =
                asked.isStrict() && !asked.wanted(ProjectionOption.TIME).isEmpty();
        int first = oneStep ? question.step(projection, projection.steps() - 1, 0) : 0;
        return new CommandOutput(
                projection.table(first, oneStep ? first + 1 : projection.steps()),
                projection.assumption(),
                ProblemList.distinct(
                        asked.results().balancing().problems(),
                        question.projections.warnings(),
                        oneStep ? List.of() : projection.warnings()));
    }

    /** One step of a scenario as an account, under a title. */
    public record OneStep(String title, FigureTable account, String assumption) {}

    /** The step of the picked scenario that starts at the picked time, or else the nearest. */
    public static OneStep step(Question asked) {
        ProjectionQuestion question = new ProjectionQuestion(asked);
        String scenario = question.scenario();
        Projection projection = question.projections.projection(scenario);
        int step = Math.min(question.step(projection, projection.steps(), 0), projection.steps() - 1);
        return new OneStep(
                scenario + ", " + projection.time(step).span(projection.time(step + 1)),
                projection.table(step, step + 1),
                projection.assumption());
    }
}
