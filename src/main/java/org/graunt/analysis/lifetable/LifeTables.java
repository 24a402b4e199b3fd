package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.account.cells.Lexis;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.Memo;
import org.graunt.analysis.Results;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.SavedSheet;
import org.graunt.analysis.option.StudyOption;
import org.graunt.lifetable.Group;
import org.graunt.lifetable.source.AccountSchedules;
import org.graunt.lifetable.source.Construction;
import org.graunt.lifetable.source.EndlessStates;
import org.graunt.lifetable.source.RateEstimate;
import org.graunt.lifetable.source.RateEstimate.Solution;
import org.graunt.lifetable.source.Schedule;
import org.graunt.lifetable.source.Smoothing;
import org.graunt.lifetable.source.ThinSchedules;
import org.graunt.lifetable.source.TypedSchedules;
import org.graunt.markov.thin.Borrowing;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** The life tables and rates of one version of a study, each made when it is first wanted. Internal. */
public final class LifeTables {
    private final Results results;
    private final SavedOptions options;
    private final Memo<FigureTable> figures = new Memo<>();
    private final Memo<TypedSchedules> typed = new Memo<>();
    private final Memo<List<Schedule>> observed = new Memo<>();
    private final Memo<List<Schedule>> schedules = new Memo<>();
    private final Map<Integer, Memo<GroupTable>> tables = new HashMap<>();
    private final Map<Integer, Memo<Smoothing>> smoothings = new HashMap<>();

    private LifeTables(Results results) {
        this.results = results;
        options = results.options();
    }

    public static LifeTables of(Results results) {
        return results.part(LifeTables.class, LifeTables::new);
    }

    /** Whether a study has its own rates, probabilities, exposures or survivorship. */
    public static boolean hasTypedFigures(Inputs inputs) {
        return TypedSchedules.SIGNS.stream().anyMatch(inputs::has)
                || (!inputs.hasAccount() && inputs.has(Item.COHORT_SURVIVORS));
    }

    /** Whether some of those figures are still to be typed. */
    public static boolean hasBlanks(Inputs inputs) {
        return TypedSchedules.SIGNS.stream()
                .flatMapToInt(item -> IntStream.of(inputs.figures().rowsOf(item)))
                .anyMatch(inputs.figures().number(Columns.VALUE)::isBlank);
    }

    public SavedOptions options() {
        return options;
    }

    Results results() {
        return results;
    }

    /** The tables of the same study with one option changed. */
    LifeTables with(Option option, String text) {
        return of(results.with(options.with(option, text)));
    }

    /** Whether the rates follow from the account alone. */
    public boolean isFromAccount() {
        return options.text(LifeTableOption.SOURCE).equals("account")
                || (results.inputs().hasAccount() && !hasTypedFigures(results.inputs()));
    }

    /** Whether the account's balanced figures enter the tables, alone or as events over typed exposures. */
    boolean usesAccount() {
        return isFromAccount()
                || (results.inputs().hasAccount() && results.inputs().has(Item.EXPOSURE));
    }

    /** The times that have figures. */
    List<Time> times() {
        return isFromAccount() ? results.inputs().account().intervalStarts() : typed().times();
    }

    private TypedSchedules typed() {
        return typed.get(() -> typed(typedFigures(), results.options().text(StudyOption.INTERVAL)));
    }

    private TypedSchedules typed(FigureTable read, String time) {
        return new TypedSchedules(read, readsCounts(), time, unitSize(), results.cancellation());
    }

    /** Whether counts of deaths and moves stand in for typed rates that are missing. */
    public boolean readsCounts() {
        return usesAccount() || !results.inputs().hasAccount();
    }

    /** The figures that typed schedules are read from. */
    public FigureTable typedFigures() {
        results.inputs().account().requireOneSpelling();
        return figures.get(() -> DistinctFigures.ofLifeTables(results, usesAccount()));
    }

    /** Every group's table from some of the {@link #typedFigures()}, all of one time. No state is left out. */
    public List<Construction> constructions(FigureTable ofOneTime) {
        TypedSchedules read = typed(ofOneTime, "");
        return mended(read.schedules(), read.countsDeaths()).stream()
                .map(schedule ->
                        Construction.of(schedule, LifeTableOption.assumptions(options), results.cancellation()))
                .toList();
    }

    private double unitSize() {
        return results.inputs().rules().unitSize();
    }

