package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.graunt.Tables;
import org.graunt.io.Sample;
import org.graunt.study.Analysis;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates from accounts, and the passage between moves and transitions. */
class RatesTest {
    private static final String ACCOUNT = "item,time,cohort,s,to_s,value,sd\n";

    @Test
    void followsKeyfitzsEquations3And4() {
        Found forth = Found.rates("item,s,to_s,value\nmove_rate,a,b,0.7\nmove_rate,b,a,0.7");
        assertThat(forth.value("probability,s=a,to_s=b")).isCloseTo((1 - Math.exp(-1.4)) / 2, within(1e-14));
        Found back = Found.rates("item,s,to_s,value\nprobability,a,b,0.45\nprobability,b,a,0.45");
        assertThat(back.value("move_rate,s=a,to_s=b")).isCloseTo(-Math.log(0.1) / 2, within(1e-12));
    }

    @Test
    void stayersLeaveTheMovesToTheRest() {
        Found found = Found.rates("item,s,to_s,value\nmove_rate,a,b,0.7\nmove_rate,b,a,0.7", "STAYERS=0.5");
        assertThat(found.value("probability,s=a,to_s=b")).isCloseTo(0.5 * (1 - Math.exp(-2.8)) / 2, within(1e-14));
    }

    @Test
    void saysWhenNoRatesCanGiveTheProbabilities() {
        assertThatThrownBy(() -> Found.rates("item,s,to_s,value\nprobability,a,b,0.6\nprobability,b,a,0.6"))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("no constant rates can give these probabilities: too few people stay");
        assertThatThrownBy(() -> Found.rates("item,s,to_s,value\nprobability,a,b,0.2\nprobability,b,c,0.2"))
                .hasMessageContaining("from a to c");
    }

    /** The account is made by small steps of the differential equations, at known rates. */
    @Test
    void recoversTheRatesOfAnOpenPopulation() {
        double a = 1000;
        double b = 200;
        double yearsA = 0;
        double yearsB = 0;
        int steps = 20_000;
        double dt = 5.0 / steps;
        for (int step = 0; step < steps; step++) {
            double midA = a + dt / 2 * (-0.53 * a + 0.2 * b + 60);
            double midB = b + dt / 2 * (0.4 * a - 0.25 * b + 10);
            a += dt * (-0.53 * midA + 0.2 * midB + 60);
            b += dt * (0.4 * midA - 0.25 * midB + 10);
            yearsA += dt * midA;
            yearsB += dt * midB;
        }
        Found found = Found.rates(ACCOUNT
                + String.join(
                        ",1\n",
                        "population,2000,x,a,,1000",
                        "population,2000,x,b,,200",
                        "population,2005,x,a,," + a,
                        "population,2005,x,b,," + b,
                        "moves,2000,x,a,b," + 0.4 * yearsA,
                        "moves,2000,x,b,a," + 0.2 * yearsB,
                        "deaths,2000,x,a,," + 0.03 * yearsA,
                        "deaths,2000,x,b,," + 0.05 * yearsB,
                        "emigration,2000,x,a,," + 0.1 * yearsA,
                        "immigration,2000,x,a,,300",
                        "births,2000,x,b,,50",
                        ""));
        assertThat(found.value("exposure,s=a")).isCloseTo(yearsA, withinPercentage(1e-5));
        assertThat(found.value("move_rate,s=b,to_s=a")).isCloseTo(0.2, within(1e-7));
        assertThat(found.value("emigration_rate,s=a")).isCloseTo(0.1, within(1e-7));
        assertThat(found.sum("probability,s=a")).isCloseTo(1, within(1e-12));
    }

    @Test
    void eachCohortHasItsOwnRatesAndOneThatEmptiesHasNoFixedPoint() {
        Found found = Found.rates(ACCOUNT + """
                population,2000,1900,a,,100,0
                population,2001,1900,a,,0,0
                deaths,2000,1900,a,,100,0
                population,2000,1901,a,,100000,0
                population,2001,1901,a,,1,0
                deaths,2000,1901,a,,99999,0""");
        assertThat(found.value("death_rate,cohort=1901")).isCloseTo(Math.log(100_000), within(1e-7));
        assertThat(found.value("death_rate,cohort=1900")).isEqualTo(2);
        assertThat(found.warnings())
                .singleElement()
                .asString()
                .startsWith("1900, a: the exact solution's fixed point was not reached");
    }

    @Test
    void aTransitionAccountGivesEveryCohortsDeathRate() {
        Found found = Found.rates(Tables.reference("rees-females-1961-66.csv"));
        assertThat(found.values("death_rate")).hasSize(14);
        assertThat(found.value("death_rate,age=50-54"))
                .isCloseTo(-Math.log(found.value("probability,age=50-54,to_state=alive")) / 5, within(1e-12));
    }

    @Test
    void anAccountWithoutAgesGivesOnlyTheYearsOfItsInterval() {
        Found found = Found.lifeTable(Tables.reference("keilman-gill-nuptiality-1965-69.csv"));
        // Their table 2 has exact exposures of 2.5189 years a woman in the single state.
        assertThat(found.value("cohort_expectancy,marital=Total,to_marital=single"))
                .isCloseTo(2.5189, within(1e-4));
        assertThat(found.result().summary()).contains("only the 5 years of the interval");
    }

