package org.graunt.account.cells;

/** What an account's flows between states count. */
public enum AccountKind {
    /** People, by their opening and closing state: each state has an opening and a closing identity. */
    TRANSITION,
    /** Events: each state has one identity, from its opening stock to its closing stock. */
    MOVEMENT
}
