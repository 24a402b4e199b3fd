package org.graunt.analysis.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.analysis.closed.Worked.balanced;
import static org.graunt.analysis.closed.Worked.line;
import static org.graunt.analysis.closed.Worked.results;
import static org.graunt.analysis.closed.Worked.set;
import static org.graunt.analysis.closed.Worked.study;
import static org.graunt.analysis.closed.Worked.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.account.Account;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Tabulation;
import org.graunt.io.Sample;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Spot;
import org.graunt.study.plan.AccountPlan;
import org.graunt.study.plan.FlowAges;
import org.graunt.study.plan.Framework;
import org.graunt.study.plan.PlannedClassification;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed accounts worked by hand, and their invariants. All figures here are invented. */
class ClosedAccountsTest {
    /**
     * The death rate is 0.4: 40 immigrants survive and 40 x 0.2 / 0.9 die, the population at risk is 500 + 40 / 2 + that
     * many / 4, less half the stayers who die, and 2 / 5 of it is the deaths.
     */
    private static final String ONE_REGION = """
            item,time,region,to_region,value,sd
            population,2020,Home,,500,10
            population,2021,Home,,,
            total_deaths,2020,Home,,175.555555555555556,1
            survivors,2020,Home,Home,,
            survivors,2020,Abroad,Home,40,1
            nonsurvivors,2020,Home,Home,,
            nonsurvivors,2020,Abroad,Home,,
            """;

    private static final Study SERIES = Sample.REES_CLOSED.open();

    /** Two sexes, three regions and three ages over three intervals, with random observed figures. */
    private static Study byAge(long seed) {
        Study empty = new AccountPlan(
                        "",
                        Framework.CLOSED,
                        "2000, 2005, 2010, 2015",
                        List.of(
                                new PlannedClassification("region", "A, B, C", true),
                                new PlannedClassification("sex", "f, m", false),
                                new PlannedClassification("age", "0-4, 5-9, 10+", false)),
                        FlowAges.END,
                        Set.of(AccountPlan.Option.OPEN))
                .create();
        FigureTable figures = empty.figures();
        FigureTable.Builder filled = figures.toBuilder();
        Random random = new Random(seed);
        for (int row = 0; row < figures.size(); row++) {
            String item = figures.text("item").get(row);
            String from = figures.text("region").get(row);
            String to = figures.text("to_region").get(row);
            boolean old = figures.text("age").get(row).equals("10+");
            boolean external = from.equals("Abroad") || to.equals("Abroad");
            double usual = item.equals("population")
                    ? (old ? 3000 : 1000)
                    : item.equals("total_births")
                            ? 1020
                            : from.equals("Total")
                                    ? (old ? 990 : 15)
                                    : item.equals("survivors")
                                                    && !from.equals(to)
                                                    && (external
                                                            || figures.text("time")
                                                                    .get(row)
                                                                    .equals("2000"))
                                            ? (external ? 90 : 30)
                                            : Double.NaN;
            filled.set(row, "value", usual * (1 + (usual > 100 ? 0.01 : 0.2) * random.nextDouble()));
        }
        return empty.withFigures(filled.build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"unconstrained", "c1", "c2", "c3", "least-squares"})
    void migrantsDieAtTheRateOfWhereTheyArrive(String method) {
        FigureTable found = balanced(study(ONE_REGION), method);
        assertEquals(40 * 0.2 / 0.9, value(found, "nonsurvivors, 2020, Abroad to Home"), 1e-9);
        assertEquals(500 * 0.4 / 1.2, value(found, "nonsurvivors, 2020, Home"), 1e-9);
        assertEquals(500 - 500 * 0.4 / 1.2 + 40, value(found, "population, 2021, Home"), 1e-9);
    }

    @Test
    void aFigureThatIsGivenIsNotModelled() {
        FigureTable found =
                balanced(set(study(ONE_REGION), "nonsurvivors, 2020, Abroad to Home", "value", 5), "unconstrained");
        assertEquals(1580.0 / 9 - 5, value(found, "nonsurvivors, 2020, Home"), 1e-9);
    }

