package org.graunt.projection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.markov.StateColumns;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** A population carried forward step by step. At fixed rates and closed to the outside, n(t + h) = G n(t). */
public final class Projection {
    private static final int MOST_STEPS = 100_000;

    /** The most rows of populations, births and deaths, and the most rows of flows between states. */
    private static final long MOST_ROWS = 8_000_000;

    private final Regimes regimes;
    private final Regime regime;
    private final Population start;
    private final String assumption;
    private final Cancellation cancellation;
    private final List<double[]> populations = new ArrayList<>();
    private final List<Conditions> conditions = new ArrayList<>();
    private final Map<String, List<Flows>> flows = new HashMap<>();

    private Projection(Regimes regimes, Population start, String assumption, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.regimes = regimes;
        regime = regimes.at(0);
        this.start = start;
        this.assumption = assumption;
    }

    /** At fixed rates, closed to migration abroad. */
    public static Projection run(GrowthMatrix matrix, Population start, int steps, Cancellation cancellation) {
        Regimes regimes = Regimes.constant(matrix.regime());
        return run(regimes, start, Steering.fixed(regimes, false), matrix.assumption(), steps, cancellation);
    }

    /** Throws a {@link DataException} if the result would not fit in memory, or its numbers in a double. */
    public static Projection run(
            Regimes regimes,
            Population start,
            Steering steering,
            String assumption,
            int steps,
            Cancellation cancellation) {
        long most =
                Math.min(MOST_STEPS, MOST_ROWS / (3L * regimes.at(0).states().size()));
        if (steps < 0 || steps > most) {
            throw new DataException(
                    "The projection", "it cannot take " + steps + " steps.", "Ask for between 0 and " + most + ".");
        }
        Projection projection = new Projection(regimes, start, assumption, cancellation);
        projection.populations.add(start.counts());
        for (int step = 0; step < steps; step++) {
            cancellation.check("Projecting", (double) step / steps);
            projection.conditions.add(steering.at(step, projection.populations.get(step)));
            double[] next = projection.step(step).closing();
            if (!Double.isFinite(Vectors.sum(next))) {
                throw new DataException(
                        "The projection",
                        "at step " + (step + 1) + " the population grows beyond the largest number that can be held.",
                        "Take fewer steps, and check that the rates are per person and not per thousand.");
            }
            projection.populations.add(next);
        }
        return projection;
    }

    /** The rates of the first step, whose states and form are those of every step. */
    public Regime regime() {
        return regime;
    }

    /** The rates of the step that follows so many others. */
    public Regime regime(int step) {
        return regimes.at(step);
    }

    public Population start() {
        return start;
    }

    public int steps() {
        return populations.size() - 1;
    }

    /** Whether the times are dates, and not years from an undated start. */
    public boolean isDated() {
        return start.time().isPresent();
    }

    public Time time(int step) {
        return start.after(step * regime.years());
    }

    /** The time of a step as a number of years. */
    public double year(int step) {
        return start.yearAfter(step * regime.years());
    }

    /** The count in each state after some steps. */
    public double[] counts(int step) {
        return populations.get(step).clone();
    }

    /** The conditions of the step that follows so many others. */
    public Conditions conditions(int step) {
        return conditions.get(step);
    }

    /** The step that follows so many others, computed afresh. */
    public ProjectionStep step(int step) {
        return new ProjectionStep(regimes.at(step), conditions.get(step), populations.get(step));
    }

    /** The count in each group, at the start and after each step. */
    public List<double[]> sums(Grouping groups) {
        return populations.stream().map(groups::sum).toList();
    }

    /** Each step's components of change, by a classification other than age. */
    public List<Flows> flows(String classification) {
        Grouping groups = grouping(classification);
        return flows.computeIfAbsent(
                classification,
                unused -> Indexes.list(steps(), step -> {
                    cancellation.check();
                    return step(step).flows(groups);
                }));
    }

    /** The classifications by which the counts can be summed, best default first. */
    public List<String> groupings() {
        return Grouping.choices(regime.states());
    }

    public Grouping grouping(String classification) {
        return new Grouping(regime.states(), classification);
    }

    public String assumption() {
        return assumption;
    }

    /** What stands in the way of a whole {@link #table()}. */
    public List<Problem> warnings() {
        return transfersFit(steps())
                ? List.of()
                : List.of(Problem.warning(
                        "The projection",
                        "the flows between states are too many to write, so they are left out.",
                        "Take fewer steps, or write one step at a time."));
    }

    private boolean transfersFit(int steps) {
        return (long) regime.passage().entries() * steps <= MOST_ROWS;
    }

    /** The {@code population} at each time and the flows of each step, which make an account that balances. */
    public FigureTable table() {
        return table(0, steps());
    }

    /** The same between two of its times. */
    public FigureTable table(int first, int last) {
        StateSpace states = regime.states();
        StateColumns ofFlows = StateColumns.ofFlows(
                states,
                IntStream.range(first, Math.max(last, first + 1))
                        .mapToObj(regimes::at)
                        .distinct()
                        .map(own -> own.passage().moves())
                        .reduce(NonNegativeMatrix::plus)
                        .orElseThrow());
        StateColumns columns =
                states.classifications().containsAll(ofFlows.moving()) ? ofFlows : StateColumns.ofStocks(states);
        FigureWriter table = columns.newTable(Columns.TIME);
        for (int step = first; step <= last; step++) {
            cancellation.check();
            table.under(Columns.TIME, time(step).toString());
            double[] people = populations.get(step);
            for (int state = 0; state < people.length; state++) {
                columns.add(table, Item.POPULATION, state, people[state]);
            }
        }
        for (int step = first; step < last; step++) {
            cancellation.check("Listing the projection", (double) (step - first) / (last - first));
            table.under(Columns.TIME, time(step).toString());
            step(step).addTo(table, columns, transfersFit(last - first), cancellation);
        }
        return table.build();
    }
}
