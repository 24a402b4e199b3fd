package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.Steps.AGES;
import static org.graunt.study.prepare.Steps.AREAS;
import static org.graunt.study.prepare.Steps.column;
import static org.graunt.study.prepare.Steps.numbers;
import static org.graunt.study.prepare.Steps.prepared;
import static org.graunt.study.prepare.Steps.refusal;
import static org.graunt.study.prepare.Steps.step;
import static org.graunt.study.prepare.Steps.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.Tables;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Reliabilities;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.junit.jupiter.api.Test;

/** Each step of preparation. Expected figures are Rees's where a table is named, and otherwise worked by hand. */
class PreparingTest {

    private static String series(String item, String suffix, int first, double... values) {
        return "item,time,value\n"
                + IntStream.range(0, values.length)
                        .mapToObj(i -> item + "," + (first + i) + suffix + "," + values[i])
                        .collect(Collectors.joining("\n"));
    }

    @Test
    void eventsGoToTheirYearOfBirth() {
        double[] atEnd = numbers(prepared(AGES, Operation.COHORTS, "share=90%"));
        assertArrayEquals(
                new double[] {110, 18, 2 + 2, 2 + 40, 1, 2 + 3, 4 + 5 + 6},
                Arrays.copyOfRange(atEnd, 6, atEnd.length),
                1e-12);
    }

    @Test
    void reesTables11And21ComeFromExponentialInterpolation() {
        String north = series(
                "population", "-06-30", 1969, 14563.0, 14576.0, 14607.7, 14627.2, 14632.3, 14619.0, 14599.2, 14568.5);
        double[] census = numbers(prepared(north, Operation.DATES, "to=1970-04-25; ...; 1976-04-25"));
        assertArrayEquals(new double[] {14573.6, 14602.0, 14623.7, 14631.4, 14621.4, 14602.8, 14574.0}, census, 0.1);
        // Table 21 drops the fraction of a person.
        assertArrayEquals(
                new double[] {14_573_648, 14_601_962},
                new double[] {Math.floor(1000 * census[0]), Math.floor(1000 * census[1])});
    }

    @Test
    void reesTable12ComesFromHisFractions() {
        String north = series("births", "", 1970, 242.5, 240.7, 219.9, 201.4, 190.4, 180.1, 174.4);
        assertArrayEquals(
                new double[] {241.9, 233.9, 213.8, 197.8, 187.0, 178.2},
                numbers(prepared(north, Operation.DATES, "to=1970-04-25; ...; 1976-04-25", "share=0.327272")),
                0.05);
        assertArrayEquals(
                new double[] {230.0, 210.4, 195.7, 185.1, 177.1},
                numbers(prepared(north, Operation.DATES, "to=1971.5; ...; 1976.5", "share=0.513029")),
                0.1);
    }

    @Test
    void intervalsAreJoinedButNeverGuessed() {
        String years = series("deaths", "", 2000, 10, 20, 30, 40, 50);
        Study study = prepared(years, Operation.DATES, "to=2000; 2002; 2004.5; 2007");
        assertArrayEquals(new double[] {30, 30 + 40 + 25}, numbers(study), 1e-9);
        assertThat(Document.of(study).prepared().problems().get(0).message())
                .contains("does not reach all the deaths of 2004.5");
        assertThat(refusal(AGES.replace("event,,", "end,,"), Operation.DATES, "to=2020; 2020.5"))
                .contains("cannot be moved to another");
        assertThat(values(prepared(years, Operation.SHIFT, "years=-1", "to=06-30")))
                .containsEntry("deaths, 1999-06-30", 10.0);
    }

    @Test
    void midYearSharesDivideNewYearTotals() {
        String table = """
                item,time,age,marital,value
                population,1977.5,85+,single,20
                population,1977.5,85+,married,80
                population,1978.5,85+,single,80
                population,1978.5,85+,married,120
                population,1978,85,Total,50
                population,1978,86+,Total,10
                """;
        assertArrayEquals(
                new double[] {50, 10, 15, 35, 3, 7},
                numbers(prepared(table, Operation.SHARES, "classification=marital")),
                1e-12);
    }

    @Test
    void agesAreGroupedWithTheirErrorsAndSplitWithoutLoss() {
        String wide =
                "item,time,age,value,sd\ndeaths,2020,0-4,50,3\ndeaths,2020,5-9,100,4\ndeaths,2020,10-14,150,2\ndeaths,2020,15+,70,1";
        FigureTable grouped =
                Document.of(prepared(wide, Operation.AGES, "to=0, 10")).preparedFigures();
        assertEquals(Map.of("deaths, 2020, 0-9", 150.0, "deaths, 2020, 10+", 220.0), column(grouped, "value"));
        assertEquals(5, grouped.number("sd").get(0), 1e-12);
        assertThat(values(prepared(wide, Operation.AGES, "to=0; ...; 15", "method=even")))
                .containsEntry("deaths, 2020, 7", 20.0);
        Study smooth = prepared(wide, Operation.AGES, "to=0; ...; 15");
        // The running total's slopes are the harmonic means 40/3 and 24, so its cubic gives 10.4 + 8.533 - 3.84 in the
        // first year.
        assertEquals(10.4 + 100 * (2 / 3.0) * 0.128 - 3.84, numbers(smooth)[5], 1e-9);
        FigureTable back = Document.of(Preparing.add(smooth, step(Operation.AGES, "to=0; 5; ...; 15")))
                .preparedFigures();
        assertArrayEquals(
                new double[] {100, 4},
                new double[] {back.number("value").get(1), back.number("sd").get(1)},
                1e-9);
        assertThat(refusal(wide, Operation.AGES, "to=0; 20")).contains("has no end");
        String people = wide + "\npopulation,2020,0-14,1,\npopulation,2020,15-19,30,\npopulation,2020,20+,40,";
        assertThat(values(prepared(people, Operation.AGES, "figures=deaths", "to=0; 15; 20", "method=population")))
                .containsEntry("deaths, 2020, 15-19", 30.0);
    }