    @Test
    void c2SpreadsTheGapBySizeAndC3CastsEachRegionBack() {
        Tabulation table = Focus.on(ComponentsSubject.RECONCILIATIONS)
                .with(ComponentsSubject.INTERVAL, "first")
                .exhibit(results(SERIES))
                .tables()
                .get(0);
        double gap = line(table, "Columns less rows")[0];
        for (String region : List.of("North", "Midlands", "South", "Celtic Fringe")) {
            double[] opening = line(table, "Opening population", region);
            double[] closing = line(table, "Closing population", region);
            assertEquals(opening[0], opening[2], 1e-9);
            assertEquals(opening[0] * (1 + gap / 53867.3), opening[3], 1e-8);
            assertEquals(opening[0] + closing[0] - closing[1], opening[4], 1e-8);
            assertArrayEquals(
                    new double[] {closing[0], closing[0], closing[0]}, Arrays.copyOfRange(closing, 2, 5), 1e-9);
        }
    }

    @Test
    void aSeriesCarriesMigrationRatesForward() {
        FigureTable found = balanced(SERIES, "unconstrained");
        for (int year = 1971; year <= 1975; year++) {
            assertEquals(
                    90.8 / 14573.6,
                    value(found, "survivors, " + year + ", North to South")
                            / value(found, "population, " + year + ", North"),
                    1e-15);
            assertEquals(
                    90.8 / 14573.6 / 2,
                    value(found, "infant survivors, " + year + ", North to South")
                            / value(found, "total births, " + year + ", North"),
                    1e-15);
        }
        // RAS keeps cross ratios, so under C1 too the census's pattern lasts.
        FigureTable c1 = balanced(SERIES, "c1");
        assertEquals(
                90.8 * 15.52 / (27.26 * 76.03),
                value(c1, "survivors, 1975, North to South")
                        * value(c1, "survivors, 1975, Midlands to Celtic Fringe")
                        / (value(c1, "survivors, 1975, North to Celtic Fringe")
                                * value(c1, "survivors, 1975, Midlands to South")),
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"unconstrained", "c1", "c2", "c3", "least-squares"})
    void everyRowAndColumnAddsUpWithAges(String method) {
        for (long seed = 0; seed < 3; seed++) {
            FigureTable found = balanced(byAge(seed), method);
            FigureTable.Builder again = found.toBuilder();
            IntStream.range(0, found.size()).forEach(row -> {
                assertThat(found.number("balanced").get(row))
                        .as(found.describe(row))
                        .isNotNaN()
                        .isNotNegative();
                again.set(row, "value", found.number("balanced").get(row));
            });
            FigureTable check = Analysis.of(Study.of(again.build())).check().table();
            assertThat(IntStream.of(check.rowsOf(Item.DISCREPANCY))
                            .mapToDouble(check.number("value")::get)
                            .map(Math::abs)
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-7);
            if (method.startsWith("c")) {
                int last = Worked.row(found, "population, 2015, B, m, 5-9");
                assertEquals(0, found.number("adjustment").get(last), 1e-9);
            }
        }
    }

    @Test
    void eachCohortHasItsOwnDeathRate() {
        FigureTable found = balanced(byAge(1), "unconstrained");
        for (String[] cohort : new String[][] {{"0-4", "0-4 to 5-9"}, {"10+", "10+"}}) {
            double atRisk = 0;
            for (String other : List.of("A", "C", "Abroad")) {
                for (String route : List.of(other + " to B", "B to " + other)) {
                    atRisk += value(found, "survivors, 2000, " + route + ", f, " + cohort[1]) / 2
                            + value(found, "nonsurvivors, 2000, " + route + ", f, " + cohort[0]) / 4;
                }
            }
            atRisk += value(found, "survivors, 2000, B, f, " + cohort[1])
                    + value(found, "nonsurvivors, 2000, B, f, " + cohort[0]) / 2;
            double rate = value(found, "nonsurvivors, 2000, Total to B, f, " + cohort[0]) / atRisk;
            assertEquals(
                    rate / 2 * value(found, "survivors, 2000, A to B, f, " + cohort[1]) / (1 - rate / 4),
                    value(found, "nonsurvivors, 2000, A to B, f, " + cohort[0]),
                    1e-9);
        }
    }

