package org.graunt.analysis.pathways;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.analysis.pathways.PathwayStudies.ACTIVE;
import static org.graunt.analysis.pathways.PathwayStudies.SCHOOL;
import static org.graunt.analysis.pathways.PathwayStudies.STAYING;
import static org.graunt.analysis.pathways.PathwayStudies.cell;
import static org.graunt.analysis.pathways.PathwayStudies.psychiatric;
import static org.graunt.analysis.pathways.PathwayStudies.run;
import static org.graunt.analysis.pathways.PathwayStudies.sample;
import static org.graunt.analysis.pathways.PathwayStudies.value;

import java.util.List;
import java.util.stream.Stream;
import org.graunt.markov.ResultRows;
import org.graunt.study.Result;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;

/** The tables of Stone (1973) and Rees (1980), to their printed rounding. */
class PublishedTablesTest {
    private static final List<String> TERMS =
            List.of("Constant", "sex: girls", "class: working", "ability: 2", "ability: 3", "MB effect", "WG effect");
    private static final Result REGRESSION = run(sample(SCHOOL), Pathway.REGRESSION);

    private static double[] thousandths(String text) {
        return Stream.of(text.split(" ", -1))
                .mapToDouble(word -> Integer.parseInt(word) / 1000.0)
                .toArray();
    }

    private static void assertModel(
            String hurdle, String model, String estimates, String errors, double adjusted, String fitted) {
        String[] which = {"hurdle=" + hurdle, "model=" + model};
        for (int term = 0; term < thousandths(estimates).length; term++) {
            String name = "term=" + TERMS.get(term);
            assertThat(value(REGRESSION, Item.PARAMETER, which[0], which[1], name))
                    .as(name)
                    .isCloseTo(thousandths(estimates)[term], within(0.0015));
            assertThat(cell(REGRESSION.table(), Columns.SD, Item.PARAMETER, which[0], which[1], name))
                    .as(name)
                    .isCloseTo(thousandths(errors)[term], within(0.001));
        }
        assertThat(value(REGRESSION, Item.STATISTIC, which[0], which[1], "measure=adjusted r2"))
                .isCloseTo(adjusted, within(0.005));
        assertThat(ResultRows.values(REGRESSION.table(), "fitted", which))
                .containsExactly(thousandths(fitted), within(0.0015));
    }

    /** The O-level constant is misprinted as 0.813, and the fitted value of working-class girls of range 1 misread as 0.552. */
    @Test
    void tables5And6AtOLevel() {
        assertModel(
                "O-level",
                "simple",
                "818 -3 -294 -325 -481",
                "21 19 19 23 23",
                0.98,
                "818 493 337 525 200 43 815 490 334 522 196 40");
    }

    /** The simple model's adjusted R2 is printed as 0.82. The extended fit for middle-class girls of range 3 is misread as 0.031. */
    @Test
    void tables5And6AtALevel() {
        assertModel(
                "A-level",
                "simple",
                "431 -51 -166 -217 -259",
                "42 37 37 46 46",
                0.83,
                "432 215 173 266 49 7 381 164 123 215 -2 -43");
        assertModel(
                "A-level",
                "extended",
                "528 -147 -262 -210 -251 -158 130",
                "14 13 13 13 13 18 18",
                0.99,
                "528 160 118 266 56 14 381 171 130 119 39 -2");
    }

    /**
     * The simple model's adjusted R2 is printed as 0.62, and the extended one's as 0.91, where NumPy finds 0.9155.
     * Its last two fitted values are printed as 0.001 and 0.002. They share a term of their own, so they must add up to
     * the two observed values, which read 0 and 0.000.
     */
    @Test
    void tables5And6ForAFirstDegree() {
        assertModel(
                "First degree",
                "simple",
                "244 -65 -95 -127 -126",
                "37 33 33 41 41",
                0.66,
                "244 117 118 149 22 23 179 52 52 84 -43 -42");
        assertModel(
                "First degree",
                "extended",
                "323 -145 -174 -131 -131 -111 127",
                "25 23 23 23 23 32 32",
                0.9155,
                "323 81 82 149 18 19 179 48 48 5 0 0");
    }

    @Test
    void table9SplitsIntoInitialDirectAndIndirectReferrals() {
        Result forward = run(psychiatric(), Pathway.FORWARD);
        assertThat(Stream.of(Item.INITIAL_TIME, Item.DIRECT_TIME, Item.INDIRECT_TIME, Item.TIME_IN_STATE)
                        .mapToDouble(item -> value(forward, item, "branch=Out-patients", "to_branch=Out-patients"))
                        .toArray())
                .containsExactly(thousandths("1000 9 24 1033"), within(0.001));
        assertThat(value(forward, Item.INDIRECT_TIME, "branch=Out-patients", "to_branch=In-patients"))
                .isCloseTo(0.049, within(0.001));
        assertThat(ResultRows.values(forward.table(), "time_in_state", "to_branch=Total"))
                .containsExactly(thousandths("1440 1624 2186 2169 1318 1841 1784 1391 2533"), within(0.003));
    }

    /** Table 7 is rounded and drops small entries, so its inverse, by NumPy, gives 65.6 years and not table 8's 69.2. */
    @Test
    void reesTable7GivesTheYearsOfTheActiveSequence() {
        Result forward = run(sample(ACTIVE), Pathway.FORWARD);
        assertThat(value(forward, Item.TIME_IN_STATE, "activity=Preschool", "to_activity=Preschool"))
                .isCloseTo(5.05, within(0.005));
        assertThat(value(forward, Item.TIME_IN_STATE, "activity=Preschool", "to_activity=Total"))
                .isCloseTo(65.6, within(0.05));
    }

    @Test
    void reesTable6GivesAdmissionsAndGaps() {
        Result backward = run(sample(ACTIVE), Pathway.BACKWARD);
        assertThat(value(backward, Item.ADMISSION, "activity=Special school", "earlier_activity=Preschool"))
                .isCloseTo(5.8 / 42.3, within(1e-9));
        assertThat(value(backward, Item.ADMISSION, "activity=Preschool", "earlier_activity=new entrant"))
                .isCloseTo(435.6 / 2037.8, within(1e-9));
        assertThat(value(backward, Item.PAST_TIME, "activity=Preschool", "earlier_activity=Total"))
                .isCloseTo(2037.8 / 435.6, within(1e-8));
        assertThat(value(
                        run(sample(ACTIVE), Pathway.STATIONARITY),
                        Item.STATIONARITY_GAP,
                        "activity=Nursery and primary",
                        "measure=closing less opening"))
                .isCloseTo(2463.7 - 2382.4, within(1e-6));
    }

    /** As in tables 2 and 3, the past of those aged 19 and the years of survivors add up to whole numbers. */
    @Test
    void pastsAndWindowsAddUpToTheirAges() {
        assertThat(ResultRows.values(
                        run(sample(STAYING), Pathway.BACKWARD, "now=19").table(),
                        "past_time",
                        "earlier_activity=Total"))
                .containsExactly(new double[] {4, 4}, within(1e-12));
        assertThat(value(
                        run(sample(STAYING), Pathway.FORWARD, "from=16", "ages=17-19", "people=survivors"),
                        Item.TIME_IN_STATE,
                        "to_activity=Total"))
                .isCloseTo(3, within(1e-12));
    }
}
