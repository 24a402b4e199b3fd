package org.graunt.numeric.sparse;

import java.util.Arrays;

/** A reusable sparse vector of sums, which can tell a sum that has cancelled from one that is merely small. */
public final class SparseAccumulator {
    /** Relative to the largest term: a smaller sum is what rounding left of zero. */
    private static final double CANCELLED = 1e-11;

    private double[] sum;
    private double[] largest;
    private boolean[] used;
    private int[] indices;
    private int size;

    public SparseAccumulator(int length) {
        sum = new double[length];
        largest = new double[length];
        used = new boolean[length];
        indices = new int[length];
    }

    /** Makes room for indices below this length. */
    public void reserve(int length) {
        if (length > sum.length) {
            int room = Math.max(length, 2 * sum.length);
            sum = Arrays.copyOf(sum, room);
            largest = Arrays.copyOf(largest, room);
            used = Arrays.copyOf(used, room);
            indices = Arrays.copyOf(indices, room);
        }
    }

    /** Adds a term, and tells whether it is the first at its index. */
    public boolean add(int index, double term) {
        if (used[index]) {
            sum[index] += term;
            largest[index] = Math.max(largest[index], Math.abs(term));
            return false;
        }
        used[index] = true;
        indices[size++] = index;
        sum[index] = term;
        largest[index] = Math.abs(term);
        return true;
    }

    /** How many indices have had a term. */
    public int size() {
        return size;
    }

    /** The k-th index to have had a term. */
    public int index(int k) {
        return indices[k];
    }

    public double sum(int index) {
        return sum[index];
    }

    /** The sum, or exactly 0 if its terms have cancelled. */
    public double significantSum(int index) {
        return Math.abs(sum[index]) <= CANCELLED * largest[index] ? 0 : sum[index];
    }

    void erase(int index) {
        sum[index] = 0;
    }

    public void clear() {
        for (int k = 0; k < size; k++) {
            used[indices[k]] = false;
            sum[indices[k]] = 0;
        }
        size = 0;
    }
}
