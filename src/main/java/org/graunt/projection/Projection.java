package org.graunt.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.StateColumns;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.NonNegativeMatrix;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/** A population carried forward by a constant growth matrix: n(t + h) = G n(t). */
public final class Projection {
    private static final int MOST_STEPS = 100_000;

    /** The most rows of populations, births and deaths, and the most rows of flows between states. */
    private static final long MOST_ROWS = 8_000_000;

    private final GrowthMatrix matrix;
    private final Population start;
    private final List<double[]> populations;

    private Projection(GrowthMatrix matrix, Population start, List<double[]> populations) {
        this.matrix = matrix;
        this.start = start;
        this.populations = populations;
    }

    /** Throws a {@link DataException} if the result would not fit in memory, or its numbers in a double. */
    public static Projection run(GrowthMatrix matrix, Population start, int steps, Cancellation cancellation) {
        long rowsInAStep = matrix.states().size() * (matrix.components().isPresent() ? 3L : 1L);
        long most = Math.min(MOST_STEPS, MOST_ROWS / rowsInAStep);
        if (steps < 0 || steps > most) {
            throw new DataException(
                    "The projection", "it cannot take " + steps + " steps.", "Ask for between 0 and " + most + ".");
        }
        List<double[]> populations = new ArrayList<>();
        populations.add(start.counts());
        for (int step = 1; step <= steps; step++) {
            cancellation.check();
            double[] next = matrix.entries().times(populations.get(step - 1));
            if (!Double.isFinite(Arrays.stream(next).sum())) {
                throw new DataException(
                        "The projection",
                        "at step " + step + " the population grows beyond the largest number that can be held.",
                        "Take fewer steps, and check that the growth matrix is per person and not per thousand.");
            }
            populations.add(next);
        }
        return new Projection(matrix, start, populations);
    }

    public int steps() {
        return populations.size() - 1;
    }

    /** Whether the times are dates, and not years from an undated start. */
    public boolean isDated() {
        return start.time().isPresent();
    }

    public Time time(int step) {
        return start.after(step * matrix.years());
    }

    /** The time of a step as a number of years. */
    public double year(int step) {
        return start.yearAfter(step * matrix.years());
    }

    /** The count in each state after some steps. */
    public double[] counts(int step) {
        return populations.get(step).clone();
    }

    /** The classifications by which the counts can be summed, best default first. */
    public List<String> groupings() {
        return Grouping.choices(matrix.states());
    }

    public Grouping grouping(String classification) {
        return new Grouping(matrix.states(), classification);
    }

    public String assumption() {
        return matrix.assumption();
    }

    public List<Problem> warnings() {
        return matrix.components().isEmpty() || flowsFit()
                ? List.of()
                : List.of(Problem.warning(
                        "The projection",
                        "the flows between states are too many to write, so only births and deaths are given.",
                        "Take fewer steps to have them."));
    }

    private boolean flowsFit() {
        return (long) matrix.entries().entries() * steps() <= MOST_ROWS;
    }

    /**
     * The {@code population} at each time. An account's matrix also gives each step's {@code births}, {@code deaths},
     * and {@code survivors} or {@code moves}, so that the table is itself an account that balances.
     */
    public FigureTable table() {
        StateColumns columns = matrix.components()
                .filter(parts -> !matrix.states().classifications().isEmpty())
                .map(parts -> parts.coefficients().columns())
                .filter(flows -> matrix.states().classifications().containsAll(flows.moving()))
                .orElseGet(() -> StateColumns.ofStocks(matrix.states()));
        FigureTable.Builder table = columns.newTable(Columns.TIME);
        for (int step = 0; step <= steps(); step++) {
            String time = time(step).toString();
            double[] people = populations.get(step);
            for (int state = 0; state < people.length; state++) {
                table.set(columns.add(table, Item.POPULATION, state, people[state]), Columns.TIME, time);
            }
        }
        if (matrix.components().isPresent()) {
            for (int step = 0; step < steps(); step++) {
                addChange(table, columns, matrix.components().get(), step);
            }
        }
        return table.build();
    }

    private void addChange(FigureTable.Builder table, StateColumns columns, GrowthMatrix.Components parts, int step) {
        String time = time(step).toString();
        double[] people = populations.get(step);
        CoefficientMatrix coefficients = parts.coefficients();
        double[] births = parts.births().times(people);
        for (int state = 0; state < people.length; state++) {
            if (births[state] > 0) {
                table.set(columns.add(table, Item.BIRTHS, state, births[state]), Columns.TIME, time);
            }
        }
        for (int state = 0; state < people.length; state++) {
            double deaths = coefficients.dying(state) * people[state];
            table.set(columns.add(table, Item.DEATHS, state, deaths), Columns.TIME, time);
        }
        NonNegativeMatrix survival = coefficients.survival();
        Item item = coefficients.isFromMoves() ? Item.MOVES : Item.SURVIVORS;
        for (int from = 0; flowsFit() && from < people.length; from++) {
            for (int entry = survival.start(from); entry < survival.end(from); entry++) {
                int to = survival.row(entry);
                if (item == Item.SURVIVORS || to != from) {
                    int row = columns.add(table, item, from, to, survival.value(entry) * people[from]);
                    table.set(row, Columns.TIME, time);
                }
            }
        }
    }
}
