package org.graunt.account.interval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Tuples;
import org.graunt.table.StateSpace;

/** Collects the figures of an {@link IntervalAccount} by the numbers of their states. */
final class IntervalDraft {
    private final Cells cells;
    private final Tuples known;
    private final Map<Integer, Tally> tallies = new LinkedHashMap<>();
    private final List<IntervalAccount.Transfer> transfers = new ArrayList<>();
    private final List<IntervalAccount.Births> births = new ArrayList<>();

    /** One state's figures so far. */
    static final class Tally {
        double opening;
        double closing;
        double deaths;
        double emigration;
        double immigration;
    }

    IntervalDraft(Cells cells) {
        this.cells = cells;
        known = new Tuples(cells.accounted.cardinality());
    }

    /** The draft's own number for one of the cells' states. */
    int state(int state) {
        return state(state, cells.states.get(state, cells.ageDimension()));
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
        return IntStream.range(0, dimensions.length)
                .mapToObj(d -> cells.dimensions.get(dimensions[d]).label(known.get(state, d)))
                .toList();
    }

    Tally of(int state) {
        return tallies.computeIfAbsent(state, unused -> new Tally());
    }

    void transfer(int from, int to, double count) {
        of(from);
        of(to);
        transfers.add(new IntervalAccount.Transfer(from, to, count));
    }

    /** Takes the mother's label in every classification of the cells. */
    void births(int child, List<String> mother, double count) {
        of(child);
        births.add(new IntervalAccount.Births(child, accountedOnly(mother), count));
    }

    private List<String> accountedOnly(List<String> byDimension) {
        return cells.accounted.stream().mapToObj(byDimension::get).toList();
    }

    IntervalAccount build(AccountKind kind, int start) {
        StateSpace states = new StateSpace(
                accountedOnly(cells.classifications()),
                tallies.keySet().stream().map(this::labels).toList());
        int[] index = new int[known.size()];
        IntervalAccount.StateBalance[] balances = new IntervalAccount.StateBalance[states.size()];
        tallies.forEach((state, tally) -> {
            index[state] = states.indexOf(labels(state));
            balances[index[state]] = new IntervalAccount.StateBalance(
                    tally.opening, tally.closing, tally.deaths, tally.emigration, tally.immigration);
        });
        return new IntervalAccount(
                kind,
                cells.timeline.time(start),
                cells.timeline.time(cells.timeline.end(start)),
                states,
                List.of(balances),
                transfers.stream()
                        .map(flow -> new IntervalAccount.Transfer(index[flow.from()], index[flow.to()], flow.count()))
                        .toList(),
                births.stream()
                        .map(born -> new IntervalAccount.Births(index[born.child()], born.mother(), born.count()))
                        .toList());
    }
}
