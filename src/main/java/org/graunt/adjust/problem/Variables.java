package org.graunt.adjust.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.graunt.numeric.Vectors;

/**
 * What is known of each variable beforehand, in columns that do not change once filled. An unknown is marked by an
 * infinite variance, and its estimate is only a starting value, which it keeps if nothing determines it.
 */
public final class Variables {
    // The side of a variable: held at one of its bounds, or free.
    public static final byte AT_MIN = -1;
    public static final byte FREE = 0;
    public static final byte AT_MAX = 1;

    public final double[] estimate;
    public final double[] variance;
    public final double[] min;
    public final double[] max;

    public Variables(int count) {
        this(new double[count], new double[count], new double[count], new double[count]);
    }

    public Variables(double[] estimate, double[] variance, double[] min, double[] max) {
        this.estimate = estimate;
        this.variance = variance;
        this.min = min;
        this.max = max;
    }

    /** Fills in one variable, which is unknown if its estimate is NaN. */
    void set(int j, double value, double spread, double least, double most) {
        boolean unknown = Double.isNaN(value);
        if (!(least <= most) || least == Double.POSITIVE_INFINITY || most == Double.NEGATIVE_INFINITY) {
            throw bad(j, "no number lies between its bounds " + least + " and " + most);
        }
        if (!unknown && !(Double.isFinite(value) && Double.isFinite(spread) && spread >= 0)) {
            throw bad(j, "cannot use an estimate of " + value + " with a variance of " + spread);
        }
        if (spread == 0 && (value < least || value > most)) {
            throw bad(j, "fixed at " + value + ", outside its bounds " + least + " and " + most);
        }
        estimate[j] = unknown ? Math.max(least, Math.min(most, 0)) : value;
        variance[j] = unknown ? Double.POSITIVE_INFINITY : spread;
        min[j] = least;
        max[j] = most;
    }

    private static IllegalArgumentException bad(int j, String fault) {
        return new IllegalArgumentException("Variable " + j + ": " + fault);
    }

    public int count() {
        return estimate.length;
    }

    public boolean isUnknown(int j) {
        return variance[j] == Double.POSITIVE_INFINITY;
    }

    public boolean isBoundedUnknown(int j) {
        return isUnknown(j) && (Double.isFinite(min[j]) || Double.isFinite(max[j]));
    }

    public boolean isFixed(int j) {
        return variance[j] == 0;
    }

    public double clip(int j, double value) {
        return value < min[j] ? min[j] : value > max[j] ? max[j] : value;
    }

    /** The bound on the side {@link #AT_MIN} or {@link #AT_MAX}. */
    public double bound(int j, int side) {
        return side == AT_MIN ? min[j] : max[j];
    }

    /** The force s that moves an estimate exactly to a bound, by x = x* - V s. */
    public double forceToReach(int j, int side) {
        return (estimate[j] - bound(j, side)) / variance[j];
    }

    /** The largest variance of an estimate, or 1 if there is no estimate. */
    public double largestVariance() {
        return Arrays.stream(variance).filter(Double::isFinite).max().orElse(1);
    }

    Variables resized(int count) {
        return new Variables(
                Arrays.copyOf(estimate, count),
                Arrays.copyOf(variance, count),
                Arrays.copyOf(min, count),
                Arrays.copyOf(max, count));
    }

    public Variables select(int[] chosen) {
        return new Variables(
                Vectors.at(estimate, chosen),
                Vectors.at(variance, chosen),
                Vectors.at(min, chosen),
                Vectors.at(max, chosen));
    }

    /** Gives each bounded unknown its value here as an estimate, with this variance, which may be infinite. */
    public Variables withUnknownsAt(double[] values, IntToDoubleFunction theirVariance) {
        Variables changed = new Variables(estimate.clone(), variance.clone(), min, max);
        for (int j = 0; j < count(); j++) {
            if (isBoundedUnknown(j)) {
                changed.estimate[j] = clip(j, values[j]);
                changed.variance[j] = theirVariance.applyAsDouble(j);
            }
        }
        return changed;
    }
}
