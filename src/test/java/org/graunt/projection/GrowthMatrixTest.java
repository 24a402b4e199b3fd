package org.graunt.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.graunt.Tables;
import org.graunt.markov.HandAccounts;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthMatrixTest {
    /** An account with the births given, by a classification with two labels that nobody moves between. */
    private static Model withBirths(String name, String first, String second, String births) {
        return Model.ofAccount(Tables.of(
                ("""
                item,time,age,NAME,to_age,mother_age,mother_NAME,value
                population,2000,0-19,ONE,,,,100
                population,2000,0-19,TWO,,,,100
                population,2000,20+,ONE,,,,210
                population,2000,20+,TWO,,,,300
                emigration,2000,20+,ONE,,,,10
                survivors,2000,0-19,ONE,20+,,,90
                survivors,2000,0-19,TWO,20+,,,90
                population,2020,20+,ONE,,,,90
                """ + births).replace("NAME", name).replace("ONE", first).replace("TWO", second)));
    }

    private static final String INTO_BOTH = "births,2000,0-19,ONE,,20+,,50\nbirths,2000,0-19,TWO,,20+,,60";

    @ParameterizedTest
    @CsvSource({"sex,F,M", "group,Women,Men", "Geschlecht,weiblich,m\u00e4nnlich", "sexe,F\u00e9minin,Masculin", "g,f,m"
    })
    void birthsOfBothSexesBelongToWomen(String name, String female, String male) {
        Model model = withBirths(name, female, male, INTO_BOTH);
        assertThat(model.entry("20+," + female, "0-19," + female)).isEqualTo(0.25);
        assertThat(model.entry("20+," + female, "0-19," + male)).isEqualTo(0.3);
        assertThat(model.entry("20+," + male, "0-19," + male)).isZero();
    }

    @Test
    void codesForSexAreNotGuessed() {
        assertThatThrownBy(() -> withBirths("sexo", "H", "M", INTO_BOTH))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("which of H, M stands for women. Add a column called mother_sexo");
        assertThat(withBirths("sex", "1", "2", "births,2000,0-19,1,,20+,2,60").entry("20+,2", "0-19,1"))
                .isEqualTo(0.2);
    }

    @Test
    void aMotherLivesWhereHerChildIsBorn() {
        Model model = withBirths("region", "W", "M", INTO_BOTH);
        assertThat(model.entry("20+,W", "0-19,W")).isEqualTo(0.25);
        assertThat(model.entry("20+,M", "0-19,M")).isEqualTo(0.2);
        assertThat(model.entry("20+,W", "0-19,M")).isZero();
        assertThat(model.matrix().warnings()).isEmpty();
        assertThat(model.matrix().assumption()).contains("no migration to or from abroad");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\nbirths,2000,0-19,married,,20+,,0"})
    void whereAllAreBornSingleEveryStatusIsEquallyFertile(String rowOfZero) {
        Model model = withBirths("marital", "single", "married", "births,2000,0-19,single,,20+,,50" + rowOfZero);
        assertThat(model.entry("20+,single", "0-19,single")).isEqualTo(0.1);
        assertThat(model.entry("20+,married", "0-19,single")).isEqualTo(0.1);
        assertThat(model.matrix().warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("mother_marital");
    }

    @Test
    void mothersAgesMayBeFinerOrCoarserThanThePopulations() {
        Model finer = withBirths("sex", "F", "M", "births,2000,0-19,F,,20-24,,30\nbirths,2000,0-19,F,,25-29,,20");
        assertThat(finer.entry("20+,F", "0-19,F")).isEqualTo(0.25);
        Model coarser = withBirths("sex", "F", "M", "births,2000,0-19,F,,0+,,30");
        assertThat(coarser.entry("20+,F", "0-19,F")).isEqualTo(0.1);
        assertThat(coarser.entry("0-19,F", "0-19,F")).isEqualTo(0.1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            births,2000,0-19,F,,,,50      | Add a column called mother_age
            births,2000,0-19,F,,15-24,,50 | Births to mothers aged 15-24: this does not fit the age groups
            births,2000,0-19,F,,20+,X,50  | Births to mothers in 20+, X: nobody is in that state at 2000
            births,2000,0-19,F,,20+,,-5   | they are negative
            """)
    void birthsThatCannotBeAttributedAreRefused(String births, String message) {
        assertThatThrownBy(() -> withBirths("sex", "F", "M", births))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFragmentHasNoGrowthMatrix() {
        assertThatThrownBy(() -> Model.ofAccount(Tables.of("""
                item,time,age,to_age,value
                population,1978,15,,100
                survivors,1978,15,16,90
                population,1979,16,,90
                """)))
                .hasMessageStartingWith("16: people end the interval here")
                .hasMessageContaining("Extend it to all ages");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void carriesTheOpeningStockLessEmigrantsToTheClosingStock(long seed) {
        FigureTable cells = HandAccounts.random(seed, HandAccounts.regions(4), 16, 5);
        Model model = Model.ofAccount(cells);
        double[] atRisk = HandAccounts.of(cells).balances().stream()
                .mapToDouble(state -> state.opening() - state.emigration())
                .toArray();
        assertThat(model.matrix().entries().times(atRisk))
                .containsExactly(model.population().orElseThrow().counts(), within(1e-9));
    }

    @Test
    void typedAgesMustFollowOrBeBirths() {
        assertThatThrownBy(() -> Model.typed("item,age,to_age,value\ngrowth,0-4,5-9,0.9\ngrowth,5-9,5-9,0.9"))
                .hasMessageContaining("line 3 (growth, 5-9): people of this age cannot be aged 5-9");
        assertThatThrownBy(() -> Model.typed("item,state,to_state,value\ngrowth,a,dead,0.1"))
                .hasMessageContaining("holds only the living");
    }
}
