package org.graunt.adjust.rounding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numeric.sparse.SparseAccumulator;

/** An identity in whole units, as a rule on which of its variables are rounded up. */
final class RoundingRule {
    /** Its place in the caller's list. */
    final int identity;

    final boolean essential;
    final int[] variables;
    final int[] coefficients;

    /** The sum with every variable rounded down. */
    final long atFloors;

    private RoundingRule(int identity, boolean essential, int[] variables, int[] coefficients, long atFloors) {
        this.identity = identity;
        this.essential = essential;
        this.variables = variables;
        this.coefficients = coefficients;
        this.atFloors = atFloors;
    }

    static RoundingRule of(int identity, boolean essential, SparseAccumulator terms, long[] floors) {
        int[] variables = IntStream.range(0, terms.size())
                .map(terms::index)
                .filter(j -> terms.sum(j) != 0)
                .toArray();
        int[] coefficients =
                Arrays.stream(variables).map(j -> (int) terms.sum(j)).toArray();
        long sum = 0;
        for (int k = 0; k < variables.length; k++) {
            sum += coefficients[k] * floors[variables[k]];
        }
        return new RoundingRule(identity, essential, variables, coefficients, sum);
    }

    RoundingRule times(int sign) {
        int[] signed = Arrays.stream(coefficients).map(c -> sign * c).toArray();
        return new RoundingRule(identity, essential, variables, signed, sign * atFloors);
    }

    /** The sum of the rounded values, which should be 0. */
    long excess(boolean[] up) {
        long sum = atFloors;
        for (int k = 0; k < variables.length; k++) {
            sum += up[variables[k]] ? coefficients[k] : 0;
        }
        return sum;
    }

    /** Whether the values before rounding meet it, to well within a unit. */
    boolean isMetBy(double[] fractions) {
        double sum = (double) atFloors;
        for (int k = 0; k < variables.length; k++) {
            sum += coefficients[k] * fractions[variables[k]];
        }
        return Math.abs(sum) < 0.5;
    }
}
