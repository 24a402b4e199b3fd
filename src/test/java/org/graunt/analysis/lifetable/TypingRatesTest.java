package org.graunt.analysis.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.graunt.Tables;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.study.forms.AgeSheet;
import org.graunt.study.plan.RatePlan;
import org.graunt.study.plan.RatePlan.Kind;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** New studies of rates, and the sheet by age in which they are filled in. */
class TypingRatesTest {
    private static Study plan(Kind kind, String ages, String states) {
        return new RatePlan("", kind, ages, states, "", "", "", OptionalDouble.empty(), false).create();
    }

    private static AgeSheet sheet(FigureTable figures, String filter) {
        return new AgeSheet(Document.of(Study.of(figures)), filter);
    }

    private static List<List<String>> block(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    /** Everyone dies at a constant rate of 0.02, or by survivorship at one that also gives 50 years. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RATES|0.02,0.02,0.1,;0.02,0.02,,0.3",
                "COUNTS|2,4,10,0,100,200;2,4,0,30,100,200",
                "TRANSITIONS|0.02,0.02,90,10,5,95;0.02,0.02,80,20,0,50",
                "PROBABILITIES|,,,,0.1,0.2,0.09516258196404048,0.09516258196404048;0.02,0.02,0.1,0.1,,,,"
            })
    void eachKindGivesATableOnceItIsFilledIn(Kind kind, String cells) {
        Study empty = plan(kind, "20-24, 25+", "a, b");
        assertThat(LifeTables.hasBlanks(Document.of(empty).inputs())).isTrue();
        FigureTable filled = sheet(empty.figures(), "").with(0, 0, block(cells), Notation.POINT);
        assertThat(Document.of(Study.of(filled)).account().problems()).isEmpty();
        assertThat(Found.lifeTable(filled).values("expectancy,age=20-24,to_state=Total"))
                .containsExactly(new double[] {50, 50}, within(1e-9));
    }

    @Test
    void survivorshipStartsWithTheNewborn() {
        AgeSheet sheet = sheet(plan(Kind.SURVIVORSHIP, "0-4, 5+", "").figures(), "");
        assertThat(sheet.headings()).containsExactly("Survivorship", "Birth survivorship");
        Found found = Found.lifeTable(
                sheet.with(0, 0, block("0.8,;0.5,;,0.9"), Notation.POINT), "TRANSITION_METHOD=option-2");
        assertThat(found.value("probability,age=0-4,to_state=alive")).isCloseTo(2 * 0.9 - 1, within(1e-12));
    }

    @Test
    void everySexTimeAndCauseHasItsColumn() {
        FigureTable empty = new RatePlan(
                        "",
                        Kind.COUNTS,
                        "0, 1, ..., 99, 100+",
                        "",
                        "female, male",
                        "2010, 2020",
                        "heart, other",
                        OptionalDouble.empty(),
                        true)
                .create()
                .figures();
        assertThat(Document.of(Study.of(empty)).account().problems()).isEmpty();
        assertThat(sheet(empty, "").ages())
                .hasSize(101)
                .startsWith("0", "1", "2")
                .endsWith("100+");
        assertThat(sheet(empty, "2020 female").headings())
                .containsExactly(
                        "Deaths\n2020, female, heart",
                        "Deaths\n2020, female, other",
                        "Exposure\n2020, female",
                        "Participation rate\n2020, female");
    }

    @Test
    void coefficientsLeadToTheNextAge() {
        FigureTable empty = plan(Kind.COEFFICIENTS, "0, 1+", "").figures();
        FigureTable.Builder filled = empty.toBuilder();
        Arrays.stream(empty.rowsOf(Item.COEFFICIENT)).forEach(row -> filled.set(row, Columns.VALUE, 0.75));
        assertThat(new Found(Analysis.of(Study.of(filled.build())).markov()).value("fundamental,age=0,to_age=1+"))
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void typingWhereThereIsNoRowAddsOneWithoutItsNeighboursNote() {
        FigureTable figures = Tables.of(
                "item,age,s,to_s,value,sd,note\nmove_rate,5,a,b,0.1,0.01,checked\ndeath_rate,5,,,0.2,,\ndeath_rate,6,,,0.3,,");
        assertThat(sheet(figures, "move").ages()).containsExactly("5");
        assertThat(sheet(figures, "").with(1, 1, block("0.4"), Notation.POINT))
                .isEqualTo(
                        Tables.of(
                                "item,age,s,to_s,value,sd,note\nmove_rate,5,a,b,0.1,0.01,checked\ndeath_rate,5,,,0.2,,\ndeath_rate,6,,,0.3,,\nmove_rate,6,a,b,0.4,,"));
    }

    @Test
    void faultyCellsAreRefusedWithTheirPlace() {
        AgeSheet sheet = sheet(plan(Kind.RATES, "0, 1+", "").figures(), "");
        assertThatThrownBy(() -> sheet.with(0, 0, block("0.1;n/a"), Notation.POINT))
                .hasMessageContaining("Death rate, age 1+: \"n/a\" is not a number");
        assertThatThrownBy(() -> sheet.with(0, 0, block("0,0.1"), Notation.POINT))
                .hasMessageContaining("do not fit");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0, 5-9|a|5-9 does not start where 0 ends",
                "0-4, ..., 12+|a|12+ does not start where 10-14 ends",
                "0+, ..., 5|a|5 does not start where 0+ ends",
                "0, ...|a|the dots need a last group",
                "old|a|\"old\" is not an age",
                "0|a, dead|\"dead\" is repeated or reserved"
            })
    void faultyPlansAreRefused(String ages, String states, String message) {
        assertThatThrownBy(() -> plan(Kind.RATES, ages, states))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCensusByPresentAgeHasNobodyYoungerThanItsPeriod() {
        FigureTable empty = new RatePlan(
                        "",
                        Kind.TRANSITIONS_BY_PRESENT_AGE,
                        "0, 1-4, 5+",
                        "a, b",
                        "",
                        "",
                        "",
                        OptionalDouble.of(1),
                        false)
                .create()
                .figures();
        Found found = Found.lifeTable(
                sheet(empty, "").with(0, 0, block("0,0,,,,;0,0,90,10,0,50;0.1,0.1,90,10,0,50"), Notation.POINT));
        assertThat(found.value("probability,age=3,state=a,to_state=b")).isCloseTo(0.1, within(1e-12));
        assertThat(found.result().summary()).contains("1-year census transitions");
    }
}
