package org.graunt.study.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.graunt.Tables;
import org.graunt.account.Account;
import org.graunt.account.cells.Address;
import org.graunt.io.Sample;
import org.graunt.io.text.TabSeparated;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.plan.AccountPlan;
import org.graunt.study.plan.FlowAges;
import org.graunt.study.plan.Template;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is typed or pasted lands under the heading that it was meant for. */
class EntryLinesTest {
    private static final Document REGIONS = Document.of(Study.of(Tables.of("""
            item,time,region,to_region,value
            population,2020,North,,1
            population,2020,South,,2
            population,2021,North,,3
            population,2021,South,,4
            moves,2020,North,South,5
            """)));

    private final MatrixLayout layout = new MatrixLayout(REGIONS.account(), Slice.FIRST, false);

    private PastedBlock paste(String row, String column, String text) {
        Position start = new Position(
                layout.rows().stream().map(MatrixLine::title).toList().indexOf(row),
                layout.columns().stream().map(MatrixLine::title).toList().indexOf(column));
        return PastedBlock.at(
                start, TabSeparated.parse(text), layout, unused -> true, (at, number) -> number.equals("7"));
    }

    private static void assertUnbroken(Account account) {
        for (MatrixKind sheet : MatrixKind.offered(account)) {
            MatrixLayout shown = new MatrixLayout(account, Slice.FIRST.withSheet(sheet), false);
            for (MatrixLayout either : List.of(shown, shown.with(shown.slice(), true))) {
                char[] columns = " ".repeat(either.columns().size()).toCharArray();
                either.positions().forEach(at -> {
                    Spot spot = either.spot(at);
                    if (spot instanceof Spot.Figure) {
                        columns[at.column()] = 'F';
                    } else if (spot instanceof Spot.Discrepancy && columns[at.column()] != 'F') {
                        columns[at.column()] = 'd';
                    }
                });
                assertThat(new String(columns))
                        .as(sheet + " " + either.columns())
                        .doesNotContainPattern("F *d[ d]*F");
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void noComputedLineStandsBetweenTypedOnesInASample(Sample sample) {
        assertUnbroken(Document.of(sample.open()).account());
    }

    @ParameterizedTest
    @EnumSource(Template.class)
    void norInANewAccount(Template template) {
        AccountPlan plan = template.plan();
        assertUnbroken(Document.of(new AccountPlan(
                                "Invented",
                                plan.framework(),
                                "2020,2025",
                                plan.dimensions(),
                                FlowAges.END,
                                plan.options())
                        .create())
                .account());
    }

    @Test
    void threeColumnsAtOpeningAreOpeningDeathsAndEmigration() {
        Map<Address, String> entries =
                paste("North", "Opening 2020", "100\t10\t4\n200\t20\t8\n").entries();
        assertThat(entries.keySet())
                .extracting(Address::item)
                .containsExactly(
                        Item.POPULATION, Item.DEATHS, Item.EMIGRATION, Item.POPULATION, Item.DEATHS, Item.EMIGRATION);
        assertThat(entries.values()).containsExactly("100", "10", "4", "200", "20", "8");
    }

    @Test
    void aPasteThatWouldLoseANumberIsRefused() {
        assertThatThrownBy(() -> paste("North", "Discrepancy", "100\t10"))
                .hasMessageContaining("100 would fall on North, Discrepancy, which is computed");
        assertThatThrownBy(() -> paste("North", "North", "90\t5\n6\t80"))
                .hasMessageContaining("90 would fall on North, North");
        assertThatThrownBy(() -> paste("South", "North", "1\t\t3")).hasMessageContaining("run off the matrix");
    }

    @Test
    void anEmptyDiagonalAndCopiedDiscrepanciesArePassedOver() {
        PastedBlock moves = paste("North", "North", "0\t5\n6\t-");
        assertThat(moves.entries().values()).containsExactly("5", "6");
        assertThat(moves.passedOver()).isEqualTo(2);
        assertThat(paste("North", "Discrepancy", "7\t100").entries().values()).containsExactly("100");
    }
}
