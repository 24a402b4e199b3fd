package org.graunt.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.cells.Cells;
import org.graunt.study.Document;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Spot;
import org.graunt.study.plan.AccountPlan.Option;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AccountPlanTest {
    private static AccountPlan plan(
            Framework kind, String dates, List<PlannedClassification> dimensions, boolean open) {
        return new AccountPlan(
                "", kind, dates, dimensions, FlowAges.END, open ? Set.of(Option.OPEN, Option.BY_MOTHER) : Set.of());
    }

    @Test
    void peopleMoveOnlyBetweenTheLabelsThatAllowIt() {
        List<PlannedClassification> dimensions = List.of(
                new PlannedClassification("region", "A, B, C", true), new PlannedClassification("sex", "f; m", false));
        FigureTable figures = plan(Framework.MOVEMENT, "2021, 2020, 2022", dimensions, false)
                .create()
                .figures();
        assertThat(figures.rowsOf(Item.POPULATION)).hasSize(3 * 3 * 2);
        assertThat(figures.rowsOf(Item.MOVES)).hasSize(2 * 3 * 2 * 2);
        assertThat(figures.rowsOf(Item.IMMIGRATION)).isEmpty();
    }

    @Test
    void survivorsFollowTheirCohort() {
        List<PlannedClassification> ages = List.of(new PlannedClassification("Age", "0-14, 15-29, 30+", false));
        FigureTable figures =
                plan(Framework.TRANSITION, "2000, 2015", ages, true).create().figures();
        assertThat(Arrays.stream(figures.rowsOf(Item.SURVIVORS)).mapToObj(figures::describe))
                .containsExactly(
                        "survivors, 2000, 0-14 to 15-29", "survivors, 2000, 15-29 to 30+", "survivors, 2000, 30+");
        assertThat(figures.describe(figures.rowsOf(Item.BIRTHS)[0])).isEqualTo("births, 2000, 0-14, mother 0-14");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020       | region | A, B        | needs an opening and a closing date
            2020, soon | region | A, B        | "soon" is not a date
            2020, 2021 | value  | A, B        | the name "value" is already taken
            2020, 2021 | region | A, Total    | "Total" would count people twice
            2020, 2021 | age    | 0-4, old    | "old" is not an age
            2020, 2021 | age    | 0-4, 3-9    | ages 3-9 overlap 0-4
            2020, 2025 | age    | 0-4,...,12+ | do not run on to 12+
            """)
    void refusesAPlanThatMakesNoAccount(String dates, String name, String labels, String message) {
        AccountPlan plan =
                plan(Framework.TRANSITION, dates, List.of(new PlannedClassification(name, labels, true)), true);
        assertThatThrownBy(plan::create).hasMessageContaining(message);
    }

    @ParameterizedTest
    @EnumSource
    void everyTemplateMakesASoundAccountThatTheGridShows(Template template) {
        AccountPlan start = template.plan();
        for (FlowAges ages : template == Template.COHORTS ? FlowAges.values() : new FlowAges[] {start.ages()}) {
            String dates = template == Template.BLANK ? "2020, 2021" : start.dates();
            Document document = Document.of(
                    new AccountPlan("", start.framework(), dates, start.dimensions(), ages, start.options()).create());
            assertThat(document.account().problems())
                    .as(ages.name())
                    .allMatch(problem -> ages == FlowAges.EVENT && !problem.isError());
            assertThat(document.account().identities().size()).isPositive();
            Cells cells = document.account().cells();
            MatrixLayout layout = new MatrixLayout(document.account(), Slice.FIRST, false);
            for (int cell : new int[] {0, cells.size() / 2, cells.size() - 1}) {
                assertThat(layout.showing(new Spot.Figure(cells.address(cell))))
                        .as(cells.address(cell).toString())
                        .isPresent();
            }
        }
    }

    @Test
    void theMaritalTemplateIsOfOrder370ForEachSex() {
        FigureTable figures = Template.MARITAL.plan().create().figures();
        assertThat(figures.rowsOf(Item.POPULATION)).hasSize(2 * 2 * 370);
        // Each state's stayers, the first marriages at 15, and seven moves from each of the 71 later ages.
        assertThat(figures.rowsOf(Item.SURVIVORS)).hasSize(2 * (370 + 1 + 7 * 71));
    }

    @Test
    void movesAndStatesKeepToTheirAges() {
        List<PlannedClassification> dimensions = List.of(
                new PlannedClassification("age", "0, ..., 3+", false),
                new PlannedClassification(
                        "at", "home, school", true, List.of(Move.parse("home: 0-1"), Move.parse("home -> school: 1"))));
        FigureTable figures = plan(Framework.TRANSITION, "2000, 2001", dimensions, false)
                .create()
                .figures();
        assertThat(IntStream.concat(
                                IntStream.of(figures.rowsOf(Item.BIRTHS)), IntStream.of(figures.rowsOf(Item.SURVIVORS)))
                        .mapToObj(figures::describe))
                .containsExactly(
                        "births, 2000, 0, home",
                        "survivors, 2000, 0 to 1, home",
                        "survivors, 2000, 0 to 1, home to school",
                        "survivors, 2000, 1 to 2, home to school",
                        "survivors, 2000, 1 to 2, school",
                        "survivors, 2000, 2 to 3+, school",
                        "survivors, 2000, 3+, school");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a -> c: 5    | there is no at "c"
            a -> b: soon | "soon" is not an age
            a            | it cannot be read
            """)
    void refusesAMoveThatMakesNoSense(String move, String message) {
        assertThatThrownBy(() -> plan(
                                Framework.TRANSITION,
                                "2000, 2001",
                                List.of(new PlannedClassification("at", "a, b", true, List.of(Move.parse(move)))),
                                false)
                        .create())
                .hasMessageContaining(message);
    }
}