    @Test
    void variableRatesRetraceAnAccountThatTheModelMade() {
        for (Study study : List.of(SERIES, byAge(2))) {
            FigureTable modelled = balanced(study, "unconstrained");
            FigureTable.Builder consistent = study.figures().toBuilder();
            IntStream.of(modelled.rowsOf(Item.POPULATION))
                    .forEach(row -> consistent.set(
                            row, "value", modelled.number("balanced").get(row)));
            Tabulation scores = Focus.on(ComponentsSubject.BACKTEST)
                    .exhibit(results(study.withFigures(consistent.build())))
                    .tables()
                    .get(0);
            assertArrayEquals(new double[3], line(scores, "C1", "variable"), 1e-6);
            assertThat(line(scores, "C1", "fixed")[1]).isGreaterThan(1);
        }
    }

    @Test
    void fixedRatesNeedNoLaterFlows() {
        Tabulation detail = Focus.on(ComponentsSubject.BACKTEST)
                .exhibit(results(study(ONE_REGION + "population,2023,Home,,210,1")))
                .tables()
                .get(1);
        // Each year two thirds stay alive, and 40 arrive.
        double projected = ((500 / 1.5 + 40) / 1.5 + 40) / 1.5 + 40;
        assertArrayEquals(
                new double[] {210, projected, 210 - projected, 100 * Math.abs(210 - projected) / 210},
                line(detail, "Unconstrained", "fixed"),
                1e-9);
    }

    @Test
    void theGridShowsEveryCellAndEveryIdentity() {
        for (Study study : List.of(SERIES, byAge(0))) {
            Account account = Account.of(study.figures());
            MatrixLayout layout = new MatrixLayout(account, Slice.FIRST, true);
            Cells cells = account.cells();
            for (int cell = 0; cell < cells.size(); cell += 7) {
                assertThat(layout.showing(new Spot.Figure(cells.address(cell))))
                        .as(cells.address(cell).toString())
                        .isPresent();
            }
        }
        MatrixLayout layout = new MatrixLayout(Account.of(SERIES.figures()), Slice.FIRST, false);
        Identities identities = layout.account().identities();
        assertThat(layout.positions()
                        .map(layout::spot)
                        .filter(Spot.Discrepancy.class::isInstance)
                        .map(spot -> ((Spot.Discrepancy) spot).among(identities)))
                .hasSize(16)
                .doesNotHaveDuplicates()
                .doesNotContain(-1);
    }

    @Test
    void anExpectancyCanBeConstrainedWithoutCountingEmigrantsAsSurvivors() {
        Study study = study(ONE_REGION + "survivors,2020,Home,Abroad,30,1")
                .withAnnex(Annex.CONSTRAINTS, TextTable.EMPTY.with(0, "constraint", "expectancy[Home] = 2.2"));
        FigureTable found = balanced(study, "least-squares");
        double survival = value(found, "survivors, 2020, Home")
                / (value(found, "population, 2020, Home") - value(found, "survivors, 2020, Home to Abroad"));
        assertEquals(2.2, (1 + survival) / 2 / (1 - survival), 1e-7);
    }