    /** Keilman and Gill's women, given the age that they had, are one cohort of an account with ages. */
    @ParameterizedTest
    @ValueSource(strings = {"linear", "exponential", "exact"})
    void aCohortOfAnAccountWithAgesHasTheRatesThatItHasAlone(String method) {
        FigureTable alone = Tables.reference("keilman-gill-nuptiality-1965-69.csv");
        FigureTable.Builder aged = alone.toBuilder();
        for (int row = 0; row < alone.size(); row++) {
            aged.set(row, Columns.AGE, alone.text(Columns.TIME).get(row).equals("1970") ? "25-29" : "20-24");
            aged.set(row, Columns.AGE_BASIS, alone.text(Columns.ITEM).get(row).equals("population") ? "" : "start");
        }
        Found cohort = Found.rates(aged.build(), "RATE_METHOD=" + method);
        for (String item : List.of("exposure", "move_rate", "probability")) {
            assertThat(cohort.values(item + ",age=25-29,age_basis=end"))
                    .containsExactly(Found.rates(alone, "RATE_METHOD=" + method).values(item), within(1e-6));
        }
        assertThat(Found.lifeTable(cohort.result().table()).warnings())
                .singleElement()
                .asString()
                .contains("half an interval out");
    }

    /** Even births of b, at a death rate m, leave b (1 - exp(-m)) / m after a year. */
    @Test
    void theNewbornAreACohortOfTheirOwn() {
        double left = 1000 * -Math.expm1(-0.2) / 0.2;
        String account =
                "item,time,age,age_basis,value,sd\npopulation,2000,0,,100,0\npopulation,2000,1+,,300,0\nbirths,2000,0,,1000,0\npopulation,2001,0,,"
                        + left + ",1\npopulation,2001,1+,,360,0\ndeaths,2000,0,end," + (1000 - left)
                        + ",1\ndeaths,2000,1+,end,40,1";
        assertThat(Found.rates(account).values("death_rate"))
                .containsExactly(new double[] {0.2, -Math.log(0.9)}, within(1e-9));
        assertThat(Found.rates(account, "RATES_BY=age").value("exposure,age=1+"))
                .isCloseTo(330, within(1e-9));
    }

    private static Analysis inThousands(String figures, String... options) {
        Study study = Found.study(Tables.of(figures), options);
        return Analysis.of(study.withSettings(study.settings().with(Setting.COUNTED_IN, "thousands")));
    }

    /** 400 deaths and 100 births in 10,000 years lived. */
    @Test
    void errorsCountPeopleWhereAnAccountCountsThousands() {
        Found found = new Found(inThousands("""
     item,time,value,sd
     population,2000,10.15,0
     population,2001,9.85,0
     deaths,2000,0.4,0
     births,2000,0.1,0""", "RATE_METHOD=linear").rates());
        assertThat(found.sd("death_rate")).isCloseTo(20.0 / 10_000, within(1e-15));
        assertThat(found.sd("birth_rate")).isCloseTo(10.0 / 10_000, within(1e-15));
    }

    /** The two runs draw different numbers, and so agree to a few per cent. */
    @Test
    void intervalsAreTheSameInThousandsAsInPeople() {
        for (String figures : List.of("item,age,value\ndeaths,60+,400#\nexposure,60+,8000#", """
item,interval,age,s,to_s,value
transitions,5,0-4,a,a,90#
transitions,5,0-4,a,b,10#
transitions,5,0-4,b,b,40#
transitions,5,5-9,a,a,80#
transitions,5,5-9,a,b,20#
transitions,5,5-9,b,b,45#
death_rate,,0-9,,,0.01
death_rate,,10+,,,0.1""")) {
            String[] options = {"INTERVALS=counts", "DRAWS=2000"};
            double[] people = Found.lifeTable(figures.replace("#", ""), options).values("expectancy_sd");
            assertThat(Arrays.stream(people).max().orElse(0)).isPositive();
            assertThat(new Found(inThousands(figures.replace("#", "e-3"), options)
                                    .lifeTable())
                            .values("expectancy_sd"))
                    .containsExactly(people, within(0.06));
        }
    }

    /** Its oldest foreigners are a few hundred people, and so less than half of a thousand. */
    @Test
    void theOpenAgeIsTheSameInThousandsAsInPeople() {
        Study people = Sample.INVENTED_COHORTS.open();
        FigureTable balanced = Analysis.of(people).balanceWithoutErrors().table();
        IntFunction<double[]> expectancies = unit -> {
            FigureTable figures = people.figures().toBuilder()
                    .fill(
                            Columns.VALUE,
                            row -> balanced.number(Columns.BALANCED).get(row) / unit)
                    .fill(Columns.SD, row -> people.figures().number(Columns.SD).get(row) / unit)
                    .build();
            return new Found(Analysis.of(people.withFigures(figures)
                                    .withSettings(people.settings().with(Setting.UNIT_SIZE, "" + unit)))
                            .lifeTable())
                    .values("expectancy");
        };
        assertThat(expectancies.apply(1000)).containsExactly(expectancies.apply(1), within(1e-6));
    }
}
