package org.graunt.analysis.lifetable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.account.cells.Lexis;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.analysis.Memo;
import org.graunt.analysis.Results;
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
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** The life tables and rates of one version of a study, each made when it is first wanted. Internal. */
public final class LifeTables {
    private final Results results;
    private final LifeTableOptions options;
    private final Memo<FigureTable> figures = new Memo<>();
    private final Memo<TypedSchedules> typed = new Memo<>();
    private final Memo<List<Schedule>> observed = new Memo<>();
    private final Memo<List<Schedule>> schedules = new Memo<>();
    private final Map<Integer, Memo<GroupTable>> tables = new HashMap<>();
    private final Map<Integer, Memo<Smoothing>> smoothings = new HashMap<>();

    private LifeTables(Results results) {
        this.results = results;
        options = LifeTableOptions.of(results.document().study());
    }

    public static LifeTables of(Results results) {
        return results.part(LifeTables.class, LifeTables::new);
    }

    /** Whether a study has its own rates, probabilities, exposures or survivorship. */
    public static boolean hasTypedFigures(Document document) {
        return TypedSchedules.SIGNS.stream().anyMatch(document::has)
                || (!document.hasAccount() && document.has(Item.COHORT_SURVIVORS));
    }

    public LifeTableOptions options() {
        return options;
    }

    Results results() {
        return results;
    }

    /** The tables of the same study with one option changed. */
    LifeTables with(LifeTableOption option, String text) {
        Document changed =
                results.document().with(Annex.LIFE_TABLE_OPTIONS, option.set(options.saved(), text, Notation.POINT));
        return of(new Results(changed, results.cancellation()));
    }

    /** The tables of another of {@link #times()}. */
    LifeTables at(Time time) {
        Document document = results.document();
        return of(new Results(
                document.with(document.settings().with(Setting.ANALYSED_INTERVAL, time.toString())),
                results.cancellation()));
    }

    /** Whether the rates follow from the account alone. */
    public boolean isFromAccount() {
        return options.text(LifeTableOption.SOURCE).equals("account")
                || (results.document().hasAccount() && !hasTypedFigures(results.document()));
    }

    /** Whether the account's balanced figures enter the tables, alone or as events over typed exposures. */
    boolean usesAccount() {
        return isFromAccount()
                || (results.document().hasAccount() && results.document().has(Item.EXPOSURE));
    }

    /** The times that have figures. */
    List<Time> times() {
        return isFromAccount() ? results.document().account().intervalStarts() : typed().times();
    }

    private TypedSchedules typed() {
        return typed.get(
                () -> typed(typedFigures(), results.document().settings().text(Setting.ANALYSED_INTERVAL)));
    }

    private TypedSchedules typed(FigureTable read, String time) {
        return new TypedSchedules(read, readsCounts(), time, unitSize(), results.cancellation());
    }

    /** Whether counts of deaths and moves stand in for typed rates that are missing. */
    public boolean readsCounts() {
        return usesAccount() || !results.document().hasAccount();
    }

    /** The figures that typed schedules are read from. */
    public FigureTable typedFigures() {
        results.document().account().requireOneSpelling();
        return figures.get(() -> DistinctFigures.ofLifeTables(results, usesAccount()));
    }

    /** Every group's table from some of the {@link #typedFigures()}, all of one time. No state is left out. */
    public List<Construction> constructions(FigureTable ofOneTime) {
        TypedSchedules read = typed(ofOneTime, "");
        return mended(read.schedules(), read.countsDeaths()).stream()
                .map(schedule -> Construction.of(schedule, options.assumptions(), results.cancellation()))
                .toList();
    }

    private double unitSize() {
        return KnowledgeReader.unitSize(results.document().settings());
    }

    /** One schedule for each group, such as each sex, from which its table is made. */
    public List<Schedule> schedules() {
        return schedules.get(() -> usable(observed()));
    }

    /** The schedules as the figures give them, before any thin cell has borrowed. */
    List<Schedule> observed() {
        return observed.get(() -> {
            List<Schedule> given =
                    isFromAccount() ? account().schedules(options.assumptions().method()) : typed().schedules();
            List<Problem> doubts = usesAccount() ? results.doubtsOfAccount() : List.of();
            return given.stream().map(schedule -> schedule.warning(doubts)).toList();
        });
    }

    /** The schedules that tables are made from, given some like the observed ones. */
    List<Schedule> usable(List<Schedule> given) {
        return EndlessStates.leftOut(mended(given, isFromAccount() || typed().countsDeaths()), options.assumptions());
    }

    private List<Schedule> mended(List<Schedule> given, boolean countsDeaths) {
        return new ThinSchedules(options.assumptions(), results.person(), countsDeaths).mended(given);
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
                        Construction.of(schedules().get(group), options.assumptions(), results.cancellation()),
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

    /** What the command {@code rates} writes. */
    public Result rateFigures() {
        return RateFigures.of(this);
    }

    /** What the command {@code lifetable} writes. */
    public Result lifeTableFigures() {
        return LifeTableFigures.of(this);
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
        return isFromAccount() && results.document().account().form().followsCohorts();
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
                    options.assumptions().stayers(),
                    wanted,
                    results.cancellation());
        }
        return isFromAccount()
                ? account().rates(solution, options.assumptions().stayers(), wanted)
                : (observed().get(0).period().isEmpty() ? observed() : schedules())
                        .stream()
                                .filter(schedule -> wanted.test(schedule.group()))
                                .flatMap(
                                        schedule -> Construction.rates(
                                                schedule, options.assumptions(), solution, results.cancellation())
                                                .stream())
                                .toList();
    }

    /** The warnings of the account or the typed figures and of the options, followed by some more. */
    List<Problem> warnings(Stream<Problem> more) {
        List<Problem> all = new ArrayList<>(options.warnings());
        if (usesAccount()) {
            all.addAll(results.balancing().problems());
        }
        if (!isFromAccount()) {
            all.addAll(observed().get(0).warnings());
        }
        return Borrowing.once(Stream.concat(all.stream(), more).map(Problem::asWarning));
    }
}
