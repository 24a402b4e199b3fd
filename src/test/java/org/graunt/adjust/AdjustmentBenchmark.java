package org.graunt.adjust;

import static org.graunt.numeric.Cancellation.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.ras.Ras;
import org.graunt.adjust.rounding.ControlledRounding.Identity;
import org.graunt.adjust.rounding.ControlledRounding.Rounded;
import org.graunt.adjust.rounding.SummedTable;

/** Times RAS, rounding and correlated balancing on large invented tables. */
public final class AdjustmentBenchmark {
    private static final SplittableRandom RANDOM = new SplittableRandom(1);

    private AdjustmentBenchmark() {}

    public static void main(String[] arguments) {
        ras(1000, false);
        ras(300, true);
        round("1,000 x 500 table with nested totals", twoWay(1000, 500));
        round("cohorts with totals by year", cohorts(1250, 100, false));
        round("small cohorts with totals by year and by cohort", cohorts(100, 20, true));
        round("20 x 20 x 2 table with all margins", threeWay(20, 20, 2));
        round("20 x 16 x 8 table with all margins", threeWay(20, 16, 8));
        balance(0, 0);
        balance(24, 0);
        balance(0, 200);
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf("%7.2f s  %s%n", (System.nanoTime() - start) / 1e9, what);
        return result;
    }

    private static double[] counts(int count) {
        return RANDOM.doubles(count, 0, 4).map(power -> Math.pow(10, power)).toArray();
    }

    private static int[] every(int first, int step, int count) {
        return IntStream.range(0, count).map(k -> first + k * step).toArray();
    }

    /** On the boundary, the margins force a quarter of the table to zero. */
    private static void ras(int n, boolean onBoundary) {
        double[] truth = counts(n * n);
        double[] pattern = counts(n * n);
        for (int c = 0; c < truth.length && onBoundary; c++) {
            truth[c] = (c / n < n / 2) == (c % n < n / 2) ? truth[c] : 0;
            pattern[c] = c / n >= n / 2 && c % n < n / 2 ? 0 : pattern[c];
        }
        List<Ras.Margin> margins = new ArrayList<>();
        for (int k = 0; k < 2 * n; k++) {
            int[] cells = k < n ? every(k * n, 1, n) : every(k - n, n, n);
            margins.add(new Ras.Margin(
                    cells, Arrays.stream(cells).mapToDouble(c -> truth[c]).sum(), k / n));
        }
        Ras.Fitted fitted = (Ras.Fitted) timed(
                "RAS, %d x %d%s".formatted(n, n, onBoundary ? ", on the boundary" : ""),
                () -> Ras.fit(pattern, new boolean[pattern.length], margins, NEVER));
        System.out.printf("           %d sweeps%n", fitted.trace().length);
    }

    private static SummedTable twoWay(int height, int width) {
        SummedTable table = new SummedTable();
        table.total(table.cells(counts(height * width)), false);
        IntStream.range(0, height).forEach(i -> table.total(every(i * width, 1, width), false));
        IntStream.range(0, height / 10).forEach(i -> table.total(every(10 * i * width, 1, 10 * width), false));
        IntStream.range(0, width).forEach(j -> table.total(every(j, width, height), false));
        return table;
    }

    private static SummedTable threeWay(int a, int b, int c) {
        SummedTable table = new SummedTable();
        table.cells(counts(a * b * c));
        table.allMargins(a, b, c);
        return table;
    }

    /** Each stock is the one before plus three net flows. */
    private static SummedTable cohorts(int count, int years, boolean crossed) {
        SummedTable table = new SummedTable();
        table.cells(counts(3 * count * years));
        for (int cohort = 0; cohort < count; cohort++) {
            int stock = table.cells(counts(1))[0];
            for (int year = 0; year < years; year++) {
                int flow = 3 * (cohort * years + year);
                stock = table.total(new int[] {stock, flow, flow + 1, flow + 2}, true);
            }
            if (crossed) {
                table.total(every(3 * cohort * years, 3, years), false);
            }
        }
        IntStream.range(0, 3 * years).forEach(k -> table.total(every(k, 3 * years, count), false));
        return table;
    }

    private static void round(String what, SummedTable table) {
        Rounded rounded = timed("rounding %,d values: %s".formatted(table.values.size(), what), () -> table.round(1));
        System.out.printf(
                "           %d of %,d identities gave way; mean movement %.4f%n",
                rounded.brokenIdentities().length,
                table.identities.size(),
                table.movement(rounded.values()) / table.values.size());
    }

    private static void balance(int sharedErrors, int pairs) {
        SummedTable table = cohorts(500, 100, false);
        double[] truth = table.numbers();
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        for (double value : truth) {
            builder.addVariable(value + 20 * RANDOM.nextGaussian(), 400, 0, Double.POSITIVE_INFINITY);
        }
        table.identities.stream()
                .filter(Identity::essential)
                .forEach(identity -> builder.addConstraint(identity.variables(), identity.coefficients(), 0));
        for (int s = 0; s < sharedErrors; s++) {
            int[] members = every(s, sharedErrors, truth.length / sharedErrors);
            builder.addSharedError(
                    members,
                    Arrays.stream(members).mapToDouble(j -> 0.15 * truth[j]).toArray());
        }
        for (int pair = 0; pair < pairs; pair++) {
            builder.addCovariance(300 * pair, 300 * pair + 300 + 1, 200);
        }
        Solution solution = (Solution) timed(
                "balancing %,d figures with %d shared errors and %d covariances"
                        .formatted(truth.length, sharedErrors, pairs),
                () -> LeastSquares.solve(builder.build(), NEVER));
        System.out.printf("           %d steps%n", solution.trace().length - 1);
        timed("  variances and scores", () -> solution.scores(NEVER));
        timed("  contributions to one figure", () -> solution.contributions(3, NEVER));
    }
}
