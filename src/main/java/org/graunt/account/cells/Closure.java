package org.graunt.account.cells;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.Item;

/**
 * What sets a closed account (Rees 1980, section 2.4) apart from other transition accounts. Everyone exists at the
 * opening or is born, and survives or dies, each in some place, and the place Abroad closes the system.
 */
public final class Closure {

    private Closure() {}

    public static boolean isBorn(Item item) {
        return item == Item.INFANT_SURVIVORS || item == Item.INFANT_NONSURVIVORS;
    }

    public static boolean isDead(Item item) {
        return item == Item.NONSURVIVORS || item == Item.INFANT_NONSURVIVORS;
    }

    /**
     * Whether a cell is births by the mother's labels. Like the bracketed figures of Rees's table 10 they are in no row or
     * column, and only share the newborn out among mothers.
     */
    public static boolean isBracketed(Cells cells, int cell) {
        return cells.item(cell) == Item.TOTAL_BIRTHS && cells.mother(cell) != NO_MOTHER;
    }

    /** The item that counts every such event, whatever became of the people. */
    public static Item totalOf(Item events) {
        return switch (events) {
            case BIRTHS -> Item.TOTAL_BIRTHS;
            case DEATHS -> Item.TOTAL_DEATHS;
            case IMMIGRATION -> Item.TOTAL_IMMIGRATION;
            case EMIGRATION -> Item.TOTAL_EMIGRATION;
            default -> throw new IllegalArgumentException(events.key());
        };
    }

    /** Whether it is one of the four quadrants of the matrix. */
    public static boolean isBody(Item item) {
        return item == Item.SURVIVORS || item.isQuadrant();
    }

    public static BitSet labelsAbroad(Classification classification) {
        return IntStream.range(0, classification.size())
                .filter(label -> classification.label(label).equalsIgnoreCase(Columns.ABROAD))
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    static BitSet statesAbroad(List<Classification> dimensions, Tuples states) {
        BitSet found = new BitSet();
        for (int d = 0; d < dimensions.size(); d++) {
            BitSet labels = labelsAbroad(dimensions.get(d));
            for (int state = 0; state < states.size(); state++) {
                if (labels.get(states.get(state, d))) {
                    found.set(state);
                }
            }
        }
        return found;
    }
}
