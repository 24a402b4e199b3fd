package org.graunt.account.cells;

import org.graunt.table.FigureTable;
import org.graunt.table.Item;

/** What an account's flows between states count. {@link AccountForm} divides each kind further. */
public enum AccountKind {
    /** People, by their opening and closing state: each state has an opening and a closing identity. */
    TRANSITION(Item.SURVIVORS),
    /** Events: each state has one identity, from its opening stock to its closing stock. */
    MOVEMENT(Item.MOVES);

    private final Item transfer;

    AccountKind(Item transfer) {
        this.transfer = transfer;
    }

    static AccountKind of(FigureTable figures) {
        return figures.rowsOf(Item.SURVIVORS).length > 0 ? TRANSITION : MOVEMENT;
    }

    /** The item that leads from one state to another. */
    public Item transfer() {
        return transfer;
    }

    /** Whether the flows count events, of which one person may have several in an interval. */
    public boolean countsEvents() {
        return this == MOVEMENT;
    }
}
