package org.graunt.analysis.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.analysis.closed.Worked.line;
import static org.graunt.analysis.closed.Worked.results;
import static org.graunt.analysis.closed.Worked.study;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.analysis.Results;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Tabulation;
import org.graunt.io.Sample;
import org.graunt.study.Analysis;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The views of accounts that are not closed. */
class ComponentTablesTest {
    private static final String STOCKS = """
            item,time,region,to_region,value,sd
            population,2020,A,,100,0
            population,2020,B,,200,0
            population,2021,A,,,
            population,2021,B,,,
            """;

    private static Tabulation components(Study study) {
        return Focus.on(ComponentsSubject.COMPONENTS)
                .exhibit(results(study))
                .tables()
                .get(0);
    }

    @Test
    void cornersCountInTheTotalsOfStonesTable2() {
        Tabulation table = components(Sample.MARITAL_370.open());
        assertThat(table.columns().get(5).heading()).isEqualTo("Not classified");
        assertArrayEquals(new double[] {302_400, 0, 0, 0, 0, 4_700, 307_100}, line(table, "Births"), 1e-4);
        assertArrayEquals(
                new double[] {295_500, 99_300, 94_300},
                new double[] {line(table, "Deaths")[6], line(table, "In-migrants")[6], line(table, "Out-migrants")[6]},
                1e-4);
    }

    @Test
    void flowsThatAreOnlyKnownNetHaveNoGrossFigure() {
        Tabulation table = components(study(STOCKS + """
                natural_increase,2020,A,,3,0
                births,2020,B,,9,0
                net_moves,2020,A,B,4,0
                other_changes,2020,B,,-2,0
                """));
        assertArrayEquals(new double[] {Double.NaN, 9, Double.NaN}, line(table, "Births"), 1e-9);
        assertArrayEquals(new double[] {-4, 4, 0}, line(table, "Net migration"), 1e-9);
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, 0}, line(table, "In-migrants"), 1e-9);
        assertArrayEquals(new double[] {0, -2, -2}, line(table, "Other changes"), 1e-9);
    }

    @Test
    void movesInAndOutAreInternal() {
        Tabulation table = components(study(STOCKS + """
                moves_in,2020,A,,5,0
                moves_out,2020,B,,5,0
                immigration,2020,A,,2,0
                """));
        assertArrayEquals(new double[] {7, 0, 2}, line(table, "In-migrants"), 1e-9);
        assertArrayEquals(new double[] {7, -5, 2}, line(table, "Net migration"), 1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void componentsLeadToTheClosingPopulationInEverySampleThatIsAnAccount(Sample sample) {
        Results results = results(sample.open());
        if (!results.inputs().account().intervalStarts().isEmpty()) {
            Exhibit exhibit = Focus.on(ComponentsSubject.INFLOW_OUTFLOW).exhibit(results);
            assertThat(exhibit.problems()).noneMatch(problem -> problem.fault().contains("components do not lead"));
        }
    }

    @Test
    void theOpenAccountIsWrittenCellByCell() {
        FigureTable cells = Analysis.of(study(STOCKS + """
                population,2022,A,,,
                population,2022,B,,,
                births,2020,A,,5,0
                deaths,2021,A,,2,0
                """))
                .view("components/open", Map.of())
                .table();
        assertThat(IntStream.range(0, cells.size())
                        .filter(row -> cells.text("region").get(row).equals("A")
                                && cells.number("value").get(row) != 0)
                        .mapToObj(row -> cells.text("account").get(row) + " > "
                                + cells.text("to_account").get(row) + ": "
                                + Math.round(cells.number("value").get(row))))
                .containsExactly(
                        "Opening 2020 > 2020\u201321: 100",
                        "Births > 2020\u201321: 5",
                        "Total > 2020\u201321: 105",
                        "2020\u201321 > 2021\u201322: 105",
                        "2020\u201321 > Total: 105",
                        "Total > 2021\u201322: 105",
                        "2021\u201322 > Closing 2022: 103",
                        "2021\u201322 > Deaths: 2",
                        "2021\u201322 > Total: 105");
    }
}
