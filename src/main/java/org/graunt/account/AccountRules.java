package org.graunt.account;

import static org.graunt.account.cells.Cells.NO_MOTHER;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.graunt.account.cells.Cells;
import org.graunt.account.cells.Classification;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.ProblemList;

/**
 * What is particular to one form of account: the figures that it refuses, the sums that its figures add to, and its
 * identities. A new form needs a subclass, and a line in {@link #of}.
 */
abstract sealed class AccountRules permits MovementRules, TransitionRules, ClosedRules {
    final FigureTable figures;
    final Cells cells;
    final ProblemList problems;
    final OneSidedMoves oneSided;

    AccountRules(FigureTable figures, Cells cells, ProblemList problems) {
        this.figures = figures;
        this.cells = cells;
        this.problems = problems;
        oneSided = new OneSidedMoves(figures, cells);
    }

    static AccountRules of(FigureTable figures, Cells cells, ProblemList problems) {
        return switch (cells.form()) {
            case MOVEMENT -> new MovementRules(figures, cells, problems);
            case MOVEMENT_BY_COHORT, MOVEMENT_WITH_AGEING -> new CohortRules(figures, cells, problems);
            case TRANSITION -> new TransitionRules(figures, cells, problems);
            case CLOSED -> new ClosedRules(new TransitionRules(figures, cells, problems));
            case CLOSED_WITHOUT_SURVIVORS ->
                new ClosedRules(
                        cells.hasAgeBases()
                                ? new CohortRules(figures, cells, problems)
                                : new MovementRules(figures, cells, problems));
        };
    }

    /** Reports the flows that suggest another kind of account, and the ages that nobody can have. */
    abstract void check(CellChecks checks);

    /** Reports a corner flow or a total of flows that has no place in the account. Returns whether the cell is sound. */
    abstract boolean checkTotal(int cell);

    /** The net items that are parts where the table lacks the flows that they net. Each comes after its own parts. */
    List<Item> netParts() {
        return List.of();
    }

    /** Whether a state's opening or closing stock is tied to the flows of an interval. */
    abstract boolean hasIdentity(Identities.Kind side, int start, int state);

    /** The labels that flows may have although no population has them. */
    BitSet labelsWithoutPopulation(Classification classification) {
        return new BitSet();
    }

    /** Reports the figures that cannot be tied to the rest, once the parts are known. */
    void checkSums(Sums sums) {
        Corners.check(this, sums);
    }

    Optional<Cohorts> cohorts() {
        return Optional.empty();
    }

    /** Writes the identities that lead from stock to stock. Warnings about missing rows go to {@code gaps}. */
    void addIdentities(Sums sums, Identities.Builder identities, ProblemList gaps) {
        new StateIdentities(this, sums, identities, gaps).write();
    }

    /** Tells of the totals of flows and the net figures to which a part adds. */
    void shares(Item item, int from, int to, Cells.Share share) {
        Corners.shares(item, from, share);
        oneSided.shares(item, from, to, share);
        switch (item) {
            case BIRTHS -> {
                int child = newborn(from);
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

    /** The state in which births add to a natural increase. */
    int newborn(int state) {
        return state;
    }

    final Optional<Integer> firstOf(Item item) {
        return cells.of(item::equals).stream().boxed().findFirst();
    }

    /** Reports an error in a cell, and returns false: the cell is not sound. */
    final boolean error(int cell, String kind, String fault, String remedy) {
        problems.error(kind, figures, cells.row(cell, 0), fault, remedy);
        return false;
    }
}
