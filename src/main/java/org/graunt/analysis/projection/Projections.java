package org.graunt.analysis.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Memo;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.option.StudyOption;
import org.graunt.markov.thin.HumanLimits;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.BirthRule;
import org.graunt.projection.Conditions;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.Projection;
import org.graunt.projection.Regime;
import org.graunt.projection.RegimeLimits;
import org.graunt.projection.Regimes;
import org.graunt.projection.Steering;
import org.graunt.projection.longrun.AnalyticSolution;
import org.graunt.projection.longrun.ConvergencePaths;
import org.graunt.projection.longrun.StableState;
import org.graunt.projection.scenario.Levels;
import org.graunt.projection.scenario.Quantity;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.TextColumn;
import org.graunt.table.Time;
import org.graunt.table.labels.LabelList;

/** The projections of one version of a study, each made when it is first wanted. Internal. */
public final class Projections {
    /** The ratio from which a bias in fertility is pointed out. */
    private static final double NOTABLY = 1.05;

    private final Results results;
    private final Memo<GrowthMatrix> growth = new Memo<>();
    private final Memo<Optional<PeriodMatrices>> periods = new Memo<>();
    private final Memo<FigureTable> stocks = new Memo<>();
    private final Memo<Optional<Population>> present = new Memo<>();
    private final Memo<StableState> stable = new Memo<>();
    private final Memo<ConvergencePaths> convergence = new Memo<>();
    private final Memo<Scenarios> scenarios = new Memo<>();
    private final Memo<AnalyticSolution> solution = new Memo<>();
    private final Map<String, Memo<Projection>> projections = new HashMap<>();

    private Projections(Results results) {
        this.results = results;
    }

    public static Projections of(Results results) {
        return results.part(Projections.class, Projections::new);
    }

    Results results() {
        return results;
    }

    SavedOptions options() {
        return results.options();
    }

    StateSpace states() {
        return growth().states();
    }

    /** What a count of 1 stands for. */
    String unit() {
        return results.inputs().countedIn();
    }

    /** Growth rows come first. Rates are used where the life tables use them, unless only the account has births. */
    boolean isFromRates() {
        Inputs inputs = results.inputs();
        boolean hasAccount = inputs.hasAccount();
        boolean hasBirthRates = has(Item.BIRTH_RATE);
        return !has(Item.GROWTH)
                && (hasAccount
                        ? hasBirthRates && !LifeTables.of(results).isFromAccount()
                        : hasBirthRates
                                || has(Item.ANNUAL_IMMIGRATION)
                                || has(Item.EMIGRATION_RATE)
                                || LifeTables.hasTypedFigures(inputs));
    }

    private boolean has(Item item) {
        return results.inputs().has(item);
    }

    /** The matrix of the chosen interval or time, or else of the last. The long run rests on it. */
    public GrowthMatrix growth() {
        results.inputs().account().requireOneSpelling();
        return growth.get(() -> {
            if (!isFromRates() && !has(Item.GROWTH) && !results.inputs().hasAccount()) {
                throw new NotApplicableException(
                        "The study",
                        "it has nothing to project by.",
                        "Add an interval with an opening population, flows and a closing population; or rates, such as"
                                + " birth_rate and death_rate rows; or a matrix of growth rows.");
            }
            GrowthMatrix matrix = periods()
                    .map(PeriodMatrices::last)
                    .orElseGet(() -> believable(results.accountGrowth().with(birthRule())));
            OptionalDouble years = options().number(ProjectionOption.STEP_YEARS);
            if (!isFromRates() && years.isPresent() && Math.abs(years.getAsDouble() - matrix.years()) > 0.01) {
                throw ProjectionOption.STEP_YEARS.refusal(
                        options().text(ProjectionOption.STEP_YEARS),
                        "Leave it blank: only rates can be given another step.");
            }
            return matrix;
        });
    }

    private BirthRule birthRule() {
        return new BirthRule(
                options().number(ProjectionOption.SEX_RATIO),
                LabelList.split(options().text(ProjectionOption.NEWBORN)));
    }

    /** Absent where the projection is made from an account. */
    private Optional<PeriodMatrices> periods() {
        return periods.get(() -> isFromRates() || has(Item.GROWTH)
                ? Optional.of(new PeriodMatrices(this, birthRule()))
                : Optional.empty());
    }

    /** The rates of each step from the start. */
    Regimes regimes() {
        Regime last = growth().regime();
        return periods().map(own -> own.from(start())).orElse(Regimes.constant(last));
    }

