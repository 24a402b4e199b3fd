package org.graunt.account;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Closure;
import org.graunt.table.Item;

/**
 * Ties each total and each net figure to the cells that it sums. The other cells are the account's parts, from which the
 * identities of its states are made. In a movement account a net figure is itself a part where the table has none of
 * the flows that it nets.
 */
public final class Sums {
    /** The net and the one-sided flows. Each comes after those that are among its parts. */
    private static final List<Item> NET_ITEMS = List.of(
            Item.NATURAL_INCREASE,
            Item.NET_MOVES,
            Item.MOVES_IN,
            Item.MOVES_OUT,
            Item.NET_MOVES_IN,
            Item.NET_MOVES_OUT,
            Item.NET_IMMIGRATION,
            Item.OTHER_CHANGES,
            Item.NET_MIGRATION);

    private final Cells cells;
    private final BitSet parts;
    private final BitSet filled = new BitSet();
    private final OneSidedMoves oneSided;
    /** Gives the labels under which births add to a natural increase. */
    private final IntUnaryOperator newborn;

    /** The dimensions, as bits, in which a sum's labels are Total, a group, or for a mother blank. */
    record Span(long totals, long groups, long blanks) {}

    record Shape(Span from, Span to, Span mother) {}

    Sums(Cells cells, OneSidedMoves oneSided, IntUnaryOperator newborn) {
        this.oneSided = oneSided;
        this.newborn = newborn;
        this.cells = cells;
        parts = cells.detailOf(Sums::isPlainCount);
        if (cells.hasCornersOrTotals()) {
            Corners.promote(cells, parts);
        }
        if (cells.form().kind().countsEvents()
                && !cells.detailOf(NET_ITEMS::contains).isEmpty()) {
            promoteNetFigures();
        }
    }

    /** The cells that are not sums of others. */
    BitSet parts() {
        return parts;
    }

    /** Whether a cell is a sum of nothing. Known once the identities have been added. */
    boolean isEmptySum(int cell) {
        return cells.item(cell).isAccounted()
                && !parts.get(cell)
                && !filled.get(cell)
                && !Closure.isBracketed(cells, cell);
    }

    /** Outside closed accounts, only figures of the same item add to such a count. */
    private static boolean isPlainCount(Item item) {
        return item.kind() == Item.Kind.COUNT && !item.isFlowTotal() && !item.isOneSided();
    }

    private void promoteNetFigures() {
        BitSet explained = new BitSet();
        parts.stream().forEach(part -> markExplained(part, explained));
        for (Item item : NET_ITEMS) {
            for (int cell : cells.detailOf(item::equals).stream().toArray()) {
                if (!explained.get(cell)) {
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

    /** Tells of every figure without totals to which a part adds. */
    public void shares(int part, Cells.Share share) {
        Item item = cells.item(part);
        int from = cells.from(part);
        int to = cells.to(part);
        if (item.kind() == Item.Kind.COUNT) {
            share.accept(item, from, to, cells.mother(part), 1);
        }
        if (cells.isClosed()) {
            Closure.shares(cells, item, from, to, share);
            return;
        }
        Corners.shares(item, from, share);
        oneSided.shares(item, from, to, share);
        switch (item) {
            case BIRTHS -> {
                int child = newborn.applyAsInt(from);
                share.accept(Item.NATURAL_INCREASE, child, child, NO_MOTHER, 1);
            }
            case NATURAL_INCREASE -> share.accept(Item.NATURAL_INCREASE, from, from, NO_MOTHER, 1);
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
        Map<Item, Set<Shape>> shapes = new EnumMap<>(Item.class);
        BitSet sums = cells.of(Item::isAccounted);
        sums.andNot(parts);
        sums.stream().filter(cell -> !Closure.isBracketed(cells, cell)).forEach(sum -> {
            addTerm(identities, sum, sum, 1);
            shapes.computeIfAbsent(cells.item(sum), unused -> new LinkedHashSet<>())
                    .add(shape(sum));
        });
        if (shapes.isEmpty()) {
            return;
        }
        boolean ownItems = !cells.isClosed() && shapes.keySet().stream().allMatch(Sums::isPlainCount);
        BitSet summed = cells.of(item -> !ownItems || shapes.containsKey(item));
        summed.and(parts);
        summed.stream()
                .forEach(part -> shares(part, (item, from, to, mother, sign) -> {
                    Set<Shape> ofItem = shapes.get(item);
                    if (ofItem == null) {
                        return;
                    }
                    for (Shape shape : ofItem) {
                        for (int origin : summed(from, shape.from())) {
                            for (int destination :
                                    item.hasDestination() ? summed(to, shape.to()) : new int[] {origin}) {
                                for (int mothers : summed(mother, shape.mother())) {
                                    int sum = cells.find(item, cells.time(part), origin, destination, mothers);
                                    // A part whose own mother is blank reaches one sum through several shapes, and
                                    // counts once.
                                    if (sum >= 0
                                            && !parts.get(sum)
                                            && cells.where(mothers, Classification.BLANK)
                                                    == shape.mother().blanks()) {
                                        addTerm(identities, sum, part, -sign);
                                        filled.set(sum);
                                    }
                                }
                            }
                        }
                    }
                }));
    }

    private void addTerm(Identities.Builder identities, int sum, int cell, int sign) {
        if (oneSided.isCrossing(sum)) {
            oneSided.addTerm(identities, sum, cell, sign);
        } else {
            identities.add(Identities.Kind.SUM, cells.time(sum), sum, cell, sign);
        }
    }

    /** Whether a count is kept from being negative by no parts of its own. */
    public boolean needsBound(int cell) {
        return parts.get(cell) || oneSided.isCrossing(cell);
    }

    /** What a sum runs over. Sums of one item and shape share no part, unless their groups overlap. */
    public Shape shape(int sum) {
        int mother = cells.mother(sum);
        return new Shape(
                span(cells.from(sum), 0),
                span(cells.to(sum), 0),
                span(mother, cells.where(mother, Classification.BLANK)));
    }

    private Span span(int state, long blanks) {
        return new Span(cells.where(state, Classification.TOTAL), cells.groups(state), blanks);
    }

    /** The states of the table that a state becomes when labels are replaced by Total, by blanks and by its groups. */
    private int[] summed(int state, Span span) {
        int[] labels = cells.states.get(state);
        for (int d = 0; d < labels.length; d++) {
            if ((span.totals() >>> d & 1) != 0) {
                labels[d] = Classification.TOTAL;
            } else if ((span.blanks() >>> d & 1) != 0) {
                labels[d] = Classification.BLANK;
            }
        }
        return grouped(labels, span.groups());
    }

    private int[] grouped(int[] labels, long groups) {
        if (groups == 0) {
            int state = cells.states.find(labels);
            return state < 0 ? new int[0] : new int[] {state};
        }
        int d = Long.numberOfTrailingZeros(groups);
        return IntStream.of(cells.dimensions.get(d).groupsOf(labels[d]))
                .flatMap(group -> {
                    int[] wider = labels.clone();
                    wider[d] = group;
                    return IntStream.of(grouped(wider, groups & (groups - 1)));
                })
                .toArray();
    }
}
