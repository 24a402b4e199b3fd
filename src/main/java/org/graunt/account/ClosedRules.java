package org.graunt.account;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.graunt.account.cells.AccountForm;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.account.cells.Closure;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * Rees's closed account (see {@link Closure}). It has its own items and totals. Its ages and identities follow the rules
 * of an open account: a transition account, unless the table has no survivors yet.
 */
final class ClosedRules extends AccountRules {
    private final AccountRules open;

    ClosedRules(AccountRules open) {
        super(open.figures, open.cells, open.problems);
        this.open = open;
    }

    @Override
    void check(CellChecks checks) {
        open.check(checks);
    }

    @Override
    List<Item> netParts() {
        return open.netParts();
    }

    @Override
    boolean hasIdentity(Identities.Kind side, int start, int state) {
        return open.hasIdentity(side, start, state);
    }

    @Override
    Optional<Cohorts> cohorts() {
        return open.cohorts();
    }

    @Override
    BitSet labelsWithoutPopulation(Classification classification) {
        BitSet labels = open.labelsWithoutPopulation(classification);
        labels.or(Closure.labelsAbroad(classification));
        return labels;
    }

    @Override
    boolean checkTotal(int cell) {
        if (Closure.isBracketed(cells, cell)
                && (cells.isTotal(cell) || cells.age(cells.mother(cell)).isEmpty())) {
            return Corners.refuseMother(this, cell, "Give her age, and the child's own labels.");
        }
        return Corners.checkAge(
                this,
                cell,
                cells.item(cell) == Item.TOTAL_DEATHS
                        ? " A cohort's deaths are nonsurvivors from the origin Total."
                        : "");
    }

    @Override
    void addIdentities(Sums sums, Identities.Builder identities, ProblemList gaps) {
        open.addIdentities(sums, identities, gaps);
    }

    /** Also reports the cells that have no place in a closed account. */
    @Override
    void checkSums(Sums sums) {
        cells.dimensions.stream()
                .filter(dimension -> Closure.labelsAbroad(dimension).cardinality() > 1)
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
        cells.accountedCells().forEach(this::checkItem);
        super.checkSums(sums);
    }

    private void checkItem(int cell) {
        int age = cells.ageDimension();
        Item item = cells.item(cell);
        if (item.kind() == Item.Kind.COUNT && item != Item.POPULATION && !Closure.isBody(item) && !item.isFlowTotal()) {
            error(
                    cell,
                    "items outside a closed account",
                    "a closed account counts these people among its survivors, nonsurvivors and infants.",
                    switch (item) {
                        case BIRTHS, DEATHS, IMMIGRATION, EMIGRATION ->
                            "If the figure counts every such event, call it total_" + item.key() + ".";
                        default -> "Remove the figure, or give it as one of those.";
                    });
        } else if (cells.isAbroad(cells.from(cell)) && cells.isAbroad(cells.to(cell))) {
            error(
                    cell,
                    "figures wholly abroad",
                    "the account follows only the people who are in the country at some time.",
                    "Remove the figure. Abroad is the origin of immigrants and the destination of emigrants.");
        } else if (item.isQuadrant() && age >= 0 && cells.crosses(cell, age)) {
            error(
                    cell,
                    "second ages",
                    item.words() + " have one age: "
                            + (Closure.isBorn(item) ? "that of the newborn at the close." : "that at the opening."),
                    "Clear to_age.");
        }
    }

    /** Tells of the totals and net figures to which a cell adds. They are the country's, and leave out Abroad. */
    @Override
    void shares(Item item, int from, int to, Cells.Share share) {
        if (!Closure.isBody(item)) {
            return;
        }
        share.accept(Item.NET_MOVES, from, to, NO_MOTHER, 1);
        share.accept(Item.NET_MOVES, to, from, NO_MOTHER, -1);
        if (cells.isAbroad(from)) {
            share.accept(Item.TOTAL_IMMIGRATION, to, to, NO_MOTHER, 1);
        } else {
            share.accept(Item.NET_MIGRATION, from, from, NO_MOTHER, -1);
            if (Closure.isBorn(item)) {
                share.accept(Item.TOTAL_BIRTHS, from, from, NO_MOTHER, 1);
                share.accept(Item.NATURAL_INCREASE, from, from, NO_MOTHER, 1);
            }
        }
        if (cells.isAbroad(to)) {
            share.accept(Item.TOTAL_EMIGRATION, from, from, NO_MOTHER, 1);
        } else {
            share.accept(Item.NET_MIGRATION, to, to, NO_MOTHER, 1);
            if (Closure.isDead(item)) {
                share.accept(Item.TOTAL_DEATHS, to, to, NO_MOTHER, 1);
                share.accept(Item.NATURAL_INCREASE, to, to, NO_MOTHER, -1);
            }
        }
    }
}
