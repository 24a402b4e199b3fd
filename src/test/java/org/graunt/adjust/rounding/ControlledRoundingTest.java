package org.graunt.adjust.rounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.graunt.adjust.rounding.ControlledRounding.Identity;
import org.graunt.adjust.rounding.ControlledRounding.Rounded;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class ControlledRoundingTest {
    private static double[] numbers(SplittableRandom random, int count) {
        return random.doubles(count, 0, 9)
                .map(power -> Math.pow(10, power) * (random.nextInt(9) == 0 ? -1 : 1))
                .map(x -> random.nextInt(5) == 0 ? Math.rint(x) : Math.rint(64 * x) / 64)
                .toArray();
    }

    private static Rounded checked(SummedTable table, double unit) {
        Rounded rounded = table.round(unit);
        for (int j = 0; j < table.values.size(); j++) {
            assertThat(Math.abs(rounded.values()[j] - table.values.get(j))).isLessThan(unit);
            assertThat(Math.abs(rounded.values()[j] % unit)).isZero();
        }
        assertThat(rounded.brokenIdentities()).containsExactly(table.brokenBy(rounded.values(), unit));
        return rounded;
    }

    /** Tries every rounding of the cells, which come first. Each later variable is the total in one identity. */
    private static double leastMovement(SummedTable table, int cells) {
        double least = Double.POSITIVE_INFINITY;
        double[] values = table.numbers();
        for (int set = 0; set < 1 << cells; set++) {
            double[] x = new double[values.length];
            for (int j = 0; j < cells; j++) {
                x[j] = (set >> j & 1) == 1 ? Math.ceil(values[j]) : Math.floor(values[j]);
            }
            boolean near = true;
            for (Identity identity : table.identities) {
                int[] variables = identity.variables();
                int total = variables[variables.length - 1];
                for (int k = 0; k < variables.length - 1; k++) {
                    x[total] += x[variables[k]];
                }
                near &= Math.abs(x[total] - values[total]) < 1;
            }
            least = near ? Math.min(least, table.movement(x)) : least;
        }
        return least;
    }

    @Property(seed = "1")
    void aTwoWayTableMovesAsLittleAsAnyRoundingCan(@ForAll long seed, @ForAll boolean essential) {
        SummedTable table = new SummedTable();
        int[] cells = table.cells(numbers(new SplittableRandom(seed), 9));
        for (int k : new int[] {0, 1, 2}) {
            table.total(Arrays.stream(cells).filter(c -> c / 3 == k).toArray(), essential);
            table.total(Arrays.stream(cells).filter(c -> c % 3 == k).toArray(), essential);
        }
        table.total(cells, false);
        Rounded rounded = checked(table, 1);
        assertThat(rounded.brokenIdentities()).isEmpty();
        assertThat(table.movement(rounded.values())).isCloseTo(leastMovement(table, 9), within(1e-9));
    }

    @Property(seed = "2", tries = 400)
    void totalsNestedInTwoDimensionsAlwaysHold(@ForAll long seed, @ForAll boolean ofSubtotals, @ForAll boolean ragged) {
        SplittableRandom random = new SplittableRandom(seed);
        int height = random.nextInt(1, 14);
        int width = random.nextInt(1, 14);
        int[] places = IntStream.range(0, height * width)
                .filter(place -> place == 0 || !ragged || random.nextInt(3) == 0)
                .toArray();
        SummedTable table = new SummedTable();
        int[] cells = table.cells(numbers(random, places.length));
        nest(table, cells, c -> places[c] / width, ofSubtotals, random);
        nest(table, cells, c -> places[c] % width, ofSubtotals, random);
        Collections.shuffle(table.identities, new Random(seed));
        assertThat(table.isOneNetwork()).isTrue();
        assertThat(checked(table, random.nextBoolean() ? 1 : 5).brokenIdentities())
                .isEmpty();
    }

    /** Returns the total of the cells, having added those of ever smaller ranges of their keys. */
    private static int nest(
            SummedTable table, int[] cells, IntUnaryOperator key, boolean ofSubtotals, SplittableRandom random) {
        int[] keys = Arrays.stream(cells).map(key).distinct().sorted().toArray();
        List<Integer> subtotals = new ArrayList<>();
        for (int from = 0; from < keys.length && keys.length > 1; ) {
            int to = Math.min(keys.length, from + random.nextInt(1, keys.length));
            int low = keys[from];
            int high = keys[to - 1];
            int[] part = Arrays.stream(cells)
                    .filter(c -> key.applyAsInt(c) >= low && key.applyAsInt(c) <= high)
                    .toArray();
            subtotals.add(nest(table, part, key, ofSubtotals, random));
            from = to;
        }
        return table.total(
                ofSubtotals && keys.length > 1
                        ? subtotals.stream().mapToInt(t -> t).toArray()
                        : cells,
                false);
    }

    @Property(seed = "3")
    void totalsGiveWayOnlyWhereNoRoundingKeepsThem(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SummedTable table = new SummedTable();
        int[] cells = table.cells(
                Arrays.stream(numbers(random, 8)).map(x -> Math.rint(x) + 0.5).toArray());
        for (int k = 0; k < 7; k++) {
            table.total(
                    random.ints(0, cells.length)
                            .distinct()
                            .limit(random.nextInt(2, 5))
                            .toArray(),
                    k < 2);
        }
        Rounded rounded = checked(table, 1);
        boolean impossible = Double.isInfinite(leastMovement(table, cells.length));
        assertThat(rounded.brokenIdentities().length > 0).isEqualTo(impossible);
        assertThat(rounded.proven()).isEqualTo(impossible);
        assertThat(rounded.brokenIdentities()).doesNotContain(0, 1);
    }

    @Example
    void aThreeWayTableKeepsAllItsMarginsAndRepeats() {
        SummedTable table = new SummedTable();
        table.cells(numbers(new SplittableRandom(4), 12 * 9 * 2));
        table.allMargins(12, 9, 2);
        Rounded rounded = checked(table, 1);
        assertThat(rounded.brokenIdentities()).isEmpty();
        assertThat(table.round(1).values()).containsExactly(rounded.values());
    }

    @Example
    void multiplesStayResultsAreCleanAndUnknownsAreLeft() {
        SummedTable table = new SummedTable();
        table.total(table.cells(0.1 + 0.2, 0.26, 0.27, -0.02), true);
        table.total(table.cells(Double.NaN, 0.68), true);
        assertThat(Arrays.toString(table.round(0.1).values())).isEqualTo("[0.3, 0.2, 0.3, 0.0, 0.8, NaN, 0.7, NaN]");
    }

    @Example
    void anIdentityThatTheValuesMissIsReported() {
        SummedTable table = new SummedTable();
        table.equate(table.cells(9.5)[0], table.cells(1.5, 2.5), true);
        assertThat(checked(table, 1).brokenIdentities()).containsExactly(0);
        assertThatThrownBy(() -> table.round(0)).hasMessage("Cannot round to a unit of 0.0");
    }
}
