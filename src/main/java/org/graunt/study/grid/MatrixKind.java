package org.graunt.study.grid;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.table.Item;

/** The matrices that a study can hold, in the order in which they are offered. */
public enum MatrixKind {
    ACCOUNT("Account"),
    /** The same figures of a transition account, with a line for each cohort. */
    BY_COHORT("By cohort"),
    NET_MOVES("Net moves"),
    COEFFICIENTS("Coefficients"),
    GROWTH("Growth matrix"),
    RATES("Rates"),
    PROBABILITIES("Probabilities"),
    SURVIVORSHIP("Survivorship"),
    TRANSITIONS("Census transitions"),
    /** For a study that has populations but no flows. */
    POPULATION("Population");

    static final Set<Item> FLOWS = Item.where(Item::isFlow);

    /** The net and the one-sided flows, which have one state each and so stand on the edge of a matrix. */
    static final Set<Item> NET_AND_ONE_SIDED =
            Item.where(item -> item.isOneSided() || (item.kind() == Item.Kind.DIFFERENCE && !item.hasDestination()));

    private final String title;

    MatrixKind(String title) {
        this.title = title;
    }

    /** The sheets that have figures, or the population's if none has. */
    public static List<MatrixKind> of(Account account) {
        boolean flows = has(account, FLOWS);
        List<MatrixKind> sheets = Stream.of(values())
                .filter(sheet -> switch (sheet) {
                    case ACCOUNT -> flows;
                    case BY_COHORT -> false;
                    case POPULATION -> !flows && has(account, Set.of(Item.POPULATION));
                    case NET_MOVES -> has(account, Set.of(Item.NET_MOVES));
                    default -> has(account, sheet.items(account));
                })
                .toList();
        return sheets.isEmpty() ? List.of(POPULATION) : sheets;
    }

    private static boolean has(Account account, Set<Item> items) {
        return !account.cells().times(items).isEmpty();
    }

    /** The sheets that the window offers: those that have figures, and any other layout of the same figures. */
    public static List<MatrixKind> offered(Account account) {
        return CohortTable.ages(account) == 0
                ? of(account)
                : Stream.concat(of(account).stream(), Stream.of(BY_COHORT))
                        .sorted()
                        .toList();
    }

    /** Whether its figures take part in balancing. */
    public boolean isAccounted() {
        return this == ACCOUNT || this == BY_COHORT || this == NET_MOVES || this == POPULATION;
    }

    /** The item in the body of the matrix. */
    Item transfer(Account account) {
        return switch (this) {
            case ACCOUNT, BY_COHORT, POPULATION -> account.kind().transfer();
            case NET_MOVES -> Item.NET_MOVES;
            case COEFFICIENTS -> Item.COEFFICIENT;
            case GROWTH -> Item.GROWTH;
            case RATES -> Item.MOVE_RATE;
            case PROBABILITIES -> Item.PROBABILITY;
            case SURVIVORSHIP -> Item.SURVIVORSHIP;
            case TRANSITIONS -> Item.TRANSITIONS;
        };
    }

    /** Every item that it shows. */
    Set<Item> items(Account account) {
        Set<Item> items = EnumSet.of(transfer(account));
        if (isAccounted()) {
            items.addAll(List.of(Item.POPULATION, Item.BIRTHS, Item.DEATHS, Item.IMMIGRATION, Item.EMIGRATION));
            items.addAll(NET_AND_ONE_SIDED);
            if (this == ACCOUNT || this == BY_COHORT) {
                items.addAll(Item.where(item -> item.isCorner() || item.isQuadrant() || item.isFlowTotal()));
            }
        } else if (this == RATES) {
            items.addAll(List.of(Item.BIRTH_RATE, Item.DEATH_RATE, Item.EXPOSURE, Item.DEATH_PROBABILITY));
            items.addAll(List.of(Item.PARTICIPATION_RATE, Item.LAST_EXPECTANCY, Item.RADIX));
        }
        return items;
    }

    @Override
    public String toString() {
        return title;
    }
}
