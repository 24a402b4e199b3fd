package org.graunt.account;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.account.cells.AccountKind;
import org.graunt.account.cells.Address;
import org.graunt.account.cells.Cells;
import org.graunt.account.interval.IntervalAccount;
import org.graunt.analysis.Results;
import org.graunt.lifetable.LifeTableMethod;
import org.graunt.lifetable.source.AccountSchedules;
import org.graunt.lifetable.source.ObservedAge;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.grid.GridEdits;
import org.graunt.study.grid.MatrixLayout;
import org.graunt.study.grid.MatrixLine;
import org.graunt.study.grid.Slice;
import org.graunt.study.grid.Spot;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;

/** Movement accounts with ages. The expected figures are worked by hand from the Lexis diagram. */
class CohortAccountsTest {
    private static final String STOCKS = """
            item,time,age,age_basis,triangle,mother_age,value,sd
            population,2020,0,,,,100,0
            population,2020,1,,,,90,0
            population,2020,2+,,,,300,0
            population,2021,0,,,,104,1
            population,2021,1,,,,99,1
            population,2021,2+,,,,340,1
            births,2020,,,,,110,0
            """;
    private static final String TRIANGLES = STOCKS + """
            deaths,2020,0,event,lower,,5,1
            deaths,2020,0,event,upper,,2,1
            deaths,2020,1,event,lower,,1,1
            deaths,2020,1,event,upper,,4,1
            deaths,2020,2+,event,Lower,,10,1
            deaths,2020,2+,event,Upper,,30,1
            """;
    private static final String SQUARES = STOCKS + """
            deaths,2020,0,event,,,20,1
            deaths,2020,1,event,,,4,1
            deaths,2020,2+,event,,,40,1
            """;

    private static double[] discrepancies(Study study) {
        Result check = Analysis.of(study).check();
        assertTrue(check.problems().stream().noneMatch(Problem::isError), check.problems()::toString);
        return IntStream.of(check.table().rowsOf(Item.DISCREPANCY))
                .mapToDouble(check.table().number("value")::get)
                .toArray();
    }

    private static void assertRefused(String table, String words) {
        List<String> messages = Accounts.messages(table);
        assertTrue(messages.stream().anyMatch(m -> m.startsWith("Error") && m.contains(words)), messages::toString);
    }

    @Test
    void trianglesGoToTheirCohortsAndTheOpenAgeGathersTwo() {
        // 104 - (110 - 5); 99 - (100 - 2 - 1); 340 - (90 + 300 - 4 - 10 - 30)
        assertArrayEquals(new double[] {-1, 2, -6}, discrepancies(Accounts.study(TRIANGLES)));
        // Each discrepancy is shared equally by the figures that may move: 2, 3 and 4 of them.
        assertArrayEquals(
                new double[] {
                    100, 90, 300, 104.5, 99 - 2 / 3.0, 341.5, 110, 5.5, 2 - 2 / 3.0, 1 - 2 / 3.0, 5.5, 11.5, 31.5
                },
                Accounts.balanced(Accounts.study(TRIANGLES)),
                1e-9);
    }

    @Test
    void agesAtTheStartAndAtTheEndNameTheSameCohorts() {
        String atEnd = STOCKS + "deaths,2020,0,,,,5,1\ndeaths,2020,1,,,,3,1\ndeaths,2020,2+,,,,44,1";
        String atStart =
                STOCKS + "deaths,2020,0,end,,,5,1\ndeaths,2020,0,,,,3,1\ndeaths,2020,1,,,,4,1\ndeaths,2020,2+,,,,40,1";
        assertArrayEquals(
                new double[] {-1, 2, -6},
                discrepancies(Accounts.with(Accounts.study(atEnd), Setting.AGE_BASIS, "end")));
        assertArrayEquals(
                new double[] {-1, 2, -6},
                discrepancies(Accounts.with(Accounts.study(atStart), Setting.AGE_BASIS, "Start")));
        assertRefused(atEnd, "does not state its age basis");
        Document unstated = Document.of(Accounts.study(atEnd));
        assertEquals(
                List.of(),
                unstated.with(unstated.settings().with(Setting.AGE_BASIS, "end"))
                        .account()
                        .problems());
    }

