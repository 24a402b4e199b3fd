package org.graunt.adjust.problem;

import java.util.Arrays;

/**
 * Proof of a conflict (a Farkas certificate). In a weighted sum of some constraints, every variable drops out but
 * those listed here, and the sum exceeds its target by at least the gap whatever values their bounds allow.
 */
public final class Evidence {
    private final int[] constraints;
    private final double[] weights;
    private final int[] fixedVariables;
    private final int[] boundedVariables;
    private final double gap;

    public Evidence(int[] constraints, double[] weights, int[] fixedVariables, int[] boundedVariables, double gap) {
        this.constraints = constraints;
        this.weights = weights;
        this.fixedVariables = fixedVariables;
        this.boundedVariables = boundedVariables;
        this.gap = gap;
    }

    /** The constraints in the sum, ascending. */
    public int[] constraints() {
        return constraints.clone();
    }

    /** The weight of each of {@link #constraints()}. The largest is 1 or -1. */
    public double[] weights() {
        return weights.clone();
    }

    /** The fixed variables that remain in the sum, and those whose errors are too closely tied to help, ascending. */
    public int[] fixedVariables() {
        return fixedVariables.clone();
    }

    /** The variables that could close the gap if it were not for their bounds, ascending. */
    public int[] boundedVariables() {
        return boundedVariables.clone();
    }

    /** Positive, in the units of the constraints. */
    public double gap() {
        return gap;
    }

    @Override
    public String toString() {
        return "gap of " + gap + " in constraints " + Arrays.toString(constraints);
    }
}
