package org.graunt.numeric;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Spreads loops over the cores. The work is cut by its size alone, and sums are added in order, so no result depends
 * on the number of threads.
 */
public final class Parallel {
    /** A length of range that suits work of a few operations on each number. */
    public static final int STRETCH = 1 << 14;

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

    /** The numbers below a count that pass a quick test, in order. */
    public static int[] matching(int count, IntPredicate test) {
        int[][] found = new int[pieces(count, STRETCH)][];
        forRanges(count, STRETCH, (from, to) -> found[from / STRETCH] = matching(from, to, test));
        return Arrays.stream(found).flatMapToInt(Arrays::stream).toArray();
    }

    private static int[] matching(int from, int to, IntPredicate test) {
        IntStream.Builder found = IntStream.builder();
        for (int number = from; number < to; number++) {
            if (test.test(number)) {
                found.add(number);
            }
        }
        return found.build().toArray();
    }

    private static int pieces(int count, int length) {
        return (int) ((count + (long) length - 1) / length);
    }

    private static int end(int piece, int count, int length) {
        return (int) Math.min(count, (piece + 1L) * length);
    }
}