    @Test
    void eventsWithoutTrianglesAreSharedAndSaySo() {
        // 104 - (110 - 17); 99 - (100 - 3 - 2); 340 - (390 - 2 - 40)
        assertArrayEquals(new double[] {11, 4, -8}, discrepancies(Accounts.study(SQUARES)), 1e-12);
        assertTrue(Accounts.messages(SQUARES).get(0).contains("shared evenly"));
        double[] b = Accounts.balanced(Accounts.study(SQUARES));
        Study rounded = Accounts.with(Accounts.study(SQUARES), Setting.ROUND_TO, "1");
        assertTrue(Accounts.messages(rounded).get(0).contains("ages by year of birth"));
        assertEquals(b[4], 100 - 0.15 * b[7] - 0.5 * b[8], 1e-9);
    }

    @Test
    void squaresTotalsAndNaturalIncreaseAreSumsOfTheTriangles() {
        String sums = TRIANGLES + """
                deaths,2020,1,event,,,8,1
                deaths,2020,Total,,,,50,1
                natural_increase,2020,0,event,lower,,100,1
                natural_increase,2020,Total,,,,60,1
                """;
        assertArrayEquals(
                new double[] {-1, 2, -6, 8 - 5, 50 - 52, 100 - 105, 60 - 58}, discrepancies(Accounts.study(sums)));
    }

    @Test
    void whatNoCohortCanTakeIsRefused() {
        assertRefused(TRIANGLES + "deaths,2020,1,end,,,3,1", "counted twice");
        assertRefused(TRIANGLES + "emigration,2020,0-1,event,,,3,1", "several cohorts");
        assertRefused(TRIANGLES + "emigration,2020,1,end,upper,,3,1", "only an age at the event has a triangle");
        assertRefused(TRIANGLES + "emigration,2020,1,middle,,,3,1", "is not an age basis");
        assertRefused(TRIANGLES + "emigration,2020,1,event,left,,3,1", "is not a Lexis triangle");
        assertRefused(TRIANGLES.replace("births,2020,,", "births,2020,1,"), "nobody born in an interval of 1 year");
        assertRefused(TRIANGLES.replace("2021", "2020.5"), "cohort cannot be followed");
    }

    @Test
    void ageingAsMovesBalancesWideAgeGroupsAndNobodyGetsYounger() {
        String wide = """
                item,time,age,to_age,age_basis,value,sd
                population,2020,0-14,,,150,0
                population,2020,15+,,,500,0
                population,2021,0-14,,,151,0
                population,2021,15+,,,502,0
                births,2020,,,,12,0
                deaths,2020,0-14,,event,1,0
                deaths,2020,15+,,event,,
                """;
        assertRefused(wide, "add ageing as moves");
        Study ageing = Accounts.study(wide + "moves,2020,0-14,15+,event,,");
        assertArrayEquals(new double[] {8, 10}, Arrays.copyOfRange(Accounts.balanced(ageing), 6, 8), 1e-9);
        assertEquals(
                10 / 150.0, Accounts.results(ageing).coefficients().survival().get(1, 0), 1e-12);
        assertRefused(wide + "moves,2020,15+,0-14,event,1,1", "nobody goes straight from age 15+ to 0-14");
    }

    @Test
    void ratesAreEventsAtEachAgeOverTheMeanPopulation() {
        Results results = Accounts.results(Accounts.study(TRIANGLES));
        IntervalAccount events = results.events();
        assertEquals(5.5 + 4 / 3.0, events.balances().get(0).deaths(), 1e-9);
        assertEquals(1 / 3.0 + 5.5, events.balances().get(1).deaths(), 1e-9);
        ObservedAge.OfRates oldest =
                (ObservedAge.OfRates) new AccountSchedules(events, List.of(), 1, Cancellation.NEVER)
                        .schedules(LifeTableMethod.EXPONENTIAL)
                        .get(0)
                        .ages()
                        .get(2);
        assertEquals(43 / ((300 + 341.5) / 2), oldest.rates().deaths()[0], 1e-12);
    }

