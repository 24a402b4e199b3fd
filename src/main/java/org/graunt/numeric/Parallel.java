package org.graunt.numeric;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Spreads loops over the cores. The work is cut by its size alone, and sums are added in order, so no result depends
 * on the number of threads.
 */
public final class Parallel {
    private Parallel() {}

    /** Work on the numbers from one up to another. */
    public interface Range {
        void run(int from, int to);
    }

    /** The same, giving its part of a sum. */
    public interface RangeSum {
        double run(int from, int to);
    }

    public static void forEach(int count, IntConsumer work) {
        if (count == 1) {
            work.accept(0);
        } else {
            IntStream.range(0, count).parallel().forEach(work);
        }
    }

    /** Covers the numbers below a count with ranges of a given length. */
    public static void forRanges(int count, int length, Range work) {
        forEach(pieces(count, length), piece -> work.run(piece * length, end(piece, count, length)));
    }

    public static double sum(int count, int length, RangeSum work) {
        double[] parts = new double[pieces(count, length)];
        forEach(parts.length, piece -> parts[piece] = work.run(piece * length, end(piece, count, length)));
        double sum = 0;
        for (double part : parts) {
            sum += part;
        }
        return sum;
    }

    private static int pieces(int count, int length) {
        return (int) ((count + (long) length - 1) / length);
    }

    private static int end(int piece, int count, int length) {
        return (int) Math.min(count, (piece + 1L) * length);
    }
}
