package org.graunt.analysis.closed;

import static org.graunt.analysis.closed.Worked.balanced;
import static org.graunt.analysis.closed.Worked.line;
import static org.graunt.analysis.closed.Worked.results;
import static org.graunt.analysis.closed.Worked.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.account.closed.ClosedTotals;
import org.graunt.account.closed.Fit;
import org.graunt.account.closed.Reconciler;
import org.graunt.account.closed.Reconciliation;
import org.graunt.account.estimate.ClosedCells;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.View;
import org.graunt.io.Sample;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Analysis;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

/** Every expected number is printed in Rees (1980). */
class ReesTablesTest {
    private static final Study RAW = Sample.REES_CLOSED.open();
    private static final Study PUBLISHED = Sample.REES_CLOSED_PUBLISHED.open();
    private static final List<String> REGIONS = List.of("North", "Midlands", "South", "Celtic Fringe");

    /** Half the last printed digit, in thousands. */
    private static final double ROUNDING = 0.05 + 1e-9;

    /** A region's migrants are the sum of up to 16 cells, each rounded to 0.1, and their deviation is 0.12. */
    private static final double SUM_OF_ROUNDED = 0.25;

    private static Tabulation view(View view) {
        return Focus.on(view)
                .with(ComponentsSubject.INTERVAL, "1970")
                .exhibit(results(PUBLISHED))
                .table();
    }

    private static Study firstYear(Study study) {
        FigureTable all = study.figures();
        return Worked.keeping(study, row -> all.describe(row).matches("[a-z ]+, 1970, .*|population, 1971, .*"));
    }

    private static boolean isSurvivingMigrant(String words) {
        return words.matches("(infant )?survivors, .* to .*");
    }

    @Test
    void table1IsTheComponentsOfTable4() {
        Tabulation table = view(ComponentsSubject.COMPONENTS);
        double[][] printed = {
            {14576.0, 8700.0, 22687.0, 7930.7, 53893.7},
            {61.0, 54.7, 88.8, 32.3, 236.8},
            {241.5, 149.2, 350.1, 129.8, 870.6},
            {180.5, 94.5, 261.3, 97.5, 633.8},
            {-29.4, 1.4, -8.9, -22.0, -58.9},
            {206.7, 182.1, 442.6, 130.1, 384.4},
            {145.6, 139.9, 199.3, 92.1, Double.NaN},
            {61.1, 42.2, 243.3, 38.0, 384.4},
            {236.1, 180.7, 451.5, 152.1, 443.3},
            {153.0, 128.6, 203.4, 92.2, Double.NaN},
            {83.1, 52.1, 248.1, 59.9, 443.3},
            {14607.7, 8756.1, 22767.0, 7941.0, 54071.8}
        };
        assertEquals(printed.length, table.rows().size());
        for (int row = 0; row < printed.length; row++) {

            assertArrayEquals(
                    printed[row], table.rows().get(row).values(), row < 4 || row == 11 ? 1e-9 : SUM_OF_ROUNDED);
        }
    }

    @Test
    void tables2And3AreItsInflowsAndOutflows() {
        Tabulation flows = view(ComponentsSubject.INFLOW_OUTFLOW);
        assertArrayEquals(
                new double[] {15024.2, 9031.3, 23479.7, 8190.6, 55148.7}, line(flows, "Total inflow"), SUM_OF_ROUNDED);
        assertArrayEquals(
                new double[] {15024.3, 9031.3, 23479.8, 8190.6, 55148.9}, line(flows, "Total outflow"), SUM_OF_ROUNDED);
        Tabulation open = view(ComponentsSubject.OPEN);
        assertArrayEquals(
                new double[] {202.3, 184.6, 447.0, 129.8, 201.1, 183.2, 449.1, 139.6},
                Arrays.copyOfRange(line(open, "In-migrants"), 6, 14),
                SUM_OF_ROUNDED);
        assertArrayEquals(
                new double[] {15040.0, 9083.7, 23552.7, 8194.8, 15038.7, 9131.0, 23628.1, 8199.8},
                Arrays.copyOfRange(line(open, "Total"), 6, 14),
                SUM_OF_ROUNDED);
        double[] south = line(open, "1971\u201372", "South");
        assertArrayEquals(
                new double[] {264.5, 426.9, 22861.3, 23552.7},
                Arrays.stream(south).filter(Double::isFinite).toArray(),
                SUM_OF_ROUNDED);
        assertEquals("South, 1972\u201373", open.columns().get(12).heading());
        assertEquals(22861.3, south[12], 1e-9);
    }

