package org.graunt.account.closed;

/** What gives way when the row totals of a closed account and its column totals do not tally (Rees 1980, section 4.4). */
public enum Reconciliation {
    /** The closing populations are whatever the model finds. */
    U,
    /** The emigrants, in proportion. */
    C1,
    /** The opening populations, in proportion. */
    C2,
    /** Each opening population, by as much as the model misses its closing one. */
    C3
}
