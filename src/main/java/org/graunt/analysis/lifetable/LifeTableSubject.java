package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graunt.account.cells.AccountKind;
import org.graunt.analysis.CommandOutput;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Results;
import org.graunt.analysis.expectancy.StoneView;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Printing;
import org.graunt.analysis.view.Printing.Part;
import org.graunt.analysis.view.Question;
import org.graunt.analysis.view.Subject;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.analysis.view.ViewSet;
import org.graunt.lifetable.source.Schedule;
import org.graunt.table.Item;

/** The Life table page, and the commands {@code lifetable}, {@code rates} and {@code markov}. */
public final class LifeTableSubject {
    private static final String HEADING = "Life table";
    private static final int GROUPS_IN_A_DOCUMENT = 4;
    private static final int GROUPS_IN_A_WORKBOOK = 12;

    /** Each can change what {@code lifetable} writes. */
    private static final List<Option> OF_THE_TABLES = List.of(
            LifeTableOption.INFANT_RULE,
            LifeTableOption.INFANT_YEARS,
            LifeTableOption.LAST_AGE,
            LifeTableOption.LAST_EXPECTANCY,
            LifeTableOption.RADIX,
            LifeTableOption.START_STATE,
            LifeTableOption.COHORT_AGE,
            LifeTableOption.STAYERS,
            LifeTableOption.SMOOTHING,
            LifeTableOption.OPEN_SURVIVORSHIP,
            LifeTableOption.INTERVALS,
            LifeTableOption.DRAWS,
            LifeTableOption.COMPARE_WITH,
            LifeTableOption.ACTIVE_STATE);

    public static final View LIFE_TABLE = function("Life table", FunctionTabulations::lifeTable)
            .writing(LifeTableSubject::written)
            .printed(HEADING, LifeTableSubject::mainParts);
    public static final View EXPECTANCIES = function(
                    "Expectancies by state at each age", FunctionTabulations::expectancies)
            .keyed("expectancies")
            .printed(HEADING, ofSeveralStates("Expectancies by state at each age"));
    public static final View SURVIVORS = function(
                    "Survivors, deaths and years by state",
                    FunctionTabulations::survivors,
                    LifeTableOption.START_STATE,
                    LifeTableOption.COHORT_AGE)
            .keyed("survivors");
    public static final View CHANGES =
            function("Moves or transitions", FunctionTabulations::changes).keyed("moves");
    public static final View RATES = function("Rates", FunctionTabulations::rates);
    public static final View PROBABILITIES = function("Probabilities", FunctionTabulations::probabilities);
    public static final View PERSON_YEARS = function("Person-years", FunctionTabulations::personYears);
    public static final View SURVIVORSHIP =
            function("Survivorship", FunctionTabulations::survivorship, LifeTableOption.OPEN_SURVIVORSHIP);
    public static final View SPELLS = view(
                    "First entries and spells",
                    question -> question.exhibit(QuestionTabulations.spells(
                            question.table(),
                            question.origin,
                            question.tables.results().cancellation())),
                    LifeTableOption.START_STATE,
                    LifeTableOption.COHORT_AGE)
            .keyed("spells");
    public static final View CAUSES = view(
                    "Causes of death", question -> question.exhibit(QuestionTabulations.causes(question.table())))
            .keyed("causes");
    public static final View WORKING_LIFE = view(
                    "Working life",
                    question -> question.exhibit(
                            WorkingLifeTable.of(question.table()).tabulation()),
                    LifeTableOption.ACTIVE_STATE)
            .printed(HEADING, ofSeveralStates("Working life"));
    public static final View INTERVALS = view(
                    "Intervals", LifeTableQuestion::intervals, LifeTableOption.INTERVALS, LifeTableOption.DRAWS)
            .printed(
                    HEADING,
                    (results, brief) -> results.options().is(LifeTableOption.INTERVALS, "none")
                            ? List.of()
                            : ofEachGroup("Intervals", results, brief)
                                    .map(part -> part.withDrawings(0))
                                    .toList());
    public static final View DIFFERENCE = withShared(View.of(
                    "Difference between two tables",
                    asked -> new LifeTableQuestion(asked, "Years in: ").difference(),
                    LifeTableOption.COMPARE_WITH))
            .keyed("difference");
    public static final View MODEL_SCHEDULES = view(
                    "Model migration schedules", LifeTableQuestion::modelSchedules, LifeTableOption.SMOOTHING)
            .keyed("model-schedules");

    public static final View SOLUTIONS = View.of(
                    "Rates and probabilities, three ways",
                    asked -> new LifeTableQuestion(asked, "From: ").solutions(),
                    StudyOption.INTERVAL,
                    LifeTableOption.SOURCE,
                    LifeTableOption.TRANSITION_METHOD,
                    LifeTableOption.RATE_METHOD,
                    LifeTableOption.RATES_BY,
                    LifeTableOption.STAYERS)
            .keyed("solutions")
            .taking(List.of(), List.of(LifeTableOption.INFANT_RULE, LifeTableOption.INFANT_YEARS))
            .laidOut(true, 0.4)
            .writing(asked -> RateFigures.of(LifeTables.of(asked.results())));

