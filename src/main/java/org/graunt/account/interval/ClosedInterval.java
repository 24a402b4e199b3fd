package org.graunt.account.interval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Closure;
import org.graunt.account.interval.IntervalAccount.Births;
import org.graunt.account.interval.IntervalAccount.StateBalance;
import org.graunt.account.interval.IntervalAccount.Transfer;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/**
 * Reads an interval of a closed account as an ordinary transition account. Nonsurvivors are deaths of their opening
 * state wherever they die, survivors to and from Abroad are its migrants, and a child's mother is where it was born.
 */
final class ClosedInterval {
    private final IntervalReader reader;
    private final Account account;
    private final Cells cells;
    private final int start;

    ClosedInterval(IntervalReader reader, Account account, int start) {
        this.reader = reader;
        this.account = account;
        this.start = start;
        cells = account.cells();
    }

    IntervalAccount read(int[] parts) {
        int[] used = IntStream.concat(
                        IntStream.of(parts).map(cells::from),
                        IntStream.of(parts).map(cells::to))
                .distinct()
                .filter(state -> !cells.isAbroad(state))
                .toArray();
        StateSpace states = new StateSpace(
                reader.accountedOnly(cells.classifications()),
                IntStream.of(used).mapToObj(reader::labels).toList());
        int[] index = new int[cells.states.size()];
        IntStream.of(used).forEach(state -> index[state] = states.indexOf(reader.labels(state)));
        double[] deaths = new double[index.length];
        double[] emigration = new double[index.length];
        double[] immigration = new double[index.length];
        List<Transfer> transfers = new ArrayList<>();
        List<Births> births = new ArrayList<>();
        Map<Integer, List<Integer>> mothers = cells.accountedCells()
                .filter(cell -> cells.time(cell) == start && Closure.isBracketed(cells, cell))
                .boxed()
                .collect(Collectors.groupingBy(cells::from));
        for (int cell : parts) {
            Item item = cells.item(cell);
            int from = cells.from(cell);
            int to = cells.to(cell);
            if (item == Item.POPULATION || item == Item.INFANT_NONSURVIVORS) {
                continue;
            }
            if (cells.isAbroad(from)) {
                immigration[to] += item == Item.NONSURVIVORS ? 0 : reader.value(cell);
            } else if (item == Item.NONSURVIVORS) {
                deaths[from] += reader.value(cell);
            } else if (cells.isAbroad(to)) {
                emigration[from] += item == Item.SURVIVORS ? reader.value(cell) : 0;
            } else if (item == Item.SURVIVORS) {
                transfers.add(new Transfer(index[from], index[to], reader.value(cell)));
            } else {
                addBirths(births, index[to], reader.value(cell), from, mothers.getOrDefault(from, List.of()));
            }
        }
        int end = cells.timeline.end(start);
        StateBalance[] balances = new StateBalance[states.size()];
        for (int state : used) {
            balances[index[state]] = new StateBalance(
                    account.hasOpeningIdentity(start, state)
                            ? reader.valueOr(Item.POPULATION, start, state, 0)
                            : Double.NaN,
                    reader.valueOr(Item.POPULATION, end, state, Double.NaN),
                    deaths[state],
                    emigration[state],
                    immigration[state]);
        }
        return new IntervalAccount(
                AccountKind.TRANSITION,
                cells.timeline.time(start),
                cells.timeline.time(end),
                states,
                List.of(balances),
                transfers,
                births);
    }

    /** Shares infants out as the births by mother in their place of birth are, if there are any. */
    private void addBirths(List<Births> births, int child, double count, int birth, List<Integer> byMother) {
        double all = byMother.stream().mapToDouble(reader::value).sum();
        if (all == 0) {
            births.add(new Births(child, mother(birth, Cells.NO_MOTHER), count));
            return;
        }
        byMother.forEach(cell ->
                births.add(new Births(child, mother(birth, cells.mother(cell)), count * reader.value(cell) / all)));
    }

    /** Her recorded labels, and the place of birth. */
    private List<String> mother(int birth, int recorded) {
        List<String> hers = cells.labels(recorded);
        List<String> labels = cells.labels(birth);
        return reader.accountedOnly(IntStream.range(0, labels.size())
                .mapToObj(d -> cells.isPlace(d) && hers.get(d).isEmpty() ? labels.get(d) : hers.get(d))
                .toList());
    }
}
