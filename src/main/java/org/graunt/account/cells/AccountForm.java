package org.graunt.account.cells;

import java.util.Optional;
import org.graunt.table.Item;

/** The forms that an account can have. The form decides how its identities are written and how an interval is read. */
public enum AccountForm {
    /** A movement account without ages. */
    MOVEMENT(AccountKind.MOVEMENT, false),
    /** A movement account with ages, which has an identity for each cohort. */
    MOVEMENT_BY_COHORT(AccountKind.MOVEMENT, false),
    /** A movement account that counts ageing as moves to the next age group, as Istat does. Each age group is a state. */
    MOVEMENT_WITH_AGEING(AccountKind.MOVEMENT, false),
    /** Stone's transition account, with or without its corner flows. */
    TRANSITION(AccountKind.TRANSITION, false),
    /** Rees's closed account: see {@link Closure}. */
    CLOSED(AccountKind.TRANSITION, true),
    /** A closed account that has no survivors yet. It can be shown and edited, but not balanced. */
    CLOSED_WITHOUT_SURVIVORS(AccountKind.MOVEMENT, true);

    private final AccountKind kind;
    final boolean closed;

    AccountForm(AccountKind kind, boolean closed) {
        this.kind = kind;
        this.closed = closed;
    }

    static AccountForm of(AccountKind kind, Cells cells) {
        boolean closed = !cells.of(Item::isQuadrant).isEmpty();
        if (!kind.countsEvents()) {
            return closed ? CLOSED : TRANSITION;
        } else if (closed || !cells.hasAgeBases()) {
            return closed ? CLOSED_WITHOUT_SURVIVORS : MOVEMENT;
        }
        boolean ageing = cells.detailOf(Item::isFlow).stream()
                .anyMatch(flow -> cells.crosses(flow, cells.ageDimension())
                        && cells.lexis(flow).equals(Optional.of(Lexis.EVENT)));
        return ageing ? MOVEMENT_WITH_AGEING : MOVEMENT_BY_COHORT;
    }

    public AccountKind kind() {
        return kind;
    }

    /** The item that counts the deaths among an opening population. */
    public Item deaths() {
        return closed ? Item.NONSURVIVORS : Item.DEATHS;
    }

    /** Whether each identity is that of a cohort, which is named by its age at the close. */
    public boolean followsCohorts() {
        return this == MOVEMENT_BY_COHORT;
    }

    /** The identity that leads from a state's opening to its closing stock, in words. */
    public String describe(String state) {
        return (followsCohorts() ? "the cohort that closes as " : "the account of ") + state;
    }
}
