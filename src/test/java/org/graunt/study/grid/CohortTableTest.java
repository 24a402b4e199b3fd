package org.graunt.study.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.Account;
import org.graunt.account.cells.Cells;
import org.graunt.io.Sample;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;

class CohortTableTest {
    private static final Slice BY_COHORT = Slice.FIRST.withSheet(MatrixKind.BY_COHORT);

    @Test
    void everyCellStandsInExactlyOnePlace() {
        FigureTable narrowInterval = Tables.of("""
                item,time,age,to_age,marital,value
                population,2020,0-4,,single,1
                population,2020,5+,,single,1
                population,2021,0-4,,single,1
                population,2021,5+,,single,1
                births,2020,0-4,,single,1
                survivors,2020,0-4,0-4,single,1
                survivors,2020,0-4,5+,single,1
                survivors,2020,5+,5+,single,1
                """);
        for (FigureTable figures : List.of(
                Sample.MARITAL_370.open().figures(),
                Sample.STONE_MARITAL.open().figures(),
                Sample.REES_FEMALES.open().figures(),
                narrowInterval)) {
            Account account = Account.of(figures);
            Cells cells = account.cells();
            List<Integer> shown = new ArrayList<>();
            MatrixLayout first = new MatrixLayout(account, BY_COHORT, false);
            for (String status : first.slicer().choices("").getOrDefault("marital", List.of(""))) {
                MatrixLayout layout = first.with(BY_COHORT.withLabel("marital", status), status.length() % 2 == 0);
                layout.positions()
                        .map(layout::spot)
                        .filter(Spot.Figure.class::isInstance)
                        .map(spot -> cells.find(((Spot.Figure) spot).address()))
                        .filter(cell -> cell >= 0)
                        .forEach(shown::add);
            }
            assertThat(shown.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, cells.size()).boxed().toList());
        }
    }

    @Test
    void singleYearsOpenByCohortWithAColumnForEachMove() {
        Account account = Account.of(Sample.MARITAL_370.open().figures());
        MatrixLayout layout =
                new MatrixLayout(account, Slice.first(account).withLabel("marital", "first marriage"), false);
        assertThat(layout.columns().stream().map(MatrixLine::title))
                .containsExactly(
                        "Opening 1978",
                        "Deaths",
                        "Emigration",
                        "Stayers",
                        "To widowed",
                        "To divorced",
                        "Immigration",
                        "Closing 1979",
                        "Discrepancy out",
                        "Discrepancy in");
        assertThat(layout.rows().stream().map(MatrixLine::title))
                .startsWith("14 \u2192 15")
                .endsWith("84 \u2192 85+", "85+ \u2192 85+");
        assertThat(Slice.first(Account.of(Sample.REES_FEMALES.open().figures())))
                .isEqualTo(Slice.FIRST);
    }
}
