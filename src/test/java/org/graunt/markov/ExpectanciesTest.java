package org.graunt.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.markov.ResultRows.value;
import static org.graunt.markov.ResultRows.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectanciesTest {
    private static Expectancies ofAccount(FigureTable cells) {
        return Expectancies.of(HandAccounts.coefficients(HandAccounts.of(cells)), Cancellation.NEVER);
    }

    private static Expectancies typed(FigureTable figures) {
        return Expectancies.of(CoefficientMatrix.fromFigures(figures), Cancellation.NEVER);
    }

    @Test
    void reesFemalesOf1961() {
        Expectancies expectancies = ofAccount(HandAccounts.reesFemales());
        ResultRows.assertMatches(expectancies.table(), "rees-females-markov");
        assertThat(expectancies.title()).isEqualTo("Life expectancy");
        assertThat(expectancies.warnings()).isEmpty();
        assertThat(expectancies.summary().size()).isEqualTo(14);
    }

    @Test
    void figuresThatStopAtAClosedAgeAreNotCalledALifeExpectancy() {
        Expectancies expectancies =
                typed(Tables.of("item,age,to_age,value\ncoefficient,16,17,1\ncoefficient,17,dead,1"));
        assertThat(expectancies.title()).isEqualTo("Years expected, ending at age 17");
        assertThat(expectancies.timeUnit()).isEqualTo("Years");
    }

    @Test
    void stone1973Table9OfPsychiatricReferrals() {
        Expectancies expectancies = typed(Tables.reference("stone-psychiatric-1965.csv"));
        ResultRows.assertMatches(expectancies.table(), "stone-psychiatric-markov");
        assertThat(expectancies.title()).isEqualTo("Expected time in each state");
        assertThat(expectancies.assumption()).contains("stationary population");
        assertThat(expectancies.timeUnit()).isEqualTo("Steps");
        assertThat(values(expectancies.table(), "expectancy"))
                .containsExactly(values(expectancies.summary(), "expectancy"), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void agreesWithTheDenseFormulaAndFallsShortOfTheFundamentalSumsByHalfAnInterval(long seed) {
        CoefficientMatrix matrix =
                HandAccounts.coefficients(HandAccounts.of(HandAccounts.random(seed, HandAccounts.regions(3), 14, 5)));
        int n = matrix.states().size();
        RealMatrix c = MatrixUtils.createRealMatrix(n, n);
        RealMatrix halves = MatrixUtils.createRealMatrix(n, n);
        for (int from = 0; from < n; from++) {
            for (int to = 0; to < n; to++) {
                c.setEntry(to, from, matrix.survival().get(to, from));
            }
            halves.setEntry(from, from, 2.5 * (1 + c.getColumnVector(from).getL1Norm()));
        }
        RealMatrix fundamental =
                MatrixUtils.inverse(MatrixUtils.createRealIdentityMatrix(n).subtract(c));
        RealMatrix years = halves.multiply(fundamental);
        Expectancies expectancies = Expectancies.of(matrix, Cancellation.NEVER);
        for (int from = 0; from < n; from++) {
            int origin = from;
            assertThat(expectancies.total(from))
                    .isCloseTo(5 * fundamental.getColumnVector(from).getL1Norm() - 2.5, within(1e-11));
            double inSecondRegion = IntStream.range(0, n)
                    .filter(to -> matrix.states().label(to, "region").equals("Region 2"))
                    .mapToDouble(to -> years.getEntry(to, origin))
                    .sum();
            assertThat(expectancies.years(from, 1)).isCloseTo(inSecondRegion, within(1e-11));
        }
        FigureTable table = expectancies.table();
        assertThat(value(table, "expectancy", "age=0-4", "region=Region 1", "to_age=65+", "to_region=Region 3"))
                .isCloseTo(years.getEntry(n - 1, 0), within(1e-12));
        assertThat(value(table, "expectancy", "age=0-4", "region=Region 1", "to_age=Total", "to_region=Region 2"))
                .isEqualTo(expectancies.years(0, 1));
        assertThat(value(table, "expectancy", "age=0-4", "region=Region 1", "to_region=Total"))
                .isEqualTo(expectancies.total(0));
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        FigureTable figures = Tables.reference("stone-psychiatric-1965.csv");
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < figures.size(); row++) {
            lines.add(figures.number("value").get(row) + ","
                    + figures.text("to_branch").get(row) + ","
                    + figures.text("branch").get(row) + ",coefficient");
        }
        Collections.shuffle(lines, new Random(7));
        ResultRows.assertMatches(
                typed(Tables.of("value,to_branch,branch,item\n" + String.join("\n", lines)))
                        .table(),
                "stone-psychiatric-markov");
    }

    @Test
    void aFragmentGivesAPartialExpectancyThatSurvivesBeingReadAgain() {
        Expectancies expectancies = ofAccount(Tables.of("""
                item,time,age,to_age,value
                population,1978,15,,100
                population,1978,16,,100
                survivors,1978,15,16,90
                survivors,1978,16,17,80
                population,1979,16,,90
                population,1979,17,,80
                """));
        // A year less half the deaths, and then the same for the 90% who reach 16.
        assertThat(expectancies.total(0)).isCloseTo(0.95 + 0.9 * 0.9, within(1e-15));
        assertThat(expectancies.title()).isEqualTo("Partial expectancy, up to age 17");
        assertThat(values(expectancies.table(), "expectancy", "age=17")).isEmpty();
        assertThat(values(expectancies.table(), "expectancy", "to_age=17")).isEmpty();
        assertThat(expectancies.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("partial");
        assertThat(typed(expectancies.table()).summary()).isEqualTo(expectancies.summary());
    }

    @Test
    void crudeDeathRatesGiveNoLifeExpectancy() {
        assertThatThrownBy(() -> ofAccount(Tables.of("""
                item,time,value
                population,1970,100
                deaths,1970,1
                population,1971,99
                """)))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("needs deaths by age");
    }

    @Test
    void statesWithNoWayOutAreNamedAndTheRestKeepTheirExpectancies() {
        String endless = """
                item,status,to_status,value
                coefficient,school,work,0.5
                coefficient,work,home,0.3
                coefficient,work,work,0.7
                coefficient,home,work,1
                """;
        assertThatThrownBy(() -> typed(Tables.of(endless)))
                .isInstanceOf(DataException.class)
                .hasMessageStartingWith("work; home: there is no way out");

        Expectancies rest = typed(Tables.of(endless + "coefficient,retired,retired,0.9"));
        assertThat(rest.origins()).hasSize(1);
        // Ten intervals are begun, and the last is half lived.
        assertThat(rest.total(rest.origins()[0])).isCloseTo(9.5, within(1e-12));
        assertThat(rest.warnings().get(0).message())
                .startsWith("work; home: there is no way out")
                .contains("(school)");
        assertThat(value(rest.table(), "coefficient", "status=work", "to_status=home"))
                .isEqualTo(0.3);
    }

    @Test
    void ageGroupsWiderThanTheIntervalArePointedOut() {
        assertThat(typed(Tables.of("""
                item,age,to_age,interval,value
                coefficient,0-4,0-4,1,0.8
                coefficient,0-4,5+,1,0.19
                coefficient,5+,5+,1,0.9
                """)).warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("0-4: the age group is wider than the interval");
    }

    @Test
    void aLongChainGetsItsSumsButNotEveryPair() {
        StringBuilder text = new StringBuilder("item,age,area,to_age,value\n");
        for (int state = 0; state < 3000; state++) {
            text.append("coefficient," + state % 100 + "," + state / 100 + "," + (state % 100 + 1) + ",1\n");
        }
        Expectancies expectancies = typed(Tables.of(text.toString()));
        FigureTable table = expectancies.table();
        assertThat(value(table, "expectancy", "age=0", "area=7", "to_age=Total"))
                .isEqualTo(100);
        assertThat(values(table, "fundamental")).isEmpty();
        assertThat(expectancies.warnings()).anyMatch(warning -> warning.fault().contains("too large to write"));
    }

    @Test
    void tooManyStatesThatLeadToOneAnotherAreRefused() {
        StringBuilder text = new StringBuilder("item,area,to_area,value\n");
        IntStream.range(0, 2001)
                .forEach(area -> text.append("coefficient," + area + "," + (area + 1) % 2001 + ",0.5\n"));
        assertThatThrownBy(() -> typed(Tables.of(text.toString())))
                .hasMessageContaining("between 2001 states, which is too many");
    }

    @Test
    void canBeCancelled() {
        CoefficientMatrix matrix = CoefficientMatrix.fromFigures(Tables.reference("stone-psychiatric-1965.csv"));
        assertThatThrownBy(() -> Expectancies.of(matrix, () -> true)).isInstanceOf(CancellationException.class);
    }
}
