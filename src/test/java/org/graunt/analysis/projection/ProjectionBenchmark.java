package org.graunt.analysis.projection;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.graunt.analysis.Results;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.longrun.AnalyticSolution;
import org.graunt.projection.longrun.StableState;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Study;

/**
 * Times a national projection, its dominant pair and Liaw's decomposition, and measures how well the components add up:
 * {@code mvn -q -Pbench verify -Dbench=study.projection.ProjectionBenchmark}.
 */
public final class ProjectionBenchmark {
    private static final int RUNS = 5;

    private ProjectionBenchmark() {}

    public static void main(String[] arguments) {
        Results small = Systems.results(Systems.random(1, 16, 19, 5, true));
        Population people = Projections.of(small).start();
        time(
                "Full decomposition, 16 regions by 2 sexes by 19 ages",
                () -> new AnalyticSolution(
                        StableState.of(Projections.of(small).growth(), Optional.of(people), Cancellation.NEVER),
                        people,
                        Cancellation.NEVER));
        for (int[] size : new int[][] {
            {2, 19, 5, 40}, {8, 19, 5, 40}, {16, 19, 5, 40}, {1, 101, 1, 20}, {3, 101, 1, 20}, {8, 101, 1, 5}
        }) {
            double[] gaps = Vectors.of(
                    size[3],
                    seed -> Projections.of(Systems.results(Systems.random(seed, size[0], size[1], size[2], true)))
                            .solution(Cancellation.NEVER)
                            .gap());
            System.out.printf(
                    "%d regions by %d ages: the largest gap of %d systems is %.1e%n",
                    size[0], size[1], gaps.length, Arrays.stream(gaps).max().orElseThrow());
        }
        long begun = System.nanoTime();
        Study study = Systems.withScenarios(
                Systems.random(1, 107, 101, 1, true),
                "A|total_fertility||2050|1.5",
                "A|life_expectancy||2100|90",
                "A|net_migration|||10000");
        Projections national = Projections.of(Systems.results(study));
        GrowthMatrix matrix = national.growth();
        System.out.printf(
                "107 regions by 2 sexes by 101 ages: %,d entries, built from rates in %.1f s%n",
                matrix.entries().entries(), (System.nanoTime() - begun) / 1e9);
        time("100 years at fixed rates", () -> national.projection(Scenarios.FIXED, 100));
        time("100 years with three targets", () -> national.projection("A", 100));
        time("The dominant pair", () -> StableState.of(matrix, Optional.empty(), Cancellation.NEVER));
    }

    /** The processor time is that of this thread alone, and so holds up on a busy machine. */
    private static void time(String what, Supplier<Object> work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] processor = new double[RUNS];
        double[] seconds = Vectors.of(RUNS, run -> {
            long begun = System.nanoTime();
            long used = threads.getCurrentThreadCpuTime();
            Objects.requireNonNull(work.get());
            processor[run] = (threads.getCurrentThreadCpuTime() - used) / 1e9;
            return (System.nanoTime() - begun) / 1e9;
        });
        Arrays.sort(seconds);
        Arrays.sort(processor);
        System.out.printf(
                "%s: median %.2f s; processor time, median %.2f s and slowest %.2f s%n",
                what, seconds[RUNS / 2], processor[RUNS / 2], processor[RUNS - 1]);
    }
}
