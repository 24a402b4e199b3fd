package org.graunt.account.cells;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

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

    static BitSet labelsAbroad(Classification classification) {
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

    /** Tells of the totals and net figures to which a cell adds. They are the country's, and leave out Abroad. */
    public static void shares(Cells cells, Item item, int from, int to, Cells.Share share) {
        if (!isBody(item)) {
            return;
        }
        share.accept(Item.NET_MOVES, from, to, NO_MOTHER, 1);
        share.accept(Item.NET_MOVES, to, from, NO_MOTHER, -1);
        if (cells.isAbroad(from)) {
            share.accept(Item.TOTAL_IMMIGRATION, to, to, NO_MOTHER, 1);
        } else {
            share.accept(Item.NET_MIGRATION, from, from, NO_MOTHER, -1);
            if (isBorn(item)) {
                share.accept(Item.TOTAL_BIRTHS, from, from, NO_MOTHER, 1);
                share.accept(Item.NATURAL_INCREASE, from, from, NO_MOTHER, 1);
            }
        }
        if (cells.isAbroad(to)) {
            share.accept(Item.TOTAL_EMIGRATION, from, from, NO_MOTHER, 1);
        } else {
            share.accept(Item.NET_MIGRATION, to, to, NO_MOTHER, 1);
            if (isDead(item)) {
                share.accept(Item.TOTAL_DEATHS, to, to, NO_MOTHER, 1);
                share.accept(Item.NATURAL_INCREASE, to, to, NO_MOTHER, -1);
            }
        }
    }

    /** Reports the cells that have no place in a closed account. */
    public static void check(FigureTable figures, Cells cells, ProblemList problems) {
        if (!cells.isClosed()) {
            return;
        }
        cells.dimensions.stream()
                .filter(dimension -> labelsAbroad(dimension).cardinality() > 1)
                .forEach(dimension -> problems.error(
                        "spellings of Abroad",
                        "Column " + dimension.name(),
                        "it spells Abroad in more than one way.",
                        "Write it the same in every row."));
        if (cells.form() == AccountForm.CLOSED_WITHOUT_SURVIVORS) {
            problems.error(
                    "closed accounts without survivors",
                    "The table",
                    "it has nonsurvivors or infants, as a closed account does, but no survivors.",
                    "Add survivors rows; blank values are estimated.");
        }
        cells.accountedCells().forEach(cell -> check(figures, cells, cell, problems));
    }

    private static void check(FigureTable figures, Cells cells, int cell, ProblemList problems) {
        int row = cells.row(cell, 0);
        int age = cells.ageDimension();
        Item item = cells.item(cell);
        if (item.kind() == Item.Kind.COUNT && item != Item.POPULATION && !isBody(item) && !item.isFlowTotal()) {
            problems.error(
                    "items outside a closed account",
                    figures,
                    row,
                    "a closed account counts these people among its survivors, nonsurvivors and infants.",
                    switch (item) {
                        case BIRTHS, DEATHS, IMMIGRATION, EMIGRATION ->
                            "If the figure counts every such event, call it total_" + item.key() + ".";
                        default -> "Remove the figure, or give it as one of those.";
                    });
        } else if (cells.isAbroad(cells.from(cell)) && cells.isAbroad(cells.to(cell))) {
            problems.error(
                    "figures wholly abroad",
                    figures,
                    row,
                    "the account follows only the people who are in the country at some time.",
                    "Remove the figure. Abroad is the origin of immigrants and the destination of emigrants.");
        } else if (item.isQuadrant() && age >= 0 && cells.crosses(cell, age)) {
            problems.error(
                    "second ages",
                    figures,
                    row,
                    item.words() + " have one age: "
                            + (isBorn(item) ? "that of the newborn at the close." : "that at the opening."),
                    "Clear to_age.");
        }
    }
}