    @Test
    void theImpliedTransitionsMeetBothStocksAndKeepEveryEvent() {
        Random random = new Random(5);
        StringBuilder table = new StringBuilder("item,time,age,region,to_region,age_basis,triangle,mother_age,value\n");
        for (String region : List.of("A", "B", "C")) {
            table.append("births,2020,,%s,,event,,2+,%d\n".formatted(region, 90 + random.nextInt(20)));
            for (String age : List.of("0", "1", "2+")) {
                for (String year : List.of("2020", "2021")) {
                    table.append("population,%s,%s,%s,,,,,%d\n".formatted(year, age, region, 80 + random.nextInt(20)));
                }
                for (String half : List.of("lower", "upper")) {
                    for (String flow :
                            List.of("deaths,", "immigration,", "emigration,", "moves,A", "moves,B", "moves,C")) {
                        String[] parts = flow.split(",", -1);
                        table.append("%s,2020,%s,%s,%s,event,%s,,%d\n"
                                .formatted(parts[0], age, region, parts[1], half, 1 + random.nextInt(15)));
                    }
                }
            }
        }
        Results results = Accounts.results(Accounts.study(table.toString()));
        IntervalAccount people = results.interval();
        assertEquals(AccountKind.TRANSITION, people.kind());
        double[] out = people.balances().stream()
                .mapToDouble(b -> b.opening() - b.deaths() - b.emigration())
                .toArray();
        double[] in = people.balances().stream()
                .mapToDouble(b -> b.closing() - b.immigration())
                .toArray();
        people.transfers().forEach(flow -> {
            assertTrue(flow.count() >= 0);
            out[flow.from()] -= flow.count();
            in[flow.to()] -= flow.count();
        });
        people.births().forEach(born -> in[born.child()] -= born.count());
        assertArrayEquals(new double[9], out, 1e-8);
        assertArrayEquals(new double[9], in, 1e-8);
        assertTrue(Analysis.of(results).project(2).table().size() > 0);
        MatrixLayout first = new MatrixLayout(results.inputs().account(), Slice.FIRST, false);
        assertEveryCellIsShown(first);
    }

    @Test
    void entrantsBearHalfTheRisk() {
        String table = """
                item,time,age,age_basis,value,sd
                population,2020,20,,1000,0
                population,2021,21,,1090,0
                immigration,2020,20,start,200,0
                deaths,2020,20,start,110,0
                """;
        IntervalAccount people = Accounts.results(Accounts.study(table)).interval();
        assertEquals(900, people.transfers().get(0).count(), 1e-9);
        assertEquals(190, people.balances().get(1).immigration(), 1e-9);
    }

    @Test
    void theGridReadsAlongEachCohort() {
        Document document =
                Document.of(Accounts.study(TRIANGLES + "deaths,2020,Total,,,,50,1\ndeaths,2020,1,event,,,8,1"));
        MatrixLayout layout = new MatrixLayout(document.account(), Slice.FIRST, false);
        assertEquals(
                List.of("Born \u2192 0", "0 \u2192 1", "1 \u2192 2+", "2+ \u2192 2+", "Total"),
                layout.rows().stream().map(MatrixLine::title).toList());
        GridEdits edits = new GridEdits(document, "", Notation.POINT);
        Map<String, Double> cohort = new HashMap<>();
        for (int column = 0; column < layout.columns().size(); column++) {
            if (layout.spot(new MatrixLayout.Position(1, column)) instanceof Spot.Figure figure
                    && edits.row(figure.address()) >= 0) {
                cohort.put(
                        layout.columns().get(column).title(),
                        document.preparedFigures().number("value").get(edits.row(figure.address())));
            }
        }
        assertEquals(
                Map.of(
                        "Opening 2020",
                        100.0,
                        "Deaths, upper",
                        2.0,
                        "Deaths, lower",
                        1.0,
                        "Deaths, age at event",
                        8.0,
                        "Closing 2021",
                        99.0),
                cohort);
        assertEveryCellIsShown(layout);
        int immigration =
                layout.columns().stream().map(MatrixLine::title).toList().indexOf("Immigration");
        Address empty = ((Spot.Figure) layout.spot(new MatrixLayout.Position(1, immigration))).address();
        assertEquals(-5, discrepancies(edits.enterValues(Map.of(empty, "7")).study())[1]);
    }

    static void assertEveryCellIsShown(MatrixLayout layout) {
        Cells cells = layout.account().cells();
        for (int cell = 0; cell < cells.size(); cell++) {
            assertTrue(layout.showing(new Spot.Figure(cells.address(cell))).isPresent(), cells.address(cell)::toString);
        }
        Identities identities = layout.account().identities();
        for (int i = 0; i < identities.size(); i++) {
            if (identities.kind(i) != Identities.Kind.SUM) {
                assertTrue(layout.showing(
                                new Spot.Discrepancy(identities.kind(i), identities.time(i), identities.state(i)))
                        .isPresent());
            }
        }
    }
}
