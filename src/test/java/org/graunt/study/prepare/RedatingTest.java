package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.input;
import static org.graunt.study.prepare.Steps.numbers;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.graunt.study.prepare.Steps.warnings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.AwkwardStudies;
import org.graunt.AwkwardStudies.Feature;
import org.graunt.AwkwardStudies.Invented;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedPeople.Who;
import org.graunt.Tables;
import org.graunt.account.estimate.Estimates;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.analysis.Results;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Time;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Flows by the day, week, month and year in new intervals. The figures are invented, and worked by hand. */
class RedatingTest {
    /** Ten deaths a day from 4 January 2021, in periods of some days. Each may state its last day as its end. */
    private static String periods(int days, int count, boolean lastDays) {
        return IntStream.range(0, count)
                .mapToObj(period -> LocalDate.of(2021, 1, 4).plusDays((long) period * days))
                .map(start -> "deaths," + start + "," + (lastDays ? start.plusDays(days - 1) : "") + "," + 10 * days)
                .collect(Collectors.joining("\n", "item,time,end,value\n", ""));
    }

    private static Results results(Study study) {
        return Document.of(study).results(Cancellation.NEVER);
    }

    @Test
    void noDayOfAMonthIsCountedTwice() {
        String table = input("dates-double-count/in.csv");
        assertArrayEquals(
                new double[] {1510, 890},
                numbers(prepared(table, Operation.DATES, "to=2021-01-01;2022-04-04;2023-01-01")),
                1e-9);
        assertArrayEquals(
                new double[] {600, 1200, 600},
                numbers(prepared(table, Operation.DATES, "to=2020-12-31;2021-06-30;2022-06-30;2022-12-31")),
                1e-9);
    }

    @Test
    void daysAndWeeksAreDividedAtAnyDate() {
        for (String table :
                List.of(periods(1, 420, false), periods(7, 60, false), periods(7, 60, true), periods(28, 15, false))) {
            for (int day = 355; day < 366; day++) {
                String dates = "to=2021-01-04;" + LocalDate.of(2021, 1, 4).plusDays(day) + ";2022-02-28";
                assertArrayEquals(
                        new double[] {10 * day, 10 * (420 - day)},
                        numbers(prepared(table, Operation.DATES, dates)),
                        1e-9,
                        dates);
            }
        }
    }

    @Test
    void aMissingDayIsNoticed() {
        assertThat(warnings(prepared(
                        periods(1, 30, false).replace("deaths,2021-01-10,,10\n", ""),
                        Operation.DATES,
                        "to=2021-01-04;2021-02-03")))
                .singleElement()
                .asString()
                .contains("does not reach all the deaths");
    }

    @Test
    void oneYearOfAnAreaDoesNotPassForTwo() {
        assertThat(warnings(prepared(input("dates-missing-year/in.csv"), Operation.DATES, "to=2020;2022")))
                .singleElement()
                .asString()
                .contains("B covers only 2020\u201321");
    }

