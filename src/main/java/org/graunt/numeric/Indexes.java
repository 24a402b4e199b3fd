package org.graunt.numeric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Lists, selects and ranks things that are numbered from 0 to below a count, such as states, ages and steps. */
public final class Indexes {
    private Indexes() {}

    /** The thing of each index. */
    public static <T> List<T> list(int count, IntFunction<T> thing) {
        return IntStream.range(0, count).mapToObj(thing).toList();
    }

    /** The indexes that pass a test, in order. */
    public static int[] where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    /** The same from one index to below another. */
    public static int[] where(int from, int to, IntPredicate test) {
        return IntStream.range(from, to).filter(test).toArray();
    }

    /** So many times -1, which stands for no index. */
    public static int[] none(int count) {
        int[] indexes = new int[count];
        Arrays.fill(indexes, -1);
        return indexes;
    }

    /** For each index, its place among some chosen ones, or -1. */
    public static int[] places(int count, int[] chosen) {
        int[] places = none(count);
        for (int k = 0; k < chosen.length; k++) {
            places[chosen[k]] = k;
        }
        return places;
    }

    /** The indexes that pass a test, as a list. */
    public static List<Integer> listWhere(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).boxed().toList();
    }

    /** The things whose indexes pass a test, in order. */
    public static <T> List<T> select(List<T> things, IntPredicate test) {
        return IntStream.range(0, things.size())
                .filter(test)
                .mapToObj(things::get)
                .toList();
    }

    /** The first of the indexes that have the largest size. There must be one. */
    public static int ofLargest(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(size::applyAsDouble))
                .orElseThrow();
    }

    /** At most so many of the indexes that have the largest sizes, in their own order. Of equal ones, the first are kept. */
    public static IntStream largest(int count, int most, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -size.applyAsDouble(index)))
                .limit(most)
                .mapToInt(Integer::intValue)
                .sorted();
    }
}
