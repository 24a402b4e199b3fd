package org.graunt.markov;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/**
 * Stone's C: the share of the people in each state who are in each state one interval later, with origins in columns.
 * What a column lacks of 1 is the share who die, or who otherwise leave for good.
 */
public final class CoefficientMatrix {
    /** Absolute: a smaller share of deaths is the error of adding up a column that sums to 1. */
    private static final double NO_DEATHS = 1e-14;

    private final StateSpace states;
    private final NonNegativeMatrix survival;
    private final double years;
    private final Optional<Time> start;
    private final BitSet edge;
    private final Optional<OpeningStock> opening;
    private final List<Problem> warnings;
    private final StateColumns columns;

    CoefficientMatrix(
            StateSpace states,
            NonNegativeMatrix survival,
            double years,
            Optional<Time> start,
            BitSet edge,
            Optional<OpeningStock> opening,
            List<Problem> warnings) {
        this.states = states;
        this.survival = survival;
        this.years = years;
        this.start = start;
        this.edge = edge;
        this.opening = opening;
        this.warnings = warnings;
        columns = StateColumns.ofFlows(states, survival);
    }

    /** The coefficients of a balanced account. Its closing ages are grouped as its opening ones are. */
    public static CoefficientMatrix fromAccount(
            IntervalAccount account, StudyPeople people, Cancellation cancellation) {
        return AccountCoefficients.of(account, people, cancellation);
    }

    /** The {@code coefficient} rows of a table's latest time. */
    public static CoefficientMatrix fromFigures(FigureTable figures) {
        return TypedCoefficients.read(figures);
    }

    /** Other coefficients between the same states, over an interval of the same length. */
    public CoefficientMatrix with(NonNegativeMatrix changed) {
        return new CoefficientMatrix(states, changed, years, start, edge, Optional.empty(), List.of());
    }

    /** Coefficients between other states, over the same interval. Those in {@code edges} are not followed. */
    public CoefficientMatrix between(StateSpace others, NonNegativeMatrix changed, BitSet edges) {
        return new CoefficientMatrix(
                others, changed, years, start, (BitSet) edges.clone(), Optional.empty(), List.of());
    }

    /** The same with some warnings before its own. */
    public CoefficientMatrix warning(List<Problem> first) {
        return new CoefficientMatrix(
                states,
                survival,
                years,
                start,
                edge,
                opening,
                Stream.concat(first.stream(), warnings.stream()).toList());
    }

    /** The same coefficients with some more states as edges, for a reason that a warning gives. */
    CoefficientMatrix notFollowing(BitSet lost, Problem reason) {
        BitSet edges = (BitSet) edge.clone();
        edges.or(lost);
        return new CoefficientMatrix(
                states,
                survival.map((to, from, share) -> lost.get(from) ? 0 : share),
                years,
                start,
                edges,
                opening,
                Stream.concat(warnings.stream(), Stream.of(reason)).toList());
    }

    /** The same coefficients, for the interval that starts at another time. */
    public CoefficientMatrix startingAt(Time time) {
        return new CoefficientMatrix(states, survival, years, Optional.of(time), edge, opening, warnings);
    }

    /** What time is counted in. Nothing says that a step of undated coefficients without ages lasts a year. */
    public String timeUnit() {
        return start.isEmpty() && !states.hasAges() && years == 1 ? "Steps" : "Years";
    }

    /** The start of the interval, if it is known. */
    public Optional<Time> start() {
        return start;
    }

    public StateSpace states() {
        return states;
    }

    public NonNegativeMatrix survival() {
        return survival;
    }

    /** The share of a state's people who die within the interval. */
    public double dying(int state) {
        double share = 1 - survival.columnSum(state);
        return share < NO_DEATHS ? 0 : share;
    }

    /** The length of the interval. */
    public double years() {
        return years;
    }

    /** Whether a state is at the edge of a fragment: people enter it, but nothing says what becomes of them. */
    public boolean isEdge(int state) {
        return edge.get(state);
    }

    /** The states whose people are followed: all but those at the edge of a fragment. */
    public int[] followed() {
        return Indexes.where(states.size(), state -> !isEdge(state));
    }

    /** The states at the edge of a fragment, if this is one. */
    public int[] edges() {
        return edge.stream().toArray();
    }

    /** The states at the edge that anybody enters from one that is followed. */
    public int[] reachedEdges() {
        double[] arriving = survival.times(Vectors.filled(states.size(), 1));
        return edge.stream().filter(state -> arriving[state] > 0).toArray();
    }

    /** The people behind the coefficients, unless those were typed. */
    public Optional<OpeningStock> opening() {
        return opening;
    }

    /** Whether the coefficients were made from counts of moves. */
    public boolean isFromMoves() {
        return opening.filter(stock -> stock.kind().countsEvents()).isPresent();
    }

    /** Whether any state of an account takes its chance of dying from others. */
    public boolean isPartlyBorrowed() {
        return opening.filter(stock -> IntStream.range(0, states.size()).anyMatch(stock::isBorrowed))
                .isPresent();
    }

    /** How to write these states in a table. */
    public StateColumns columns() {
        return columns;
    }

    public List<Problem> warnings() {
        return Stream.concat(warnings.stream(), SharedSurvival.warning(this).stream())
                .toList();
    }

    public String assumption() {
        if (opening.isEmpty()) {
            return "The coefficients are used as given. Whoever is in no state at the end of an interval has left for"
                    + " good.";
        }
        return "Each coefficient is a share of the opening population less emigrants."
                + (isFromMoves() ? " Nobody is taken to move more than once in an interval." : "");
    }

    /** The {@code coefficient} rows, with those to {@code dead}. They can be read again by {@link #fromFigures}. */
    public FigureTable table() {
        return rows().build();
    }

    /** The rows of {@link #table()}, to which more of the same date can be added. */
    public FigureWriter rows() {
        FigureWriter table = newTable().columns(List.of(Columns.INTERVAL));
        addTo(table);
        return table;
    }

    /** Adds the rows of {@link #table()} to another table. */
    public void addTo(FigureWriter table) {
        start.ifPresent(time -> table.under(Columns.TIME, time.toString()));
        for (int from = 0; from < states.size(); from++) {
            for (int entry = survival.start(from); entry < survival.end(from); entry++) {
                // Rounding can take a sum of shares just above 1.
                double share = Math.min(1, survival.value(entry));
                columns.add(table, Item.COEFFICIENT, from, survival.row(entry), share)
                        .with(Columns.INTERVAL, years);
            }
            if (!isEdge(from)) {
                columns.add(table, Item.COEFFICIENT, from, Columns.DEAD, dying(from))
                        .with(Columns.INTERVAL, years);
            }
        }
    }

    /** An empty table, whose rows will be dated by the start of the interval if that is known. */
    FigureWriter newTable() {
        return start.map(time -> columns.newTable(Columns.TIME).under(Columns.TIME, time.toString()))
                .orElseGet(columns::newTable);
    }
}
