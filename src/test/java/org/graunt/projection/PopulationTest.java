package org.graunt.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulationTest {
    /** The rows are time, age, sex and value, with a slash between rows. */
    private static Optional<Population> read(String rows) {
        return Model.typed("""
                item,time,age,sex,value,to_age
                growth,,0-4,,0.9,5+
                growth,,5+,,0.5,0-4
                """ + (rows.isEmpty() ? "" : "population," + rows.replace("/", "\npopulation,")))
                .population();
    }

    @Test
    void isAbsentWithoutRows() {
        assertThat(read("")).isEmpty();
    }

    @Test
    void takesTheLatestTimeAndSumsFinerDetailButNotTotals() {
        Population population =
                read("1990,0-4,F,99/2000,0-4,F,1/2000,0-4,M,2/2000,0-4,Total,3/2000,5-9,F,4/2000,10+,F,8/2000,Total,Total,15")
                        .orElseThrow();
        assertThat(population.counts()).containsExactly(3, 12);
        assertThat(population.time().orElseThrow()).hasToString("2000");
        assertThat(population.warnings()).isEmpty();
    }

    @Test
    void pointsOutMissingStatesAndTotalsThatDiffer() {
        assertThat(read(",0-4,,10/,Total,,30").orElseThrow().warnings())
                .extracting(Problem::fault)
                .containsExactly(
                        "its parts add up to 10, and they are used.",
                        "there is no row for 5+, so nobody starts there.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,0-9,,10          | line 4 (population, 0-9): its ages span several
            ,,,10/,0-4,,1     | its age is blank
            ,0-4,,            | its value is unknown
            ,0-4,,-1          | its value is negative
            ,0-4,,1/,0-4,,2   | it counts people who are also in line 4
            ,5+,,10/,10-14,,2 | it counts people who are also in line 4
            ,Total,,10        | only totals are given
            """)
    void nobodyIsLostOrCountedTwice(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).isInstanceOf(DataException.class).hasMessageContaining(message);
    }
}
