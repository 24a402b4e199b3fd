package org.graunt.adjust.problem;

import java.util.Arrays;

/**
 * Proof of a conflict (a Farkas certificate). In a weighted sum of some constraints, every variable drops out but
 * those listed here, and the sum exceeds its target by at least the gap whatever values their bounds allow.
 *
 * @param constraints those in the sum, ascending
 * @param weights one for each of those constraints; the largest is 1 or -1
 * @param fixedVariables those that remain in the sum, and those whose errors are too closely tied to help, ascending
 * @param boundedVariables those that could close the gap if it were not for their bounds, ascending
 * @param gap positive, in the units of the constraints
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Evidence(int[] constraints, double[] weights, int[] fixedVariables, int[] boundedVariables, double gap) {
    @Override
    public String toString() {
        return "gap of " + gap + " in constraints " + Arrays.toString(constraints);
    }
}
