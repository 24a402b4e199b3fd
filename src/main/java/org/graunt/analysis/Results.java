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
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.StudyOption;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.Expectancies;
import org.graunt.markov.StudyPeople;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.GrowthMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;
import org.graunt.table.Time;

/**
 * Everything that follows from one version of a study, each part computed when it is first wanted. A part that does not
 * apply throws a {@link NotApplicableException}, and a fault in the data is any other {@link DataException}. For one thread at a time.
 */
public final class Results {
    /** The results that no view's options change. */
    private static final class OfAccount {
        final Memo<Estimates> estimates = new Memo<>();
        final Memo<BalancedAccount> balanced = new Memo<>();
        final Memo<StandardErrors> errors = new Memo<>();
        final Memo<List<Suspect>> suspects = new Memo<>();
        final Memo<Redrawing> redrawing = new Memo<>();
        final Memo<List<Problem>> doubts = new Memo<>();
        final Memo<Double> person = new Memo<>();
        final Memo<Set<List<String>>> held = new Memo<>();
    }

    private final Inputs inputs;
    private final OfAccount shared;
    private final Cancellation cancellation;
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final Memo<IntervalAccount> interval = new Memo<>();
    private final Memo<IntervalAccount> events = new Memo<>();
    private final Memo<CoefficientMatrix> coefficients = new Memo<>();
    private final Memo<Expectancies> expectancies = new Memo<>();

    public Results(Inputs inputs, Cancellation cancellation) {
        this(inputs, new OfAccount(), cancellation);
    }

    private Results(Inputs inputs, OfAccount shared, Cancellation cancellation) {
        this.inputs = inputs;
        this.shared = shared;
        this.cancellation = cancellation;
    }

    public Inputs inputs() {
        return inputs;
    }

    public SavedOptions options() {
        return inputs.options();
    }

    /** The results of the same figures under other options of a view. The account is not balanced again. */
    public Results with(SavedOptions other) {
        return other.equals(options())
                ? this
                : new Results(inputs.with(inputs.figures(), inputs.account(), other), shared, cancellation);
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    /** The one object of a class that holds further results of this study, such as its life tables. */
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
        Estimates drawn = shared.redrawing
                .get(() -> new Redrawing(balanced(), TextTable.EMPTY))
                .draw(random);
        Results results = with(drawn.figures(), drawn.account());
        results.shared.estimates.get(() -> drawn);
        return results;
    }

    /** The results of a copy of the prepared figures that has other values. They report no progress. */
    public Results withValues(FigureTable changed) {
        return with(changed, inputs.account().updated(changed));
    }

    private Results with(FigureTable figures, Account account) {
        Results results = new Results(
                inputs.with(figures, account, options().with(StudyOption.ROUND_TO, "")), cancellation.quietly());
        results.shared.person.get(this::person);
        return results;
    }

    public Estimates estimates() {
        return shared.estimates.get(() ->
                new Estimates(inputs.account(), inputs.figures(), inputs.rules().knowledge()));
    }

    public BalancedAccount balanced() {
        return shared.balanced.get(() -> {
            List<Problem> faults = Stream.concat(inputs.problems().stream(), inputs.rules().problems().stream())
                    .filter(Problem::isError)
                    .toList();
            if (!faults.isEmpty()) {
                throw new DataException(faults);
            }
            return new BalancedAccount(
                    estimates(),
                    inputs.rules().method(),
                    options().number(StudyOption.ROUND_TO).orElse(Double.NaN),
                    cancellation);
        });
    }

    public StandardErrors standardErrors() {
        return shared.errors.get(() -> balanced().standardErrors(cancellation));
    }

    /** The figures that the rest of the account contradicts, most strongly first. */
    public List<Suspect> suspects() {
        return shared.suspects.get(() -> Suspect.ranked(balanced(), standardErrors(), cancellation));
    }

    /** The figures, with one interval's unknown moves or survivors filled in from their totals. */
    public FigureTable filled(String time, Optional<String> pattern) {
        Optional<BalancedAccount> agreed =
                inputs.account().cells().hasOneSidedMoves() ? balancing().balanced() : Optional.empty();
        return agreed.map(account -> FlowFilling.fill(account, time, pattern, cancellation))
                .orElseGet(() -> FlowFilling.fill(estimates(), time, pattern, cancellation));
    }

    /** The raw and the balanced account, with whatever stands in the way. This part never throws. */
    public Balancing balancing() {
        List<Problem> warnings = Stream.of(
                        inputs.problems(),
                        estimates().problems(),
                        inputs.rules().problems())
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
        return shared.doubts.get(() -> Stream.concat(BadFit.warning(balanced()).stream(), balanced().doubts().stream())
                .toList());
    }

    /** The balanced interval that the analyses use: the one in the settings, or else the latest. */
    public IntervalAccount interval() {
        return interval.get(() -> balanced().interval(analysedStart()));
    }

    /** The starts of the account's intervals, of which there must be some. */
    public List<Time> intervalStarts() {
        return intervalStarts("");
    }

    private List<Time> intervalStarts(String otherRemedy) {
        List<Time> starts = inputs.account().intervalStarts();
        if (starts.isEmpty()) {
            throw new NotApplicableException(
                    "The study",
                    "it has no interval with an opening population, flows and a closing population.",
                    "Add those figures" + otherRemedy + ".");
        }
        return starts;
    }

    /** The start of the interval that the analyses use. */
    public Time analysedStart() {
        List<Time> starts = intervalStarts(", or give the matrix itself as "
                + (inputs.has(Item.COEFFICIENT) ? "growth" : "coefficient") + " rows");
        Time start = Time.parse(options().text(StudyOption.INTERVAL)).orElse(starts.get(starts.size() - 1));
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
        inputs.account().requireOneSpelling();
        return coefficients.get(() -> inputs.has(Item.COEFFICIENT)
                ? CoefficientMatrix.fromFigures(inputs.figures())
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
        return shared.person.get(inputs.rules()::person);
    }

    /** The labels of the states that have people at some date. */
    private Set<List<String>> heldStates() {
        return shared.held.get(() -> {
            FigureTable stocks = balanced().populations();
            return IntStream.range(0, stocks.size())
                    .filter(row -> stocks.number(Columns.VALUE).get(row) > 0)
                    .mapToObj(row -> stocks.labels(row, stocks.classifications()))
                    .collect(Collectors.toSet());
        });
    }

    public Expectancies expectancies() {
        return expectancies.get(() -> Expectancies.of(coefficients(), cancellation));
    }

    /** The growth matrix of the account, with the warnings of its coefficients. */
    public GrowthMatrix accountGrowth() {
        CoefficientMatrix ofAccount = inputs.has(Item.COEFFICIENT) ? coefficientsOf(interval()) : coefficients();
        return GrowthMatrix.fromAccount(interval(), ofAccount).warning(ofAccount.warnings());
    }
}