    /**
     * Refuses a matrix whose fertility or mortality is impossible. The life tables of rates have been checked already.
     * Growth rows, and figures with no deaths at all, need not be about the length of life, and get only a warning.
     */
    GrowthMatrix believable(GrowthMatrix matrix) {
        Regime regime = matrix.regime();
        Conditions own = regime.conditions(false);
        boolean ofRates = matrix.source() == GrowthMatrix.Source.RATES;
        HumanLimits.unlessImpossible(
                RegimeLimits.ofFertility(regime, own, matrix.source() != GrowthMatrix.Source.ACCOUNT));
        Optional<Problem> ofLife = ofRates ? Optional.empty() : RegimeLimits.ofMortality(regime, own);
        if (matrix.source() == GrowthMatrix.Source.ACCOUNT && has(Item.DEATHS)) {
            HumanLimits.unlessImpossible(ofLife);
        }
        return matrix.warning(ofLife.map(Problem::asWarning).stream().toList());
    }

    /** The balanced populations of every date. */
    FigureTable stocks() {
        return stocks.get(() -> results.balanced().populations());
    }

    /** The dates that have a population, in order. */
    List<Time> stockTimes() {
        return stocks().text(Columns.TIME).dictionary().stream()
                .flatMap(text -> Time.parse(text).stream())
                .distinct()
                .sorted()
                .toList();
    }

    FigureTable stocksAt(Time time) {
        TextColumn column = stocks().text(Columns.TIME);
        List<Boolean> wanted = column.dictionary().stream()
                .map(text -> Time.parse(text).filter(time::equals).isPresent())
                .toList();
        return stocks().select(stocks().columns(), row -> wanted.get(column.code(row)));
    }

    /** The populations of the chosen start, or else of every date. A projection starts from the latest of them. */
    FigureTable startingStocks() {
        Optional<Time> chosen = Time.parse(options().text(ProjectionOption.START));
        if (chosen.isPresent() && !stockTimes().contains(chosen.get())) {
            throw ProjectionOption.START.refusal(chosen.get().toString(), "Choose one of " + stockTimes() + ".");
        }
        return chosen.map(this::stocksAt).orElseGet(this::stocks);
    }

    /** The population to start from, if the study has one. */
    public Optional<Population> present() {
        return present.get(() -> Population.latest(startingStocks(), growth()));
    }

    public Population start() {
        return present()
                .orElseThrow(() -> new NotApplicableException(
                        "The study", "it has no population to start from.", "Add a population row for each state."));
    }

    /** Whether the study's own migration abroad is projected. */
    boolean isOpen() {
        String chosen = options().text(ProjectionOption.ABROAD);
        return (chosen.isEmpty() ? usualAbroad() : chosen).equals("open");
    }

    /** Unless the study says otherwise, migration abroad goes on only where it is typed as rates. */
    String usualAbroad() {
        return has(Item.ANNUAL_IMMIGRATION) || has(Item.EMIGRATION_RATE) ? "open" : "closed";
    }

    public List<String> scenarioNames() {
        return Scenarios.names(options().table(SavedSheet.SCENARIOS));
    }

    Scenarios scenarios() {
        return scenarios.get(() -> new Scenarios(
                options().table(SavedSheet.SCENARIOS),
                regimes(),
                start(),
                isOpen(),
                results.inputs().groupings()));
    }

    int steps() {
        return (int) options().value(StudyOption.STEPS);
    }

    /** One of the {@link #scenarioNames()}, for as many steps as the settings say. */
    public Projection projection(String scenario) {
        return projections.computeIfAbsent(scenario, unused -> new Memo<>()).get(() -> projection(scenario, steps()));
    }

    public Projection projection(String scenario, int steps) {
        Steering steering = scenarios().steering(scenario);
        Regimes regimes = regimes();
        return Projection.run(
                regimes,
                start(),
                scenario.equals(Scenarios.FIXED)
                        ? steering
                        : (step, opening) -> believable(scenario, step, regimes.at(step), steering.at(step, opening)),
                assumption(scenario, steps),
                steps,
                results.cancellation());
    }

    /** Refuses the conditions of a scenario's step where they, and not the study's own rates, are impossible. */
    private Conditions believable(String scenario, int step, Regime regime, Conditions conditions) {
        boolean raisesFertility = Arrays.stream(conditions.fertility()).anyMatch(factor -> factor > 1);
        Optional<Problem> fault = RegimeLimits.ofMortality(regime, conditions)
                .filter(found -> found.isError()
                        && RegimeLimits.ofMortality(regime, regime.conditions(false))
                                .filter(Problem::isError)
                                .isEmpty())
                .or(() -> raisesFertility ? RegimeLimits.ofFertility(regime, conditions, false) : Optional.empty());
        if (fault.isPresent()) {
            throw new DataException(
                    scenario + ", in the step from " + start().after(step * regime.years()) + ". "
                            + fault.get().place(),
                    fault.get().fault(),
                    "Check the scenario's values. A factor of 1 means no change.");
        }
        return conditions;
    }

