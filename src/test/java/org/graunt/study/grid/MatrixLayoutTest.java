package org.graunt.study.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.io.Sample;
import org.graunt.study.Document;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.plan.AccountPlan;
import org.graunt.study.plan.FlowAges;
import org.graunt.study.plan.Framework;
import org.graunt.study.plan.PlannedClassification;
import org.graunt.table.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatrixLayoutTest {
    private final Document females = Document.of(Sample.REES_FEMALES.open());
    private final MatrixLayout layout = new MatrixLayout(females.account(), Slice.FIRST, false);

    private static Address at(MatrixLayout layout, String row, String column) {
        int r = layout.rows().stream().map(MatrixLine::title).toList().indexOf(row);
        int c = layout.columns().stream().map(MatrixLine::title).toList().indexOf(column);
        return ((Spot.Figure) layout.spot(new Position(r, c))).address();
    }

    private double value(Document document, Address address) {
        return document.preparedFigures().number("value").get(new GridEdits(document, "", Notation.POINT).row(address));
    }

    private static void assertReachable(Account account, int step) {
        MatrixLayout shown = new MatrixLayout(account, Slice.FIRST, false);
        for (int cell = 0; cell < account.cells().size(); cell += step) {
            Address address = account.cells().address(cell);
            shown = shown.showing(new Spot.Figure(address))
                    .orElseThrow(() -> new AssertionError("Not shown: " + address));
            assertThat(shown.rows().size() * shown.columns().size()).isLessThan(6500);
        }
    }

    @Test
    void laysOutReesTable10AndFlipsItToStonesWay() {
        assertThat(value(females, at(layout, "0-4", "5-9"))).isEqualTo(1805856);
        assertThat(value(females, at(layout, "20-24", "Births"))).isEqualTo(683804);
        assertThat(value(females, at(layout, "Closing 1966", "65+"))).isEqualTo(2235047);
        assertThat(at(new MatrixLayout(females.account(), Slice.FIRST, true), "5-9", "0-4"))
                .isEqualTo(at(layout, "0-4", "5-9"));
    }

    @ParameterizedTest
    @EnumSource(names = "(REES|STONE_MARITAL|STONE_PSYCHIATRIC).*|INVENTED", mode = EnumSource.Mode.MATCH_ALL)
    void everyFigureOfASampleIsInSomeSlice(Sample sample) {
        assertReachable(Account.of(sample.open().figures()), 1);
    }

    @Test
    void largeAccountsAreCutIntoBandsThatLoseNothing() {
        String ages = IntStream.range(0, 60)
                .mapToObj(age -> age + (age == 59 ? "+" : ""))
                .collect(Collectors.joining(","));
        List<PlannedClassification> byAge = List.of(
                new PlannedClassification("age", ages, true),
                new PlannedClassification("status", "a,b,c", true),
                new PlannedClassification("sex", "f,m", false));
        assertReachable(
                Account.of(new AccountPlan(
                                "",
                                Framework.TRANSITION,
                                "2000,2001",
                                byAge,
                                FlowAges.END,
                                Set.of(AccountPlan.Option.OPEN, AccountPlan.Option.BY_MOTHER))
                        .create()
                        .figures()),
                97);
        String areas = IntStream.range(0, 90).mapToObj(area -> "A" + area).collect(Collectors.joining(","));
        assertReachable(
                Account.of(new AccountPlan(
                                "",
                                Framework.MOVEMENT,
                                "2000,2001",
                                List.of(new PlannedClassification("area", areas, true)),
                                FlowAges.END,
                                Set.of(AccountPlan.Option.OPEN))
                        .create()
                        .figures()),
                499);
    }

    @Test
    void typingInAnImpossibleCellAddsAFigureIfItsCohortAllows() {
        GridEdits edits = new GridEdits(females, "", Notation.COMMA);
        Address births = at(layout, "50-54", "Births");
        assertThat(value(edits.enterValues(Map.of(births, "1.234,5")), births)).isEqualTo(1234.5);
        assertThatThrownBy(() -> edits.enterValues(Map.of(at(layout, "0-4", "30-34"), "5")))
                .hasMessageContaining("people aged 0-4 cannot be 30-34 after 5 years");
    }

    @Test
    void aReliabilityReplacesTheOneBefore() {
        Address deaths = at(layout, "0-4", "Deaths");
        Document document = females;
        Map<String, String> columns =
                new LinkedHashMap<>(Map.of("120", "sd", "b", "rating", "7%", "cv", "fixed", "sd"));
        for (Map.Entry<String, String> typed : columns.entrySet()) {
            GridEdits edits = new GridEdits(document, "", Notation.POINT);
            document = edits.enterReliabilities(Map.of(deaths, typed.getKey()));
            int row = edits.row(deaths);
            assertThat(document.preparedFigures().number("sd").isBlank(row))
                    .isEqualTo(!typed.getValue().equals("sd"));
            assertThat(document.preparedFigures().number("cv").isBlank(row))
                    .isEqualTo(!typed.getValue().equals("cv"));
            assertThat(document.preparedFigures().text("rating").get(row))
                    .isEqualTo(typed.getValue().equals("rating") ? "B" : "");
            assertThat(document.account()).isSameAs(females.account());
        }
    }
}
