package org.graunt.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.valueOrZero;
import static org.graunt.markov.ResultRows.values;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.graunt.Tables;
import org.graunt.markov.HandAccounts;
import org.graunt.markov.ResultRows;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
    @Test
    void reesRegionsTo2020() {
        FigureTable table = Model.reesRegions().project(50).table();
        ResultRows.assertMatches(table, "rees-regions-project");
        assertThat(table.columns()).containsExactly("item", "time", "region", "to_region", "value");
        assertThat(table.rowsOf(Item.POPULATION)).hasSize(4 * 51);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyStepIsATransitionAccountThatBalances(long seed) {
        Model model = Model.ofAccount(HandAccounts.random(seed, HandAccounts.regions(2), 11, 5));
        FigureTable table = model.project(2).table();
        for (int state = 0; state < model.matrix().states().size(); state++) {
            String age = "age=" + model.matrix().states().label(state, "age");
            String region = "region=" + model.matrix().states().label(state, "region");
            assertThat(value(table, "deaths", "time=2010", age, region)
                            + Arrays.stream(values(table, "survivors", "time=2010", age, region))
                                    .sum())
                    .isCloseTo(value(table, "population", "time=2010", age, region), withinPercentage(1e-11));
            assertThat(valueOrZero(table, "births", "time=2010", age, region)
                            + Arrays.stream(values(table, "survivors", "time=2010", "to_" + age, "to_" + region))
                                    .sum())
                    .isCloseTo(value(table, "population", "time=2015", age, region), withinPercentage(1e-11));
        }
    }

    @Test
    void aMovementAccountGivesMovesAndKeepsItsDates() {
        FigureTable table = Model.ofAccount(Tables.of("""
                item,time,region,to_region,value
                population,1970-06-30,North,,100
                population,1970-06-30,South,,100
                births,1970-06-30,North,,25
                births,1970-06-30,South,,10
                deaths,1970-06-30,North,,5
                moves,1970-06-30,North,South,40
                population,1971-06-30,North,,80
                population,1971-06-30,South,,150
                """)).project(1).table();
        assertThat(values(table, "population", "time=1972-06-30"))
                .containsExactly(new double[] {64, 197}, within(1e-12));
        assertThat(values(table, "moves", "time=1971-06-30")).containsExactly(new double[] {32}, within(1e-12));
        assertThat(values(table, "births")).containsExactly(new double[] {20, 15}, within(1e-12));
        assertThat(values(table, "deaths")).containsExactly(new double[] {4, 0}, within(1e-12));
    }

    @Test
    void anUndatedPopulationStartsAtYearZero() {
        FigureTable table = Model.typed("item,interval,value\ngrowth,2.5,2\npopulation,,3")
                .project(3)
                .table();
        assertThat(value(table, "population", "time=7.5", "state=alive")).isEqualTo(24);
    }

    @Test
    void overflowAndHugeRunsAreReported() {
        Model model = Model.typed("item,value\ngrowth,1000\npopulation,1");
        assertThatThrownBy(() -> model.project(200))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("at step 103 the population grows beyond");
        assertThatThrownBy(() -> model.project(Integer.MAX_VALUE)).hasMessageContaining("Ask for between 0 and 100000");
    }

    @Test
    void canBeCancelled() {
        Model model = Model.reesRegions();
        assertThatThrownBy(
                        () -> Projection.run(model.matrix(), model.population().orElseThrow(), 5, () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