    @Test
    void closingAMovementAccountKeepsItsFiguresAndTheirReliabilities() {
        Study open = Sample.REES_REGIONS.open();
        Study closed = open.withFigures(Analysis.of(open).close().table());
        assertThat(Analysis.of(closed).check().problems()).isEmpty();
        for (int row = 0; row < open.figures().size(); row += 13) {
            assertEquals(
                    open.figures().number("value").get(row),
                    closed.figures().number("value").get(row));
            assertEquals(
                    results(open).estimates().reliabilities().sd(row),
                    results(closed).estimates().reliabilities().sd(row),
                    1e-12);
        }
        // Table 4 has 440.7 and 2.6.
        Tabulation table = Focus.on(ComponentsSubject.RECONCILIATIONS)
                .with(ComponentsSubject.INTERVAL, "first")
                .exhibit(results(closed))
                .tables()
                .get(0);
        assertEquals(440.7, line(table, "Surviving emigrants")[2], 0.25);
        assertEquals(2.6, line(table, "Nonsurviving emigrants")[2], 0.05);
        assertThatThrownBy(() -> Analysis.of(closed).close()).hasMessageContaining("closed already");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            births,2020,Home,,9,1            | least-squares | call it total_births
            population,2020,Abroad,,9,1      | least-squares | only the people who are in the country at some time
            survivors,2020,Home,Abroad,900,1 | c1            | exceed its opening population by
            survivors,2020,Home,Abroad,,     | c1            | it needs the survivors from Home to Abroad
            infant_survivors,2020,Home,Home,,| c1            | it needs the births of Home
            population,2021,Home,,300,1,b    | c1            | the emigrants of Home and the states linked to it come to 0
            population,2021,Home,,300,0,b    | unconstrained | moves a fixed figure
            """)
    void refusesWithThePlaceAndTheRemedy(String row, String method, String message) {
        assertThatThrownBy(() -> balanced(study(ONE_REGION.replaceFirst("sd", "sd,source") + row), method))
                .hasMessageContaining(message);
    }

    @Test
    void onlyAClosedAccountCanBeReconciled() {
        assertThatThrownBy(() -> balanced(Sample.REES_REGIONS.open(), "c1"))
                .hasMessageContaining("need a closed account");
    }

    @Test
    void birthsByMotherShareOutTheInfantsAndChangeNoTotal() {
        Study study = study("""
                item,time,region,to_region,age,to_age,mother_age,value,sd
                population,2000,A,,0-19,,,100,0
                population,2000,A,,20+,,,200,0
                population,2020,A,,0-19,,,,
                population,2020,A,,20+,,,,
                survivors,2000,A,A,0-19,20+,,90,0
                survivors,2000,A,A,20+,20+,,110,0
                nonsurvivors,2000,A,A,0-19,,,,
                nonsurvivors,2000,A,A,20+,,,,
                infant_survivors,2000,A,A,0-19,,,,
                infant_survivors,2000,A,Abroad,0-19,,,5,0
                total_births,2000,A,,0-19,,,125,0
                total_births,2000,A,,0-19,,0-19,30,1
                total_births,2000,A,,0-19,,20+,10,1
                """);
        // Three quarters of the 120 who stay are born to the 100 young, and a quarter to the 200 others.
        assertEquals(
                120 * 90 / 100.0 + 200 * 30 / 200.0,
                Projections.of(results(study)).projection(Scenarios.FIXED, 1).counts(1)[0],
                1e-9);
        Account account = Account.of(study.figures());
        assertThat(new MatrixLayout(account, Slice.FIRST, false)
                        .showing(new Spot.Figure(account.cells().address(12))))
                .isPresent();
    }

    @Test
    void aRegionWithNoBirthsRowIsClosedWithNoBirths() {
        Study open = study("""
                item,time,region,to_region,value
                population,2020,A,,100
                population,2020,B,,0
                population,2021,A,,
                population,2021,B,,
                deaths,2020,A,,4
                moves,2020,A,B,10
                """);
        FigureTable found = balanced(open.withFigures(Analysis.of(open).close().table()), "unconstrained");
        assertEquals(86, value(found, "population, 2021, A"), 1e-9);
        assertEquals(10, value(found, "population, 2021, B"), 1e-9);
    }

    @Test
    void theModelSettlesWhereNearlyEveryoneDies() {
        // At a death rate of 1.9, 40 x 0.95 / 0.525 more immigrants set out and 500 x 1.9 / 1.95 stayers die.
        double deaths = 40 * 0.95 / 0.525 + 500 * 1.9 / 1.95;
        Study study =
                set(study(ONE_REGION + "population,2022,Home,,40,1"), "total deaths, 2020, Home", "value", deaths);
        double closing = 500 * 0.05 / 1.95 + 40;
        assertEquals(closing, value(balanced(study, "unconstrained"), "population, 2021, Home"), 1e-8);
        assertEquals(
                closing * 0.05 / 1.95 + 40,
                line(
                        Focus.on(ComponentsSubject.BACKTEST)
                                .exhibit(results(study))
                                .tables()
                                .get(1),
                        "C1")[1],
                1e-8);
    }

    @Test
    void theObservedFiguresAloneAreEnoughToCloseAnAccount() {
        for (Study whole : List.of(SERIES, byAge(0))) {
            Study observed = Worked.keeping(
                    whole, row -> !whole.figures().number("value").isBlank(row));
            FigureTable found =
                    balanced(observed.withFigures(Analysis.of(observed).close().table()), "c1");
            FigureTable expected = balanced(whole, "c1");
            assertEquals(expected.size(), found.size());
            for (int row = 0; row < expected.size(); row += 17) {
                assertEquals(expected.number("balanced").get(row), value(found, expected.describe(row)), 1e-7);
            }
        }
        assertThatThrownBy(() -> balanced(
                        Worked.keeping(
                                SERIES, row -> !SERIES.figures().number("value").isBlank(row)),
                        "c1"))
                .hasMessageContaining("close this one");
    }
}
