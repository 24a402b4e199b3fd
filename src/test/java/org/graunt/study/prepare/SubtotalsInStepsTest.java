package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.input;
import static org.graunt.study.prepare.Steps.numbers;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.summary;
import static org.graunt.study.prepare.Steps.values;
import static org.graunt.study.prepare.Steps.warnings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;

/** Steps count nobody twice, whether or not a subtotal is declared. The figures are invented, and worked by hand. */
class SubtotalsInStepsTest {
    private static final String PRINTED = input("ages-subtotal/in.csv");
    private static final String SEXES = """
            item,time,sex,value
            deaths,2020,Female,40
            deaths,2020,Male,60
            deaths,2020,Both sexes,100
            """;

    @Test
    void aPrintedSubtotalOfAgesCountsOnce() {
        Study grouped = prepared(PRINTED, Operation.AGES, "to=0;15;65");
        assertArrayEquals(new double[] {100, 600, 170}, numbers(grouped));
        assertThat(warnings(grouped)).singleElement().asString().contains("65+ overlap");
        assertThat(summary(PRINTED, Operation.AGES, "to=0;15;65")).contains("kept: population 170");
        assertArrayEquals(
                new double[] {870}, numbers(prepared(PRINTED, Operation.REMOVE_CLASSIFICATION, "classification=age")));
        assertArrayEquals(
                new double[] {200, 1200, 300, 40, 340}, numbers(prepared(PRINTED, Operation.SCALE, "to=1740")), 1e-9);
    }

    @Test
    void partsWithSemicolonsInTheirLabelsCountOnce() {
        String table = """
                item,time,region,value
                deaths,2020,"A; x",40
                deaths,2020,"B; y",60
                deaths,2020,All regions,100
                """;
        assertArrayEquals(
                new double[] {100}, numbers(prepared(table, Operation.REMOVE_CLASSIFICATION, "classification=region")));
    }

    @Test
    void aSubtotalStandsInForBlankParts() {
        assertArrayEquals(
                new double[] {100, 600, 170},
                numbers(prepared(PRINTED.replace("85+,20", "85+,"), Operation.AGES, "to=0;15;65")));
    }

    @Test
    void aWiderAgeThatIsNotItsPartsSumIsRefused() {
        assertThat(refusal(PRINTED.replace("170", "300"), Operation.AGES, "to=0;15;65"))
                .contains("65+ is 300", "add up to 170");
        assertThat(refusal(PRINTED.replace("65+", "60-69"), Operation.AGES, "to=0;15"))
                .contains("overlap");
    }

    @Test
    void theOldestAmongAWiderAgeCountOnce() {
        String table = PRINTED.replace("population,2020,65-84,150\n", "");
        assertArrayEquals(new double[] {100, 600, 170}, numbers(prepared(table, Operation.AGES, "to=0;15;65")));
        assertThat(values(prepared(table, Operation.AGES, "to=0;15;65;85")))
                .containsEntry("population, 2020, 65-84", 150.0)
                .containsEntry("population, 2020, 85+", 20.0);
    }

    @Test
    void anotherSourcesWiderAgesBecomeItsRivals() {
        String table = """
                item,time,age,value,source
                population,2020,0,10,census
                population,2020,1-4,40,census
                population,2020,0-4,55,survey
                """;
        assertArrayEquals(new double[] {50, 55}, numbers(prepared(table, Operation.AGES, "to=0;5")));
    }

    @Test
    void bothSexesAreNoThirdSex() {
        Study whole = prepared(SEXES, Operation.REMOVE_CLASSIFICATION, "classification=sex");
        assertArrayEquals(new double[] {100}, numbers(whole));
        assertThat(warnings(whole)).singleElement().asString().contains("\"Both sexes\" is the sum of Female; Male");
        assertArrayEquals(
                new double[] {100},
                numbers(prepared(
                        SEXES.replace("Male,60", "Male,"), Operation.REMOVE_CLASSIFICATION, "classification=sex")));
        assertArrayEquals(new double[] {80, 120, 200}, numbers(prepared(SEXES, Operation.SCALE, "to=200")), 1e-9);
        assertThat(refusal(SEXES, Operation.MERGE, "classification=sex", "labels=Male; Both sexes", "to=X"))
                .contains("counted twice");
        assertThat(Document.of(whole).prepared().groupings().size()).isZero();
    }

