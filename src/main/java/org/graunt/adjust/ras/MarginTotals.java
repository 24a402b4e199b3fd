package org.graunt.adjust.ras;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.graunt.adjust.ras.Ras.Disagreement;
import org.graunt.adjust.ras.Ras.Margin;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.DisjointSets;
import org.graunt.numeric.Indexes;
import org.jspecify.annotations.Nullable;

/** Compares the totals of each two families of margins, wherever they cover the same cells. */
final class MarginTotals {
    /** Relative to the sum of the targets on both sides: a difference that sweeps can spread unnoticed. */
    private static final double AGREED = 2e-13;

    private final double[] pattern;
    private final List<Margin> margins;

    MarginTotals(double[] pattern, List<Margin> margins) {
        this.pattern = pattern;
        this.margins = margins;
    }

    /** Whole tables come first, and then the blocks that the zeros of the pattern leave. */
    @Nullable
    Disagreement disagreement(Cancellation cancellation) {
        int[][] families = margins.stream()
                .mapToInt(Margin::family)
                .distinct()
                .sorted()
                .mapToObj(family ->
                        Indexes.where(margins.size(), m -> margins.get(m).family() == family))
                .toArray(int[][]::new);
        for (IntPredicate counted : List.<IntPredicate>of(cell -> true, cell -> pattern[cell] != 0)) {
            for (int a = 0; a < families.length; a++) {
                for (int b = a + 1; b < families.length; b++) {
                    cancellation.check();
                    Disagreement found = compare(families[a], families[b], counted);
                    if (found != null) {
                        return found;
                    }
                }
            }
        }
        return null;
    }

    private @Nullable Disagreement compare(int[] family, int[] otherFamily, IntPredicate counted) {
        int[] one = marginOfEachCell(family);
        int[] other = marginOfEachCell(otherFamily);
        // Margins with a cell that the other family lacks join this set, of which nothing can be said.
        int uneven = margins.size();
        DisjointSets blocks = new DisjointSets(uneven + 1);
        for (int cell = 0; cell < pattern.length; cell++) {
            if (counted.test(cell)) {
                blocks.join(one[cell], other[cell]);
            }
        }
        CompensatedVector totals = new CompensatedVector(uneven);
        CompensatedVector otherTotals = new CompensatedVector(uneven);
        double[] sizes = new double[uneven];
        int[] members = new int[uneven];
        for (int[] side : List.of(family, otherFamily)) {
            for (int m : side) {
                int block = blocks.find(m);
                (side == family ? totals : otherTotals)
                        .add(block, margins.get(m).target());
                sizes[block] += Math.abs(margins.get(m).target());
                members[block]++;
            }
        }
        for (int m : family) {
            int block = blocks.find(m);
            if (members[block] > 1
                    && block != blocks.find(uneven)
                    && Math.abs(totals.get(block) - otherTotals.get(block)) > AGREED * sizes[block]) {
                IntPredicate inBlock = margin -> blocks.find(margin) == block;
                return new Disagreement(
                        Arrays.stream(family).filter(inBlock).toArray(),
                        Arrays.stream(otherFamily).filter(inBlock).toArray(),
                        totals.get(block),
                        otherTotals.get(block));
            }
        }
        return null;
    }

    /** The number of margins stands for none. */
    private int[] marginOfEachCell(int[] family) {
        int[] marginOf = new int[pattern.length];
        Arrays.fill(marginOf, margins.size());
        for (int m : family) {
            for (int cell : margins.get(m).cells()) {
                marginOf[cell] = m;
            }
        }
        return marginOf;
    }
}
