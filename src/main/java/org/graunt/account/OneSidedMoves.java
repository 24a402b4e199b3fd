package org.graunt.account;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * The identities of moves that are known only as they enter or leave each area. Over all areas they must cancel. Those of a
 * group of areas cross its boundary, so they leave out moves between its members, and only their difference is a sum.
 */
final class OneSidedMoves {
    private final FigureTable figures;
    private final Cells cells;
    private final int area;
    private final BitSet crossing = new BitSet();

    OneSidedMoves(FigureTable figures, Cells cells) {
        this.figures = figures;
        this.cells = cells;
        area = cells.areaDimension;
        for (int cell : cells.of(item -> area >= 0 && (item == Item.MOVES_IN || item == Item.MOVES_OUT)).stream()
                .toArray()) {
            if (cells.dimensions.get(area).isGroup(cells.fromLabel(cell, area))) {
                // The margin of a matrix is the plain sum, as any other total is.
                crossing.set(
                        cell,
                        Item.parse(figures.text(Columns.ITEM).get(cells.row(cell, 0)))
                                .filter(Item::isOneSided)
                                .isPresent());
            }
        }
    }

    /** Whether a cell counts moves across the boundary of a group. */
    boolean isCrossing(int cell) {
        return crossing.get(cell);
    }

    /** Adds a term of the sum that such a cell would be, to the one identity that it shares with the opposite flow. */
    void addTerm(Identities.Builder identities, int sum, int cell, int sign) {
        int opposite = opposite(sum);
        if (opposite >= 0) {
            boolean in = cells.item(sum) == Item.MOVES_IN;
            identities.add(Identities.Kind.CROSSING, cells.time(sum), in ? sum : opposite, cell, in ? sign : -sign);
        }
    }

    private int opposite(int cell) {
        Item other = cells.item(cell) == Item.MOVES_IN ? Item.MOVES_OUT : Item.MOVES_IN;
        int found = cells.find(other, cells.time(cell), cells.from(cell));
        return found >= 0 && crossing.get(found) ? found : -1;
    }

    /** Tells of the one-sided and net figures to which a part adds. */
    void shares(Item item, int from, int to, Cells.Share share) {
        switch (item) {
            case IMMIGRATION, EMIGRATION ->
                share.accept(Item.NET_IMMIGRATION, from, from, Cells.NO_MOTHER, item.isExit() ? -1 : 1);
            case OTHER_CHANGES -> share.accept(item, from, from, Cells.NO_MOTHER, 1);
            case NET_IMMIGRATION -> {
                share.accept(item, from, from, Cells.NO_MOTHER, 1);
                share.accept(Item.NET_MIGRATION, from, from, Cells.NO_MOTHER, 1);
            }
            case MOVES_IN, MOVES_OUT, NET_MOVES_IN, NET_MOVES_OUT -> {
                net(from, item.isExit() ? -1 : 1, share);
                share.accept(Item.NET_MIGRATION, from, from, Cells.NO_MOTHER, item.isExit() ? -1 : 1);
            }
            case MOVES, NET_MOVES -> {
                if (area >= 0 && cells.states.get(from, area) != cells.states.get(to, area)) {
                    if (item == Item.MOVES) {
                        share.accept(Item.MOVES_IN, to, to, Cells.NO_MOTHER, 1);
                        share.accept(Item.MOVES_OUT, from, from, Cells.NO_MOTHER, 1);
                    }
                    net(to, 1, share);
                    net(from, -1, share);
                }
            }
            default -> {}
        }
    }

    private static void net(int state, int sign, Cells.Share share) {
        share.accept(Item.NET_MOVES_IN, state, state, Cells.NO_MOTHER, sign);
        share.accept(Item.NET_MOVES_OUT, state, state, Cells.NO_MOTHER, -sign);
    }

    /** Makes the moves in and out of each sex, age and so on cancel over the areas. */
    void addIdentities(Identities.Builder identities, BitSet parts, ProblemList problems) {
        if (area < 0) {
            return;
        }
        crossing.stream()
                .filter(cell -> opposite(cell) < 0)
                .forEach(cell -> error(
                        problems,
                        cell,
                        "the moves of a group are tied to its members only by their difference, and the opposite flow has no row.",
                        "Add it, or remove this one."));
        BitSet netPairs = new BitSet();
        parts.stream()
                .filter(part -> cells.item(part) == Item.NET_MOVES && cells.crosses(part, area))
                .forEach(part -> netPairs.set(cells.time(part)));
        Map<List<Integer>, List<Integer>> wholes = new LinkedHashMap<>();
        parts.stream().filter(part -> cells.item(part).isOneSided()).forEach(part -> {
            int[] labels = cells.states.get(cells.from(part));
            labels[area] = Classification.TOTAL;
            int whole = cells.states.add(labels);
            identities.add(
                    Identities.Kind.CANCELLING,
                    cells.time(part),
                    whole,
                    part,
                    cells.item(part).isExit() ? -1 : 1);
            wholes.computeIfAbsent(List.of(cells.time(part), whole), unused -> new ArrayList<>())
                    .add(part);
        });
        for (List<Integer> whole : wholes.values()) {
            int first = whole.get(0);
            if (netPairs.get(cells.time(first))) {
                error(
                        problems,
                        first,
                        "the same moves are also given net between pairs of areas, and would be counted twice.",
                        "Keep one of the two, or add the gross moves between areas with blank values.");
            } else if (whole.stream().allMatch(part -> cells.from(part) == cells.from(first))
                    || (cells.item(first).kind() == Item.Kind.COUNT
                            && whole.stream().allMatch(part -> cells.item(part) == cells.item(first)))) {
                error(
                        problems,
                        first,
                        "moves in and out must cancel over all areas, and no other area has moves the other way.",
                        "Add them. If the account covers only part of the country, set moves_between to none (Account, Ages and areas).");
            }
        }
    }

    private void error(ProblemList problems, int cell, String fault, String remedy) {
        problems.error("moves that cannot cancel", figures, cells.row(cell, 0), fault, remedy);
    }
}
