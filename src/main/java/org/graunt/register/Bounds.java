package org.graunt.register;

import org.graunt.table.Notation;

/** The least and the greatest ratio of a new weight to the old. Either may be infinite. */
public record Bounds(double lower, double upper) {
    public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean isNone() {
        return equals(NONE);
    }

    /** As they are given to the command, such as "0.5,2". */
    @Override
    public String toString() {
        return isNone() ? "none" : Notation.POINT.format(lower) + "," + Notation.POINT.format(upper);
    }
}
