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

    /** Reports the corners and totals that the rules refuse, and totals that could not take in their share of a corner. */
    static void check(AccountRules rules, Sums sums) {
        FigureTable figures = rules.figures;
        Cells cells = rules.cells;
        if (!cells.hasCornersOrTotals()) {
            return;
        }
        Map<Family, Map<Long, Integer>> unclassified = new HashMap<>();
        sums.parts().stream()
                .filter(part -> cells.item(part).isCorner())
                .forEach(corner -> sums.shares(
                        corner,
                        (item, unusedFrom, unusedTo, unusedMother, unusedSign) -> unclassified
                                .computeIfAbsent(new Family(item, cells.time(corner)), unused -> new HashMap<>())
                                .putIfAbsent(totals(cells, corner), corner)));
        cells.accountedCells().filter(rules::checkTotal).forEach(cell -> {
            int row = cells.row(cell, 0);
            unclassified.getOrDefault(family(cells, cell), Map.of()).forEach((summed, corner) -> {
                long finer = summed & ~totals(cells, cell);
                if (finer != 0) {
                    String name = cells.dimensions
                            .get(Long.numberOfTrailingZeros(finer))
                            .name();
                    int other = cells.row(corner, 0);
                    rules.problems.add(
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
        });
    }

    /** Reports total births by mother, and returns false. */
    static boolean refuseMother(AccountRules rules, int cell, String remedy) {
        return rules.error(
                cell,
                "total births by mother",
                "total births have a mother only in a closed account, by her age and with no label Total.",
                remedy);
    }

    /** Reports a total of deaths or migrants that has an age, with any more advice. Returns whether the cell is sound. */
    static boolean checkAge(AccountRules rules, int cell, String advice) {
        Item item = rules.cells.item(cell);
        return !item.isFlowTotal()
                || item == Item.TOTAL_BIRTHS
                || rules.cells.age(rules.cells.from(cell)).isEmpty()
                || rules.error(
                        cell,
                        "totals by age",
                        item.words() + " by age would mix the opening ages of some with the closing ages of others.",
                        "Give it for the age Total." + advice);
    }

    private static Family family(Cells cells, int cell) {
        return new Family(cells.item(cell), cells.time(cell));
    }

    private static long totals(Cells cells, int cell) {
        return cells.where(cells.from(cell), Classification.TOTAL);
    }
}
