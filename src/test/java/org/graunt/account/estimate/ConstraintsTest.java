package org.graunt.account.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.account.Accounts.balanced;
import static org.graunt.account.Accounts.messages;
import static org.graunt.account.Accounts.results;
import static org.graunt.account.Accounts.study;
import static org.graunt.account.Accounts.with;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.Account;
import org.graunt.account.formula.Linear;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.Simulation;
import org.graunt.analysis.expectancy.ExpectancyMargins;
import org.graunt.io.Sample;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintsTest {
    private static final Study BIRTHS = study("""
            item,time,region,sex,value,sd
            births,2000,North,male,100,1
            births,2000,North,female,100,2
            births,2000,South,male,50,1
            births,2000,South,female,40,1
            births,2001,North,male,70,1
            births,2001,North,female,60,1""");

    private static Study constrained(Study study, String constraint, String error, String forEach) {
        return with(study, Annex.CONSTRAINTS, "constraint|error|for_each\n" + constraint + "|" + error + "|" + forEach);
    }

    private static double expectancy(Study study) {
        return results(study).expectancies().total(0);
    }

    /** The expected values share each gap by variance, by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            births[2000, North] = 210                            |   |        | 102 108 50 40 70 60
            births[2000, North] = 210                            | 5 |        | 100.3333333333 101.3333333333 50 40 70 60
            births[2000-01-01, REGION=north] = 210               |   |        | 102 108 50 40 70 60
            births[2000, region!=South] = 210                    |   |        | 102 108 50 40 70 60
            births[North] <= 195                                 |   |        | 99 96 50 40 70 60
            births[time=2000, sex=male] >= 140                   |   |        | 100 100 50 40 70 60
            births[male] = births[female]                        |   | region | 100 100 45 45 65 65
            births[2001, male] / births[2001, female] = 2        |   |        | 100 100 50 40 80 40
            2 * (births[2000, South, male] - 5) = births[2001]   |   |        | 100 100 63.3333333333 40 63.3333333333 53.3333333333
            """)
    void linearConstraintsShareTheirGapByVariance(String constraint, String error, String forEach, String values) {
        double[] expected = Stream.of(values.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(balanced(
                        constrained(BIRTHS, constraint, error == null ? "" : error, forEach == null ? "" : forEach)))
                .containsExactly(expected, within(1e-9));
    }

    @Test
    void aRangeOfAgesIsJudgedByTheGroupsOfItsOwnItem() {
        Study study = study("""
                item,age,value,sd
                deaths,15-19,10,1
                deaths,20-29,20,1
                deaths,30-34,30,1
                emigration,17-32,5,1""");
        assertThat(messages(constrained(study, "deaths[17-32] = 24", "", "")))
                .singleElement()
                .asString()
                .contains("as in 20-29 or 15-34.");
        assertThat(balanced(constrained(study, "deaths[20 to 34 years] = 54 + emigration[17-32] - 3", "", "")))
                .containsExactly(new double[] {10, 22, 32, 3}, within(1e-9));
    }

    @Test
    void aRatioWithAnErrorReachesTheLeastLossThatASearchFinds() {
        double[] found = balanced(constrained(BIRTHS, "births[2001, male] / births[2001, female] = 1.05", "1%", ""));
        double boys = 70;
        double girls = 60;
        for (double step = 1; step > 1e-8; step /= 2) {
            for (int tries = 0; tries < 200; tries++) {
                for (double[] move : new double[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}}) {
                    if (loss(boys + step * move[0], girls + step * move[1]) < loss(boys, girls)) {
                        boys += step * move[0];
                        girls += step * move[1];
                    }
                }
            }
        }
        assertThat(found).endsWith(new double[] {boys, girls}, within(1e-6));
    }

    private static double loss(double boys, double girls) {
        return Math.pow(boys - 70, 2) + Math.pow(girls - 60, 2) + Math.pow((boys / girls - 1.05) / 0.0105, 2);
    }

    @Test
    void anIndependentLifeExpectancyIsMetExactlyOrByItsError() {
        Study females = Sample.REES_FEMALES.open();
        double own = expectancy(females);
        double sd = new ExpectancyMargins(results(females)).halfWidths(Map.of()).get("0-4") / Simulation.HALF_WIDTH;
        double target = own + 2 * sd;
        Study exact = constrained(females, "expectancy[0-4] = " + target, "", "");
        assertThat(expectancy(exact)).isCloseTo(target, within(1e-9));
        // Two standard errors cost a chi-squared of 4, and an estimate as good as the account's own is met half way.
        assertThat(results(exact).balanced().chiSquared()).isCloseTo(4, withinPercentage(2));
        assertThat(expectancy(constrained(females, "expectancy = " + target, "" + sd, "")))
                .isCloseTo(own + sd, within(0.01 * sd));
    }

    @Test
    void theSlopesOfAnExpectancyAgreeWithFiniteDifferences() {
        Results results = results(Sample.STONE_MARITAL.open());
        Account account = results.inputs().account();
        double[] values = IntStream.range(0, results.inputs().account().cells().size())
                .mapToDouble(results.balanced()::exactOfCell)
                .toArray();
        int start = account.cells().timeline.find("1978");
        Linear at = new ExpectancyFunction(account, start, values)
                .of(state -> account.cells().labels(state).contains("16"), unused -> true);
        for (int cell = 0; cell < values.length; cell++) {
            double[] moved = values.clone();
            moved[cell] += 1e-7;
            double after = new ExpectancyFunction(account, start, moved)
                    .of(state -> account.cells().labels(state).contains("16"), unused -> true)
                    .value();
            assertThat(at.slopes().getOrDefault(cell, 0.0)).isCloseTo((after - at.value()) / 1e-7, within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            survivors <= population   | age
            expectancy[to_age=0] <= 1 |
            """)
    void nobodyLivesMoreThanAYearInAYearOfAge(String constraint, String forEach) {
        Study study = study("""
                item,time,age,to_age,value,sd,min
                population,2000,0,,100,1
                population,2000,1+,,50,0
                population,2001,1+,,144,0
                survivors,2000,0,1+,104,1
                survivors,2000,1+,1+,40,1
                deaths,2000,0,,,,-50
                deaths,2000,1+,,,""");
        assertThat(balanced(study)[5]).isEqualTo(-4);
        double[] values = balanced(constrained(study, constraint, "", forEach == null ? "" : forEach));
        assertThat(new double[] {values[0], values[3]})
                .containsExactly(new double[] {308.0 / 3, 308.0 / 3}, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            births[North]                 | it needs =, <= or >= at the end.
            births[North = 5              | it needs a comma or a closing ] at the end.
            births[North] = 1,05          | Write numbers with a point
            babies = 5                    | "babies" is not a stock, a flow or expectancy.
            births[West] = 5              | there is no label "West".
            births[region!=Suoth] = 5     | The nearest is "South".
            births[North, South] = 5      | has two labels of one column
            births[North -> South] = 5    | has a destination, which births lack
            births[2001, South] = 5       | births[2001, South] names no figure
            deaths = 5                    | deaths names no figure
            1 = 2                         | it names no figure
            expectancy = 70               | expectancy names no figure
            """)
    void aFaultyConstraintIsRefusedWithItsRow(String constraint, String message) {
        assertThat(messages(constrained(BIRTHS, constraint, "", "")))
                .singleElement()
                .asString()
                .startsWith("Error. Constraints, row 2: ")
                .contains(message);
    }

    @Test
    void aConflictNamesOnlyWhatItNeeds() {
        Study study = with(BIRTHS, Annex.CONSTRAINTS, """
                constraint
                births[2001] = 130
                births[2000, North] >= 300
                births[2000, South] >= 20
                births[2000] <= 310""");
        assertThat(messages(study))
                .singleElement()
                .asString()
                .contains("births[2000, North] >= 300", "births[2000, South] >= 20", "births[2000] <= 310", "gap of 10")
                .doesNotContain("2001");
    }

    @Test
    void completesItemsAndLabels() {
        Vocabulary words = new Vocabulary(Account.of(BIRTHS.figures()));
        assertThat(words.complete("5 * bi")).isEqualTo(new Vocabulary.Completion(4, List.of("births[")));
        assertThat(words.complete("births[2000, ma"))
                .isEqualTo(new Vocabulary.Completion(13, List.of("male", "female")));
        assertThat(words.complete("births[region=").words()).containsExactly("North", "South");
    }

    @Test
    void aFigureForAGroupConstrainsItsMembers() {
        Study study = with(study("""
                item,region,age,value,sd
                population,A,0,10,1
                population,A,1,20,1
                population,B,0,30,1
                population,C,0,40,0
                population,C,2,50,0
                population,North,0-1,66,0
                population,Country,Total,,"""), Annex.GROUPINGS, """
                classification | group   | member
                region         | Country | North; C
                region         | North   | A; B
                age            | 0-1     |""");
        assertThat(balanced(study)).containsExactly(new double[] {12, 22, 32, 40, 50, 66, 156}, within(1e-12));
        assertThat(messages(with(study, Annex.GROUPINGS, "classification|group|member\nregion|North|A; b"))
                        .get(0))
                .contains("Groupings, row 2: no figure or group has the region \"b\"");
        assertThat(messages(with(
                                study,
                                Annex.GROUPINGS,
                                "classification|group|member\nregion|North|Country\nregion|Country|North"))
                        .get(0))
                .contains("would be within itself");
    }

    @Test
    void movesWithinAGroupCancelInItsNetMigration() {
        Study study = with(study("""
                item,region,to_region,value,sd
                moves,A,B,100,1
                moves,A,C,10,1
                moves,C,B,30,1
                net_migration,North,,24,0"""), Annex.GROUPINGS, "classification|group|member\nregion|North|A; B");
        assertThat(balanced(study)).containsExactly(new double[] {100, 8, 32, 24}, within(1e-12));
    }
}
