package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.column;
import static org.graunt.study.prepare.Steps.input;
import static org.graunt.study.prepare.Steps.numbers;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.graunt.study.prepare.Steps.warnings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.graunt.AwkwardStudies;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sources, blanks and signs in the figures that steps combine. The figures are invented, and worked by hand. */
class CombinedFiguresTest {
    private static final String[] A_AND_B = {"classification=region", "labels=A;B", "to=AB"};

    private static double sd(Study study, String figure) {
        return column(Document.of(study).preparedFigures(), Columns.SD).get(figure);
    }

    @Test
    void netFiguresThatCancelKeepTheirErrors() {
        String table = input("merge-net-cv/in.csv");
        Study merged = prepared(table, Operation.MERGE, A_AND_B);
        assertEquals(10, values(merged).get("net migration, 2020, AB"));
        assertEquals(2827, sd(merged, "net migration, 2020, AB"), 0.5);
        Study byDefault = prepared(table.replace(",0.2", ","), Operation.MERGE, A_AND_B);
        Document document = Document.of(byDefault);
        Document changed =
                document.with(byDefault.settings().with(Setting.defaultReliability(Item.NET_MIGRATION), "0.3"));
        assertEquals(
                0.3 * Math.hypot(10000, 9990),
                column(changed.preparedFigures(), Columns.SD).get("net migration, 2020, AB"),
                1e-9);
    }

    @Test
    void sourcesThatCoverDifferentCellsAreAddedUp() {
        assertArrayEquals(
                new double[] {400, 50, 52},
                numbers(prepared(
                        input("merge-sources/in.csv"),
                        Operation.MERGE,
                        "classification=region",
                        "labels=R1;R2;R3;R4",
                        "to=AB")));
    }

    @Test
    void rivalSourcesLendTheirSharesOnce() {
        assertArrayEquals(
                new double[] {1000, 600, 400},
                numbers(prepared(input("shares-rival/in.csv"), Operation.SHARES, "classification=marital")),
                1e-9);
    }

    @Test
    void ageingTakesTheMeanOfRivalsInAnyOrder() {
        for (String file : List.of("a", "b")) {
            assertThat(values(prepared(input("ageing-row-order/" + file + ".csv"), Operation.AGEING)))
                    .containsEntry("moves, 2020, 0-4 to 5+", (700 / 5.0 + 500 / 5.0) / 2);
        }
    }

    @Test
    void eachSourceTakesOnlyItsOwnUnknowns() {
        assertArrayEquals(
                new double[] {110, 100, 330, 300},
                numbers(prepared("""
                item,time,region,value,source
                deaths,2020,A,100,register
                deaths,2020,A,100,survey
                deaths,2020,B,300,register
                deaths,2020,B,300,survey
                deaths,2020,X,40,register
                """, Operation.SPREAD, "classification=region", "labels=X")),
                1e-9);
    }

    @Test
    void aBlankUnknownLeavesTheKnownFigures() {
        Study spread = prepared(input("spread-blank/in.csv"), Operation.SPREAD, "classification=age", "labels=Unknown");
        assertArrayEquals(new double[] {10, 200, 900}, numbers(spread));
        assertThat(warnings(spread)).singleElement().asString().contains("blank figures cannot be spread");
    }

    @Test
    void aSumWithABlankTermSaysWhatIsKnownOfIt() {
        Study merged = prepared("item,time,region,value\ndeaths,2020,A,70\ndeaths,2020,B,", Operation.MERGE, A_AND_B);
        assertThat(numbers(merged)).containsExactly(Double.NaN);
        assertThat(Document.of(merged).preparedFigures().text(Columns.NOTE).get(0))
                .endsWith("add up to 70");
        assertThat(warnings(merged)).singleElement().asString().contains("deaths, 2020, AB");
    }

    @Test
    void flowsOfUnequalPeriodsAreNotAddedUp() {
        assertThat(refusal(
                        "item,time,end,region,value\ndeaths,2020,2021,A,7\ndeaths,2020,2022,B,9",
                        Operation.MERGE,
                        A_AND_B))
                .contains("different periods");
    }

    @Test
    void areasWithDifferentAgeGroupsAreMergedInTheWiderOnes() {
        assertEquals(
                Map.of("deaths, 2020, AB, 0-4", 16.0),
                values(prepared(
                        "item,time,region,age,value\ndeaths,2020,A,0-4,9\ndeaths,2020,B,0,5\ndeaths,2020,B,1-4,2",
                        Operation.MERGE,
                        A_AND_B)));
    }

    @Test
    void aTotalOrANetFigureWithNoPartsIsNeverLost() {
        assertThat(Steps.refusal(
                        "item,time,region,sex,value\ndeaths,2020,A,Total,7\ndeaths,2020,B,F,5\ndeaths,2020,B,M,2",
                        Operation.MERGE,
                        A_AND_B))
                .contains("would lose some of them: deaths, 2020, AB, Total");
        assertThat(Steps.refusal(
                        "item,time,region,value\nimmigration,2020,A,80\nemigration,2020,A,20\nnet_migration,2020,A,60\nnet_migration,2020,B,-40",
                        Operation.MERGE,
                        A_AND_B))
                .contains("would lose some of them: net migration, 2020, AB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "population,2020,A,65+,200"})
    void anAgeThatOneAreaHasOnlyAsAWholeIsAddedToTheOthersDetails(String subtotal) {
        String table = """
                item,time,region,age,value
                population,2020,A,0-64,800
                population,2020,A,65-84,170
                population,2020,A,85+,30
                population,2020,B,0-64,400
                population,2020,B,65+,100
                """ + subtotal;
        assertEquals(
                Map.of("population, 2020, AB, 0-64", 1200.0, "population, 2020, AB, 65+", 300.0),
                values(prepared(table, Operation.MERGE, A_AND_B)));
        assertEquals(
                Map.of("population, 2020, 0-64", 1200.0, "population, 2020, 65+", 300.0),
                values(prepared(table, Operation.REMOVE_CLASSIFICATION, "classification=region")));
    }

    @Test
    void aDoubleSpellingAndABadEndAreNotHidden() {
        assertThat(warnings(prepared(
                        "item,time,region,value\ndeaths,2020,North,7\ndeaths,2020,NORTH,7",
                        Operation.REMOVE_CLASSIFICATION,
                        "classification=region")))
                .singleElement()
                .asString()
                .contains("spelt in two ways");
        assertThat(refusal("item,time,end,value\ndeaths,2020,2019,7", Operation.DATES, "to=2020;2021"))
                .contains("not a time after its start");
    }

    @Test
    void oneCohortInTwoAgeBasesIsNotAddedUp() {
        String table = Steps.AGES + "deaths,2020,1,end,,5";
        assertThat(refusal(table, Operation.COHORTS)).contains("two age bases");
        assertThat(refusal(table, Operation.REMOVE_CLASSIFICATION, "classification=age"))
                .contains("two age bases");
    }

    @Test
    void movingPeopleBetweenAgesSaysThatItAddsDiscrepancies() {
        Study exact = AwkwardStudies.of(Kind.AGE_AT_END, 1).study();
        assertThat(warnings(Preparing.add(
                        exact,
                        step(Operation.MISREPORTING, "classification=age", "labels=30-34", "to=35-39", "share=10%"))))
                .singleElement()
                .asString()
                .contains("rise from 0 to");
        assertThat(warnings(Preparing.add(
                        exact,
                        step(Operation.MISREPORTING, "classification=sex", "labels=Male", "to=Female", "share=10%"))))
                .isEmpty();
    }
}
