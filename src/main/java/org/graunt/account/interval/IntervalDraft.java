package org.graunt.account.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Tuples;
import org.graunt.account.interval.IntervalAccount.Births;
import org.graunt.account.interval.IntervalAccount.StateBalance;
import org.graunt.account.interval.IntervalAccount.Transfer;
import org.graunt.numeric.Indexes;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/** Collects the figures of an {@link IntervalAccount} by the numbers of their states. */
final class IntervalDraft {
    private final Cells cells;
    private final int start;
    private final Tuples known;
    private final int[] numbers;
    private final Map<Integer, Tally> tallies = new LinkedHashMap<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Births> births = new ArrayList<>();

    /** One state's figures so far. */
    static final class Tally {
        double opening;
        double closing;
        double deaths;
        double emigration;
        double immigration;
    }

    IntervalDraft(Cells cells, int start) {
        this.cells = cells;
        this.start = start;
        numbers = new int[cells.states.size()];
        Arrays.fill(numbers, -1);
        known = new Tuples(cells.accounted.cardinality());
    }

    /** The draft's own number for one of the cells' states. */
    int state(int state) {
        if (numbers[state] < 0) {
            numbers[state] = known.add(cells.accounted.stream()
                    .map(d -> cells.states.get(state, d))
                    .toArray());
        }
        return numbers[state];
    }

    /** The same, at another age. */
    int state(int state, int age) {
        return known.add(cells.accounted.stream()
                .map(d -> d == cells.ageDimension() ? age : cells.states.get(state, d))
                .toArray());
    }

    /** Marks the states that have no opening identity, which are those of all ages but some. */
    void opensOnly(Set<Integer> ages) {
        int position = cells.accounted.get(0, cells.ageDimension()).cardinality();
        tallies.forEach((state, tally) ->
                tally.opening = ages.contains(known.get(state, position)) ? tally.opening : Double.NaN);
    }

    List<String> labels(int state) {
        int[] dimensions = cells.accounted.stream().toArray();
        return Indexes.list(
                dimensions.length, d -> cells.dimensions.get(dimensions[d]).label(known.get(state, d)));
    }

    Tally of(int state) {
        return tallies.computeIfAbsent(state, unused -> new Tally());
    }

    /** Adds some of a cell, as the item that it counts as, to a state. Only a transfer uses the destination. */
    void add(int cell, Item item, int state, int destination, double count) {
        Tally tally = of(state);
        switch (item) {
            case POPULATION -> {
                tally.opening += cells.time(cell) == start ? count : 0;
                tally.closing += cells.time(cell) == start ? 0 : count;
            }
            case BIRTHS -> births(state, cells.labels(cells.mother(cell)), count);
            case DEATHS -> tally.deaths += count;
            case EMIGRATION -> tally.emigration += count;
            case IMMIGRATION -> tally.immigration += count;
            default -> transfer(state, destination, count);
        }
    }

    void transfer(int from, int to, double count) {
        of(from);
        of(to);
        transfers.add(new Transfer(from, to, count));
    }

    /** Takes the mother's label in every classification of the cells. */
    void births(int child, List<String> mother, double count) {
        of(child);
        births.add(new Births(child, cells.accountedOnly(mother), count));
    }

    IntervalAccount build(AccountKind kind) {
        StateSpace states = new StateSpace(
                cells.accountedOnly(cells.classifications()),
                tallies.keySet().stream().map(this::labels).toList());
        int[] index = new int[known.size()];
        StateBalance[] balances = new StateBalance[states.size()];
        tallies.forEach((state, tally) -> {
            index[state] = states.indexOf(labels(state));
            balances[index[state]] =
                    new StateBalance(tally.opening, tally.closing, tally.deaths, tally.emigration, tally.immigration);
        });
        return new IntervalAccount(
                kind,
                cells.timeline.time(start),
                cells.timeline.time(cells.timeline.end(start)),
                states,
                List.of(balances),
                transfers.stream()
                        .map(flow -> new Transfer(index[flow.from()], index[flow.to()], flow.count()))
                        .toList(),
                births.stream()
                        .map(born -> new Births(index[born.child()], born.mother(), born.count()))
                        .toList());
    }
}
