package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.StringJoiner;
import org.graunt.Tables;
import org.graunt.table.DataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ordinary table and what is asked of it, against working by hand; and figures that must be refused. */
class OrdinaryTableTest {
    private static final String ABRIDGED =
            "item,sex,age,value\ndeath_rate,Female,0,0.05\ndeath_rate,Female,1-4,0.004\ndeath_rate,Female,5+,0.02";

    /** Coale and Demeny's a0 is 0.053 + 2.8 m for girls and 0.045 + 2.684 m for boys. */
    @ParameterizedTest
    @CsvSource({"North,weiblich,0.193", "F,Male,0.1792", "F,Total,0.1861"})
    void infantsFollowTheFormulaOfTheirOwnSex(String region, String sex, double a0) {
        String figures = ABRIDGED.replace("item,", "item,region,").replace("Female", region + "," + sex);
        assertThat(Found.lifeTable(figures, "INFANT_RULE=coale-demeny").value("separation_factor,age=0"))
                .isCloseTo(a0, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"INFANT_RULE=,0.2407145", "INFANT_RULE=coale-demeny,0.193", "INFANT_YEARS=0.1,0.1"})
    void infantsFollowTheStatedRule(String option, double a0) {
        Found found = Found.lifeTable(ABRIDGED, option);
        assertThat(found.value("separation_factor,age=0")).isCloseTo(a0, within(1e-10));
        assertThat(found.value("probability,age=0,to_state=dead"))
                .isCloseTo(0.05 / (1 + (1 - a0) * 0.05), within(1e-12));
        assertThat(found.value("separation_factor,age=1-4")).isCloseTo(1.522 - 1.518 * 0.05, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"LAST_AGE=,4.423984338571902", "LAST_AGE=open,20", "LAST_EXPECTANCY=7,7"})
    void theLastAgeFollowsTheStatedRule(String option, double years) {
        assertThat(Found.lifeTable("item,age,value\ndeath_rate,70-74,0.05", option)
                        .value("expectancy,to_state=Total"))
                .isCloseTo(years, within(1e-12));
    }

    @Test
    void deathsAreDividedByExposureOrByTheMidPeriodPopulation() {
        assertThat(Found.lifeTable("item,age,value\ndeaths,60+,30\nexposure,60+,600")
                        .value("expectancy,to_state=Total"))
                .isCloseTo(20, within(1e-12));
        assertThat(Found.lifeTable("item,time,interval,age,value\ndeaths,2000,3,60+,30\npopulation,2001,,60+,200")
                        .value("expectancy,to_state=Total"))
                .isCloseTo(20, within(1e-12));
    }

    @Test
    void anEmptyStateBorrowsMortalityAndSaysSo() {
        Found found = Found.lifeTable(
                "item,age,s,to_s,value\ndeaths,60+,a,,10\nmoves,60+,a,b,10\nexposure,60+,a,,100\nexposure,60+,b,,0");
        assertThat(found.value("expectancy,s=a,to_s=b")).isCloseTo(5, within(1e-12));
        assertThat(found.warnings())
                .singleElement()
                .asString()
                .contains("(b, age 60+) take their death rates from the wider population");
    }

    @Test
    void causesShareOutTheDeaths() {
        Found found = Found.lifeTable("item,age,cause,value\ndeath_rate,0+,heart,0.01\ndeath_rate,0+,Total,0.04");
        assertThat(found.value("cause_chance,cause=heart")).isCloseTo(0.25, within(1e-12));
        assertThat(found.value("cause_deaths,cause=other causes")).isCloseTo(75_000, within(1e-6));
        assertThat(found.value("cause_gain,cause=heart")).isCloseTo(1 / 0.03 - 25, within(1e-10));
    }

    @Test
    void aCohortCanBeSortedByItsStateAtALaterAge() {
        Found found =
                Found.lifeTable(Tables.reference("willekens-working-life-1972-74.csv"), "COHORT_AGE=40", "RADIX=1");
        assertThat(found.rows("cohort_survivors,status=active,age=39")).isEmpty();
        assertThat(found.value("cohort_survivors,status=active,to_status=inactive,age=41"))
                .isEqualTo(found.value("probability,status=active,to_status=inactive,age=40"));
    }

    /** Under the linear method these rates give l = 1, 0.9, 0.72, 0.36 and L = 0.95, 0.81, 0.54. */
    @Test
    void theConventionalWorkingLifeTableIsWillekenss1To10() {
        Found found = Found.lifeTable("""
                item,age,value
                death_probability,20,0.1
                death_probability,21,0.2
                death_probability,22,0.5
                participation_rate,20,0.4
                participation_rate,21,0.8
                participation_rate,22,0.5""", "METHOD=linear", "RADIX=1");
        double worked = 0.38 + 0.648 + 0.27;
        double active = (0.648 + 0.27) / 2;
        assertThat(found.value("working_life,measure=Gross years of active life"))
                .isCloseTo(1.7, within(1e-12));
        assertThat(found.value("working_life,measure=Net years of active life")).isCloseTo(worked, within(1e-12));
        assertThat(found.value("working_life,age=21,measure=Active lw"))
                .isCloseTo((0.95 + 0.81) / 2 * 0.8, within(1e-12));
        assertThat(found.value("working_life,age=22,measure=Conventional: the active"))
                .isCloseTo(0.27 / active, within(1e-12));
        assertThat(found.value("working_life,age=20,measure=Accession rate"))
                .isCloseTo((0.648 - 0.38 * (1 - 0.1 / 0.95)) / 0.95, within(1e-12));
        assertThat(found.value("working_life,age=21,measure=Separation rate"))
                .isCloseTo((0.704 - active) / 0.648, within(1e-12));
        assertThat(found.value("working_life,age=21,measure=By death")).isCloseTo(0.704 * 0.2 / 0.648, within(1e-12));
    }

