package org.graunt.account.balance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Tuples;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.estimate.Reliability;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.Time;

/**
 * Fills an interval's unknown moves or survivors from their totals by RAS. The pattern is another interval's matrix, or
 * else even, which makes origin and destination independent. Flows that have a value stay as they are.
 */
public final class FlowFilling {
    /** Filled flows are no observations, so balancing must be free to move them. */
    private static final double FILLED_CV = 0.5;

    private final Cells cells;
    private final Item item;
    private final String time;
    private final Optional<String> pattern;

    private FlowFilling(Account account, String time, Optional<String> pattern) {
        this.time = time;
        this.pattern = pattern;
        cells = account.cells();
        item = account.kind().transfer();
    }

    /** The times that have totals of moves or survivors. */
    public static List<String> fillable(Account account) {
        return times(account.withMargins(), true);
    }

    /** The times that have a matrix of them. */
    public static List<String> patterns(Account account) {
        return times(account, false);
    }

    /** The figures with the flows of one time filled in, and marked as such in their source. */
    public static FigureTable fill(
            Estimates estimates, String time, Optional<String> pattern, Cancellation cancellation) {
        Account account = estimates.account().withMargins();
        String start = offered(
                time,
                times(account, true),
                "totals of " + account.kind().transfer().words(),
                "Add rows whose origin or destination is Total.");
        Optional<String> older = pattern.map(
                wanted -> offered(wanted, patterns(account), "matrix to use as a pattern", "Do without one."));
        FigureTable figures = new FlowFilling(account, start, older).withCells(estimates.figures());
        Estimates complete = new Estimates(account.updated(figures), figures, estimates.knowledge());
        // Other intervals may still await their own flows.
        IntPredicate awaited = row -> complete.cells().ofRow(row) >= 0
                && complete.account().sums().isEmptySum(complete.cells().ofRow(row))
                && !figures.text(Columns.TIME).get(row).equals(start);
        List<Problem> here = complete.problems().stream()
                .filter(problem -> problem.isError()
                        && problem.rows().stream().noneMatch(awaited::test)
                        && !problem.place().equals("Elsewhere"))
                .toList();
        if (!here.isEmpty()) {
            throw new DataException(here);
        }
        return new FlowFilling(complete.account(), start, older).withValues(complete, cancellation);
    }

    /** The same for moves in and out, which as observed never quite cancel. The flows add up to their balanced values. */
    public static FigureTable fill(
            BalancedAccount balanced, String time, Optional<String> pattern, Cancellation cancellation) {
        Estimates raw = balanced.estimates();
        Cells cells = raw.cells();
        int[] rows = cells.of(Item::isOneSided).stream()
                .flatMap(cell -> IntStream.of(cells.rows(cell)))
                .toArray();
        FigureTable.Builder agreed = raw.figures().toBuilder();
        IntStream.of(rows).forEach(row -> agreed.set(row, Columns.VALUE, balanced.exactValue(row)));
        FigureTable.Builder filled =
                fill(new Estimates(raw.account(), agreed.build(), raw.knowledge()), time, pattern, cancellation)
                        .toBuilder();
        IntStream.of(rows).forEach(row -> filled.set(row, Columns.VALUE, raw.value(row)));
        return filled.build();
    }

    private static String offered(String wanted, List<String> times, String what, String otherwise) {
        return times.stream()
                .filter(time -> time.equals(wanted)
                        || (Time.parse(time).isPresent() && Time.parse(time).equals(Time.parse(wanted))))
                .findFirst()
                .orElseThrow(() -> new DataException(
                        wanted.isEmpty() ? "The study" : "Time " + wanted,
                        "it has no " + what + ".",
                        times.isEmpty() ? otherwise : "Choose one of " + times + "."));
    }

    private static List<String> times(Account account, boolean totals) {
        Set<Item> items = Set.of(account.kind().transfer());
        Cells cells = account.cells();
        return cells.times(items).stream()
                .filter(time -> IntStream.of(cells.at(items, time)).anyMatch(cell -> cells.isTotal(cell) == totals))
                .toList();
    }

    private IntStream flows(String at, boolean totals) {
        return IntStream.of(cells.at(Set.of(item), at)).filter(cell -> cells.isTotal(cell) == totals);
    }

