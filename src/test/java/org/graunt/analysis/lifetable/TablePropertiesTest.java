package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of any table, over seeded invented rates. */
class TablePropertiesTest {
    private static final List<String> AGES = List.of("0", "1-4", "5-19", "20-49", "50+");
    private static final double[] STARTS = {0, 1, 5, 20, 50, Double.POSITIVE_INFINITY};
    private static final int STATES = 3;

    /** By age, origin and destination, with the death rate in the origin's own place. A third of the moves cannot happen. */
    private static double[][][] draw(long seed, double fastest, boolean equalMortality) {
        Random random = new Random(seed);
        double[][][] rates = new double[AGES.size()][STATES][STATES];
        for (double[][] age : rates) {
            for (int from = 0; from < STATES; from++) {
                for (int to = 0; to < STATES; to++) {
                    age[from][to] = random.nextInt(3) == 0 ? 0 : fastest * random.nextDouble();
                }
                age[from][from] = equalMortality && from > 0
                        ? age[0][0]
                        : (age == rates[rates.length - 1] ? 0.02 : 0.005) + 0.04 * random.nextDouble();
            }
        }
        return rates;
    }

    private static String figures(double[][][] rates) {
        StringJoiner lines = new StringJoiner("\n").add("item,age,s,to_s,value");
        for (int x = 0; x < rates.length; x++) {
            for (int from = 0; from < STATES; from++) {
                for (int to = 0; to < STATES; to++) {
                    lines.add((to == from ? "death_rate," : "move_rate,") + AGES.get(x) + "," + from + ","
                            + (to == from ? "" : to) + "," + rates[x][from][to]);
                }
            }
        }
        return lines.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"METHOD=exponential", "METHOD=linear", "STAYERS=0.4", "INFANT_RULE=coale-demeny"})
    void theFunctionsAddUp(String option) {
        for (int seed = 0; seed < 4; seed++) {
            Found found = Found.lifeTable(figures(draw(seed, 0.2, false)), option);
            assertThat(found.sum("cohort_deaths,s=Total,to_s=Total")).isCloseTo(100_000, within(1e-6));
            assertThat(found.sum("cohort_years,s=1,to_s=2") / 100_000)
                    .isCloseTo(found.sum("expectancy,age=0,s=1,to_s=2"), within(1e-10));
            for (int x = 0; x < AGES.size(); x++) {
                for (int state = 0; state < STATES; state++) {
                    String at = ",age=" + AGES.get(x);
                    String whole = ",s=Total,to_s=" + state;
                    assertThat(found.sum("probability" + at + ",s=" + state)).isCloseTo(1, within(1e-12));
                    double closing = found.sum("cohort_survivors" + at + whole)
                            - found.sum("cohort_deaths" + at + whole)
                            + found.sumOrZero("cohort_moves" + at + ",to_s=" + state)
                            - found.sumOrZero("cohort_moves" + at + ",s=" + state);
                    assertThat(closing)
                            .isCloseTo(
                                    x + 1 < AGES.size()
                                            ? found.sum("cohort_survivors,age=" + AGES.get(x + 1) + whole)
                                            : 0,
                                    within(1e-6));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"exponential,0", "exponential,0.3", "exponential,1e3", "exponential,1e9", "linear,0", "linear,0.3"})
    void equalMortalityGivesTheOrdinaryTableHoweverFastPeopleMove(String method, double fastest) {
        for (int seed = 0; seed < 4; seed++) {
            double[][][] rates = draw(seed, fastest, true);
            double expectancy = 1 / rates[4][0][0];
            for (int x = 3; x >= 0; x--) {
                double m = rates[x][0][0];
                double h = STARTS[x + 1] - STARTS[x];
                double p = method.equals("linear") ? (2 - h * m) / (2 + h * m) : Math.exp(-h * m);
                expectancy = (1 - p) / m + p * expectancy;
            }
            Found found = Found.lifeTable(figures(rates), "METHOD=" + method, "INFANT_RULE=none");
            // The open age's inverse loses as many digits as moves are faster than deaths.
            assertThat(found.values("expectancy,age=0,to_s=Total"))
                    .containsExactly(
                            new double[] {expectancy, expectancy, expectancy}, within(1e-10 + fastest * 1e-12));
            assertThat(method.equals("linear")
                            || Arrays.stream(found.values("probability")).allMatch(p -> p >= 0 && p <= 1))
                    .isTrue();
        }
    }

    @Test
    void ratesOfZeroKeepEveryoneWhereTheyAre() {
        Found found = Found.lifeTable("item,age,s,to_s,value\nmove_rate,10-14,a,b,0\ndeath_rate,10-14,,,0");
        assertThat(found.value("expectancy,s=a,to_s=a")).isEqualTo(5);
        assertThat(found.value("probability,s=a,to_s=dead")).isZero();
    }

    @Test
    void individualsWhoAreSimulatedAgreeWithTheExponentialTable() {
        double[][][] rates = draw(7, 0.15, false);
        Random random = new Random(1);
        int people = 60_000;
        double[] years = new double[STATES];
        double entered = 0;
        double entryAges = 0;
        double spells = 0;
        for (int person = 0; person < people; person++) {
            int state = 0;
            double age = 0;
            boolean before = false;
            for (int x = 0; state >= 0; ) {
                double[] own = rates[x][state];
                double total = Arrays.stream(own).sum();
                double next = Math.min(STARTS[x + 1], age - Math.log(random.nextDouble()) / total);
                years[state] += next - age;
                age = next;
                if (age == STARTS[x + 1]) {
                    x++;
                    continue;
                }
                double pick = random.nextDouble() * total;
                int to = pick < own[0] ? 0 : pick < own[0] + own[1] ? 1 : 2;
                state = to == state ? -1 : to;
                spells += state == 2 ? 1 : 0;
                entered += state == 2 && !before ? 1 : 0;
                entryAges += state == 2 && !before ? age : 0;
                before |= state == 2;
            }
        }
        Found found = Found.lifeTable(figures(rates), "INFANT_RULE=none");
        for (int state = 0; state < STATES; state++) {
            assertThat(found.value("expectancy,age=0,s=0,to_s=" + state))
                    .isCloseTo(years[state] / people, withinPercentage(2));
        }
        assertThat(found.value("chance_of_entry,s=0,to_s=2")).isCloseTo(entered / people, withinPercentage(1));
        assertThat(found.value("age_at_entry,s=0,to_s=2")).isCloseTo(entryAges / entered, withinPercentage(2));
        assertThat(found.value("spells,s=0,to_s=2")).isCloseTo(spells / people, withinPercentage(2));
        assertThat(found.value("spell_length,s=0,to_s=2")).isCloseTo(years[2] / spells, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"exponential,0", "exponential,0.3", "linear,0", "linear,0.3"})
    void probabilitiesLeadBackToTheirRates(String method, String stayers) {
        double[][][] rates = draw(3, 0.012, false);
        String[] options = {"RATE_METHOD=" + method, "STAYERS=" + stayers};
        FigureTable both = Found.rates(figures(rates), options).result().table();
        Found back = Found.rates(
                both.select(
                        both.columns(), row -> both.text(Columns.ITEM).get(row).equals("probability")),
                options);
        for (int x = 0; x < AGES.size() - 1; x++) {
            assertThat(back.sum("move_rate,s=1,to_s=2,age=" + AGES.get(x))).isCloseTo(rates[x][1][2], within(1e-11));
            assertThat(back.value("death_rate,s=0,age=" + AGES.get(x))).isCloseTo(rates[x][0][0], within(1e-11));
        }
    }

    @Test
    void aResultReadsAgainAsTheSameTable() {
        Found first = Found.lifeTable(figures(draw(5, 0.3, false)), "METHOD=linear");
        Found again = Found.lifeTable(first.result().table(), "METHOD=linear");
        assertThat(again.sum("expectancy,age=0,s=2,to_s=1"))
                .isCloseTo(first.sum("expectancy,age=0,s=2,to_s=1"), within(1e-12));
    }

    @Test
    void thePartsOfADifferenceAddUpAndFallWhereTheRatesDiffer() {
        double[][][] one = draw(11, 0.1, false);
        double[][][] other = draw(11, 0.1, false);
        other[2][0][0] *= 2;
        other[3][0][1] += 0.05;
        StringJoiner lines = new StringJoiner("\n").add("time,item,age,s,to_s,value");
        figures(one).lines().skip(1).forEach(line -> lines.add("1980," + line));
        figures(other).lines().skip(1).forEach(line -> lines.add("1990," + line));
        Found found = Found.lifeTable(lines.toString(), "COMPARE_WITH=1980");
        for (String state : List.of("1", "Total")) {
            String whole = "cohort_expectancy,age=0,s=Total,to_s=" + state;
            double gap = found.value(whole) - Found.lifeTable(figures(one)).value(whole);
            String part = "expectancy_difference,to_s=" + state;
            assertThat(found.value(part + ",part=Total")).isCloseTo(gap, within(1e-10));
            int moves = found.rows(part + ",age=20-49")[found.rows(part + ",age=20-49").length - 1];
            assertThat(found.result().table().text("part").get(moves)).isEqualTo("moves, 0 to 1");
            assertThat(found.value(part + ",age=5-19,part=deaths") + found.sum(part + ",age=20-49"))
                    .isCloseTo(gap, within(1e-10));
        }
        Found methods = Found.lifeTable(figures(one), "COMPARE_WITH=linear");
        String whole = "cohort_expectancy,age=0,s=Total,to_s=Total";
        assertThat(methods.sum("expectancy_difference,to_s=Total,part=method"))
                .isCloseTo(
                        methods.value(whole)
                                - Found.lifeTable(figures(one), "METHOD=linear").value(whole),
                        within(1e-10));
    }
}
