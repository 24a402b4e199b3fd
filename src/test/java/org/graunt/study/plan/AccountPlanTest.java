package org.graunt.study.plan;

import org.graunt.study.plan.AccountPlan.Option;
import java.util.Set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountPlanTest {
    private static AccountPlan plan(Framework kind, String dates, List<Dimension> dimensions, boolean open) {
        return new AccountPlan("", kind, dates, dimensions, FlowAges.END, open ? Set.of(Option.OPEN, Option.BY_MOTHER) : Set.of());
    }

    @Test
    void peopleMoveOnlyBetweenTheLabelsThatAllowIt() {
        List<Dimension> dimensions =
                List.of(new Dimension("region", "A, B, C", true), new Dimension("sex", "f; m", false));
        FigureTable figures = plan(Framework.MOVEMENT, "2021, 2020, 2022", dimensions, false)
                .create()
                .figures();
        assertThat(figures.rowsOf(Item.POPULATION)).hasSize(3 * 3 * 2);
        assertThat(figures.rowsOf(Item.MOVES)).hasSize(2 * 3 * 2 * 2);
        assertThat(figures.rowsOf(Item.IMMIGRATION)).isEmpty();
    }

    @Test
    void survivorsFollowTheirCohort() {
        List<Dimension> ages = List.of(new Dimension("Age", "0-14, 15-29, 30+", false));
        FigureTable figures = plan(Framework.TRANSITION, "2000, 2015", ages, true)
                .create()
                .figures();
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
            """)
    void refusesAPlanThatMakesNoAccount(String dates, String name, String labels, String message) {
        AccountPlan plan =
                plan(Framework.TRANSITION, dates, List.of(new Dimension(name, labels, true)), true);
        assertThatThrownBy(plan::create).hasMessageContaining(message);
    }
}