    public static final Subject SUBJECT = new Subject(
            "Life table",
            "life-tables.md",
            false,
            List.of(
                    new ViewSet(
                            "lifetable",
                            "Writes the multistate life table of each group: from rates, probabilities, survivorship, census transitions or an account. It has every function of every group, unless a view, a group or a state is named.",
                            List.of(
                                    "rates.csv --method linear -o table.xlsx",
                                    "rates.csv --view survivors --group Female"),
                            List.of(
                                    LIFE_TABLE,
                                    EXPECTANCIES,
                                    SURVIVORS,
                                    CHANGES,
                                    RATES,
                                    PROBABILITIES,
                                    PERSON_YEARS,
                                    SURVIVORSHIP,
                                    SPELLS,
                                    CAUSES,
                                    WORKING_LIFE,
                                    INTERVALS,
                                    DIFFERENCE,
                                    MODEL_SCHEDULES)),
                    new ViewSet(
                            "rates",
                            "Writes exposures, annual rates with their standard errors, and the interval's probabilities: from an account, from rates or from probabilities.",
                            List.of("marriages.csv --method exact -o rates.csv"),
                            List.of(SOLUTIONS)),
                    new ViewSet(
                            "markov",
                            "Writes Stone's coefficients, their fundamental matrix and the expectancies.",
                            List.of("study.xlsx -o expectancies.csv"),
                            List.of(StoneView.VIEW))),
            LifeTableSubject::suiting);

    private LifeTableSubject() {}

    /** Every function of every group, unless a command names the group or the state whose table it wants. */
    private static CommandOutput written(Question asked) {
        return asked.isStrict()
                        && !(asked.wanted(LifeTableOption.GROUP) + asked.wanted(LifeTableOption.STATE)).isEmpty()
                ? Focus.on(LIFE_TABLE)
                        .written(asked.results(), LIFE_TABLE.showing().apply(asked))
                : LifeTableFigures.of(LifeTables.of(asked.results()));
    }

    private static View suiting(Inputs inputs) {
        if (LifeTables.hasTypedFigures(inputs)) {
            return LIFE_TABLE;
        }
        if (inputs.has(Item.COEFFICIENT) || inputs.account().kind() == AccountKind.TRANSITION) {
            return StoneView.VIEW;
        }
        return !inputs.hasAccount() || inputs.account().cells().hasAgeBases() ? LIFE_TABLE : SOLUTIONS;
    }

    private static View function(String title, Function<FunctionTabulations, Tabulation> table, Option... options) {
        return view(title, question -> question.exhibit(table.apply(question.functions())), options);
    }

    private static View view(String title, Function<LifeTableQuestion, Exhibit> showing, Option... options) {
        return withShared(View.of(title, asked -> showing.apply(new LifeTableQuestion(asked, "From: ")), options));
    }

    private static View withShared(View view) {
        return view.taking(
                        List.of(
                                StudyOption.INTERVAL,
                                LifeTableOption.GROUP,
                                LifeTableOption.STATE,
                                LifeTableOption.SOURCE,
                                LifeTableOption.METHOD,
                                LifeTableOption.TRANSITION_METHOD),
                        OF_THE_TABLES)
                .laidOut(true, 0.4);
    }

    /** Each group's table and its first chart. The last part brings the whole table, and says if groups are left out. */
    private static List<Part> mainParts(Results results, boolean brief) {
        List<Part> parts = new ArrayList<>(ofEachGroup(HEADING, results, brief)
                .map(part -> part.withDrawings(1))
                .toList());
        int groups = LifeTables.of(results).schedules().size();
        String cut = parts.size() == groups
                ? ""
                : String.format(
                        Locale.getDefault(),
                        "These are the tables of the first %d of %,d groups.",
                        parts.size(),
                        groups);
        parts.set(
                parts.size() - 1,
                parts.get(parts.size() - 1).alsoInFull(HEADING).noting(cut));
        return parts;
    }

    private static Printing.Parts ofSeveralStates(String title) {
        return (results, brief) -> ofEachGroup(title, results, brief)
                .filter(unused -> LifeTables.of(results).schedules().stream()
                        .anyMatch(schedule -> schedule.group().size() > 1))
                .map(part -> part.withDrawings(0))
                .toList();
    }

    private static Stream<Part> ofEachGroup(String title, Results results, boolean brief) {
        List<Schedule> all = LifeTables.of(results).schedules();
        return all.stream()
                .limit(brief ? GROUPS_IN_A_DOCUMENT : GROUPS_IN_A_WORKBOOK)
                .map(schedule -> schedule.group().name())
                .map(name -> Part.titled(all.size() == 1 ? title : title + ", " + name)
                        .with(LifeTableOption.GROUP, name));
    }
}
