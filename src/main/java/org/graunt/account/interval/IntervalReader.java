package org.graunt.account.interval;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Cohorts;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.NumberColumn;
import org.graunt.table.Problem;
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
            throw lack(
                    cell,
                    "rates need the flows in each direction, and this one is only known net.",
                    "Add those flows, however rough.");
        }
        if (item.isOneSided()) {
            throw lack(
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

    /** The stocks and events of each cohort of a movement account, under its closing age. */
    public IntervalAccount readByCohort() {
        Cohorts cohorts = account.cohorts().orElseThrow();
        IntervalDraft draft = new IntervalDraft(cells, start);
        for (int cell : parts()) {
            cohorts.members(start, cell, cells.from(cell), (cohort, share) -> {
                double count = share * value(cell);
                int state = draft.state(cohort);
                draft.add(cell, flow(cell), state, draft.state(cells.to(cell), cells.ageLabel(cohort)), count);
            });
        }
        return draft.build(AccountKind.MOVEMENT);
    }

    public IntervalAccount read() {
        return switch (cells.form()) {
            case MOVEMENT, TRANSITION -> readByState();
            case MOVEMENT_BY_COHORT ->
                new CohortTransitions(this, cells, account.cohorts().orElseThrow(), start).read();
            case MOVEMENT_WITH_AGEING -> readByAge().orElseThrow();
            case CLOSED, CLOSED_WITHOUT_SURVIVORS -> new ClosedInterval(this, cells, start).read();
        };
    }

    private IntervalAccount readByState() {
        int[] parts = parts();
        IntervalDraft draft = new IntervalDraft(cells, start);
        for (int state : statesOf(parts)) {
            IntervalDraft.Tally tally = draft.of(draft.state(state));
            readStocks(state, tally);
            tally.deaths = valueOr(Item.DEATHS, start, state, 0);
            tally.emigration = valueOr(Item.EMIGRATION, start, state, 0);
            tally.immigration = valueOr(Item.IMMIGRATION, start, state, 0);
        }
        for (int cell : parts) {
            Item item = flow(cell);
            int from = draft.state(cells.from(cell));
            int to = draft.state(cells.to(cell));
            if (isSigned(cell) || item == Item.BIRTHS || item == Item.SURVIVORS || (item == Item.MOVES && from != to)) {
                draft.add(cell, item, from, to, value(cell));
            }
        }
        return draft.build(account.kind());
    }

    /** The origins and destinations of some cells, without those that are abroad. */
    int[] statesOf(int[] parts) {
        return IntStream.concat(
                        IntStream.of(parts).map(cells::from),
                        IntStream.of(parts).map(cells::to))
                .distinct()
                .filter(state -> !cells.isAbroad(state))
                .toArray();
    }

    void readStocks(int state, IntervalDraft.Tally tally) {
        tally.opening =
                account.hasOpeningIdentity(start, state) ? valueOr(Item.POPULATION, start, state, 0) : Double.NaN;
        tally.closing = valueOr(Item.POPULATION, end, state, Double.NaN);
    }

    /** Those who were born and died within the interval. There are none unless every such figure has a balanced value. */
    public List<InfantDeaths> infantDeaths() {
        List<InfantDeaths> found = account.parts().stream()
                .filter(cell -> cells.time(cell) == start
                        && (cells.item(cell) == Item.BORN_AND_DIED
                                || (cells.item(cell) == Item.INFANT_NONSURVIVORS && !cells.isAbroad(cells.from(cell)))))
                .mapToObj(cell -> new InfantDeaths(cells.accountedOnly(cells.labels(cells.from(cell))), balanced[cell]))
                .toList();
        return found.stream().allMatch(deaths -> deaths.count() >= 0) ? found : List.of();
    }

    private double valueOr(Item item, int time, int state, double absent) {
        int cell = cells.find(item, time, state);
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

    private DataException lack(int cell, String what, String remedy) {
        return new NotApplicableException(fault(cell, what, remedy).problems());
    }

    private boolean isSigned(int cell) {
        return cells.item(cell) == Item.OTHER_CHANGES || cells.item(cell) == Item.NET_IMMIGRATION;
    }
}