    /** One schedule for each group, such as each sex, from which its table is made. */
    public List<Schedule> schedules() {
        return schedules.get(() -> usable(observed()));
    }

    /** The schedules as the figures give them, before any thin cell has borrowed. */
    List<Schedule> observed() {
        return observed.get(() -> {
            List<Schedule> given = isFromAccount()
                    ? account().schedules(LifeTableOption.assumptions(options).method())
                    : typed().schedules();
            List<Problem> doubts = usesAccount() ? results.doubtsOfAccount() : List.of();
            return given.stream().map(schedule -> schedule.warning(doubts)).toList();
        });
    }

    /** The schedules that tables are made from, given some like the observed ones. */
    List<Schedule> usable(List<Schedule> given) {
        return EndlessStates.leftOut(
                mended(given, isFromAccount() || typed().countsDeaths()), LifeTableOption.assumptions(options));
    }

    private List<Schedule> mended(List<Schedule> given, boolean countsDeaths) {
        return new ThinSchedules(LifeTableOption.assumptions(options), results.person(), countsDeaths).mended(given);
    }

    private AccountSchedules account() {
        IntervalAccount interval = results.events();
        return new AccountSchedules(
                interval, results.balanced().infantDeaths(interval.start()), unitSize(), results.cancellation());
    }

    /** The table of one of the {@link #schedules()}. */
    public GroupTable table(int group) {
        return tables.computeIfAbsent(group, unused -> new Memo<>())
                .get(() -> new GroupTable(
                        Construction.of(
                                schedules().get(group), LifeTableOption.assumptions(options), results.cancellation()),
                        options));
    }

    public List<GroupTable> tables() {
        int groups = schedules().size();
        List<GroupTable> all = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            results.cancellation().check("Making the life tables", (double) group / groups);
            all.add(table(group));
        }
        return all;
    }

    /** The place of the group with this name, or else of the first. */
    int groupNamed(String name) {
        return Math.max(
                0,
                schedules().stream()
                        .map(schedule -> schedule.group().name())
                        .toList()
                        .indexOf(name));
    }

    /** A group's model migration schedules, whether or not its table uses them. */
    Smoothing smoothing(int group) {
        return smoothings
                .computeIfAbsent(group, unused -> new Memo<>())
                .get(() -> table(group)
                        .construction()
                        .smoothing()
                        .orElseGet(() -> Smoothing.of(schedules().get(group), results.cancellation())));
    }

    /** Whether the account's rates can be had for cohorts as well as for age groups. */
    boolean offersCohorts() {
        return isFromAccount() && results.inputs().account().form().followsCohorts();
    }

    /** When the ages of {@link #rates} were taken, where they name cohorts. */
    Optional<Lexis> cohortBasis() {
        if (offersCohorts()) {
            return Optional.of(Lexis.END)
                    .filter(unused -> options.text(LifeTableOption.RATES_BY).equals("cohort"));
        }
        return Optional.of(Lexis.START)
                .filter(unused -> isFromAccount() && results.events().agesBySurvival());
    }

    /** The rates and probabilities of each cohort or age of some groups, by one solution. */
    List<RateEstimate> rates(Solution solution, Predicate<Group> wanted) {
        if (cohortBasis().equals(Optional.of(Lexis.END))) {
            return AccountSchedules.ratesOfCohorts(
                    results.balanced().eventsByCohort(results.events().start()),
                    unitSize(),
                    solution,
                    LifeTableOption.assumptions(options).stayers(),
                    wanted,
                    results.cancellation());
        }
        return isFromAccount()
                ? account().rates(solution, LifeTableOption.assumptions(options).stayers(), wanted)
                : (observed().get(0).period().isEmpty() ? observed() : schedules())
                        .stream()
                                .filter(schedule -> wanted.test(schedule.group()))
                                .flatMap(schedule -> Construction.rates(
                                        schedule,
                                        LifeTableOption.assumptions(options),
                                        solution,
                                        results.cancellation())
                                        .stream())
                                .toList();
    }

    /** The warnings of the account or the typed figures and of the options, followed by some more. */
    List<Problem> warnings(List<Problem> more) {
        List<Problem> all = new ArrayList<>(options.warnings(SavedSheet.LIFE_TABLE_OPTIONS));
        if (usesAccount()) {
            all.addAll(results.balancing().problems());
        }
        if (!isFromAccount()) {
            all.addAll(observed().get(0).warnings());
        }
        all.addAll(more);
        return Borrowing.once(all.stream().map(Problem::asWarning));
    }
}
