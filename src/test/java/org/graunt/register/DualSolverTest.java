package org.graunt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.register.DualSolver.OutOfReach;
import org.graunt.register.DualSolver.Outcome;
import org.graunt.register.DualSolver.Solved;
import org.graunt.register.records.Scratch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Random households with two margins, which share their sum, and a numeric column of either sign. */
class DualSolverTest {
    private static final int TOTALS = 8;
    private static final int CASES = Integer.getInteger("cases", 100);

    private Scratch scratch;

    @BeforeEach
    void makeScratch(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @AfterEach
    void removeScratch() {
        scratch.close();
    }

    private final class Problem {
        final double[][] x;
        final double[] weights;
        final int[] sizes;
        final boolean averaged;
        final WeightedUnits units;

        Problem(Random random) {
            int count = 12 + random.nextInt(40);
            x = new double[count][TOTALS];
            weights = Vectors.of(count, unused -> Math.exp(2 * random.nextGaussian()));
            sizes = random.ints(count, 1, 5).toArray();
            averaged = random.nextBoolean();
            units = new WeightedUnits(scratch.spool(), averaged, Cancellation.NEVER);
            SparseAccumulator sparse = new SparseAccumulator(TOTALS);
            for (int h = 0; h < count; h++) {
                for (int member = 0; member < sizes[h]; member++) {
                    x[h][random.nextInt(3)]++;
                    x[h][3 + random.nextInt(4)]++;
                    x[h][7] += 1e4 * (random.nextGaussian() + 1);
                }
                double[] own = x[h];
                IntStream.range(0, TOTALS).filter(j -> own[j] != 0).forEach(j -> sparse.add(j, own[j]));
                units.add(weights[h], sizes[h], sparse);
                sparse.clear();
            }
        }

        double[] totals(double[] ratios) {
            return Vectors.of(TOTALS, j -> Vectors.sum(Vectors.of(x.length, h -> weights[h] * ratios[h] * x[h][j])));
        }

        double scale(int j) {
            return 1e-9 + Vectors.sum(Vectors.of(x.length, h -> weights[h] * Math.abs(x[h][j])));
        }

        Outcome solve(double[] totals, Distance distance, Bounds bounds) {
            return new DualSolver(
                            units, totals, Vectors.of(TOTALS, this::scale), new boolean[TOTALS], Cancellation.NEVER)
                    .solve("", new RatioCurve(distance, bounds), 1e-8);
        }

        double[] ratios(Solved solved) {
            units.rewind();
            return Vectors.of(x.length, unused -> units.next() ? solved.ratio(units) : Double.NaN);
        }

        /** By linear programming: the least factor by which the bounds must be stretched from 1. */
        double stretchNeeded(double[] totals, Bounds bounds) {
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            Variable stretch = model.addVariable().lower(0).weight(1);
            Expression[] sums = new Expression[TOTALS];
            // The first total follows from the others.
            IntStream.range(1, TOTALS)
                    .forEach(j -> sums[j] = model.addExpression().level(totals[j] / scale(j)));
            for (int h = 0; h < x.length; h++) {
                Variable ratio = model.addVariable();
                model.addExpression().lower(1).set(ratio, 1).set(stretch, 1 - bounds.lower());
                model.addExpression().upper(1).set(ratio, 1).set(stretch, 1 - bounds.upper());
                for (int j = 1; j < TOTALS; j++) {
                    sums[j].set(ratio, weights[h] * x[h][j] / scale(j));
                }
            }
            return model.minimise().getValue();
        }
    }

    /** Deville and Sarndal's functions, as they write them. */
    private static double ratio(Distance distance, Bounds bounds, double u) {
        double l = bounds.lower();
        double h = bounds.upper();
        double e = Math.exp(u * (h - l) / ((1 - l) * (h - 1)));
        return switch (distance) {
            case LINEAR -> Math.max(l, Math.min(h, 1 + u));
            case RAKING -> Math.max(l, Math.min(h, Math.exp(u)));
            case LOGIT -> (l * (h - 1) + h * (1 - l) * e) / ((h - 1) + (1 - l) * e);
        };
    }

    /** Weights of the form d F(x'l) are the only optimum for the totals that they give. */
    @ParameterizedTest
    @EnumSource
    void findsWeightsThatWereMadeFromKnownMultipliers(Distance distance) {
        Random random = new Random(11);
        for (int c = 0; c < CASES; c++) {
            Problem problem = new Problem(random);
            Bounds bounds = distance != Distance.LOGIT && c % 2 == 0 ? Bounds.NONE : new Bounds(0.6, 1.7);
            double[] multipliers = Vectors.of(TOTALS, j -> random.nextGaussian() * (j == 7 ? 1e-5 : 0.2));
            double[] expected = Vectors.of(
                    problem.x.length,
                    h -> ratio(
                            distance,
                            bounds,
                            Vectors.sum(Vectors.of(TOTALS, j -> problem.x[h][j] * multipliers[j]))
                                    / (problem.averaged ? problem.sizes[h] : 1)));
            Outcome outcome = problem.solve(problem.totals(expected), distance, bounds);
            assertThat(outcome).as("case " + c).isInstanceOf(Solved.class);
            assertThat(problem.ratios((Solved) outcome)).as("case " + c).containsExactly(expected, within(1e-5));
        }
    }

    @ParameterizedTest
    @EnumSource
    void refusesJustTheBoundsThatLinearProgrammingRefusesAndSuggestsOnesThatWork(Distance distance) {
        Random random = new Random(12);
        for (int c = 0; c < CASES / 4; c++) {
            Problem problem = new Problem(random);
            double[] totals = problem.totals(Vectors.of(problem.x.length, unused -> 0.5 + 1.3 * random.nextDouble()));
            double needed = problem.stretchNeeded(totals, new Bounds(0.5, 1.8));
            Bounds enough = new Bounds(1 - 0.5 * needed * 1.01, 1 + 0.8 * needed * 1.01);
            Bounds tight = new Bounds(
                    1 - 0.5 * needed * (c % 2 == 0 ? 0.99 : 0.3), 1 + 0.8 * needed * (c % 2 == 0 ? 0.99 : 0.3));

            Outcome met = problem.solve(totals, distance, enough);
            assertThat(met).as("case " + c).isInstanceOf(Solved.class);
            double[] reached = problem.totals(problem.ratios((Solved) met));
            IntStream.range(0, TOTALS)
                    .forEach(j -> assertThat(reached[j]).isCloseTo(totals[j], within(1e-9 * problem.scale(j))));
            assertThat(Arrays.stream(problem.ratios((Solved) met)))
                    .allMatch(r -> r >= enough.lower() && r <= enough.upper());

            OutOfReach failure = (OutOfReach) problem.solve(totals, distance, tight);
            assertThat(failure.proof()).as("case " + c).isPresent();
            Optional<Bounds> wider =
                    BoundSearch.wider(tight, failure, bounds -> problem.solve(totals, distance, bounds));
            assertThat(problem.stretchNeeded(totals, wider.orElseThrow()))
                    .as("case " + c)
                    .isBetween(0.5, 1 + 1e-7);
        }
    }
}
