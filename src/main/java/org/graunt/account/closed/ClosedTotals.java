package org.graunt.account.closed;

/** The row and the column totals of a closed account: Rees's constraints. */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record ClosedTotals(double[] rows, double[] columns) {}
