package org.graunt.account;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Closure;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/**
 * The corner flows of Stone's standard matrix (1982, table 1), and the totals of births, deaths and migrations that they
 * complete. The people in a corner are in neither stock, so only those totals tie them to the rest.
 */
final class Corners {
    private record Family(Item item, int time) {}

    private Corners() {}

    /** A corner flow need not be classified. Its finest figures of an interval are parts, even with the label Total. */
    static void promote(Cells cells, BitSet parts) {
        int[] corners = cells.accountedCells()
                .filter(cell -> cells.item(cell).isCorner() && cells.groups(cells.from(cell)) == 0)
                .toArray();
        Map<Family, Long> finest = new HashMap<>();
        for (int cell : corners) {
            finest.merge(
                    family(cells, cell),
                    totals(cells, cell),
                    (known, other) -> Long.bitCount(other) < Long.bitCount(known) ? other : known);
        }
        for (int cell : corners) {
            parts.set(cell, finest.getOrDefault(family(cells, cell), 0L) == totals(cells, cell));
        }
    }

    /** Tells of the totals to which a flow with the world outside adds, and for a corner of its net figures too. */
    static void shares(Item item, int state, Cells.Share share) {
        switch (item) {
            case BIRTHS, DEATHS, IMMIGRATION, EMIGRATION ->
                share.accept(Closure.totalOf(item), state, state, NO_MOTHER, 1);
            case BORN_AND_DIED -> corner(Item.TOTAL_BIRTHS, Item.TOTAL_DEATHS, 0, state, share);
            case BORN_AND_LEFT -> corner(Item.TOTAL_BIRTHS, Item.TOTAL_EMIGRATION, 1, state, share);
            case CAME_AND_DIED -> corner(Item.TOTAL_IMMIGRATION, Item.TOTAL_DEATHS, -1, state, share);
            case CAME_AND_LEFT -> corner(Item.TOTAL_IMMIGRATION, Item.TOTAL_EMIGRATION, 0, state, share);
            default -> {}
        }
    }

    private static void corner(Item entry, Item exit, int increase, int state, Cells.Share share) {
        share.accept(entry, state, state, NO_MOTHER, 1);
        share.accept(exit, state, state, NO_MOTHER, 1);
        if (increase != 0) {
            share.accept(Item.NATURAL_INCREASE, state, state, NO_MOTHER, increase);
            share.accept(Item.NET_MIGRATION, state, state, NO_MOTHER, -increase);
        }
    }

    /** Reports corners outside a transition account, and totals that could not take in their share of a corner. */
    static void check(FigureTable figures, Cells cells, Sums sums, ProblemList problems) {
        if (!cells.hasCornersOrTotals()) {
            return;
        }
        boolean closed = cells.isClosed();
        Map<Family, Map<Long, Integer>> unclassified = new HashMap<>();
        sums.parts().stream()
                .filter(part -> cells.item(part).isCorner())
                .forEach(corner -> sums.shares(
                        corner,
                        (item, unusedFrom, unusedTo, unusedMother, unusedSign) -> unclassified
                                .computeIfAbsent(new Family(item, cells.time(corner)), unused -> new HashMap<>())
                                .putIfAbsent(totals(cells, corner), corner)));
        cells.accountedCells().forEach(cell -> {
            Item item = cells.item(cell);
            int row = cells.row(cell, 0);
            if (cells.form().kind().countsEvents() && (item.isCorner() || item.isFlowTotal()) && !closed) {
                problems.error(
                        "corners of a movement account",
                        figures,
                        row,
                        "the table has no survivors, so its births, deaths and migrations already count every event.",
                        item.isCorner()
                                ? "Remove this figure, or add survivors to make it a transition account."
                                : "Call this figure " + item.key().replace("total_", "")
                                        + ", or add survivors to make it a transition account.");
            } else if (Closure.isBracketed(cells, cell)
                    && (!closed
                            || cells.isTotal(cell)
                            || cells.age(cells.mother(cell)).isEmpty())) {
                problems.error(
                        "total births by mother",
                        figures,
                        row,
                        "total births have a mother only in a closed account, by her age and with no label Total.",
                        closed ? "Give her age, and the child's own labels." : "Give births by mother instead.");
            } else if (item.isFlowTotal()
                    && item != Item.TOTAL_BIRTHS
                    && cells.age(cells.from(cell)).isPresent()) {
                problems.error(
                        "totals by age",
                        figures,
                        row,
                        item.words() + " by age would mix the opening ages of some with the closing ages of others.",
                        closed && item == Item.TOTAL_DEATHS
                                ? "Give it for the age Total. A cohort's deaths are nonsurvivors from the origin Total."
                                : "Give it for the age Total.");
            } else {
                unclassified.getOrDefault(family(cells, cell), Map.of()).forEach((summed, corner) -> {
                    long finer = summed & ~totals(cells, cell);
                    if (finer != 0) {
                        String name = cells.dimensions
                                .get(Long.numberOfTrailingZeros(finer))
                                .name();
                        int other = cells.row(corner, 0);
                        problems.add(
                                "totals finer than their corners",
                                () -> Problem.error(
                                                figures,
                                                row,
                                                "it is by " + name + ", but " + figures.place(other)
                                                        + ", which belongs in it, is not.",
                                                "Give both by " + name + ", or both for its Total.")
                                        .about(List.of(row, other)));
                    }
                });
            }
        });
    }

    private static Family family(Cells cells, int cell) {
        return new Family(cells.item(cell), cells.time(cell));
    }

    private static long totals(Cells cells, int cell) {
        return cells.where(cells.from(cell), Classification.TOTAL);
    }
}
