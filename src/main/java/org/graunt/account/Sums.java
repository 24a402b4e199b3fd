package org.graunt.account;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Closure;
import org.graunt.table.Item;

/**
 * Ties each total and each net figure to the cells that it sums. The other cells are the account's parts, from which the
 * identities of its states are made.
 */
public final class Sums {
    private final Cells cells;
    private final BitSet parts;
    private final BitSet filled = new BitSet();
    private final BitSet intervals = new BitSet();
    private final OneSidedMoves oneSided;
    private final AccountRules rules;

    /** The dimensions, as bits, in which a sum's labels are Total, a group, or for a mother blank. */
    record Span(long totals, long groups, long blanks) {}

    record Shape(Span from, Span to, Span mother) {}

    Sums(AccountRules rules) {
        this.rules = rules;
        cells = rules.cells;
        oneSided = rules.oneSided;
        parts = cells.detailOf(Sums::isPlainCount);
        if (cells.hasCornersOrTotals()) {
            Corners.promote(cells, parts);
        }
        if (!cells.detailOf(rules.netParts()::contains).isEmpty()) {
            promoteNetFigures();
        }
        parts.stream()
                .filter(part -> cells.item(part) != Item.POPULATION && cells.startsInterval(part))
                .forEach(flow -> intervals.set(cells.time(flow)));
    }

    /** The cells that are not sums of others. */
    BitSet parts() {
        return parts;
    }

    /** The starts of the intervals in which some parts are flows. */
    BitSet intervals() {
        return intervals;
    }

    /** Whether a cell is a sum of nothing. Known once the identities have been added. */
    public boolean isEmptySum(int cell) {
        return cells.item(cell).isAccounted()
                && !parts.get(cell)
                && !filled.get(cell)
                && !Closure.isBracketed(cells, cell);
    }

    /** Only figures of the same item add to such a count. */
    private static boolean isPlainCount(Item item) {
        return item.kind() == Item.Kind.COUNT && !item.isFlowTotal() && !item.isOneSided();
    }

    private void promoteNetFigures() {
        BitSet explained = new BitSet();
        parts.stream().forEach(part -> markExplained(part, explained));
        for (Item item : rules.netParts()) {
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
        rules.shares(item, from, to, share);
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
        boolean ownItems = shapes.keySet().stream().allMatch(Sums::isPlainCount);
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
