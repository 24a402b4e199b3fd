package org.graunt.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.balance.BadFit;
import org.graunt.account.balance.BalancedAccount;
import org.graunt.account.balance.FlowFilling;
import org.graunt.account.balance.Redrawing;
import org.graunt.account.balance.StandardErrors;
import org.graunt.account.balance.Suspect;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.analysis.projection.Projections;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.Expectancies;
import org.graunt.markov.StudyPeople;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.ConvergencePaths;
import org.graunt.projection.longrun.StableState;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Document;
import org.graunt.study.KnowledgeReader;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/**
 * Everything that follows from one version of a document, each part computed when it is first wanted. A part that does
 * not apply throws a {@link DataException} that says what is missing. For one thread at a time. Internal.
 */
public final class Results {
    private final Document document;
    private final Cancellation cancellation;
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final Memo<Estimates> estimates = new Memo<>();
    private final Memo<BalancedAccount> balanced = new Memo<>();
    private final Memo<StandardErrors> errors = new Memo<>();
    private final Memo<List<Suspect>> suspects = new Memo<>();
    private final Memo<Redrawing> redrawing = new Memo<>();
    private final Memo<IntervalAccount> interval = new Memo<>();
    private final Memo<IntervalAccount> events = new Memo<>();
    private final Memo<List<Problem>> doubts = new Memo<>();
    private final Memo<Double> person = new Memo<>();
    private final Memo<Set<List<String>>> held = new Memo<>();
    private final Memo<CoefficientMatrix> coefficients = new Memo<>();
    private final Memo<Expectancies> expectancies = new Memo<>();

    private final Memo<StableState> stable = new Memo<>();
    private final Memo<ConvergencePaths> convergence = new Memo<>();

    public Results(Document document, Cancellation cancellation) {
        this.document = document.settled(cancellation);
        this.cancellation = cancellation;
    }

    public static Results of(Study study, Cancellation cancellation) {
        cancellation.check("Reading the labels", Double.NaN);
        return new Results(Document.of(study), cancellation);
    }

