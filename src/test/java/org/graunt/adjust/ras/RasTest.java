package org.graunt.adjust.ras;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.graunt.adjust.ras.Ras.Disagreement;
import org.graunt.adjust.ras.Ras.Fitted;
import org.graunt.adjust.ras.Ras.Margin;
import org.graunt.adjust.ras.Ras.Outcome;
import org.graunt.adjust.ras.Ras.Unreachable;
import org.graunt.numeric.Cancellation;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RasTest {
    private static List<Margin> twoWay(double[] rows, double[] columns) {
        List<Margin> margins = new ArrayList<>();
        int width = columns.length;
        for (int i = 0; i < rows.length; i++) {
            margins.add(new Margin(IntStream.range(i * width, (i + 1) * width).toArray(), rows[i], 0));
        }
        for (int j = 0; j < width; j++) {
            margins.add(new Margin(
                    IntStream.iterate(j, c -> c + width).limit(rows.length).toArray(), columns[j], 1));
        }
        return margins;
    }

    private static double[] of(double... values) {
        return values;
    }

    private static Outcome fit(double[] pattern, List<Margin> margins) {
        return Ras.fit(pattern, new boolean[pattern.length], margins, Cancellation.NEVER);
    }

    private static double[] fitted(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Fitted.class);
        return ((Fitted) outcome).values();
    }

    /** The answer is the one table with the margins that is the pattern times a factor for each margin. */
    @Property(seed = "1")
    void itRecoversATableThatWasScaledAway(@ForAll long seed, @ForAll boolean threeWay) {
        SplittableRandom random = new SplittableRandom(seed);
        int a = random.nextInt(2, 6);
        int b = random.nextInt(2, 6);
        int count = a * b * (threeWay ? random.nextInt(2, 5) : 1);
        double[] truth = random.doubles(count, -2, 9)
                .map(power -> power < 0 ? 0 : Math.pow(10, power))
                .toArray();
        boolean[] fixed = new boolean[count];
        IntStream.range(0, count).forEach(cell -> fixed[cell] = random.nextInt(8) == 0);
        double[] pattern = truth.clone();
        List<IntUnaryOperator> keys = threeWay
                ? List.of(c -> c / a, c -> c % (a * b), c -> c % a + a * (c / (a * b)))
                : List.of(c -> c / a, c -> c % a);
        List<Margin> margins = new ArrayList<>();
        for (int family = 0; family < keys.size(); family++) {
            IntUnaryOperator key = keys.get(family);
            for (int k : IntStream.range(0, count).map(key).distinct().toArray()) {
                int[] cells = IntStream.range(0, count)
                        .filter(c -> key.applyAsInt(c) == k)
                        .toArray();
                margins.add(new Margin(
                        cells, Arrays.stream(cells).mapToDouble(c -> truth[c]).sum(), family));
                double factor = Math.exp(random.nextGaussian());
                Arrays.stream(cells).forEach(c -> pattern[c] *= fixed[c] ? 1 : factor);
            }
        }
        double[] values = fitted(Ras.fit(pattern, fixed, margins, Cancellation.NEVER));
        double largest = Arrays.stream(truth).max().orElseThrow();
        for (int c = 0; c < count; c++) {
            assertThat(values[c]).isCloseTo(truth[c], within(fixed[c] || truth[c] == 0 ? 0 : 1e-11 * largest));
        }
    }

    /** By Hall's theorem a table exists unless some rows need more than the columns that they reach can give. */
    @Property(seed = "2", tries = 400)
    void itFitsExactlyThoseTablesThatExistAndKeepsEveryCellThatCanBePositive(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = random.nextInt(2, 6);
        double unit = Math.pow(10, random.nextInt(-1, 9));
        double[] pattern =
                random.doubles((long) n * n, -1, 2).map(x -> Math.max(0, x)).toArray();
        double[] rows = new double[n];
        double[] columns = new double[n];
        for (int person = 0; person < 2 * n; person++) {
            rows[random.nextInt(n)]++;
            columns[random.nextInt(n)]++;
        }
        Outcome outcome = fit(
                pattern,
                twoWay(
                        Arrays.stream(rows).map(x -> x * unit).toArray(),
                        Arrays.stream(columns).map(x -> x * unit).toArray()));
        assertThat(outcome instanceof Fitted).isEqualTo(exists(pattern, rows, columns));
        for (int c = 0; c < n * n && outcome instanceof Fitted; c++) {
            rows[c / n]--;
            columns[c % n]--;
            boolean possible =
                    pattern[c] > 0 && rows[c / n] >= 0 && columns[c % n] >= 0 && exists(pattern, rows, columns);
            assertThat(fitted(outcome)[c] > 0).as("cell %d", c).isEqualTo(possible);
            rows[c / n]++;
            columns[c % n]++;
        }
    }

    private static boolean exists(double[] pattern, double[] rows, double[] columns) {
        int n = rows.length;
        return IntStream.range(0, 1 << n).allMatch(set -> {
            int[] chosen =
                    IntStream.range(0, n).filter(i -> (set >> i & 1) == 1).toArray();
            return Arrays.stream(chosen).mapToDouble(i -> rows[i]).sum()
                    <= IntStream.range(0, n)
                            .filter(j -> Arrays.stream(chosen).anyMatch(i -> pattern[i * n + j] > 0))
                            .mapToDouble(j -> columns[j])
                            .sum();
        });
    }

    @Example
    void itReachesALimitOnOrNearTheBoundary() {
        assertThat(fitted(fit(of(1, 1, 0, 1), twoWay(of(5, 7), of(5, 7))))).containsExactly(5, 0, 0, 7);
        assertThat(fitted(fit(of(1, 1, 0, 1), twoWay(of(1e9 + 1, 1e9), of(1e9, 1e9 + 1)))))
                .containsExactly(of(1e9, 1, 0, 1e9), within(1e-5));
    }

    @Example
    void aTableThatFitsComesBackUnchanged() {
        double[] pattern = of(0.1, 0.2, 0.7, 0.4);
        assertThat(fitted(fit(pattern, twoWay(of(0.3, 1.1), of(0.8, 0.6))))).containsExactly(pattern);
    }

    @Example
    void totalsThatDisagreeAreNamed() {
        assertThat(fit(of(1, 1, 1, 1), twoWay(of(50, 50), of(50, 51))))
                .usingRecursiveComparison()
                .isEqualTo(new Disagreement(new int[] {0, 1}, new int[] {2, 3}, 100, 101));
        assertThat(fit(of(1, 1, 0, 1, 1, 0, 0, 0, 1), twoWay(of(3, 4, 5), of(4, 4, 4))))
                .usingRecursiveComparison()
                .isEqualTo(new Disagreement(new int[] {0, 1}, new int[] {3, 4}, 7, 8));
    }

    @Example
    void marginsOutOfReachAreNamedWithTheirGap() {
        Unreachable zeros = (Unreachable) fit(of(1, 1, 0, 1), twoWay(of(3, 7), of(5, 5)));
        assertThat(zeros.margins()).isIn(new int[] {0, 2}, new int[] {1, 3});
        assertThat(zeros.gap()).isEqualTo(2);
        boolean[] fixed = {true, false, false, false};
        assertThat(Ras.fit(of(9, 1, 1, 1), fixed, twoWay(of(6, 14), of(10, 10)), Cancellation.NEVER))
                .usingRecursiveComparison()
                .isEqualTo(new Unreachable(new int[] {0}, 3));
    }

    @Example
    void badInputIsRefusedAndFittingCanBeCancelled() {
        List<Margin> margins = twoWay(of(2, 2), of(2, 2));
        assertThatThrownBy(() -> fit(of(1, -1, 1, 1), margins)).hasMessage("Cell 1: cannot scale -1.0");
        assertThatThrownBy(() -> fit(of(1, 1), List.of(margins.get(0), margins.get(0))))
                .hasMessageContaining("same family");
        assertThatThrownBy(() -> Ras.fit(of(1, 2, 3, 4), new boolean[4], margins, () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
