package org.graunt.account;

import static org.graunt.account.Cells.NO_MOTHER;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.graunt.table.Item;

/**
 * Ties each total and each net figure to the cells that it sums. The other cells are the account's parts, from which the
 * identities of its states are made. In a movement account a net figure is itself a part where the table has none of
 * the flows that it nets.
 */
final class Sums {
    private final Cells cells;
    private final BitSet parts = new BitSet();
    private final BitSet filled = new BitSet();

    /** The dimensions that a family of sums runs over, as bits. A mother's label may be Total or blank. */
    private record Shape(long from, long to, long motherTotal, long motherBlank) {}

    /** Told of a figure, without totals, to which a part adds. */
    private interface Share {
        void accept(Item item, int from, int to, int mother, int sign);
    }

    Sums(Cells cells, AccountKind kind) {
        this.cells = cells;
        cells.accountedCells()
                .filter(cell -> cells.item(cell).kind() == Item.Kind.COUNT && !cells.isTotal(cell))
                .forEach(parts::set);
        if (kind == AccountKind.MOVEMENT && cells.accountedCells().anyMatch(this::isNet)) {
            promoteNetFigures();
        }
    }

    /** The cells that are not sums of others. */
    BitSet parts() {
        return parts;
    }

    /** Whether a cell is a sum of nothing. Known once the identities have been added. */
    boolean isEmptySum(int cell) {
        return cells.item(cell).isAccounted() && !parts.get(cell) && !filled.get(cell);
    }

    private boolean isNet(int cell) {
        return cells.item(cell).kind() == Item.Kind.DIFFERENCE && !cells.isTotal(cell);
    }

    private void promoteNetFigures() {
        BitSet explained = new BitSet();
        parts.stream().forEach(part -> markExplained(part, explained));
        // Net migration comes last, because net moves are among its parts.
        for (Item item : List.of(Item.NATURAL_INCREASE, Item.NET_MOVES, Item.NET_MIGRATION)) {
            for (int cell = 0; cell < cells.size(); cell++) {
                if (cells.item(cell) == item && isNet(cell) && !explained.get(cell)) {
                    parts.set(cell);
                    markExplained(cell, explained);
                }
            }
        }
    }

    private void markExplained(int part, BitSet explained) {
        shares(part, (item, from, to, mother, unusedSign) -> {
            int net = cells.find(item, cells.time(part), from, to, mother);
            if (net >= 0) {
                explained.set(net);
            }
        });
    }

    private void shares(int part, Share share) {
        Item item = cells.item(part);
        int from = cells.from(part);
        int to = cells.to(part);
        if (item.kind() == Item.Kind.COUNT) {
            share.accept(item, from, to, cells.mother(part), 1);
        }
        switch (item) {
            case BIRTHS, NATURAL_INCREASE -> share.accept(Item.NATURAL_INCREASE, from, from, NO_MOTHER, 1);
            case DEATHS -> share.accept(Item.NATURAL_INCREASE, from, from, NO_MOTHER, -1);
            case IMMIGRATION, NET_MIGRATION -> share.accept(Item.NET_MIGRATION, from, from, NO_MOTHER, 1);
            case EMIGRATION -> share.accept(Item.NET_MIGRATION, from, from, NO_MOTHER, -1);
            case MOVES, SURVIVORS, NET_MOVES -> {
                share.accept(Item.NET_MOVES, from, to, NO_MOTHER, 1);
                share.accept(Item.NET_MOVES, to, from, NO_MOTHER, -1);
                share.accept(Item.NET_MIGRATION, to, to, NO_MOTHER, 1);
                share.accept(Item.NET_MIGRATION, from, from, NO_MOTHER, -1);
            }
            default -> {}
        }
    }

    void addIdentities(Identities.Builder identities) {
        Map<Item, List<Shape>> shapes = new EnumMap<>(Item.class);
        cells.accountedCells().filter(cell -> !parts.get(cell)).forEach(sum -> {
            identities.add(Identities.Kind.SUM, cells.time(sum), sum, sum, 1);
            Shape shape = new Shape(
                    cells.where(cells.from(sum), Classification.TOTAL),
                    cells.where(cells.to(sum), Classification.TOTAL),
                    cells.where(cells.mother(sum), Classification.TOTAL),
                    cells.where(cells.mother(sum), Classification.BLANK));
            List<Shape> known = shapes.computeIfAbsent(cells.item(sum), unused -> new ArrayList<>());
            if (!known.contains(shape)) {
                known.add(shape);
            }
        });
        if (shapes.isEmpty()) {
            return;
        }
        parts.stream()
                .forEach(part -> shares(part, (item, from, to, mother, sign) -> {
                    for (Shape shape : shapes.getOrDefault(item, List.of())) {
                        int sum = cells.find(
                                item,
                                cells.time(part),
                                summed(from, shape.from(), 0),
                                summed(to, shape.to(), 0),
                                summed(mother, shape.motherTotal(), shape.motherBlank()));
                        if (sum >= 0 && !parts.get(sum) && hasBlanksOf(sum, shape)) {
                            identities.add(Identities.Kind.SUM, cells.time(sum), sum, part, -sign);
                            filled.set(sum);
                        }
                    }
                }));
    }

    /** A part whose own mother is blank reaches one sum through several shapes, and must count in it once. */
    private boolean hasBlanksOf(int sum, Shape shape) {
        return cells.where(cells.mother(sum), Classification.BLANK) == shape.motherBlank();
    }

    /** A state with some labels replaced by Total and others by blanks, or -1 if the table never names it. */
    private int summed(int state, long totals, long blanks) {
        int[] labels = cells.states.get(state);
        for (int d = 0; d < labels.length; d++) {
            if ((totals >>> d & 1) != 0) {
                labels[d] = Classification.TOTAL;
            } else if ((blanks >>> d & 1) != 0) {
                labels[d] = Classification.BLANK;
            }
        }
        return cells.states.find(labels);
    }
}
