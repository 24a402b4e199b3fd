package org.graunt.numeric.nonnegative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The algorithms on non-negative matrices, against dense formulas and closed forms. */
class NonNegativeMatrixTest {
    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    private static NonNegativeMatrix.Builder scattered(Random random, int order, int entries) {
        NonNegativeMatrix.Builder matrix = NonNegativeMatrix.builder(order);
        for (int entry = 0; entry < entries; entry++) {
            matrix.add(random.nextInt(order), random.nextInt(order), Math.exp(-6 * random.nextDouble()));
        }
        return matrix;
    }

    private static RealMatrix dense(NonNegativeMatrix matrix) {
        RealMatrix dense = MatrixUtils.createRealMatrix(matrix.order(), matrix.order());
        for (int from = 0; from < matrix.order(); from++) {
            for (int to = 0; to < matrix.order(); to++) {
                dense.setEntry(to, from, matrix.get(to, from));
            }
        }
        return dense;
    }

    private static List<Root> roots(NonNegativeMatrix matrix) {
        return Eigenvalues.ofIrreducible(
                matrix, PerronPair.ofIrreducible(matrix, Cancellation.NEVER), Cancellation.NEVER);
    }

    @Test
    void entriesInOnePlaceAreAdded() {
        NonNegativeMatrix matrix = NonNegativeMatrix.builder(2)
                .add(1, 0, 1)
                .add(1, 1, 4)
                .add(0, 0, 0)
                .add(1, 0, 2)
                .build();
        assertThat(matrix.entries()).isEqualTo(2);
        assertThat(matrix.times(new double[] {1, 10})).containsExactly(0, 43);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void componentsAreTheMutuallyReachableSetsInOrder(int seed) {
        NonNegativeMatrix matrix = scattered(new Random(seed), 16, 24).build();
        RealMatrix reach = dense(matrix).add(MatrixUtils.createRealIdentityMatrix(16));
        for (int squaring = 0; squaring < 4; squaring++) {
            reach = reach.multiply(reach);
        }
        StrongComponents components = new StrongComponents(matrix);
        for (int from = 0; from < 16; from++) {
            for (int to = 0; to < 16; to++) {
                boolean leads = reach.getEntry(to, from) > 0;
                assertThat(components.of(from) == components.of(to)).isEqualTo(leads && reach.getEntry(from, to) > 0);
                assertThat(!leads || components.of(from) <= components.of(to)).isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theResolventAgreesWithTheDenseInverse(int seed) {
        Random random = new Random(seed);
        NonNegativeMatrix matrix = scattered(random, 20, 35).build();
        double shift = 0.1
                + IntStream.range(0, 20).mapToDouble(matrix::columnSum).max().orElseThrow();
        RealMatrix inverse = MatrixUtils.inverse(
                MatrixUtils.createRealIdentityMatrix(20).scalarMultiply(shift).subtract(dense(matrix)));
        double[] b = random.doubles(20).toArray();
        Resolvent resolvent = new Resolvent(new StrongComponents(matrix), shift, Cancellation.NEVER);
        assertThat(resolvent.times(b)).containsExactly(inverse.operate(b), within(1e-12));
        assertThat(resolvent.transposeTimes(b)).containsExactly(inverse.preMultiply(b), within(1e-12));
    }

    @Test
    void aShiftAtTheRootIsRefused() {
        NonNegativeMatrix swap =
                NonNegativeMatrix.builder(2).add(0, 1, 1).add(1, 0, 1).build();
        assertThatThrownBy(() -> new Resolvent(new StrongComponents(swap), 1, Cancellation.NEVER))
                .isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePairHoldsInEveryEntryAndThePowersOfTheRootsSumToTheTraces(int seed) {
        Random random = new Random(seed);
        int order = 2 + random.nextInt(40);
        NonNegativeMatrix.Builder builder = scattered(random, order, random.nextInt(2 * order));
        IntStream.range(0, order).forEach(from -> builder.add((from + 1) % order, from, 0.1 + random.nextDouble()));
        NonNegativeMatrix matrix = builder.build();
        PerronPair pair = PerronPair.ofIrreducible(matrix, Cancellation.NEVER);
        double[] right = matrix.times(pair.right());
        double[] left = dense(matrix).preMultiply(pair.left());
        for (int i = 0; i < order; i++) {
            assertThat(right[i] / pair.right()[i]).isCloseTo(pair.root(), within(1e-13));
            assertThat(left[i] / pair.left()[i]).isCloseTo(pair.root(), within(1e-13));
        }
        List<Root> roots = roots(matrix);
        RealMatrix scaled = dense(matrix).scalarMultiply(1 / pair.root());
        RealMatrix power = scaled;
        for (int k = 1; k <= order; k++, power = power.multiply(scaled)) {
            int exponent = k;
            double sum = roots.stream()
                    .mapToDouble(root -> new Complex(root.real(), root.imaginary())
                            .divide(pair.root())
                            .pow(exponent)
                            .getReal())
                    .sum();
            assertThat(sum).isCloseTo(power.getTrace(), within(1e-10));
        }
    }

    @Test
    void aCycleHasTheRootsOfUnity() {
        NonNegativeMatrix.Builder cycle = NonNegativeMatrix.builder(12);
        IntStream.range(0, 12).forEach(from -> cycle.add((from + 1) % 12, from, from % 2 == 0 ? 8 : 0.5));
        assertThat(new StrongComponents(cycle.build()).period(0)).isEqualTo(12);
        assertThat(roots(cycle.build()))
                .hasSize(12)
                .allSatisfy(root -> assertThat(root.modulus()).isCloseTo(2, within(1e-13)));
    }

    @Test
    void statusesThatMakeNoDifferenceAddNoRoots() {
        int ages = 40;
        NonNegativeMatrix.Builder plain = NonNegativeMatrix.builder(ages);
        NonNegativeMatrix.Builder split = NonNegativeMatrix.builder(2 * ages - 1);
        for (int age = 0; age < ages; age++) {
            double fertility = age < 15 ? 0 : 0.05;
            plain.add(0, age, fertility);
            if (age + 1 < ages) {
                plain.add(age + 1, age, 0.99);
            }
            for (int from = Math.max(0, 2 * age - 1); from <= 2 * age; from++) {
                split.add(0, from, fertility);
                if (age + 1 < ages) {
                    split.add(2 * age + 1, from, from % 2 == 0 ? 0.09 : 0.8)
                            .add(2 * age + 2, from, from % 2 == 0 ? 0.9 : 0.19);
                }
            }
        }
        double[] expected =
                roots(plain.build()).stream().mapToDouble(Root::modulus).toArray();
        assertThat(Arrays.stream(expected).min().orElseThrow()).isGreaterThan(0.5);
        assertThat(roots(split.build()).stream().mapToDouble(Root::modulus).toArray())
                .containsExactly(expected, within(1e-12));
    }
}