    /** Where the interval lists no flows, adds unknown ones: the pattern's, or one from each origin to each destination. */
    private FigureTable withCells(FigureTable figures) {
        if (flows(time, false).findAny().isPresent()) {
            return figures;
        }
        FigureTable.Builder table = figures.toBuilder();
        if (pattern.isPresent()) {
            flows(pattern.get(), false).forEach(cell -> addRow(table, cells.from(cell), cells.to(cell)));
            return table.build();
        }
        int[] outflows =
                flows(time, true).filter(cell -> isPlain(cells.from(cell))).toArray();
        int[] destinations = flows(time, true)
                .map(cells::to)
                .filter(this::isPlain)
                .distinct()
                .toArray();
        Tuples added = new Tuples(2);
        for (int outflow : outflows) {
            for (int to : destinations) {
                if (canReach(outflow, to) && added.find(cells.from(outflow), to) < 0) {
                    added.add(cells.from(outflow), to);
                    addRow(table, cells.from(outflow), to);
                }
            }
        }
        if (added.size() == 0) {
            throw new DataException(
                    "Time " + time,
                    "its totals do not give both the origins and the destinations.",
                    "Give each origin's total outflow and each destination's total inflow, or add the flows with blank values.");
        }
        return table.build();
    }

    private boolean isPlain(int state) {
        return (cells.where(state, Classification.TOTAL) | cells.groups(state)) == 0;
    }

    /** Whether a destination is one of those that an origin's total sums over. */
    private boolean canReach(int outflow, int to) {
        int from = cells.from(outflow);
        int start = cells.time(outflow);
        boolean sameCohort = item == Item.MOVES
                || cells.timeline.end(start) < 0
                || cells.age(from)
                        .flatMap(age -> cells.age(to).map(age.after(cells.timeline.years(start))::overlaps))
                        .orElse(true);
        return (item == Item.SURVIVORS || from != to)
                && sameCohort
                && IntStream.range(0, cells.dimensions.size()).allMatch(d -> {
                    int summed = cells.states.get(cells.to(outflow), d);
                    return summed == Classification.TOTAL
                            || cells.dimensions.get(d).isWithin(cells.states.get(to, d), summed);
                });
    }

    private void addRow(FigureTable.Builder table, int from, int to) {
        new Address(item, time, cells.labels(from), cells.labels(to)).addTo(table, cells.classifications());
    }

    private FigureTable withValues(Estimates estimates, Cancellation cancellation) {
        Margins margins = new Margins(estimates);
        int start = cells.timeline.find(time);
        margins.addTotals(cell -> cells.item(cell) == item && cells.time(cell) == start);
        int[] unknown = flows(time, false)
                .filter(cell -> Double.isNaN(estimates.means[cell]) && margins.covers(cell))
                .toArray();
        if (unknown.length == 0) {
            throw new DataException(
                    "Time " + time,
                    "none of the " + item.words() + " in its totals is unknown.",
                    "Clear those that are to be filled.");
        }
        double[] values = estimates.means.clone();
        IntStream.of(unknown)
                .forEach(cell -> values[cell] =
                        pattern.map(older -> patternOf(estimates, cell, older)).orElse(1.0));
        margins.fit(values, cell -> !Double.isNaN(estimates.means[cell]), cancellation);
        String source =
                "filled from totals" + pattern.map(older -> " like " + older).orElse("");
        FigureTable.Builder table = estimates.figures().toBuilder();
        for (int cell : unknown) {
            int row = cells.row(cell, 0);
            table.set(row, Columns.VALUE, values[cell]).set(row, Columns.SOURCE, source);
            if (Reliability.ofRow(estimates.figures(), row).isEmpty()) {
                table.set(row, Columns.CV, FILLED_CV);
            }
        }
        return table.build();
    }

    private double patternOf(Estimates estimates, int cell, String older) {
        int twin = cells.find(item, cells.timeline.find(older), cells.from(cell), cells.to(cell), Cells.NO_MOTHER);
        if (twin >= 0 && Double.isNaN(estimates.means[twin])) {
            throw new DataException(List.of(Problem.error(
                    estimates.figures(),
                    cells.row(twin, 0),
                    "it is unknown, so it gives no pattern.",
                    "Give it a value, or choose another pattern.")));
        }
        return twin < 0 ? 0 : estimates.means[twin];
    }
}