    @Test
    void ageingIsEstimatedForWideGroups() {
        Study study = Preparing.add(prepared(AGES, Operation.AGES, "to=0; 2"), step(Operation.AGEING));
        assertThat(values(study))
                .containsEntry("moves, 2020, 0-1 to 2+", (190 / 2.0 + 203 / 2.0) / 2)
                .containsEntry("emigration, 2020, 0-1", 10.0);
        assertEquals(2, Analysis.of(study).check().table().rowsOf(Item.DISCREPANCY).length);
    }

    @Test
    void mergedAreasLoseTheMovesBetweenThem() {
        String nets = AREAS + "net_moves,2020,A,C,7,1\nnet_moves,2020,C,B,5,1";
        Study merged = prepared(nets, Operation.MERGE, "classification=region", "labels=A; B", "to=AB");
        assertArrayEquals(new double[] {300, 300, 300, 300, 7, 7, 7 - 5}, numbers(merged));
        assertEquals(5, Document.of(merged).preparedFigures().number("sd").get(0), 1e-12);
    }

    @Test
    void aSourceThatLacksSomeTermsIsNotAddedUp() {
        String rivals = "item,time,region,value,source\ndeaths,2020,A,1,x\ndeaths,2020,A,2,y\ndeaths,2020,B,3,x\n";
        String[] merge = {"classification=region", "labels=A; B", "to=AB"};
        assertThat(refusal(rivals, Operation.MERGE, merge)).contains("do not all have the same figures");
        assertArrayEquals(new double[] {4, 6}, numbers(prepared(rivals + "deaths,2020,B,4,y", Operation.MERGE, merge)));
        assertThat(refusal(rivals + "deaths,2020,B,3,x", Operation.MERGE, merge))
                .contains("two rows");
    }

    @Test
    void aSourceIsScaledToEachBenchmark() {
        String table = """
                item,time,sex,age,value,sd,source
                deaths,2020,F,0,10,1,survey
                deaths,2020,F,1,30,1,survey
                deaths,2020,M,0,20,1,survey
                deaths,2020,M,1,20,1,survey
                deaths,2020,F,Total,80,0,census
                deaths,2020,M,0-1,20,0,census
                """;
        assertArrayEquals(
                new double[] {20, 60, 10, 10, 80, 20}, numbers(prepared(table, Operation.SCALE, "to=source=census")));
        assertArrayEquals(
                new double[] {30, 30, 60, 20, 80, 20},
                numbers(prepared(table, Operation.SCALE, "figures=age=0", "to=90")));
    }

    @Test
    void aShareMovesBetweenLabels() {
        Study study = prepared(
                AREAS,
                Operation.MISREPORTING,
                "figures=population; time=2021",
                "classification=region",
                "labels=A",
                "to=C",
                "share=10%");
        assertThat(values(study))
                .containsEntry("population, 2021, A", 99.0)
                .containsEntry("population, 2021, C", 311.0)
                .containsEntry("population, 2020, A", 100.0);
    }

    @Test
    void unknownAgesAndAreasAreSpread() {
        Map<String, Double> ages = values(prepared(
                AGES + "deaths,2020,Unknown,event,,16", Operation.SPREAD, "classification=age", "labels=unknown"));
        assertThat(ages)
                .containsEntry("deaths, 2020, 0", 25.0)
                .containsEntry("deaths, 2020, 2+", 50.0)
                .hasSize(17);
        Map<String, Double> areas = values(prepared(
                AREAS + "moves,2020,?,B,6,1\ndeaths,2020,?,,12,1",
                Operation.SPREAD,
                "classification=region",
                "labels=?"));
        assertThat(areas)
                .containsEntry("moves, 2020, A to B", 7.5)
                .containsEntry("moves, 2020, C to B", 10.5)
                .containsEntry("deaths, 2020, C", 6.0);
    }

    @Test
    void peopleOfUnknownOriginMayHaveStayed() {
        String census =
                "item,time,region,to_region,value\nsurvivors,2020,A,,90\nsurvivors,2020,B,A,10\nsurvivors,2020,?,A,20";
        assertArrayEquals(
                new double[] {108, 12},
                numbers(prepared(census, Operation.SPREAD, "classification=region", "labels=?")),
                1e-12);
    }