    @Test
    void anAreaThatIsAlwaysTheSumOfOthersIsTheirSubtotal() {
        StringBuilder table = new StringBuilder("item,time,region,value\n");
        for (int year = 0; year < 4; year++) {
            int[] sizes = {400 + 9 * year, 5000 + year, 100 + 2 * year, 300 + 7 * year};
            for (int area = 0; area < sizes.length; area++) {
                table.append("population," + (2020 + year) + "," + "NCAB".charAt(area) + "," + sizes[area] + "\n");
            }
        }
        assertArrayEquals(
                new double[] {5400, 5410, 5420, 5430},
                numbers(prepared(table.toString(), Operation.REMOVE_CLASSIFICATION, "classification=region")));
    }

    @Test
    void totalsStillEqualTheirParts() {
        Study dated = prepared(input("totals-broken/dates.csv"), Operation.DATES, "to=2010;2015;2020");
        assertEquals(1000 * Math.sqrt(2) + 1000 / Math.sqrt(2), values(dated).get("population, 2015, Total"), 1e-9);
        Study spread =
                prepared(input("totals-broken/spread.csv"), Operation.SPREAD, "classification=age", "labels=Unknown");
        assertArrayEquals(new double[] {101, 909, 436, 654, 537, 1563}, numbers(spread), 1e-9);
        for (Study study : List.of(dated, spread)) {
            assertThat(Analysis.of(study).balance().problems()).noneMatch(Problem::isError);
        }
    }

    @Test
    void aTotalKeepsItsOwnDiscrepancy() {
        String table = input("totals-broken/spread.csv").replace("Total,0-64,500", "Total,0-64,520");
        assertEquals(
                537 + 20,
                values(prepared(table, Operation.SPREAD, "classification=age", "labels=Unknown"))
                        .get("deaths, 2020, Total, 0-64"),
                1e-9);
    }

    @Test
    void aTotalIsSpreadOnlyWhereItHasNoParts() {
        String table = input("spread-births/in.csv");
        Map<String, Double> births =
                values(prepared(table, Operation.SPREAD, "figures=births", "classification=sex", "labels=Total"));
        assertEquals(105, births.get("births, 2020, Male"), 1e-9);
        assertEquals(100, births.get("births, 2020, Female"), 1e-9);
        assertThat(values(prepared(
                        table + "population,2020,Total,10000", Operation.SPREAD, "classification=sex", "labels=Total")))
                .containsEntry("population, 2020, Male", 4600.0)
                .containsEntry("population, 2020, Total", 10000.0);
    }

    @Test
    void mothersAreNotSpreadLikeThePopulation() {
        assertThat(refusal("""
                item,time,age,mother_age,value
                population,2020,0-14,,100
                population,2020,15+,,400
                births,2020,,Unknown,10
                """, Operation.SPREAD, "classification=age", "labels=Unknown"))
                .contains("no figures of a known age");
    }

    @Test
    void aTotalThatStillCountsARemovedLabelGetsAWarning() {
        String table = SEXES.replace("Both sexes", "Total");
        assertThat(warnings(prepared(table, Operation.REMOVE_LABEL, "classification=sex", "labels=Male")))
                .singleElement()
                .asString()
                .contains("still count");
        assertThat(warnings(prepared(
                        table + "deaths,2020,Persons,100",
                        Operation.REMOVE_LABEL,
                        "classification=sex",
                        "labels=Persons")))
                .isEmpty();
    }
}
