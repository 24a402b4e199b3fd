package org.graunt.account.estimate;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Closure;
import org.graunt.account.cells.Tuples;
import org.graunt.account.closed.ClosedMatrix;
import org.graunt.account.closed.ClosedMatrix.Destination;
import org.graunt.account.closed.ClosedMatrix.Flow;
import org.graunt.account.closed.ClosedMatrix.Origin;
import org.graunt.account.closed.ClosedSeries;
import org.graunt.account.closed.FilledAccount;
import org.graunt.account.closed.InfantMigrants;
import org.graunt.account.closed.ObservedInterval;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.ProblemList;
import org.graunt.table.Time;

/** The cells of a closed account as the rows, columns and flows of Rees's matrix. It depends on the labels alone. */
public final class ClosedCells {
    private static final int SURVIVING = 0;
    private static final int DYING = 1;
    private static final int NEWBORN_DYING = 2;

    private final Account account;
    private final Cells cells;
    private final int age;

    /** Whether the deaths of the newborn are known apart from the rest, and so have columns of their own. */
    private final boolean newbornApart;

    private final Tuples places;
    private final Tuples rowKeys = new Tuples(2);
    private final Tuples columnKeys = new Tuples(3);

    /** The item, origin and destination of each flow. */
    private final Tuples flowKeys = new Tuples(3);

    private final List<Origin> origins = new ArrayList<>();
    private final List<Destination> destinations = new ArrayList<>();
    private final ClosedMatrix matrix;
    private final List<Integer> starts;

    /** @throws DataException unless this is a closed account */
    public ClosedCells(Account account) {
        this.account = account;
        cells = account.cells();
        if (!cells.isClosed()) {
            throw new NotApplicableException(
                    "The account",
                    "Rees's model and reconciliations need a closed account, and this is not one.",
                    "Use least squares, or close the account first.");
        }
        age = cells.ageDimension();
        places = new Tuples(cells.dimensions.size());
        starts = account.intervalStarts().stream().map(this::number).toList();
        newbornApart = age >= 0
                || cells.accountedCells()
                        .anyMatch(cell -> cells.item(cell) == Item.INFANT_NONSURVIVORS
                                && !cells.isAbroad(cells.to(cell))
                                && cells.from(cell) != cells.to(cell)
                                && cells.from(cell) == everywhere(cells.to(cell)));
        account.parts().stream()
                .filter(cell -> Closure.isBody(cells.item(cell)) && cells.startsInterval(cell))
                .forEach(cell -> flowKeys.add(cells.item(cell).ordinal(), cells.from(cell), cells.to(cell)));
        inOrder(flow -> Closure.isBorn(item(flow)), this::from).forEach(this::addRow);
        inOrder(flow -> Closure.isDead(item(flow)), this::to).forEach(this::addColumn);
        int[] rows = IntStream.range(0, flowKeys.size()).map(this::addRow).toArray();
        int[] columns = IntStream.range(0, flowKeys.size()).map(this::addColumn).toArray();
        List<Flow> flows = Indexes.list(
                rows.length, flow -> new Flow(rows[flow], columns[flow], risk(flow, from(flow)), risk(flow, to(flow))));
        matrix = new ClosedMatrix(origins, destinations, flows);
    }

    public ClosedMatrix matrix() {
        return matrix;
    }

    /** The labels of the state of a row or a column, one for each classification. */
    public List<String> labels(int state) {
        return cells.labels(state);
    }

    /**
     * What some estimates say of each interval.
     *
     * @throws DataException if a cohort closes in more than one age group
     */
    public List<ObservedInterval> observed(Estimates estimates) {
        requireWholeCohorts();
        return starts.stream().map(start -> observed(start, estimates)).toList();
    }

    /** Estimates of the unknown infant migrants, by cell, from the other migrants (Rees 1980, equations 14 to 16). */
    public Map<Integer, Double> infantMigrants(Estimates estimates) {
        Map<Integer, Double> estimated = new HashMap<>();
        for (ObservedInterval interval : observed(estimates)) {
            int[] cellOfFlow = cellsOfFlows(number(interval.start()));
            double[] infants = InfantMigrants.of(matrix, interval.rows(), interval.flows());
            IntStream.range(0, infants.length)
                    .filter(flow -> Double.isNaN(interval.flows()[flow]) && !Double.isNaN(infants[flow]))
                    .forEach(flow -> estimated.put(cellOfFlow[flow], infants[flow]));
        }
        return estimated;
    }

