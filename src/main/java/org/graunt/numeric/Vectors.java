package org.graunt.numeric;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** Makes and sums short vectors. */
public final class Vectors {
    private Vectors() {}

    public static double[] of(int size, IntToDoubleFunction entry) {
        double[] values = new double[size];
        Arrays.setAll(values, entry);
        return values;
    }

    /** A number for each of some things. */
    public static <T> double[] of(List<T> things, ToDoubleFunction<? super T> entry) {
        return things.stream().mapToDouble(entry).toArray();
    }

    /** A number for each of some indexes. */
    public static double[] of(int[] indexes, IntToDoubleFunction entry) {
        return Arrays.stream(indexes).mapToDouble(entry).toArray();
    }

    /** So many times one value. */
    public static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    /** The values at some places. */
    public static double[] at(double[] values, int[] places) {
        double[] chosen = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            chosen[i] = values[places[i]];
        }
        return chosen;
    }

    public static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    /** The sum of a term for each of some things. */
    public static <T> double sum(Collection<T> things, ToDoubleFunction<? super T> term) {
        return things.stream().mapToDouble(term).sum();
    }

    /** The sum of so many terms. */
    public static double sum(int size, IntToDoubleFunction term) {
        return sum(of(size, term));
    }

    /** The largest absolute value, or 0 if there is none. */
    public static double largestAbsolute(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    public static double[] scaled(double[] values, double factor) {
        return of(values.length, i -> values[i] * factor);
    }

    /** The values followed by more. */
    public static double[] joined(double[] values, double... more) {
        return of(values.length + more.length, i -> i < values.length ? values[i] : more[i - values.length]);
    }

    /** The values followed by their sum. */
    public static double[] withSum(double[] values) {
        return joined(values, sum(values));
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The value below which a share of some ascending ones lie, between neighbours in a straight line. NaN if there are none. */
    public static double quantile(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
