package org.graunt.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.analysis.Results;
import org.graunt.io.Sample;
import org.graunt.study.Analysis;
import org.graunt.study.Study;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Spot;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The corner flows and totals, against table 2 of Stone (1982). */
class StandardMatrixTest {
    private static final Study TABLE_2 = Sample.STONE_STANDARD_MATRIX.open();
    private static final String BY_REGION = """
            item,time,region,to_region,value,sd
            population,2020,A,,100,0
            population,2020,B,,200,0
            population,2021,A,,,
            population,2021,B,,,
            survivors,2020,A,A,,
            survivors,2020,A,B,5,0
            survivors,2020,B,B,,
            births,2020,A,,10,1
            births,2020,B,,20,1
            born_and_died,2020,Total,,2,1
            """;

    private static Study with(Item item, double value, Study study) {
        return study.withFigures(study.figures().toBuilder()
                .set(study.figures().rowsOf(item)[0], "value", value)
                .build());
    }

    @Test
    void table2BalancesAsPrinted() {
        assertThat(Accounts.messages(TABLE_2)).isEmpty();
        assertArrayEquals(Accounts.column(TABLE_2.figures(), "value"), Accounts.balanced(TABLE_2), 1e-9);
        assertEquals(6, Accounts.results(TABLE_2).balanced().degreesOfFreedom());
    }

    @Test
    void theTotalsGiveTheSurvivorsAndThreeOfTheCorners() {
        Study study = TABLE_2;
        for (Item item : List.of(Item.SURVIVORS, Item.BORN_AND_LEFT, Item.CAME_AND_DIED, Item.CAME_AND_LEFT)) {
            study = with(item, Double.NaN, study);
        }
        assertArrayEquals(Accounts.column(TABLE_2.figures(), "value"), Accounts.balanced(study), 1e-8);
    }

    @Test
    void aWrongCornerShowsInBothItsTotalsAndNowhereElse() {
        FigureTable check =
                Analysis.of(with(Item.CAME_AND_DIED, 1.7, TABLE_2)).check().table();
        // The two stocks, then births, deaths, immigration and emigration.
        assertArrayEquals(new double[] {0, 0, 0, -1, -1, 0}, Accounts.column(check, "value"), 1e-9);
    }

    @Test
    void theGridIsTable2() {
        MatrixLayout layout = new MatrixLayout(Account.of(TABLE_2.figures()), Slice.FIRST, true);
        Cells cells = layout.account().cells();
        double[] shown = layout.positions()
                .map(layout::spot)
                .filter(Spot.Figure.class::isInstance)
                .mapToInt(spot -> cells.rows(cells.find(((Spot.Figure) spot).address()))[0])
                .mapToDouble(TABLE_2.figures().number("value")::get)
                .toArray();
        // His totals come first here.
        assertArrayEquals(
                new double[] {
                    307.1, 99.3, 23980.9, 295.5, 3.8, 0.7, 291.0, 94.3, 0.9, 0.4, 93.0, 23997.5, 302.4, 98.2, 23596.9
                },
                shown);
        assertThat(layout.positions()
                        .map(layout::spot)
                        .filter(Spot.Discrepancy.class::isInstance)
                        .map(spot ->
                                ((Spot.Discrepancy) spot).among(layout.account().identities())))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    }

    @Test
    void aCornerNeedNotBeClassified() {
        // 36 against 10 + 20 + 2: each of the four figures gives 1.
        double[] balanced = Accounts.balanced(Accounts.study(BY_REGION + "total_births,2020,Total,,36,1"));
        assertArrayEquals(new double[] {11, 21, 3, 35}, Arrays.copyOfRange(balanced, 7, 11), 1e-9);
        assertEquals(95 + 11, balanced[2], 1e-9);
    }

    @Test
    void netFiguresCountEveryEvent() {
        double[] balanced = Accounts.balanced(Accounts.study(BY_REGION + """
                born_and_left,2020,Total,,3,1
                came_and_died,2020,Total,,1,1
                natural_increase,2020,Total,,,
                net_migration,2020,Total,,,
                """));
        assertArrayEquals(new double[] {(30 + 2 + 3) - (2 + 1), 1 - 3}, Arrays.copyOfRange(balanced, 12, 14), 1e-9);
    }

    @Test
    void classifiedCornersHaveTheirOwnLinesAndTheirTotalIsASum() {
        Study study = Accounts.study(
                BY_REGION + "born_and_died,2020,A,,1,0\nborn_and_died,2020,B,,4,0\ntotal_births,2020,B,,,");
        double[] balanced = Accounts.balanced(study);
        assertEquals(5, balanced[9], 1e-9);
        assertEquals(24, balanced[12], 1e-9);
        CohortAccountsTest.assertEveryCellIsShown(new MatrixLayout(Account.of(study.figures()), Slice.FIRST, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total_births,2020,A,,12,1     | it is by region, but line 11 (born and died, 2020, Total), which belongs in it, is not
            total_immigration,2020,A,,5,1 | the table has none of the figures that it sums
            came_and_left,2020,A,B,5,1    | only survivors and moves have a destination
            """)
    void refusesWhatWouldBalanceWrongly(String row, String message) {
        assertThat(Accounts.messages(BY_REGION + row))
                .anyMatch(found -> found.startsWith("Error") && found.contains(message));
    }

    @Test
    void aMovementAccountHasNoCorners() {
        assertThat(Accounts.messages(BY_REGION.replaceAll("survivors.*\n", "")).get(0))
                .contains("already count every event");
    }

    @Test
    void theMaritalSampleIsOfOrder370AndHasTheTotalsOfTable2() {
        Study sample = Sample.MARITAL_370.open();
        Results results = Accounts.results(sample);
        Cells cells = results.inputs().account().cells();
        assertEquals(370, results.interval().states().size());
        for (int row = 0; row < TABLE_2.figures().size(); row++) {
            Item item = Item.parse(TABLE_2.figures().text("item").get(row)).orElseThrow();
            int[] rows = IntStream.of(cells.at(
                            Set.of(item), TABLE_2.figures().text("time").get(row)))
                    .filter(cell -> item.isCorner() || item.isFlowTotal() || !cells.isTotal(cell))
                    .map(cell -> cells.rows(cell)[0])
                    .toArray();
            double printed = 1000 * TABLE_2.figures().number("value").get(row);
            assertEquals(
                    printed,
                    IntStream.of(rows).mapToDouble(results.balanced()::value).sum(),
                    1e-4,
                    item.key());
            if (item != Item.SURVIVORS) {
                assertEquals(
                        printed,
                        IntStream.of(rows)
                                .mapToDouble(sample.figures().number("value")::get)
                                .sum(),
                        1e-4,
                        item.key());
            }
        }
        assertThat(results.balancing().isStrained()).isFalse();
    }
}