    /**
     * Gives the unknown cells the estimates of the accounts-based model, for least squares to adjust like any other figure.
     * Stayers stay unknown, since the identities determine them.
     */
    void supplyModelled(Estimates estimates, ProblemList problems) {
        double share = estimates.knowledge().defaults().getOrDefault(Item.NONSURVIVORS, 0.0);
        boolean wanted = starts.stream()
                .map(this::cellsOfFlows)
                .anyMatch(cellOfFlow -> IntStream.range(0, cellOfFlow.length)
                        .anyMatch(flow -> cellOfFlow[flow] >= 0
                                && Double.isNaN(estimates.means[cellOfFlow[flow]])
                                && !matrix.isResidual(flow)));
        if (!wanted) {
            return;
        }
        try {
            Optional<FilledAccount> before = Optional.empty();
            for (ObservedInterval interval : observed(estimates)) {
                FilledAccount modelled = ClosedSeries.model(matrix, interval, before, Cancellation.NEVER);
                int[] cellOfFlow = cellsOfFlows(number(interval.start()));
                for (int flow = 0; flow < cellOfFlow.length; flow++) {
                    if (Double.isNaN(interval.flows()[flow]) && !matrix.isResidual(flow)) {
                        estimates.modelled.set(cellOfFlow[flow]);
                        estimates.means[cellOfFlow[flow]] = modelled.flow(flow);
                        estimates.variances[cellOfFlow[flow]] = Math.pow(share * modelled.flow(flow), 2);
                    }
                }
                before = Optional.of(modelled);
            }
        } catch (DataException lacking) {
            problems.add(
                    "gaps in the accounts-based model",
                    () -> lacking.problems().get(0).asWarning());
        }
    }

    /** An interval of a balanced account, from the value of each cell. */
    public FilledAccount filled(IntToDoubleFunction balanced, Time start) {
        double[] flows = Vectors.of(cellsOfFlows(number(start)), cell -> cell < 0 ? 0 : balanced.applyAsDouble(cell));
        if (Arrays.stream(flows).anyMatch(Double::isNaN)) {
            throw new DataException(
                    "The account of " + account.span(start.toString()),
                    "the figures do not determine all its cells.",
                    "Give the unknown ones a value, however rough.");
        }
        return new FilledAccount(matrix, flows);
    }

    /** The observed population at a date in the state of each column, or NaN. */
    public double[] populations(Estimates estimates, Time date) {
        return Vectors.of(closingCells(number(date)), cell -> cell < 0 ? Double.NaN : estimates.means[cell]);
    }

    /** The cell of each row's population at a time, or -1. */
    public int[] openingCells(int time) {
        return origins.stream()
                .mapToInt(row -> row.isStock() ? cells.find(Item.POPULATION, time, row.state()) : -1)
                .toArray();
    }

    /** The same for each column. */
    public int[] closingCells(int time) {
        return destinations.stream()
                .mapToInt(column -> column.isStock() ? cells.find(Item.POPULATION, time, column.state()) : -1)
                .toArray();
    }

    /** The cell of each flow in an interval, or -1. */
    public int[] cellsOfFlows(int start) {
        return IntStream.range(0, flowKeys.size())
                .map(flow -> cells.find(item(flow), start, from(flow), to(flow), NO_MOTHER))
                .toArray();
    }

    public int number(Time time) {
        return cells.timeline.find(time.toString());
    }

    private ObservedInterval observed(int start, Estimates estimates) {
        int end = cells.timeline.end(start);
        int[] cellOfFlow = cellsOfFlows(start);
        boolean[] fixed = new boolean[cellOfFlow.length];
        IntStream.range(0, fixed.length)
                .forEach(flow -> fixed[flow] = cellOfFlow[flow] < 0
                        || (estimates.variances[cellOfFlow[flow]] == 0 && !estimates.modelled.get(cellOfFlow[flow])));
        IntToDoubleFunction zeroIfAbsent =
                cell -> cell < 0 ? 0 : estimates.modelled.get(cell) ? Double.NaN : estimates.means[cell];
        IntToDoubleFunction unknownIfAbsent = cell -> cell < 0 ? Double.NaN : estimates.means[cell];
        double[] flows = Vectors.of(cellOfFlow, zeroIfAbsent);
        double[] rows = Vectors.of(
                origins,
                row -> row.born()
                        ? unknownIfAbsent.applyAsDouble(births(start, row.state()))
                        : zeroIfAbsent.applyAsDouble(cells.find(Item.POPULATION, start, row.state())));
        double[] columns = Vectors.of(
                destinations.size(),
                column -> destinations.get(column).dead()
                        ? deaths(start, column, unknownIfAbsent)
                        : zeroIfAbsent.applyAsDouble(cells.find(
                                Item.POPULATION, end, destinations.get(column).state())));
        return new ObservedInterval(cells.timeline.time(start), cells.timeline.time(end), flows, fixed, rows, columns);
    }

