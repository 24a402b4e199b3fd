package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Lexis;
import org.graunt.account.cells.Tuples;
import org.graunt.table.Item;

/**
 * Places the stocks and flows of a movement account with ages in cohorts. Where the account counts ageing as moves to the
 * next age group, as Istat does, each age group is a state like any other instead.
 */
public final class Cohorts {
    private final Cells cells;
    private final int basis;
    private final Map<Integer, CohortScale> scales = new TreeMap<>();
    private final Tuples placings = new Tuples(4);
    private final List<Optional<CohortScale.Split>> splits = new ArrayList<>();

    /** Receives a cohort, named by its state at the close, and the share of a cell that belongs to it. */
    public interface Member {
        void accept(int state, double share);
    }

    Cohorts(Cells cells) {
        this.cells = cells;
        basis = cells.dimensions.size() - 2;
        BitSet[] stocks =
                Stream.generate(BitSet::new).limit(cells.timeline.size()).toArray(BitSet[]::new);

        cells.detailOf(Item.POPULATION::equals).stream()
                .forEach(cell -> stocks[cells.time(cell)].set(cells.ageLabel(cells.from(cell))));
        BitSet births = timesOf(Item.BIRTHS::equals);

        timesOf(Item::isFlow).stream()
                .filter(start -> cells.timeline.end(start) >= 0)
                .forEach(start -> scales.put(
                        start,
                        new CohortScale(
                                cells.dimensions.get(cells.ageDimension()),
                                stocks[start],
                                stocks[cells.timeline.end(start)],
                                cells.timeline.years(start),
                                births.get(start))));
    }

    private BitSet timesOf(Predicate<Item> items) {
        return cells.detailOf(items).stream().map(cells::time).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** The cohorts of each interval that has flows, by its start. */
    Map<Integer, CohortScale> scales() {
        return scales;
    }

    public CohortScale scale(int start) {
        return Objects.requireNonNull(scales.get(start));
    }

    /** The cohorts of a part in the interval that starts at a time, unless it cannot be told which they are. */
    synchronized Optional<CohortScale.Split> split(int start, int cell) {
        Item item = cells.item(cell);
        Optional<Lexis> lexis = item == Item.POPULATION
                ? Optional.of(cells.time(cell) == start ? Lexis.START : Lexis.END)
                : item == Item.BIRTHS ? Optional.of(Lexis.END) : cells.lexis(cell);
        if (lexis.isEmpty()) {
            return Optional.empty();
        }
        boolean deaths = item == Item.DEATHS;
        int placing = placings.add(
                start, cells.ageLabel(cells.from(cell)), lexis.get().ordinal(), deaths ? 1 : 0);
        if (placing == splits.size()) {
            splits.add(cells.age(cells.from(cell)).flatMap(group -> scale(start).of(group, lexis.get(), deaths)));
        }
        return splits.get(placing);
    }

    /** Gives a member each cohort that a cell belongs to, at its origin or its destination. False if there is none. */
    public boolean members(int start, int cell, int state, Member member) {
        if (!cells.form().followsCohorts()) {
            member.accept(withAge(state, cells.ageLabel(state)), 1);
            return true;
        }
        CohortScale.Split split = split(start, cell).orElse(CohortScale.Split.NONE);
        for (int i = 0; i < split.ages().length; i++) {
            member.accept(withAge(state, split.ages()[i]), split.shares()[i]);
        }
        return split.ages().length > 0;
    }

    /** The state of the population that has an age label, and the other labels of a given state. */
    public int withAge(int state, int label) {
        int[] labels = cells.withAge(state, label);
        labels[basis] = Classification.BLANK;
        labels[basis + 1] = Classification.BLANK;
        return cells.states.add(labels);
    }

    /**
     * Gives the labels under which births add to a natural increase: those of the newborn cohort, in the age basis that the
     * table's natural increases have.
     */
    IntUnaryOperator newborn() {
        int[] labels = cells.accountedCells()
                .filter(cell -> cells.item(cell) == Item.NATURAL_INCREASE
                        && cells.lexis(cell)
                                .filter(kind -> !kind.isOpeningAge())
                                .isPresent())
                .mapToObj(cell -> cells.states.get(cells.from(cell)))
                .max(Comparator.comparingInt(state -> state[basis + 1]))
                .orElse(new int[basis + 2]);
        int[] children = new int[cells.states.size()];
        cells.of(Item.BIRTHS::equals).stream().map(cells::from).forEach(state -> {
            int[] child = cells.states.get(state);
            child[basis] = labels[basis];
            child[basis + 1] = labels[basis + 1] == Classification.TOTAL ? Classification.BLANK : labels[basis + 1];
            children[state] = cells.states.add(child);
        });
        return state -> children[state];
    }
}