    /** With one open age, e = 1/m, whose standard error is e over the root of the deaths. */
    @Test
    void intervalsFromCountsHaveThePoissonError() {
        Found found =
                Found.lifeTable("item,age,value\ndeaths,60+,400\nexposure,60+,8000", "INTERVALS=counts", "DRAWS=3000");
        assertThat(found.value("expectancy_sd,to_state=Total")).isCloseTo(1, within(0.05));
        assertThat(found.value("expectancy_lower,to_state=Total")).isCloseTo(20 / 1.1, within(0.15));
        assertThat(found.value("expectancy_upper,to_state=Total")).isCloseTo(20 / 0.904, within(0.15));
    }

    /** The two estimates of 200 deaths pool to an error of 10 / sqrt 2, and a year lived is about 1 - deaths / 2000. */
    @Test
    void intervalsFromAnAccountFollowItsErrors() {
        Found found = Found.lifeTable(
                "item,time,value,sd\npopulation,2000,1000,0\npopulation,2001,800,10\ndeaths,2000,200,10",
                "INTERVALS=account",
                "METHOD=linear",
                "DRAWS=400");
        assertThat(found.value("expectancy_sd,to_state=Total"))
                .isCloseTo(10 / Math.sqrt(2) / 2000, withinPercentage(10));
    }

    @Test
    void theSexesAreComparedAgeByAge() {
        Found found = Found.lifeTable(
                ABRIDGED + "\ndeath_rate,Male,0,0.05\ndeath_rate,Male,1-4,0.004\ndeath_rate,Male,5+,0.025",
                "COMPARE_WITH=Male",
                "INFANT_RULE=none");
        assertThat(found.value("expectancy_difference,age=5+,to_state=Total"))
                .isCloseTo(10 * Math.exp(-0.066), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "death_rate,0,a,,0.1;death_rate,5,a,,0.1|no figures for ages 1-4",
                "death_rate,0-4,a,,0.1;death_rate,3-9,a,,0.1|ages 3-9 overlap 0-4 in line 2",
                "death_rate,0,a,,0.1;death_rate,0,a,,0.2|it repeats line 2",
                "death_rate,0,a,,-0.1|negative",
                "death_rate,0,a,,|the value is blank",
                "death_rate,young,a,,0.1|\"young\" is not an age",
                "death_rate,0,a,,0.1;death_rate,,a,,0.1|the age is blank",
                "death_rate,0+,a,,0.1;death_rate,0+,b,,0;move_rate,0+,a,b,0.1|nobody ever dies in b",
                "deaths,0,a,,50;exposure,0,a,,0|no exposure",
                "death_probability,0,a,,12|above 1",
                "death_probability,0+,a,,1|Give it a death_rate, or a last_expectancy",
                "probability,0,a,a,0.8;probability,0,a,b,0.4|add up to 1.2",
                "transitions,0-4,a,a,5|no figures on mortality",
                "population,0,a,,5|The study has no rates"
            })
    void refusesFiguresThatMakeNoTable(String rows, String message) {
        assertThatThrownBy(() -> Found.lifeTable("item,age,s,to_s,value\n" + rows.replace(';', '\n')))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void ratesThatLookToBePerThousandAreQueried() {
        assertThat(Found.lifeTable("item,age,value\ndeath_rate,60+,45.2").warnings())
                .singleElement()
                .asString()
                .contains("per 1,000");
    }

    @Test
    void tablesThatCloseAtDifferentAgesAreComparedUpToTheLower() {
        Found found = Found.lifeTable(
                "item,sex,age,value\ndeath_rate,F,80-84,0.1\ndeath_rate,F,85-89,0.1\ndeath_rate,F,90+,0.1\ndeath_rate,M,80-84,0.1\ndeath_rate,M,85+,0.2",
                "COMPARE_WITH=M");
        assertThat(found.value("expectancy_difference,age=85+,part=deaths,to_state=Total"))
                .isCloseTo(5 * Math.exp(-0.5), within(1e-12));
    }

    /** So few reach 90 that about half the draws, left to themselves, would close the table at another age. */
    @Test
    void everyDrawOfASmallAccountKeepsItsOpenAge() {
        Found found = Found.lifeTable("""
                item,time,age,age_basis,value,sd
                population,2000,80-84,,1000,2
                population,2000,85-89,,40,0.1
                population,2000,90+,,0,0
                population,2005,80-84,,1000,2
                population,2005,85-89,,50,2
                population,2005,90+,,0.19,0.05
                deaths,2000,80-84,start,950,2
                deaths,2000,85+,start,39.81,2""", "INTERVALS=account", "DRAWS=40");
        assertThat(found.result().summary()).contains("from 40 tables");
    }

    /** Deaths of 0 can be redrawn only upwards, so nearly every draw has a lower expectancy. */
    @Test
    void anIntervalHoldsItsEstimateWhereCountsAreAtTheirBound() {
        StringJoiner lines = new StringJoiner("\n").add("item,time,age,age_basis,value,sd");
        for (int age = 0; age < 12; age++) {
            lines.add("population,2000," + age + ",,100,0")
                    .add("population,2001," + (age + 1) + ",,100,2")
                    .add("deaths,2000," + age + ",start,0,2");
        }
        Found found = Found.lifeTable(lines.toString(), "INTERVALS=account", "DRAWS=40");
        assertThat(found.value("expectancy,age=0,to_state=Total"))
                .isStrictlyBetween(
                        found.value("expectancy_lower,age=0,to_state=Total"),
                        found.value("expectancy_upper,age=0,to_state=Total"));
    }
}