    /** Births may be given for the age of the newborn or for all ages. */
    private int births(int start, int state) {
        int own = cells.find(Item.TOTAL_BIRTHS, start, state);
        return own >= 0 || age < 0
                ? own
                : cells.find(Item.TOTAL_BIRTHS, start, cells.states.find(cells.withAge(state, Classification.TOTAL)));
    }

    private double deaths(int start, int column, IntToDoubleFunction value) {
        int state = destinations.get(column).state();
        double all = age < 0 ? value.applyAsDouble(cells.find(Item.TOTAL_DEATHS, start, state)) : Double.NaN;
        double existing =
                value.applyAsDouble(cells.find(Item.NONSURVIVORS, start, everywhere(state), state, NO_MOTHER));
        double newborn =
                value.applyAsDouble(cells.find(Item.INFANT_NONSURVIVORS, start, everywhere(state), state, NO_MOTHER));
        if (!newbornApart) {
            return all;
        }
        return columnKeys.get(column, 0) == NEWBORN_DYING ? newborn : Double.isNaN(existing) ? all - newborn : existing;
    }

    private void requireWholeCohorts() {
        Tuples routes = new Tuples(3);
        for (int flow = 0; flow < flowKeys.size(); flow++) {
            int known = routes.size();
            if (routes.add(item(flow).ordinal(), from(flow), place(to(flow))) < known) {
                throw new DataException(
                        "The accounts-based model",
                        "the survivors of " + cells.name(from(flow)) + " close in more than one age group.",
                        "Use age groups as wide as the intervals, or give every cell a value and use least squares.");
            }
        }
    }

    /** The flows in the order of Rees's rows or columns: the stocks before births or deaths, and Abroad after the rest. */
    private IntStream inOrder(IntPredicate vital, IntUnaryOperator state) {
        return IntStream.range(0, flowKeys.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(vital::test)
                        .thenComparing((Integer flow) -> cells.isAbroad(state.applyAsInt(flow)))
                        .thenComparingInt(state::applyAsInt))
                .mapToInt(flow -> flow);
    }

    private int addRow(int flow) {
        boolean born = Closure.isBorn(item(flow));
        int state = from(flow);
        int row = rowKeys.add(born ? 1 : 0, state);
        if (row == origins.size()) {
            origins.add(new Origin(name(state, born), state, place(state), born, cells.isAbroad(state)));
        }
        return row;
    }

    private int addColumn(int flow) {
        boolean dead = Closure.isDead(item(flow));
        int state = to(flow);
        int fate = dead ? deathOf(flow) : SURVIVING;
        int column = columnKeys.add(fate, place(state), cells.ageLabel(state));
        if (column == destinations.size()) {
            destinations.add(new Destination(
                    name(state, fate == NEWBORN_DYING), state, place(state), dead, cells.isAbroad(state)));
        }
        return column;
    }

    private String name(int state, boolean newborn) {
        return cells.name(state) + (newborn && newbornApart ? " (newborn)" : "");
    }

    /** The column of the deaths of a flow's cohort in the place of a state. */
    private int risk(int flow, int state) {
        return cells.isAbroad(state)
                ? ClosedMatrix.NONE
                : columnKeys.find(deathOf(flow), place(state), cells.ageLabel(from(flow)));
    }

    private int deathOf(int flow) {
        return newbornApart && Closure.isBorn(item(flow)) ? NEWBORN_DYING : DYING;
    }

    private int place(int state) {
        return places.add(cells.withAge(state, Classification.BLANK));
    }

    /** The state with Total for its place, or -1. */
    private int everywhere(int state) {
        int[] labels = cells.states.get(state);
        IntStream.range(0, labels.length).filter(cells::isPlace).forEach(d -> labels[d] = Classification.TOTAL);
        return cells.states.find(labels);
    }

    private Item item(int flow) {
        return Cells.itemOf(flowKeys.get(flow, 0));
    }

    private int from(int flow) {
        return flowKeys.get(flow, 1);
    }

    private int to(int flow) {
        return flowKeys.get(flow, 2);
    }
}