    @Test
    void labelsAreAddedRenamedOrderedAndRemoved() {
        Map<String, Double> added = values(prepared(AREAS, Operation.ADD_LABEL, "classification=region", "to=D"));
        assertThat(added.keySet().stream().skip(10))
                .containsExactlyInAnyOrder(
                        "population, 2020, D",
                        "population, 2021, D",
                        "moves, 2020, A to D",
                        "moves, 2020, D to B",
                        "moves, 2020, C to D",
                        "moves, 2020, D to C");
        assertThat(values(prepared(AREAS, Operation.RENAME, "classification=region", "labels=B", "to=Z")))
                .containsEntry("moves, 2020, A to Z", 5.0);
        assertThat(refusal(AREAS, Operation.RENAME, "classification=region", "labels=B", "to=A"))
                .contains("merge the labels");
        Cells ordered = Document.of(prepared(AREAS, Operation.ORDER, "classification=region", "labels=C"))
                .account()
                .cells();
        assertEquals(List.of("C", "A", "B"), ordered.labels(Set.of(Item.POPULATION), 0));
        assertArrayEquals(
                new double[] {100, 300, 110, 300, 7},
                numbers(prepared(AREAS, Operation.REMOVE_LABEL, "classification=region", "labels=B")));
    }

    @Test
    void classificationsAndIntervalsAreAddedAndRemoved() {
        Study bySex = prepared(AREAS, Operation.ADD_CLASSIFICATION, "to=sex", "labels=F; M");
        assertThat(values(bySex))
                .hasSize(30)
                .containsEntry("moves, 2020, A to B, Total", 5.0)
                .containsEntry("moves, 2020, A to B, F", Double.NaN);
        assertEquals(
                List.of("sex", "region"),
                Document.of(Preparing.add(bySex, step(Operation.ORDER_CLASSIFICATIONS, "labels=sex")))
                        .preparedFigures()
                        .classifications());
        assertArrayEquals(
                new double[] {600, 600},
                numbers(prepared(AREAS, Operation.REMOVE_CLASSIFICATION, "classification=region")));
        assertThat(Document.of(prepared(AREAS, Operation.RENAME_CLASSIFICATION, "classification=region", "to=area"))
                        .preparedFigures()
                        .text("to_area")
                        .get(6))
                .isEqualTo("B");
        Study longer = prepared(AREAS, Operation.ADD_INTERVAL, "to=2022");
        assertThat(values(longer)).hasSize(17).containsKeys("population, 2022, C", "moves, 2021, C to B");
        assertThat(values(prepared(AREAS, Operation.ADD_INTERVAL, "to=2019")))
                .containsKeys("population, 2019, C", "moves, 2019, C to B");
        assertEquals(
                values(Study.of(Tables.of(AREAS))),
                values(Preparing.add(longer, step(Operation.REMOVE_INTERVAL, "to=2021"))));
    }

    @Test
    void sharingOutLeavesTheLeastErrorOfACountAlone() {
        Study study = prepared(
                AGES + "deaths,2020,?,event,,7\nimmigration,2020,0,end,,0",
                Operation.SPREAD,
                "classification=age",
                "labels=?");
        for (Study form : List.of(study, Preparing.permanent(study))) {
            Reliabilities errors =
                    Document.of(form).results(Cancellation.NEVER).estimates().reliabilities();
            assertEquals(1 / Math.sqrt(12), errors.sd(17), 1e-12);
        }
    }

    @Test
    void stepsThatShareOutOrAddUpKeepEveryTotalAndTheDiscrepancyOfTheWhole() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Study raw = Study.of(Steps.invented(3, 12 + random.nextInt(8), random));
            Study study = Preparing.withSteps(
                    raw,
                    List.of(
                            step(Operation.SPREAD, "classification=age", "labels=Unknown"),
                            step(
                                    Operation.MISREPORTING,
                                    "classification=sex",
                                    "labels=F",
                                    "to=M",
                                    "share=" + random.nextDouble()),
                            step(Operation.AGES, "to=0; " + (1 + random.nextInt(4)) + "; 7; 12"),
                            step(Operation.MERGE, "classification=region", "labels=A0; A2", "to=B"),
                            step(Operation.AGES, "to=0; ...; 12"),
                            step(Operation.COHORTS)));
            Map<String, Double> before = totals(raw.figures());
            Map<String, Double> after = totals(Document.of(study).preparedFigures());
            before.forEach((item, total) -> assertEquals(total, after.get(item), 1e-8, item));
            double whole = before.get("population2021")
                    - before.get("population2020")
                    - before.get("births2020")
                    + before.get("deaths2020")
                    - before.get("immigration2020")
                    + before.get("emigration2020");
            assertEquals(whole, totals(Analysis.of(study).check().table()).get("discrepancy2020"), 1e-7);
        }
    }

    private static Map<String, Double> totals(FigureTable table) {
        return IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.toMap(
                        row -> table.text("item").get(row) + table.text("time").get(row),
                        table.number("value")::get,
                        Double::sum));
    }
}
