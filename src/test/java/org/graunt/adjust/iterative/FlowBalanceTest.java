package org.graunt.adjust.iterative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.adjust.LeastSquaresPropertiesTest.assertClose;
import static org.graunt.numeric.Cancellation.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.graunt.adjust.LeastSquaresPropertiesTest;
import org.graunt.adjust.Solution;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.junit.jupiter.api.Test;

/** The closed form against the general solver, which has a variable for every flow and is held to Stone's formulas. */
class FlowBalanceTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** Places with a true account, observed with errors, gaps, fixed figures and bounds. The last is the outside. */
    private static final class Places {
        final int order;
        final double[] flows;
        final double[] variances;
        final double[] mins;
        final double[] maxes;
        final double[] nets;
        final double[] netVariances;
        final double[] changes;
        final double[] changeVariances;
        final FlowMatrix matrix;
        final int inside;

        Places(long seed, int order, double orders) {
            SplittableRandom random = new SplittableRandom(seed);
            this.order = order;
            inside = order - random.nextInt(2);
            double[] truth = random.doubles((long) order * order)
                    .map(u -> u < 0.2 ? Double.NaN : 40 * (u - 0.2) * (u - 0.2))
                    .toArray();
            variances = random.doubles(truth.length)
                    .map(u -> u < 0.1 ? 0 : 10 * Math.pow(10, orders * (u - 0.5)))
                    .toArray();
            netVariances = random.doubles(truth.length)
                    .map(u -> 10 * Math.pow(10, orders * (u - 0.5)))
                    .toArray();
            flows = new double[truth.length];
            mins = new double[truth.length];
            maxes = new double[truth.length];
            nets = new double[truth.length];
            changes = new double[order];
            boolean withNets = random.nextBoolean();
            boolean bounded = random.nextBoolean();
            for (int cell = 0; cell < truth.length; cell++) {
                flows[cell] = variances[cell] == 0 ? truth[cell] : Math.abs(truth[cell] + 4 * random.nextGaussian());
                mins[cell] = bounded && random.nextInt(4) == 0 ? 0.8 * truth[cell] : Double.NaN;
                maxes[cell] = bounded && random.nextInt(4) == 0 ? 1.2 * truth[cell] : Double.NaN;
                double net = zeroIfNone(truth[cell]) - zeroIfNone(truth[back(cell)]);
                netVariances[cell] *= random.nextInt(10) == 0 ? 0 : 1;
                nets[cell] = withNets && random.nextBoolean()
                        ? net + (netVariances[cell] == 0 ? 0 : 4 * random.nextGaussian())
                        : Double.NaN;
                changes[cell / order] -= net;
            }
            boolean fixedStocks = random.nextInt(3) == 0;
            changeVariances = random.doubles(order)
                    .map(u -> fixedStocks || u < 0.3 ? 0 : 30 * u)
                    .toArray();
            Arrays.setAll(changes, i -> changes[i] + Math.sqrt(changeVariances[i]) * random.nextGaussian());
            FlowMatrix gross = new FlowMatrix(
                            IntStream.range(0, order)
                                    .map(i -> i < inside ? i : FlowMatrix.OUTSIDE)
                                    .toArray(),
                            flows,
                            variances)
                    .withBounds(bounded ? mins : null, bounded ? maxes : null);
            matrix = withNets ? gross.withNets(nets, netVariances) : gross;
        }

        static double zeroIfNone(double flow) {
            return Double.isNaN(flow) ? 0 : flow;
        }

        int back(int cell) {
            return cell % order * order + cell / order;
        }

        AdjustmentProblem.Builder changes() {
            AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
            IntStream.range(0, order).forEach(i -> builder.addVariable(changes[i], changeVariances[i], -ANY, ANY));
            return builder;
        }

        FlowBalance reduced() {
            AdjustmentProblem.Builder builder = changes();
            IntStream.range(0, inside).forEach(i -> builder.addConstraint(new int[] {i}, new double[] {1}, 0));
            return FlowBalance.solve(builder.build(), List.of(matrix), NEVER).orElseThrow();
        }

        /** The changes, and then the flow in each cell. A pair with only net estimates has its net in the upper cell. */
        Solution general() {
            AdjustmentProblem.Builder builder = changes();
            for (int cell = 0; cell < flows.length; cell++) {
                if (isNetOnly(cell) && cell < back(cell)) {
                    builder.addVariable(Double.NaN, 0, -ANY, ANY);
                } else if (Double.isNaN(flows[cell]) || cell == back(cell)) {
                    builder.addVariable(0, 0, 0, 0);
                } else {
                    builder.addVariable(flows[cell], variances[cell], matrix.min(cell), matrix.max(cell));
                }
            }
            for (int cell = 0; cell < flows.length; cell++) {
                if (!Double.isNaN(nets[cell]) && cell != back(cell)) {
                    int net = builder.addVariable(nets[cell], netVariances[cell], -ANY, ANY);
                    builder.addConstraint(
                            new int[] {net, order + cell, order + back(cell)}, new double[] {1, -1, 1}, 0);
                }
            }
            for (int i = 0; i < inside; i++) {
                List<Integer> terms = new ArrayList<>(List.of(i));
                for (int j = 0; j < order; j++) {
                    terms.addAll(List.of(order + i * order + j, order + j * order + i));
                }
                builder.addConstraint(
                        terms.stream().mapToInt(j -> j).toArray(),
                        IntStream.range(0, terms.size())
                                .mapToDouble(k -> k > 0 && k % 2 == 0 ? -1 : 1)
                                .toArray(),
                        0);
            }
            return LeastSquaresPropertiesTest.byElimination(builder.build());
        }

        boolean isNetOnly(int cell) {
            return Double.isNaN(flows[cell])
                    && Double.isNaN(flows[back(cell)])
                    && !(Double.isNaN(nets[cell]) && Double.isNaN(nets[back(cell)]));
        }
    }

    @Test
    void valuesErrorsAndTheTestAreTheGeneralSolvers() {
        // The last has a loose flow that tight ones settle, whose variance is lost in a plain subtraction.
        for (int seed :
                IntStream.concat(IntStream.range(0, 200), IntStream.of(1561)).toArray()) {
            Places places = new Places(seed, 6 + seed % 7, seed % 2 == 0 ? 1 : 12);
            FlowBalance reduced = places.reduced();
            Solution general = places.general();
            double[] expected = general.variances(NEVER);
            FlowBalance.Errors errors = reduced.errors(NEVER).orElseThrow();
            double[] variances = errors.variances(0, false, NEVER);
            for (int i = 0; i < places.order; i++) {
                assertClose(seed + ": change " + i, reduced.value(i), general.value(i), 1e-9);
                assertClose(seed + ": its variance", errors.variance(i), expected[i], 1e-7 * places.changeVariances[i]);
            }
            for (int cell = 0; cell < places.flows.length; cell++) {
                int back = places.back(cell);
                double net = general.value(places.order + cell) - general.value(places.order + back);
                if (places.matrix.nets != null) {
                    assertClose(seed + ": net " + cell, reduced.nets(0)[cell], net, 1e-9);
                }
                if (cell != back && !places.isNetOnly(cell)) {
                    assertClose(
                            seed + ": flow " + cell, reduced.flows(0)[cell], general.value(places.order + cell), 1e-9);
                    assertClose(
                            seed + ": variance " + cell,
                            variances[cell],
                            expected[places.order + cell],
                            1e-6 * expected[places.order + cell] + 1e-12 * places.variances[cell]);
                }
            }
            assertClose(seed + ": loss", reduced.test(NEVER).loss(), general.loss(), 1e-8 * general.loss());
            assertThat(reduced.test(NEVER).degreesOfFreedom()).as("%d", seed).isEqualTo(general.degreesOfFreedom());
        }
    }

    @Test
    void simulatedErrorsHaveThePrecisionThatTheyState() {
        FlowBalance balance = new Places(3, 40, 6).reduced();
        double[] exact = balance.errors(true, NEVER).orElseThrow().variances(0, true, NEVER);
        FlowBalance.Errors errors = balance.errors(false, NEVER).orElseThrow();
        double[] simulated = errors.variances(0, true, NEVER);
        double[] misses = IntStream.range(0, exact.length)
                .filter(cell -> exact[cell] > 0)
                .mapToDouble(cell -> Math.abs(Math.sqrt(simulated[cell] / exact[cell]) - 1))
                .toArray();
        assertThat(Arrays.stream(misses).max().orElseThrow()).isStrictlyBetween(1e-3, 4 * errors.precision());
        assertThat(errors.precision()).isCloseTo(0.044, within(0.001));
    }

    @Test
    void theNumberOfThreadsChangesNoBit() throws Exception {
        Places places = new Places(5, 300, 3);
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> places.reduced().flows(0)).get());
            pool.shutdown();
        }
        assertThat(Arrays.equals(results.get(0), results.get(1))).isTrue();
    }

    @Test
    void aPairThatCannotHoldIsNamed() {
        AdjustmentProblem.Builder builder = AdjustmentProblem.builder();
        builder.addConstraint(new int[] {builder.addVariable(0, 1, -ANY, ANY)}, new double[] {1}, 0);
        double none = Double.NaN;
        // At most 3 can go back and exactly 5 go out, so the net flow cannot be 1.
        FlowMatrix matrix = new FlowMatrix(
                        new int[] {0, FlowMatrix.OUTSIDE}, new double[] {none, 5, 2, none}, new double[] {0, 0, 1, 0})
                .withBounds(null, new double[] {none, none, 3, none})
                .withNets(new double[] {none, 1, none, none}, new double[4]);
        assertThatThrownBy(() -> FlowBalance.solve(builder.build(), List.of(matrix), NEVER))
                .isInstanceOfSatisfying(
                        FlowBalance.ConflictingPair.class,
                        pair -> assertThat(List.of(pair.origin, pair.destination))
                                .containsExactly(0, 1));
    }
}
