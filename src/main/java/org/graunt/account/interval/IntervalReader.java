package org.graunt.account.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.interval.IntervalAccount.Births;
import org.graunt.account.interval.IntervalAccount.StateBalance;
import org.graunt.account.interval.IntervalAccount.Transfer;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** Gathers the balanced cells of one interval by state. */
public final class IntervalReader {
    private final Estimates estimates;
    private final double[] balanced;
    private final Account account;
    private final Cells cells;
    private final int start;
    private final int end;

    /** Takes the balanced value of each cell, and the start of the interval. */
    public IntervalReader(Estimates estimates, double[] balanced, Time time) {
        this.estimates = estimates;
        this.balanced = balanced;
        account = estimates.account();
        cells = account.cells();
        start = cells.timeline.find(time.toString());
        end = cells.timeline.end(start);
    }

    /** The parts of the interval, with its closing population. */
    int[] parts() {
        return account.parts().stream()
                .filter(cell ->
                        cells.time(cell) == start || (cells.time(cell) == end && cells.item(cell) == Item.POPULATION))
                .filter(cell -> !cells.item(cell).isCorner())
                .toArray();
    }

    /** The item that a part counts as. Net immigration and other changes are migration in whichever direction they go. */
    Item flow(int cell) {
        Item item = cells.item(cell);
        if (isSigned(cell)) {
            return balanced[cell] < 0 ? Item.EMIGRATION : Item.IMMIGRATION;
        }
        if (item.kind() == Item.Kind.DIFFERENCE) {
            throw fault(
                    cell,
                    "rates need the flows in each direction, and this one is only known net.",
                    "Add those flows, however rough.");
        }
        if (item.isOneSided()) {
            throw fault(
                    cell,
                    "rates need each move's origin and destination.",
                    "Estimate them with Tools, Fill flows from their totals, or the command fill.");
        }
        return item;
    }

    /** Of a movement account with ages. */
    public Optional<IntervalAccount> readByAge() {
        return account.cohorts().map(cohorts -> new EventsByAge(this, cells, cohorts, start).read());
    }

    /** Of a movement account that follows cohorts. */
    public IntervalAccount readByCohort() {
        return new EventsByCohort(this, cells, account.cohorts().orElseThrow(), start).read();
    }

    public IntervalAccount read() {
        return switch (cells.form()) {
            case MOVEMENT, TRANSITION -> readByState();
            case MOVEMENT_BY_COHORT ->
                new CohortTransitions(this, cells, account.cohorts().orElseThrow(), start).read();
            case MOVEMENT_WITH_AGEING -> readByAge().orElseThrow();
            case CLOSED, CLOSED_WITHOUT_SURVIVORS -> new ClosedInterval(this, account, start).read(parts());
        };
    }

    private IntervalAccount readByState() {
        int[] parts = parts();
        int[] used = IntStream.concat(
                        IntStream.of(parts).map(cells::from),
                        IntStream.of(parts).map(cells::to))
                .distinct()
                .toArray();
        StateSpace states = new StateSpace(
                accountedOnly(cells.classifications()),
                IntStream.of(used).mapToObj(this::labels).toList());
        int[] index = new int[cells.states.size()];
        StateBalance[] balances = new StateBalance[states.size()];
        for (int state : used) {
            index[state] = states.indexOf(labels(state));
            balances[index[state]] = new StateBalance(
                    account.hasOpeningIdentity(start, state) ? valueOr(Item.POPULATION, start, state, 0) : Double.NaN,
                    valueOr(Item.POPULATION, end, state, Double.NaN),
                    valueOr(Item.DEATHS, start, state, 0),
                    valueOr(Item.EMIGRATION, start, state, 0),
                    valueOr(Item.IMMIGRATION, start, state, 0));
        }
        List<Transfer> transfers = new ArrayList<>();
        List<Births> births = new ArrayList<>();
        for (int cell : parts) {
            Item item = flow(cell);
            int from = index[cells.from(cell)];
            int to = index[cells.to(cell)];
            if (isSigned(cell)) {
                StateBalance was = balances[from];
                balances[from] = new StateBalance(
                        was.opening(),
                        was.closing(),
                        was.deaths(),
                        was.emigration() + (item == Item.EMIGRATION ? value(cell) : 0),
                        was.immigration() + (item == Item.IMMIGRATION ? value(cell) : 0));
            } else if (item == Item.BIRTHS) {
                births.add(new Births(from, labels(cells.mother(cell)), value(cell)));
            } else if (item == Item.SURVIVORS || (item == Item.MOVES && from != to)) {
                transfers.add(new Transfer(from, to, value(cell)));
            }
        }
        return new IntervalAccount(
                account.kind(),
                cells.timeline.time(start),
                cells.timeline.time(end),
                states,
                List.of(balances),
                transfers,
                births);
    }

    /** Those who were born and died within the interval. There are none unless every such figure has a balanced value. */
    public List<InfantDeaths> infantDeaths() {
        List<InfantDeaths> found = account.parts().stream()
                .filter(cell -> cells.time(cell) == start
                        && (cells.item(cell) == Item.BORN_AND_DIED
                                || (cells.item(cell) == Item.INFANT_NONSURVIVORS && !cells.isAbroad(cells.from(cell)))))
                .mapToObj(cell -> new InfantDeaths(labels(cells.from(cell)), balanced[cell]))
                .toList();
        return found.stream().allMatch(deaths -> deaths.count() >= 0) ? found : List.of();
    }

    List<String> labels(int state) {
        return accountedOnly(cells.labels(state));
    }

    List<String> accountedOnly(List<String> byDimension) {
        return cells.accounted.stream().mapToObj(byDimension::get).toList();
    }

    double valueOr(Item item, int time, int state, double absent) {
        int cell = cells.find(item, time, state, state, Cells.NO_MOTHER);
        return cell < 0 ? absent : value(cell);
    }

    /** The share of a cohort's events that its figures place at the age below, or NaN. */
    double beforeBirthday(int cell) {
        NumberColumn shares = estimates.figures().number(Columns.BEFORE_BIRTHDAY);
        return IntStream.of(cells.rows(cell))
                .mapToDouble(shares::get)
                .filter(share -> share >= 0 && share <= 1)
                .average()
                .orElse(Double.NaN);
    }

    double value(int cell) {
        double value = balanced[cell];
        if (Double.isNaN(value)) {
            throw fault(
                    cell,
                    "it is unknown, and the rest of the account does not determine it.",
                    "Give it a value, however rough.");
        }
        if (isSigned(cell)) {
            return Math.abs(value);
        }
        if (value < 0) {
            throw fault(cell, "it balances to less than 0, from which no rate follows.", "Remove its min.");
        }
        return value;
    }

    private DataException fault(int cell, String fault, String remedy) {
        return new DataException(List.of(Problem.error(estimates.figures(), cells.row(cell, 0), fault, remedy)));
    }

    private boolean isSigned(int cell) {
        return cells.item(cell) == Item.OTHER_CHANGES || cells.item(cell) == Item.NET_IMMIGRATION;
    }
}