    @Test
    void theModelGivesTheRestOfTable4FromItsSurvivingMigrants() {
        Study study = firstYear(PUBLISHED);
        FigureTable printed = study.figures();
        FigureTable.Builder hidden = printed.toBuilder();
        int[] modelled = IntStream.range(0, printed.size())
                .filter(row ->
                        printed.describe(row).contains("survivors") && !isSurvivingMigrant(printed.describe(row)))
                .toArray();
        IntStream.of(modelled).forEach(row -> hidden.set(row, "value", Double.NaN));
        FigureTable found = balanced(study.withFigures(hidden.build()), "c1");
        assertEquals(56, modelled.length);
        for (int row : modelled) {
            boolean residual =
                    printed.describe(row).matches("(infant survivors|survivors|nonsurvivors), 1970, [A-Za-z ]+")
                            && !printed.describe(row).contains(" to ");
            assertEquals(
                    printed.number("value").get(row),
                    found.number("balanced").get(row),
                    residual ? SUM_OF_ROUNDED : ROUNDING,
                    printed.describe(row));
        }
    }

    @Test
    void infantMigrantsAreThoseOfTables14And20() {
        FigureTable found = balanced(firstYear(RAW), "unconstrained");
        // The two cells between the North and the Celtic Fringe do not follow from (14) on four regions.
        double[][] table14 = {{0, 369, 754, 0}, {342, 0, 652, 134}, {517, 544, 0, 324}, {0, 148, 430, 0}};
        double[] immigrants = {0.5, 0.4, 1.9, 0.3};
        double[] emigrants = {0.7, 0.5, 2.0, 0.5};
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                if (table14[i][j] > 0) {
                    assertEquals(
                            table14[i][j],
                            1000 * value(found, "infant survivors, 1970, " + REGIONS.get(i) + " to " + REGIONS.get(j)),
                            2);
                }
            }
            assertEquals(immigrants[i], value(found, "infant survivors, 1970, Abroad to " + REGIONS.get(i)), ROUNDING);
            assertEquals(
                    emigrants[i], value(found, "infant survivors, 1970, " + REGIONS.get(i) + " to Abroad"), ROUNDING);
        }
    }

    @Test
    void c1TurnsTable21sInitialConstraintsIntoItsAdjustedOnes() {
        ClosedTotals initial = new ClosedTotals(
                new double[] {14573648, 8691483, 22673582, 7928566, 387442, 241911, 149200, 350200, 129799, 3071},
                new double[] {14601962, 8745928, 22752492, 7939136, 468422, 181114, 94774, 261701, 97834, 2736});
        ClosedTotals adjusted = new Reconciler(
                        new ClosedCells(results(RAW).inputs().account()).matrix(), "")
                .tallied(initial, initial, Reconciliation.C1);
        assertArrayEquals(initial.rows(), adjusted.rows());
        assertArrayEquals(
                new double[] {14601962, 8745928, 22752492, 7939136, 451325, 181114, 94774, 261701, 97834, 2636},
                adjusted.columns(),
                0.5);
    }

    @Test
    void theRawDataLeadToTable21() {
        Tabulation table = Focus.on(ComponentsSubject.RECONCILIATIONS)
                .with(ComponentsSubject.INTERVAL, "first")
                .exhibit(results(RAW))
                .tables()
                .get(0);
        assertEquals(387.442, line(table, "Immigrants")[0], ROUNDING);
        assertEquals(3.071, line(table, "Infant immigrants")[0], 0.0005);
        assertEquals(468.422, line(table, "Surviving emigrants")[0], ROUNDING);
        assertEquals(451.325, line(table, "Surviving emigrants")[2], SUM_OF_ROUNDED);
        assertEquals(2.736, line(table, "Nonsurviving emigrants")[0], 0.005 * 2.736);
        assertEquals(2.636, line(table, "Nonsurviving emigrants")[2], 0.005 * 2.636);
        double[] gaps = line(table, "Columns less rows");
        assertEquals(17.197, gaps[0], SUM_OF_ROUNDED);
        assertArrayEquals(new double[5], Arrays.copyOfRange(gaps, 1, 6), 1e-8);
    }

    @Test
    void theMeasuresOfFitAreTheSumsOfTable22() {
        Fit fit = Fit.of(
                new double[] {3122.6, 4893.7, 6557.7, 3732.4, 5167.1, 1799.2, 16898.6, 4249.5, 2766.3, 5197.7},
                new double[] {3101.4, 4848.1, 6582.6, 3728.1, 5177.2, 1783.8, 16980.5, 4158.7, 2726.0, 5147.7});
        assertEquals(150.6, fit.difference(), SUM_OF_ROUNDED);
        assertEquals(384.4, fit.absolute(), SUM_OF_ROUNDED);
        assertEquals(8.20, fit.percentages(), 0.005);
    }

    @Test
    void nationalProjectionsAreCloseToThoseOfTable23() {
        // He projects ten regions and we four, so only the totals compare. His 1976 estimate is 54,384.8.
        double[] printed = {398.9, 504.7, 418.7, 415.8, -168.2, -150.6, -150.6, -150.8};
        List<Tabulation.Row> runs =
                Focus.on(ComponentsSubject.BACKTEST).exhibit(results(RAW)).tables().get(0).rows().stream()
                        .filter(run -> !run.labels().contains("Least squares"))
                        .toList();
        for (int run = 0; run < printed.length; run++) {
            double projected = 54392.3 - runs.get(run).values()[0];
            assertEquals(
                    54384.8 + printed[run],
                    projected,
                    run < 4 ? 26 : 1.5,
                    runs.get(run).labels()::toString);
        }
    }

    @Test
    void theModelFromMidYearDataIsNearHisAccount() {
        Study study = firstYear(PUBLISHED);
        FigureTable printed = study.figures();
        FigureTable census = RAW.figures();
        double[] immigrants = {58.7, 41.0, 242.9, 36.6};
        double[] emigrants = {86.4, 53.8, 249.8, 62.4};
        FigureTable.Builder raw = printed.toBuilder();
        for (int row = 0; row < printed.size(); row++) {
            if (printed.describe(row).contains("survivors")) {
                int from = REGIONS.indexOf(printed.text("region").get(row));
                int to = REGIONS.indexOf(printed.text("to_region").get(row));
                double seen = census.number("value").get(Worked.row(census, printed.describe(row)));
                raw.set(
                        row,
                        "value",
                        Double.isNaN(seen) ? seen : from < 0 ? immigrants[to] : to < 0 ? emigrants[from] : seen);
            }
        }
        FigureTable found = balanced(study.withFigures(raw.build()), "c1");
        double[] gaps = IntStream.range(0, printed.size())
                .filter(row -> printed.describe(row).contains("survivors"))
                .mapToDouble(row -> Math.abs(found.number("balanced").get(row)
                        - printed.number("value").get(row)))
                .toArray();
        // The docs give these differences. He worked on ten regions, from a census-year account.
        assertEquals(96, gaps.length);
        assertEquals(71, Arrays.stream(gaps).filter(gap -> gap <= ROUNDING).count());
        assertEquals(5.7, Arrays.stream(gaps).max().orElseThrow(), ROUNDING);
        assertEquals(0.37, Arrays.stream(gaps).average().orElseThrow(), 0.005);
    }

    @Test
    void expectanciesAndGrowthFollowFromTable4() {
        Results results = results(firstYear(PUBLISHED));
        FigureTable markov = Analysis.of(firstYear(PUBLISHED)).markov().table();
        assertEquals(
                75.8 / (22687.0 - 244.8),
                markov.number("value").get(Worked.row(markov, "coefficient, 1970, South to North")),
                2e-6);
        // Each region sends the North its survivors and its infants, over its people less emigrants.
        double north = 14607.7 * (14164.1 + 238.2) / (14576.0 - 81.9)
                + 8756.1 * (41.3 + 0.4) / (8700.0 - 51.5)
                + 22767.0 * (75.8 + 0.6) / (22687.0 - 244.8)
                + 7941.0 * (26.7 + 0.2) / (7930.7 - 59.1);
        assertEquals(
                north, Projections.of(results).projection(Scenarios.FIXED, 1).counts(1)[0], SUM_OF_ROUNDED);
    }
}
