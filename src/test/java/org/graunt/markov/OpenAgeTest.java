package org.graunt.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graunt.Tables;
import org.graunt.analysis.Results;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;

/** The last two ages of a movement account, which close as one cohort. Expected figures are worked by hand. */
class OpenAgeTest {
    /** A stationary population. Its oldest cohort has 80 deaths among 80 + 120 people. */
    private static final String STOCKS = """
            item,time,age,age_basis,value,sd
            population,2020,0,,100,0
            population,2020,1,,80,0
            population,2020,2+,,120,0
            population,2021,0,,100,0
            population,2021,1,,80,0
            population,2021,2+,,120,0
            births,2020,,,100,0
            deaths,2020,0,end,0,0
            """;

    private static Results results(String deaths) {
        return Document.of(Study.of(Tables.of(STOCKS + deaths))).results(Cancellation.NEVER);
    }

    @Test
    void theOpenAgeClosesWithItsOwnDeathRate() {
        Results results = results("deaths,2020,1,end,20,0\ndeaths,2020,2+,end,80,0\n");
        // Half the rate of the cohort below, on 80 people, makes 8 of the 80 deaths happen before age 2.
        assertEquals(120 / 72.0, results.expectancies().total(2), 1e-12);
        assertEquals(
                80,
                80 * results.coefficients().dying(1)
                        + 120 * results.coefficients().dying(2),
                1e-10);
        assertThat(results.expectancies().total(1))
                .isGreaterThan(results.expectancies().total(2));
        assertThat(results.coefficients().warnings()).isEmpty();
    }

    @Test
    void deathsByTheAgeAtTheStartStayWithThatAge() {
        Results results = results("deaths,2020,0,start,20,0\ndeaths,2020,1,start,20,0\ndeaths,2020,2+,start,60,0\n");
        assertEquals(0.25, results.coefficients().dying(1), 1e-12);
        assertEquals(0.5, results.coefficients().dying(2), 1e-12);
        assertEquals(1.5, results.expectancies().total(2), 1e-12);
    }

    @Test
    void oneChanceForBothAgesIsPointedOut() {
        Results results = results("deaths,2020,0,start,20,0\ndeaths,2020,1,start,80,0\ndeaths,2020,2+,start,0,0\n");
        assertEquals(0.4, results.coefficients().dying(2), 1e-12);
        assertThat(results.coefficients().warnings())
                .map(Problem::message)
                .singleElement()
                .asString()
                .contains("2+", "too high");
    }
}
