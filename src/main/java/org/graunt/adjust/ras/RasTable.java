package org.graunt.adjust.ras;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.adjust.ras.Ras.Margin;
import org.graunt.adjust.ras.Ras.Unreachable;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Indexes;
import org.jspecify.annotations.Nullable;

/** A table on its way to its margins: the cells, and what each margin needs from those that can be scaled. */
final class RasTable {
    /** The residual allowed, relative to the margin's own size. */
    private static final double OF_MARGIN = 1e-12;

    /** Allowed besides in the end, relative to the largest margin, whose rounding errors can reach any other. */
    private static final double OF_LARGEST = 2e-14;

    /** Relative to a margin's size: a smaller remainder after its fixed cells is what rounding left of zero. */
    private static final double NOTHING_LEFT = 1e-14;

    final double[] values;

    /** For each margin, its cells that are neither fixed nor zero in the pattern. */
    private final int[][] cells;

    /** Each target less its fixed cells. */
    private final double[] needed;

    private final double[] sizes;
    private final int[] byFamily;

    RasTable(double[] pattern, boolean[] fixed, List<Margin> margins) {
        byFamily = IntStream.range(0, margins.size())
                .boxed()
                .sorted(Comparator.comparingInt(m -> margins.get(m).family()))
                .mapToInt(m -> m)
                .toArray();
        validate(pattern, fixed, margins);
        values = pattern.clone();
        cells = new int[margins.size()][];
        needed = new double[cells.length];
        sizes = new double[cells.length];
        CompensatedVector left = new CompensatedVector(cells.length);
        for (int m = 0; m < cells.length; m++) {
            Margin margin = margins.get(m);
            cells[m] = Arrays.stream(margin.cells())
                    .filter(cell -> !fixed[cell] && pattern[cell] > 0)
                    .toArray();
            left.add(m, margin.target());
            double fixedSize = 0;
            for (int cell : margin.cells()) {
                left.add(m, fixed[cell] ? -pattern[cell] : 0);
                fixedSize += fixed[cell] ? Math.abs(pattern[cell]) : 0;
            }
            sizes[m] = Math.max(fixedSize, Math.abs(margin.target()));
            needed[m] = Math.abs(left.get(m)) <= NOTHING_LEFT * sizes[m] ? 0 : left.get(m);
        }
    }

    private void validate(double[] pattern, boolean[] fixed, List<Margin> margins) {
        if (fixed.length != pattern.length) {
            throw new IllegalArgumentException(pattern.length + " cells but " + fixed.length + " marks for fixed ones");
        }
        for (int cell = 0; cell < pattern.length; cell++) {
            if (!Double.isFinite(pattern[cell]) || (pattern[cell] < 0 && !fixed[cell])) {
                throw new IllegalArgumentException("Cell " + cell + ": cannot scale " + pattern[cell]);
            }
        }
        int[] lastMargin = Indexes.none(pattern.length);
        for (int m : byFamily) {
            Margin margin = margins.get(m);
            if (!Double.isFinite(margin.target())) {
                throw new IllegalArgumentException("Margin " + m + ": its target is " + margin.target());
            }
            for (int cell : margin.cells()) {
                if (cell < 0 || cell >= pattern.length) {
                    throw new IllegalArgumentException("Margin " + m + ": there is no cell " + cell);
                }
                if (lastMargin[cell] >= 0 && margins.get(lastMargin[cell]).family() == margin.family()) {
                    throw new IllegalArgumentException("Margin " + m + ": cell " + cell + " is already in margin "
                            + lastMargin[cell] + " of the same family");
                }
                lastMargin[cell] = m;
            }
        }
    }

    int marginCount() {
        return cells.length;
    }

    int[] scalable(int margin) {
        return cells[margin];
    }

    /** The larger of its target and its fixed cells. */
    double size(int margin) {
        return sizes[margin];
    }

    double needed(int margin) {
        return needed[margin];
    }

    /** The margins that need something, and have no cell to supply it. */
    int[] withNothingToScale() {
        return Indexes.where(cells.length, m -> cells[m].length == 0 && needed[m] > OF_MARGIN * sizes[m]);
    }

    /** Zeroes the cells of margins that need nothing, and reports a margin that is plainly out of reach. */
    @Nullable
    Unreachable emptyZeroMargins() {
        int[] emptiedBy = new int[values.length];
        for (int m = 0; m < cells.length; m++) {
            if (needed[m] < -OF_MARGIN * sizes[m]) {
                return new Unreachable(new int[] {m}, -needed[m]);
            }
            if (needed[m] <= 0) {
                needed[m] = 0;
                for (int cell : cells[m]) {
                    values[cell] = 0;
                    emptiedBy[cell] = m;
                }
            }
        }
        for (int m = 0; m < cells.length; m++) {
            if (needed[m] > OF_MARGIN * sizes[m] && sum(m) == 0) {
                IntStream causes = Arrays.stream(cells[m]).map(cell -> emptiedBy[cell]);
                return new Unreachable(
                        IntStream.concat(IntStream.of(m), causes)
                                .distinct()
                                .sorted()
                                .toArray(),
                        needed[m]);
            }
        }
        return null;
    }

    void sweep() {
        for (int m : byFamily) {
            double sum = sum(m);
            if (sum > 0) {
                for (int cell : cells[m]) {
                    values[cell] = values[cell] / sum * needed[m];
                }
            }
        }
    }

    /** By Kahan's summation. */
    private double sum(int margin) {
        double sum = 0;
        double lost = 0;
        for (int cell : cells[margin]) {
            double term = values[cell] - lost;
            double next = sum + term;
            lost = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    double residual(int margin) {
        return sum(margin) - needed[margin];
    }

    double largestError() {
        double largest = 0;
        for (int m = 0; m < cells.length; m++) {
            double residual = Math.abs(residual(m));
            largest = Math.max(largest, residual == 0 ? 0 : residual / (sizes[m] > 0 ? sizes[m] : residual));
        }
        return largest;
    }

    /** Whether every margin is met without the allowance for the rounding of larger ones. */
    boolean fitsClosely() {
        return largestError() <= OF_MARGIN;
    }

    /** The final check. Null if every margin is met. */
    @Nullable
    Unreachable missedMargin() {
        double shared = OF_LARGEST * Arrays.stream(sizes).max().orElse(0);
        for (int m = 0; m < cells.length; m++) {
            if (!(Math.abs(residual(m)) <= OF_MARGIN * sizes[m] + shared)) {
                return new Unreachable(new int[] {m}, Math.abs(residual(m)));
            }
        }
        return null;
    }
}