    @Test
    void rivalSourcesWithUnequalPeriodsStayApart() {
        String months = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> "deaths," + LocalDate.of(2021, month, 1) + ",10,monthly\n")
                .collect(Collectors.joining());
        assertArrayEquals(
                new double[] {120, 125},
                numbers(prepared(
                        "item,time,value,source\n" + months + "deaths,2021,125,yearly",
                        Operation.DATES,
                        "to=2021;2022")),
                1e-9);
    }

    @ParameterizedTest
    @EnumSource(names = {"TRIANGLES", "AGE_AT_START", "AGE_AT_END"})
    void joinedYearsFollowTheirCohortsExactly(Kind kind) {
        Invented invented = AwkwardStudies.of(kind, 3, 5, Set.of(Feature.SINGLE_YEARS, Feature.OMITTED_ZEROS));
        Study joined = Preparing.add(invented.study(), step(Operation.DATES, "to=2010;2015"));
        Estimates estimates = results(joined).estimates();
        assertThat(estimates.problems()).isEmpty();
        assertThat(IntStream.range(0, estimates.account().identities().size())
                        .mapToDouble(estimates::discrepancy)
                        .toArray())
                .hasSize(3 * 2 * 91)
                .containsOnly(0.0);
    }

    @Test
    void midYearsKeepTheirTrianglesAndStillAddUp() {
        Study study = AwkwardStudies.of(Kind.TRIANGLES, 3, Feature.SINGLE_YEARS, Feature.OMITTED_ZEROS)
                .study();
        Estimates estimates = results(Preparing.add(study, step(Operation.DATES, "to=2010.5;2011.5", "method=linear")))
                .estimates();
        assertEquals(3 * 2 * 91, estimates.account().identities().size());
        IntStream.range(0, 3 * 2 * 91).forEach(identity -> assertEquals(0, estimates.discrepancy(identity), 1e-9));
    }

    @Test
    void joinedYearsInWiderGroupsKeepTheAgesAtTheEvent() {
        Invented invented =
                AwkwardStudies.of(Kind.TRIANGLES, 3, 5, Set.of(Feature.SINGLE_YEARS, Feature.OMITTED_ZEROS));
        assertTrueAges(
                invented,
                Preparing.withSteps(
                        invented.study(),
                        List.of(step(Operation.DATES, "to=2010;2015"), step(Operation.AGES, "to=0;5;...;85"))),
                85);
    }

    @Test
    void cohortsKeepTheAgesAtTheEvent() {
        Invented invented = AwkwardStudies.of(Kind.TRIANGLES, 4, 1, Set.of(Feature.TOTALS));
        assertTrueAges(invented, Preparing.permanent(Preparing.add(invented.study(), step(Operation.COHORTS))), 90);
    }

    private static void assertTrueAges(Invented invented, Study study, int openAge) {
        IntervalAccount events = results(study)
                .balanced()
                .eventsByAge(Time.parse("2010").orElseThrow())
                .orElseThrow();
        assertEquals(3 * 2 * (openAge / 5 + 1), events.states().size());
        for (int state = 0; state < events.states().size(); state++) {
            AgeGroup age = events.states().age(state).orElseThrow();
            Who who = new Who(
                    events.states().label(state, "region"), events.states().label(state, "sex"), age.from(), age.to());
            int from = state;
            assertEquals(
                    invented.truth().events(Item.DEATHS, 0, 5, who),
                    events.balances().get(state).deaths(),
                    1e-6);
            assertEquals(
                    invented.truth().events(Item.EMIGRATION, 0, 5, who),
                    events.balances().get(state).emigration(),
                    1e-6);
            assertEquals(
                    invented.truth().events(Item.MOVES, 0, 5, who),
                    events.transfers().stream()
                            .filter(move -> move.from() == from)
                            .mapToDouble(move -> move.count())
                            .sum(),
                    1e-6);
        }
    }

    @Test
    void infantDeathsStayAtAgeZero() {
        String table = input("cohorts-smear/in.csv");
        String typed = table.replaceAll("deaths.*\\R", "") + "deaths,2020,0,end,34,0\n";
        for (Study study : List.of(
                Study.of(Tables.of(table)),
                prepared(table, Operation.COHORTS),
                prepared(table, Operation.COHORTS, "share=70%"),
                Study.of(Tables.of(typed + "deaths,2020,1,end,7,0\ndeaths,2020,2,end,2,0\ndeaths,2020,3+,end,9001,0")),
                Study.of(
                        Tables.of(
                                typed
                                        + "deaths,2020,0,start,7,0\ndeaths,2020,1,start,2,0\ndeaths,2020,2,start,2,0\ndeaths,2020,3+,start,8999,0")))) {
            FigureTable lives = Analysis.of(study).lifeTable().table();
            double[] rates = IntStream.of(lives.rowsOf(Item.DEATH_RATE))
                    .mapToDouble(lives.number(Columns.VALUE)::get)
                    .limit(2)
                    .toArray();
            assertArrayEquals(new double[] {0.004, 0.0002}, rates, 1e-12);
        }
    }

    /** A town of 1,000 at each age, of whom some leave each year and are replaced. */
    private static String passing(int leaving) {
        StringBuilder table = new StringBuilder("item,time,age,age_basis,value\n");
        for (int year = 2010; year <= 2015; year++) {
            for (int age = 20; age < 35; age++) {
                table.append("population," + year + "," + age + ",,1000\n");
                for (String item : year < 2015 ? List.of("immigration,", "emigration,") : List.<String>of()) {
                    table.append(item + year + "," + age + ",end," + leaving + "\n");
                }
            }
        }
        return table.toString();
    }

    @Test
    void typedEventsThatSpanManyCohortsGetAWarning() {
        String table = passing(100).replaceAll("(?m)^\\w+,201[1-4].*\\R", "");
        assertThat(Document.of(Study.of(Tables.of(table.replace(",end,", ",event,"))))
                        .account()
                        .problems())
                .anyMatch(problem -> problem.message().contains("narrower than the interval of 5 years"));
    }

    @Test
    void aJoinThatCannotHoldTheFlowsIsRefused() {
        assertThat(refusal(passing(600), Operation.DATES, "to=2010;2015"))
                .contains("3000 departures, but only 2500 people", "Keep the shorter intervals");
        assertThat(values(prepared(passing(100), Operation.DATES, "to=2010;2015")))
                .containsEntry("emigration, 2010, 30", 500.0);
    }
}