    private String assumption(String scenario, int steps) {
        GrowthMatrix matrix = growth();
        List<Time> times = periods()
                .filter(PeriodMatrices::hasPeriods)
                .map(own -> own.timesUsed(start(), steps))
                .orElse(List.of());
        boolean fixed = scenario.equals(Scenarios.FIXED);
        boolean abroad =
                IntStream.range(0, Math.max(1, steps)).mapToObj(regimes()::at).anyMatch(Regime::hasMigrationAbroad);
        String course = times.size() > 1
                ? " are those of each period from " + times.get(0) + " to " + times.get(times.size() - 1)
                        + (fixed ? "" : ", changed as in " + scenario)
                : (times.isEmpty() ? "" : " of " + times.get(0))
                        + (fixed ? " stay as they are" : " change as in " + scenario);
        return matrix.basis()
                + course
                + (!abroad
                        ? "."
                        : isOpen()
                                ? ", with the study's emigration rates and numbers of immigrants."
                                : ". The study's migration to and from abroad is left out, since the projection is closed.")
                + matrix.caveat();
    }

    /** A sentence after a space, where the figures say nothing of infants who are gone within a step; otherwise blank. */
    String caveatOnInfants() {
        return states().hasAges() && growth().regime().childbearing().newborn().isEmpty()
                ? " Children who die or emigrate in the step of their birth are not counted."
                : "";
    }

    public StableState stable() {
        return stable.get(() -> StableState.of(growth(), present(), results.cancellation()));
    }

    public ConvergencePaths convergence() {
        return convergence.get(() -> ConvergencePaths.of(growth(), start(), stable(), results.cancellation()));
    }

    AnalyticSolution solution(Cancellation cancellation) {
        return solution.get(() -> new AnalyticSolution(stable(), start(), cancellation));
    }

    /** An account's growth matrix gives the births of all its women to those who do not emigrate. */
    private Optional<Problem> closedFertility() {
        Regime regime = growth().regime();
        if (growth().source() != GrowthMatrix.Source.ACCOUNT
                || present().isEmpty()
                || !regime.hasMigrationAbroad()
                || !Levels.applies(Quantity.TOTAL_FERTILITY, regime)) {
            return Optional.empty();
        }
        Levels levels = new Levels(regime, IntStream.range(0, states().size()).toArray(), start().counts());
        double closed = levels.of(Quantity.TOTAL_FERTILITY, regime.conditions(false));
        double open = levels.of(Quantity.TOTAL_FERTILITY, regime.conditions(true));
        return closed > NOTABLY * open
                ? Optional.of(Problem.warning(
                        "Without migration abroad",
                        "migrants' births go to the women who stay, which raises total fertility from "
                                + Notation.POINT.format(open, 3) + " to " + Notation.POINT.format(closed, 3) + ".",
                        "An open projection has no such bias. For the long run, give birth rates."))
                : Optional.empty();
    }

    /** The warnings of the matrix, of what it is made from, of the starting population and of the options. */
    public List<Problem> warnings() {
        return warnings(steps());
    }

    /** The same for a projection of so many steps. */
    public List<Problem> warnings(int steps) {
        List<Problem> own = new ArrayList<>(periods()
                .filter(all -> all.hasPeriods() && present().isPresent())
                .map(all -> all.warnings(start(), steps))
                .orElse(growth().warnings()));
        if (present().isPresent() && options().table(SavedSheet.SCENARIOS).size() > 0) {
            own.addAll(scenarios().warnings());
        }
        return warnings(own, !isOpen());
    }

    /** The same for the long run, which is always closed. */
    public List<Problem> warningsOfLongRun() {
        return warnings(growth().warnings(), true);
    }

    private List<Problem> warnings(List<Problem> ofMatrix, boolean closed) {

        return ProblemList.distinct(
                results.doubtsOfAccount(),
                ofMatrix,
                UnusedFigures.warning(results.inputs(), growth().source()).stream()
                        .toList(),
                present().map(Population::warnings).orElse(List.of()),
                closed ? closedFertility().stream().toList() : List.of(),
                options().warnings(SavedSheet.PROJECTION_OPTIONS),
                (isFromRates() ? options().warnings(SavedSheet.LIFE_TABLE_OPTIONS) : List.<Problem>of()));
    }
}
