package org.graunt.account.formula;

import java.util.SortedMap;
import java.util.TreeMap;

/** The value of a function of the cells at some point, and its slope there along each cell that it depends on. */
public record Linear(double value, SortedMap<Integer, Double> slopes) {
    public static Linear constant(double value) {
        return new Linear(value, new TreeMap<>());
    }

    /** The given value, with these slopes times one weight plus the other's times another. */
    Linear combine(double combined, double weight, Linear other, double otherWeight) {
        SortedMap<Integer, Double> sum = new TreeMap<>();
        slopes.forEach((cell, slope) -> sum.put(cell, weight * slope));
        other.slopes.forEach((cell, slope) -> sum.merge(cell, otherWeight * slope, Double::sum));
        return new Linear(combined, sum);
    }

    public int[] cells() {
        return slopes.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** The slopes, in the order of {@link #cells()}. */
    public double[] coefficients() {
        return slopes.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
}