    public Document document() {
        return document;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    /** The one object of a class that holds further results of this document, such as its life tables. */
    public <T> T part(Class<T> type, Function<Results, T> create) {
        Object part = parts.get(type);
        if (part == null) {
            part = create.apply(this);
            parts.put(type, part);
        }
        return type.cast(part);
    }

    /**
     * The results of figures that might as well have been observed: the balanced ones, with errors drawn by the stated
     * reliabilities. The spread of anything computed from many of these is its uncertainty.
     */
    public Results redrawn(RandomGenerator random) {
        Estimates drawn =
                redrawing.get(() -> new Redrawing(balanced(), TextTable.EMPTY)).draw(random);
        Results results = with(drawn.figures(), drawn.account());
        results.estimates.get(() -> drawn);
        return results;
    }

    /** The results of a copy of the prepared figures that has other values. They report no progress. */
    public Results withValues(FigureTable changed) {
        return with(changed, document.account().updated(changed));
    }

    private Results with(FigureTable figures, Account account) {
        Study study = document.study()
                .withFigures(figures)
                .withSettings(document.settings().with(Setting.ROUND_TO, ""));
        Results results = new Results(new Document(study, account), cancellation.quietly());
        results.person.get(this::person);
        return results;
    }

    public Estimates estimates() {
        return estimates.get(
                () -> new Estimates(document.account(), document.figures(), KnowledgeReader.read(document.study())));
    }

    public BalancedAccount balanced() {
        return balanced.get(() -> {
            Settings settings = document.settings();
            List<Problem> faults = Stream.concat(
                            document.prepared().problems().stream(), KnowledgeReader.problems(settings).stream())
                    .filter(Problem::isError)
                    .toList();
            if (!faults.isEmpty()) {
                throw new DataException(faults);
            }
            return new BalancedAccount(
                    estimates(), KnowledgeReader.method(settings), settings.number(Setting.ROUND_TO), cancellation);
        });
    }

    public StandardErrors standardErrors() {
        return errors.get(() -> balanced().standardErrors(cancellation));
    }

    /** The figures that the rest of the account contradicts, most strongly first. */
    public List<Suspect> suspects() {
        return suspects.get(() -> Suspect.ranked(balanced(), standardErrors(), cancellation));
    }

    /** The figures, with one interval's unknown moves or survivors filled in from their totals. */
    public FigureTable filled(String time, Optional<String> pattern) {
        Optional<BalancedAccount> agreed =
                document.account().cells().hasOneSidedMoves() ? balancing().balanced() : Optional.empty();
        return agreed.map(account -> FlowFilling.fill(account, time, pattern, cancellation))
                .orElseGet(() -> FlowFilling.fill(estimates(), time, pattern, cancellation));
    }

    /** The raw and the balanced account, with whatever stands in the way. This part never throws. */
    public Balancing balancing() {
        List<Problem> warnings = Stream.of(
                        document.prepared().problems(),
                        estimates().problems(),
                        KnowledgeReader.problems(document.settings()))
                .flatMap(List::stream)
                .filter(p -> !p.isError())
                .toList();
        try {
            BalancedAccount account = balanced();
            return new Balancing(
                    estimates(),
                    Optional.of(account),
                    Stream.of(account.warnings(), warnings, doubtsOfAccount())
                            .flatMap(List::stream)
                            .toList());
        } catch (DataException e) {
            return new Balancing(
                    estimates(),
                    Optional.empty(),
                    Stream.concat(e.problems().stream(), warnings.stream()).toList());
        }
    }

    /** The warnings that the account fits very badly, or only by an unlikely shift. Whatever rests on it passes them on. */
    public List<Problem> doubtsOfAccount() {
        return doubts.get(() -> Stream.concat(BadFit.warning(balanced()).stream(), balanced().doubts().stream())
                .toList());
    }

    /** The balanced interval that the analyses use: the one in the settings, or else the latest. */
    public IntervalAccount interval() {
        return interval.get(() -> balanced().interval(analysedStart()));
    }

    /** The start of the interval that the analyses use. */
    public Time analysedStart() {
        List<Time> starts = document.account().intervalStarts();
        if (starts.isEmpty()) {
            throw new DataException(
                    "The study",
                    "it has no interval with an opening population, flows and a closing population.",
                    "Add those figures, or give the matrix itself as "
                            + (document.has(Item.COEFFICIENT) ? "growth" : "coefficient") + " rows.");
        }
        Time start =
                Time.parse(document.settings().text(Setting.ANALYSED_INTERVAL)).orElse(starts.get(starts.size() - 1));
        if (!starts.contains(start)) {
            throw new DataException(
                    "Interval " + start, "no interval with flows starts then.", "Choose one of " + starts + ".");
        }
        return start;
    }

    /** The same interval as rates are made from it: for a movement account with ages, by the age at each event. */
    public IntervalAccount events() {
        return events.get(() -> balanced().eventsByAge(analysedStart()).orElseGet(this::interval));
    }

    /** Stone's C: the study's own coefficient rows if it has any, or else from the account. */
    public CoefficientMatrix coefficients() {
        document.account().requireOneSpelling();
        return coefficients.get(() -> document.has(Item.COEFFICIENT)
                ? CoefficientMatrix.fromFigures(document.figures())
                : coefficientsOf(interval()));
    }

    /** Stone's C for one interval of the balanced account. */
    public CoefficientMatrix coefficientsOf(IntervalAccount account) {
        return CoefficientMatrix.fromAccount(
                        account, new StudyPeople(person(), state -> heldStates().contains(state)), cancellation)
                .warning(doubtsOfAccount());
    }

    /** The number that stands for one person. */
    public double person() {
        return person.get(() -> KnowledgeReader.person(document.study()));
    }

    /** The labels of the states that have people at some date. */
    private Set<List<String>> heldStates() {
        return held.get(() -> {
            FigureTable stocks = balanced().populations();
            return IntStream.range(0, stocks.size())
                    .filter(row -> stocks.number(Columns.VALUE).get(row) > 0)
                    .mapToObj(row -> stocks.classifications().stream()
                            .map(name -> stocks.text(name).get(row))
                            .toList())
                    .collect(Collectors.toSet());
        });
    }

    public Expectancies expectancies() {
        return expectancies.get(() -> Expectancies.of(coefficients(), cancellation));
    }

    /** The growth matrix that projections use: from growth rows, from rates or from the account. */
    public GrowthMatrix growth() {
        return Projections.of(this).growth();
    }

    /** The warnings of {@link #growth()}, and of what it is made from. */
    public List<Problem> growthWarnings() {
        return Projections.of(this).warnings();
    }

    /** The growth matrix of the account, with the warnings of its coefficients. */
    public GrowthMatrix accountGrowth() {
        CoefficientMatrix ofAccount = document.has(Item.COEFFICIENT) ? coefficientsOf(interval()) : coefficients();
        return GrowthMatrix.fromAccount(interval(), ofAccount).warning(ofAccount.warnings());
    }

    /** The projection at fixed rates, for as many steps as the settings say. */
    public Projection projection() {
        return Projections.of(this).projection(Scenarios.FIXED);
    }

    public Projection projection(int steps) {
        return Projections.of(this).projection(Scenarios.FIXED, steps);
    }

    public StableState stable() {
        return stable.get(() -> StableState.of(growth(), Projections.of(this).present(), cancellation));
    }

    public ConvergencePaths convergence() {
        return convergence.get(
                () -> ConvergencePaths.of(growth(), Projections.of(this).start(), stable(), cancellation));
    }
}
