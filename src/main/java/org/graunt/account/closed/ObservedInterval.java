package org.graunt.account.closed;

import org.graunt.table.Time;

/**
 * What is known of one interval of a closed account. An unknown number is NaN, and an impossible flow is a fixed 0.
 *
 * @param rows the opening populations and the births
 * @param columns the closing populations and the deaths
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record ObservedInterval(Time start, Time end, double[] flows, boolean[] fixed, double[] rows, double[] columns) {
    public String span() {
        return start.span(end);
    }
}
