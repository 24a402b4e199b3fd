package org.graunt.projection;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.markov.AgeScale;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.OpeningStock;
import org.graunt.markov.StateNames;
import org.graunt.markov.TypedMatrix;
import org.graunt.markov.thin.Borrowing;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;
import org.jspecify.annotations.Nullable;

/** The people in each state at the end of an interval, for each person in each state at its start. */
public final class GrowthMatrix {
    private final Regime regime;
    private final Source source;
    private final String basis;
    private final Optional<Time> period;
    private final List<Problem> warnings;
    private @Nullable NonNegativeMatrix births;
    private @Nullable NonNegativeMatrix entries;

    /** What a matrix is made from. */
    public enum Source {
        ACCOUNT,
        RATES,
        TYPED
    }

    GrowthMatrix(Regime regime, Source source, String basis, List<Problem> warnings) {
        this(regime, source, basis, warnings, Optional.empty());
    }

    private GrowthMatrix(Regime regime, Source source, String basis, List<Problem> warnings, Optional<Time> period) {
        this.period = period;
        this.regime = regime;
        this.source = source;
        this.basis = basis;
        this.warnings = List.copyOf(warnings);
    }

    /** An account's coefficients, plus its births over the same divisors. */
    public static GrowthMatrix fromAccount(IntervalAccount account, CoefficientMatrix coefficients) {
        StateSpace states = coefficients.states();
        if (coefficients.edges().length > 0) {
            throw new NotApplicableException(
                    StateNames.of(states, coefficients.edges()),
                    "people end the interval here, but the account does not say what becomes of them, so it cannot be"
                            + " projected.",
                    states.hasAges()
                            ? "Extend it to all ages, from births to an open group such as 85+."
                            : "Give every state a population at " + account.start() + ".");
        }
        Fertility fertility = new Fertility(account, coefficients);
        OpeningStock opening = coefficients.opening().orElseThrow();
        double[] immigrants = new double[states.size()];
        double[] emigration = Vectors.of(states.size(), state -> Math.log(1 / opening.remaining(state)));
        int[] placed = AgeScale.indexes(account.states(), states);
        for (int given = 0; given < account.states().size(); given++) {
            int state = placed[given];
            double arrivals = account.balances().get(given).immigration();
            if (state >= 0 && arrivals > 0) {
                immigrants[state] += arrivals;
            }
        }
        Regime regime = new Regime(
                states,
                coefficients.years(),
                coefficients.isFromMoves() ? Regime.Form.MOVES : Regime.Form.SURVIVORS,
                Passage.of(states, coefficients.survival()),
                Childbearing.ofSurvivors(fertility.rates()),
                emigration,
                immigrants);
        return new GrowthMatrix(
                regime, Source.ACCOUNT, "The rates of " + account.start().span(account.end()), fertility.warnings());
    }

    /** The {@code growth} rows of a table that holds the figures of one time. */
    public static GrowthMatrix fromFigures(FigureTable figures) {
        TypedMatrix typed = TypedMatrix.read(figures, Item.GROWTH);
        StateSpace states = typed.states();
        NonNegativeMatrix.Builder survival = NonNegativeMatrix.builder(states.size());
        NonNegativeMatrix.Builder births = NonNegativeMatrix.builder(states.size());
        boolean byAge = states.hasAges() && states.labelsOf(Columns.AGE).size() > 1;
        typed.entries()
                .forEach(entry -> (byAge && states.age(entry.to()).equals(states.age(0)) ? births : survival)
                        .add(entry.to(), entry.from(), entry.value()));
        StateValues leaving = new StateValues(figures, states, Item.EMIGRATION_RATE);
        StateValues arriving = new StateValues(figures, states, Item.ANNUAL_IMMIGRATION);
        Regime regime = new Regime(
                states,
                typed.years(),
                byAge ? Regime.Form.SURVIVORS : Regime.Form.NET,
                Passage.of(states, survival.build()),
                Childbearing.ofSurvivors(births.build()),
                Vectors.scaled(leaving.rates(leaving.rows()), typed.years()),
                Vectors.scaled(arriving.counts(arriving.rows()), typed.years()));
        return new GrowthMatrix(
                regime,
                Source.TYPED,
                "The entries of the growth matrix",
                ProblemList.distinct(deadEnds(typed), leaving.warnings(), arriving.warnings()));
    }

    /** The same with its children born as a rule says. */
    public GrowthMatrix with(BirthRule rule) {
        return new GrowthMatrix(rule.appliedTo(regime), source, basis, warnings, period);
    }

    /** The same with some more warnings. */
    public GrowthMatrix warning(List<Problem> more) {
        return new GrowthMatrix(
                regime, source, basis, Borrowing.once(Stream.concat(more.stream(), warnings.stream())), period);
    }

    /** The same, as the matrix of one among several times. */
    public GrowthMatrix of(Time time) {
        return new GrowthMatrix(regime, source, basis, warnings, Optional.of(time));
    }

    /** A destination that is never an origin is usual at the oldest age, and elsewhere likely to be a slip. */
    private static List<Problem> deadEnds(TypedMatrix typed) {
        StateSpace states = typed.states();
        boolean[] isOrigin = new boolean[states.size()];
        typed.entries().forEach(entry -> isOrigin[entry.from()] = true);
        int[] ends = typed.entries().stream()
                .mapToInt(TypedMatrix.Entry::to)
                .filter(to -> !isOrigin[to])
                .filter(to -> !states.hasAges() || !states.age(to).equals(states.age(states.size() - 1)))
                .distinct()
                .toArray();
        return ends.length == 0
                ? List.of()
                : List.of(Problem.warning(
                        StateNames.of(states, ends),
                        "it is a destination but never an origin, so everyone in it is gone after one interval.",
                        "If some stay or move on, add its growth rows; if it is misspelt, correct it."));
    }

    public StateSpace states() {
        return regime.states();
    }

    /** The matrix, with origins in columns. It is closed to migration abroad. */
    public NonNegativeMatrix entries() {
        return entries(Cancellation.NEVER);
    }

    /** The same, in parts between which it can be cancelled, since that of a nation takes a second to put together. */
    public NonNegativeMatrix entries(Cancellation cancellation) {
        if (entries == null) {
            NonNegativeMatrix children = births();
            cancellation.check();
            NonNegativeMatrix survivors = regime.passage().matrix();
            cancellation.check();
            entries = survivors.plus(children);
        }
        return entries;
    }

    /** The part of the matrix that is children. */
    public NonNegativeMatrix births() {
        if (births == null) {
            births = regime.childbearing().surviving(regime.passage());
        }
        return births;
    }

    /** The length of one step. */
    public double years() {
        return regime.years();
    }

    /** Its components apart, with the migration abroad that the matrix leaves out. */
    public Regime regime() {
        return regime;
    }

    public Source source() {
        return source;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** What the rates are, as the start of a sentence. */
    public String basis() {
        return basis;
    }

    /** What is left out of an account of moves, as a sentence after a space; otherwise blank. */
    public String caveat() {
        return regime.form() == Regime.Form.MOVES
                ? " Nobody moves more than once in an interval, and changes in age structure are ignored."
                : "";
    }

    public String assumption() {
        return basis + period.map(time -> " of " + time).orElse("")
                + " stay as they are, with no migration to or from abroad." + caveat();
    }
}
