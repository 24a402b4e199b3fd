package org.graunt.projection.longrun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.graunt.markov.HandAccounts;
import org.graunt.markov.ResultRows;
import org.graunt.projection.Model;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StableStateTest {
    @Test
    void reesRegionsOf1970() {
        StableState stable = Model.reesRegions().stable();
        ResultRows.assertMatches(stable.table(), "rees-regions-stable");
        assertThat(stable.warnings()).isEmpty();
        assertThat(stable.headline().replace(',', '.'))
                .isEqualTo(
                        "In the long run the population grows by 0.45% a year. and its distance from the long-run shares halves every 50 years.");
    }

    @Test
    void reesFemalesOf1961() {
        StableState stable = Model.ofAccount(HandAccounts.reesFemales()).stable();
        FigureTable table = stable.table();
        ResultRows.assertMatches(table, "rees-females-stable");
        assertThat(stable.warnings()).isEmpty();
        // Ten ages up to the last mothers, and the open group.
        assertThat(values(table, "eigenvalue_modulus")).hasSize(11).startsWith(stable.growthRatio());
        assertThat(value(table, "eigenvalue_imaginary", "eigenvalue=2"))
                .isPositive()
                .isEqualTo(-value(table, "eigenvalue_imaginary", "eigenvalue=3"));
    }

    @ParameterizedTest
    @CsvSource({"1,3,18,5", "2,16,19,5", "3,1,101,1", "4,4,100,1"})
    void aLongProjectionArrivesAtTheStableEquivalent(long seed, int regions, int ages, int width) {
        Model model = Model.ofAccount(HandAccounts.random(seed, HandAccounts.regions(regions), ages, width));
        StableState stable = model.stable();
        int steps = (int) (35 / Math.log(stable.dampingRatio())) + ages;
        double[] people = model.population().orElseThrow().counts();
        for (int step = 0; step < steps; step++) {
            people = Arrays.stream(model.matrix().entries().times(people))
                    .map(n -> n / stable.growthRatio())
                    .toArray();
        }
        double equivalent = stable.stableEquivalent().orElseThrow();
        assertThat(Arrays.stream(people).map(n -> n / equivalent).toArray())
                .containsExactly(stable.shares(), within(1e-12));
    }

    /** Regions give clusters of close real roots, which are easily mistaken for conjugate pairs. */
    @Test
    void theSpectrumOfRegionsByAgeAgreesWithAnotherLibrarys() {
        for (int seed = 0; seed < 60; seed++) {
            Model model = Model.ofAccount(HandAccounts.random(seed, HandAccounts.regions(2 + seed % 5), 16, 5));
            int order = model.matrix().states().size();
            DMatrixRMaj dense = new DMatrixRMaj(order, order);
            for (int cell = 0; cell < order * order; cell++) {
                dense.set(cell, model.matrix().entries().get(cell / order, cell % order));
            }
            var other = DecompositionFactory_DDRM.eig(order, false, false);
            assertThat(other.decompose(dense)).isTrue();
            double[] expected = IntStream.range(0, order)
                    .mapToObj(other::getEigenvalue)
                    .filter(root -> root.getMagnitude() > 0.02) // rounding scatters the zero roots of the whole matrix
                    .mapToDouble(root -> root.real)
                    .sorted()
                    .toArray();
            assertThat(Arrays.stream(values(model.stable().table(), "eigenvalue_real"))
                            .sorted()
                            .toArray())
                    .as("seed %d", seed)
                    .containsExactly(expected, within(1e-10));
        }
    }

    @Test
    void aRegionThatOnlySendsPeopleFadesButKeepsItsValue() {
        StableState stable = Model.typed("""
                item,region,to_region,value
                growth,Isles,Isles,0.5
                growth,Isles,Town,0.25
                growth,Town,Town,1
                population,Isles,,40
                population,Town,,10
                """).stable();
        assertThat(stable.shares()).containsExactly(0, 1);
        assertThat(stable.reproductiveValues()).containsExactly(0.5, 1);
        assertThat(stable.stableEquivalent()).hasValue(30);
        assertThat(stable.dampingRatio()).isEqualTo(2);
        assertThat(stable.headline()).contains("neither grows nor shrinks", "halves every year");
        assertThat(stable.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("Isles: the long-run share is 0")
                .contains("fastest (Town)");
    }

    @Test
    void oneStateHasNoSecondRootAndNoPaths() {
        Model model = Model.typed("item,value\ngrowth,0.98\npopulation,7");
        assertThat(model.stable().dampingRatio()).isInfinite();
        assertThat(value(model.stable().table(), "damping_ratio")).isNaN();
        assertThat(model.stable().headline()).isEqualTo("In the long run the population shrinks by 2% a year.");
        assertThatThrownBy(model::paths).hasMessageContaining("everyone is in one state");
    }

    /** The rows are age, region, to_age, to_region and value, with a slash between rows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,,1,,0.9/1,,2,,0.9                            | the population dies out within 3 steps
            0,,1+,,0.9/1+,,1+,,0.6                         | in the end only those aged 1+ are left, multiplied by 0.6
            0,,1,,0.9/1,,2,,0.9/2,,0,,2                    | the shares go round a cycle of 3 steps
            ,North,,North,1.01/,South,,South,1.01          | North; South: these belong to parts of the population that grow equally fast
            ,a,,a,1/,a,,b,0.1/,b,,b,1                      | a; b: these belong to parts
            ,a,,a,1/,a,,b,1e-12/,b,,a,1e-12/,b,,b,1        | mix so little
            """)
    void matricesWithNoSingleStableStateAreExplained(String rows, String message) {
        Model model = Model.typed("item,age,region,to_age,to_region,value\ngrowth," + rows.replace("/", "\ngrowth,"));
        assertThatThrownBy(model::stable).isInstanceOf(DataException.class).hasMessageContaining(message);
    }

    @Test
    void aPopulationPastChildbearingNeverReachesTheStableState() {
        Model model = Model.typed("""
                item,age,to_age,value
                growth,0,0,0.5
                growth,0,1,0.9
                growth,1,0,1
                growth,1,2,0.9
                population,2,,10
                """);
        assertThat(model.stable().stableEquivalent()).hasValue(0);
        assertThat(model.stable().warnings())
                .singleElement()
                .extracting(Problem::fault)
                .asString()
                .contains("never reaches");
        assertThatThrownBy(model::paths).isInstanceOf(DataException.class).hasMessageContaining("never reaches");
    }

    @Test
    void aBlockThatWouldTakeTooLongIsRefused() {
        StringBuilder text = new StringBuilder("item,area,to_area,value\n");
        IntStream.range(0, 1001)
                .forEach(area ->
                        text.append("growth," + area + "," + (area + 1) % 1001 + ",1\ngrowth," + area + ",,1\n"));
        assertThatThrownBy(Model.typed(text.toString())::stable).hasMessageContaining("1001 states feed one another");
    }

    @Test
    void pathsRunFromThePresentSharesUntilTheSlowestDepartureIsAHundredth() {
        ConvergencePaths paths = Model.reesRegions().paths();
        // The logarithm of 100 over that of the damping ratio, 1.01398, is 331.7.
        assertThat(paths.steps()).isEqualTo(332);
        assertThat(paths.start().after(332 * paths.years())).hasToString("2302");
        assertThat(paths.shares(0)[0]).isCloseTo(14576 / 53893.7, within(1e-15));
        assertThat(paths.shares(332)).containsExactly(paths.longRunShares(), within(5e-4));
        assertThat(paths.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.4,20,0", "0.0001,500,1"})
    void theHorizonIsBoundedAndUnfinishedPathsSaySo(double moving, int steps, int warnings) {
        ConvergencePaths paths = Model.typed(
                        "item,r,to_r,value\ngrowth,a,a,2\ngrowth,b,b,2\ngrowth,a,b,M\ngrowth,b,a,M\npopulation,a,,1"
                                .replace("M", Double.toString(moving)))
                .paths();
        assertThat(paths.steps()).isEqualTo(steps);
        assertThat(paths.warnings()).hasSize(warnings);
    }

    @Test
    void regionsComeBeforeAgesUnlessThereIsOnlyOne() {
        assertThat(Model.ofAccount(HandAccounts.random(1, HandAccounts.regions(2), 18, 5))
                        .paths()
                        .groupings())
                .containsExactly("region", "age");
        assertThat(Model.ofAccount(HandAccounts.random(1, HandAccounts.regions(1), 18, 5))
                        .paths()
                        .groupings())
                .containsExactly("age", "region");
    }
}
