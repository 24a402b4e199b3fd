package org.graunt.numeric;

/**
 * A vector of sums in about twice the working precision. Each is a rounded value and the error that rounding left,
 * found by Knuth's two-sum and a fused multiply-add.
 */
public final class CompensatedVector {
    private final double[] high;
    private final double[] low;

    public CompensatedVector(int length) {
        high = new double[length];
        low = new double[length];
    }

    public static CompensatedVector of(double[] values) {
        CompensatedVector vector = new CompensatedVector(values.length);
        System.arraycopy(values, 0, vector.high, 0, values.length);
        return vector;
    }

    /** The element, rounded to working precision. */
    public double get(int index) {
        return high[index] + low[index];
    }

    /** One element minus another, which keeps its digits where they are close. */
    public double difference(int index, int other) {
        return (high[index] - high[other]) + (low[index] - low[other]);
    }

    public void add(int index, double term) {
        double before = high[index];
        double after = before + term;
        double taken = after - before;
        high[index] = after;
        low[index] += (before - (after - taken)) + (term - taken);
    }

    public void addProduct(int index, double factor, double term) {
        double product = factor * term;
        add(index, product);
        if (Math.abs(factor) != 1) {
            low[index] += Math.fma(factor, term, -product);
        }
    }

    /** Adds a multiple of an element of another vector, or of another element of this one. */
    public void addProduct(int index, double factor, CompensatedVector source, int sourceIndex) {
        addProduct(index, factor, source.high[sourceIndex]);
        low[index] += factor * source.low[sourceIndex];
    }
}
