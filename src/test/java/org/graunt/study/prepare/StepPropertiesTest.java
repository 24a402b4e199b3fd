package org.graunt.study.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.study.prepare.PreparedRow.parts;
import static org.graunt.study.prepare.PreparedRow.rows;
import static org.graunt.study.prepare.PreparedRow.sum;
import static org.graunt.study.prepare.Steps.step;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graunt.AwkwardStudies;
import org.graunt.AwkwardStudies.Feature;
import org.graunt.AwkwardStudies.Invented;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedPeople;
import org.graunt.InventedPeople.Who;
import org.graunt.account.prepare.Prepared;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Document;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every step on awkward, invented studies. Run more of them with {@code -Dseeds=20}. */
class StepPropertiesTest {
    private static final Set<Kind> BY_EVENT_AGE = Set.of(Kind.AGE_AT_EVENT, Kind.TRIANGLES, Kind.AGEING_AS_MOVES);

    private static final List<Invented> STUDIES = invent().toList();

    static List<Invented> studies() {
        return STUDIES;
    }

    private static Stream<Invented> invent() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 1))
                .boxed()
                .flatMap(seed -> Stream.of(Kind.values()).map(kind -> {
                    Random random = new Random(1000 * seed + 37L * kind.ordinal());
                    random.nextInt();
                    Set<Feature> features = EnumSet.allOf(Feature.class);
                    features.removeIf(feature -> random.nextInt(5) < 2);
                    features.removeAll(Set.of(Feature.NOISE, Feature.SINGLE_YEARS));
                    return AwkwardStudies.of(kind, seed, 2, features);
                }));
    }

    /** Every step that adds up or shares out, and that suits the study. */
    private static List<PreparationStep> steps(Invented invented) {
        Kind kind = invented.kind();
        List<PreparationStep> steps = new ArrayList<>(List.of(
                step(Operation.MERGE, "classification=region", "labels=Town; Market", "to=Joined"),
                step(Operation.MISREPORTING, "classification=region", "labels=Town", "to=City", "share=10%"),
                step(Operation.REMOVE_CLASSIFICATION, "classification=sex")));
        if (kind != Kind.CLOSED) {
            steps.add(step(Operation.REMOVE_CLASSIFICATION, "classification=region"));
        }
        if (kind.hasAges()) {
            steps.add(step(Operation.AGES, "to=0; 15; 65"));
            steps.add(step(Operation.AGES, "figures=population; deaths", "to=0; 2; 10; 18; 65; 82; 90"));
            steps.add(step(Operation.REMOVE_CLASSIFICATION, "classification=age"));
        }
        if (kind.hasAges() && kind != Kind.RATES && invented.features().contains(Feature.UNKNOWN_AGES)) {
            steps.add(step(Operation.SPREAD, "classification=age", "labels=Unknown"));
        }
        if (kind.compareTo(Kind.AGE_AT_END) <= 0) {
            steps.add(step(Operation.COHORTS));
        }
        if (kind.compareTo(Kind.TRANSITION) < 0) {
            steps.add(step(
                    Operation.DATES,
                    "to=" + invented.dates().get(0) + "; " + invented.dates().get(2)));
        }
        if (kind.compareTo(Kind.TRANSITION) < 0 && (!kind.hasAges() || BY_EVENT_AGE.contains(kind))) {
            steps.add(step(
                    Operation.DATES,
                    "to=" + invented.dates().get(0) + "; 2010-10-20; "
                            + invented.dates().get(2)));
        }
        return steps;
    }

    private static Prepared prepare(Study study, PreparationStep step) {
        return Document.preparation(Preparing.with(study, 0, step)).run(Cancellation.NEVER);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyStepKeepsTheTrueSumsWhateverTheOrderOrTheUnit(Invented invented) {
        Study other = invented.withStudy(invented.shuffled(1)).inThousands();
        long turn = invented.seed() + invented.kind().ordinal();
        for (PreparationStep step : steps(invented)) {
            Prepared prepared = prepare(invented.study(), step);
            assertThat(prepared.problems()).as(step.words()).noneMatch(Problem::isError);
            List<PreparedRow> rows = rows(prepared.figures());
            List<PreparedRow> parts = parts(rows);
            assertTrueSums(invented, step, parts);
            assertTotalsEqualTheirParts(step, rows, parts);
            // To save time, each study repeats every second step, and the next kind or seed repeats the others.
            if (turn++ % 2 == 0) {
                assertSameInThousands(step, rows, rows(prepare(other, step).figures()));
            }
        }
    }

    private static void assertTrueSums(Invented invented, PreparationStep step, List<PreparedRow> parts) {
        InventedPeople truth = invented.truth();
        Kind kind = invented.kind();
        Operation operation = step.operation().orElseThrow();
        boolean rivals = invented.features().contains(Feature.RIVAL_SOURCES);
        for (String source :
                rivals ? List.of(AwkwardStudies.REGISTER, AwkwardStudies.SURVEY) : List.of(AwkwardStudies.REGISTER)) {
            double factor = source.equals(AwkwardStudies.SURVEY) ? AwkwardStudies.SURVEY_FACTOR : 1;
            String last = invented.dates().get(2);
            double end = invented.times().get(2);
            double counted = kind == Kind.COUNTS ? (end + invented.times().get(1)) / 2 : end;
            Predicate<PreparedRow> stock = row -> row.is(Item.POPULATION, last, source);
            assertEquals(factor * truth.population(counted, Who.ALL), sum(parts, stock), 1e-6, step.words());
            if (operation == Operation.MERGE) {
                assertEquals(
                        factor
                                * (truth.population(counted, Who.ALL.in("Town"))
                                        + truth.population(counted, Who.ALL.in("Market"))),
                        sum(parts, stock.and(row -> row.get("region").equals("Joined"))),
                        1e-6);
            } else if (operation == Operation.AGES) {
                assertEquals(
                        factor * truth.population(counted, Who.ALL.aged(65, 200)),
                        sum(parts, stock.and(row -> row.from() >= 65)),
                        1e-6,
                        step.words());
            }
            if (kind.compareTo(Kind.TRANSITION) < 0) {
                for (Item item : factor == 1 ? List.of(Item.DEATHS, Item.BIRTHS) : List.of(Item.DEATHS)) {
                    assertEquals(
                            factor * truth.events(item, 0, end, Who.ALL),
                            sum(parts, row -> row.is(item, row.get("time"), source)),
                            1e-6,
                            step.words() + ", " + item);
                }
            }
        }
        if (operation == Operation.MERGE && kind.compareTo(Kind.NO_AGES) <= 0) {
            double end = invented.times().get(2);
            assertEquals(
                    truth.moves(0, end, Who.ALL.in("Town"), "City") + truth.moves(0, end, Who.ALL.in("Market"), "City"),
                    sum(
                            parts,
                            row -> row.get("region").equals("Joined")
                                    && row.get("to_region").equals("City")),
                    1e-6);
        }
    }

    /** Of the populations and the deaths, which have subtotals of every kind. */
    private static void assertTotalsEqualTheirParts(
            PreparationStep step, List<PreparedRow> rows, List<PreparedRow> parts) {
        Set<PreparedRow> plain = Collections.newSetFromMap(new IdentityHashMap<>());
        plain.addAll(parts);
        Map<List<String>, List<PreparedRow>> byKind = parts.stream()
                .collect(Collectors.groupingBy(row -> List.of(row.get("item"), row.get("time"), row.get("source"))));
        for (PreparedRow total : rows) {
            if (!plain.contains(total) && Set.of("population", "deaths").contains(total.get("item"))) {
                List<PreparedRow> candidates = byKind.get(List.of(
                        total.get("item"),
                        total.get("time"),
                        total.get("source").replaceFirst(" total over .*", "")));
                assertEquals(
                        sum(candidates, part -> part.isWithin(total)),
                        total.value(),
                        1e-6,
                        () -> step.words() + ": " + total);
            }
        }
    }

    private static void assertSameInThousands(PreparationStep step, List<PreparedRow> rows, List<PreparedRow> others) {
        Predicate<PreparedRow> counted =
                row -> Item.parse(row.get("item")).orElseThrow().isAccounted();
        Map<String, PreparedRow> byLabels = others.stream()
                .filter(counted)
                .collect(Collectors.toMap(row -> row.labels().toString(), row -> row));
        assertEquals(rows.stream().filter(counted).count(), byLabels.size(), step.words());
        rows.stream().filter(counted).forEach(row -> {
            PreparedRow other = byLabels.getOrDefault(row.labels().toString(), PreparedRow.of(Map.of(), -1, -1));
            assertEquals(row.value(), 1000 * other.value(), 1e-6, () -> step.words() + ": " + row);
            assertEquals(row.sd(), 1000 * other.sd(), 1e-6, () -> step.words() + ": " + row);
        });
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStepSaysThatSumsAreKeptOnlyWithTheTrueSum(Invented invented) {
        PreparationStep step = step(
                Operation.REMOVE_CLASSIFICATION,
                "classification=" + (invented.kind().hasAges() ? "age" : "sex"));
        List<Double> times = invented.kind().isAccount()
                ? invented.times()
                : List.of(
                        invented.kind() == Kind.RATES
                                ? invented.times().get(2)
                                : (invented.times().get(1) + invented.times().get(2)) / 2);
        double people = times.stream()
                .mapToDouble(time -> invented.truth().population(time, Who.ALL))
                .sum();
        assertThat(Preparing.preview(invented.study(), 0, step, Cancellation.NEVER)
                        .summary()
                        .replace(",", ""))
                .contains("kept: population " + Math.round(people));
    }

    private static List<PreparedRow> after(Study study, PreparationStep... steps) {
        Prepared prepared =
                Document.preparation(Preparing.withSteps(study, List.of(steps))).run(Cancellation.NEVER);
        assertThat(prepared.problems()).noneMatch(Problem::isError);
        return rows(prepared.figures());
    }

    private static Invented withSubtotals(Kind kind, long seed) {
        return AwkwardStudies.of(
                kind,
                seed,
                Feature.VILLAGE,
                Feature.EMPTY_AGES,
                Feature.TOTALS,
                Feature.GROUPED_AREAS,
                Feature.PRINTED_65_PLUS,
                Feature.RIVAL_SOURCES);
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void scalingMeetsItsBenchmarkOnTheDistinctCells(long seed) {
        Invented invented = withSubtotals(Kind.AGE_AT_EVENT, seed);
        String first = invented.dates().get(0);
        PreparationStep step = step(Operation.SCALE, "figures=deaths; source=register; time=" + first, "to=1234");
        for (Study study : List.of(invented.study(), invented.shuffled(seed))) {
            List<PreparedRow> rows = after(study, step);
            assertEquals(1234, sum(parts(rows), row -> row.is(Item.DEATHS, first, AwkwardStudies.REGISTER)), 1e-6);
            assertTotalsEqualTheirParts(step, rows, parts(rows));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sharesFromOtherDatesKeepTheTruePopulation(long seed) {
        Invented invented = withSubtotals(Kind.NO_AGES, seed);
        String middle = invented.dates().get(1);
        PreparationStep hide = step(Operation.REMOVE, "figures=population; time=" + middle + "; sex!=Total");
        PreparationStep share = step(Operation.SHARES, "classification=sex");
        List<PreparedRow> rows = after(invented.study(), hide, share);
        assertEquals(
                invented.truth().population(invented.times().get(1), Who.ALL),
                sum(parts(rows), row -> row.is(Item.POPULATION, middle, AwkwardStudies.REGISTER)),
                1e-6);
        assertSameInThousands(
                share, rows, after(invented.withStudy(invented.shuffled(seed)).inThousands(), hide, share));
    }

    /** Some 1,900 people reach a new age group in a year, which the populations show to within a few per cent. */
    @ParameterizedTest
    @MethodSource("seeds")
    void ageingIsNearTheTrueNumberWhateverTheOrderOrTheUnit(long seed) {
        Invented invented = withSubtotals(Kind.AGEING_AS_MOVES, seed);
        PreparationStep hide = step(Operation.REMOVE, "figures=moves; to_age!=(blank)");
        PreparationStep ageing = step(Operation.AGEING);
        Predicate<PreparedRow> older = row -> !row.get("to_age").isEmpty() && !row.hasSumLabel();
        List<PreparedRow> rows = after(invented.study(), hide, ageing);
        assertEquals(1, sum(rows, older) / sum(rows(invented.study().figures()), older), 0.05);
        assertSameInThousands(
                ageing, rows, after(invented.withStudy(invented.shuffled(seed)).inThousands(), hide, ageing));
    }

    static Stream<Kind> accounts() {
        return Stream.of(Kind.AGE_AT_EVENT, Kind.NO_AGES);
    }

    @ParameterizedTest
    @MethodSource("accounts")
    void noStepHidesAFault(Kind kind) {
        Invented invented = AwkwardStudies.of(kind, 5, Feature.OMITTED_ZEROS);
        FigureTable figures = invented.study().figures();
        int death = IntStream.of(figures.rowsOf(Item.DEATHS))
                .filter(row -> figures.text("region").get(row).equals("Town")
                        && List.of("", "80-84").contains(figures.text("age").get(row)))
                .findFirst()
                .orElseThrow();
        FigureTable repeated = figures.select(
                figures.columns(),
                IntStream.concat(IntStream.range(0, figures.size()), IntStream.of(death))
                        .toArray());
        Map<String, FigureTable> faulty = new HashMap<>(Map.of(
                "repeats|two rows|overlap", repeated,
                "cannot be -1|a count cannot be -",
                        figures.toBuilder().set(death, Columns.VALUE, -1).build(),
                "more than one of sd",
                        figures.toBuilder().set(death, Columns.SD, 2).build(),
                "must be at least",
                        figures.toBuilder()
                                .set(death, Columns.MIN, 9e9)
                                .set(death, Columns.MAX, 1)
                                .build()));
        if (kind.hasAges()) {
            faulty.put(
                    "overlap",
                    repeated.toBuilder()
                            .set(figures.size(), Columns.AGE, "82-86")
                            .build());
        }
        faulty.forEach((fault, table) -> {
            Study study = invented.study().withFigures(table);
            assertThat(faults(study)).containsPattern(fault);
            for (PreparationStep step : steps(invented)) {
                assertThat(faults(Preparing.with(study, 0, step)))
                        .as(step.words())
                        .containsPattern(fault);
            }
        });
    }

    private static String faults(Study study) {
        Document document = Document.of(study);
        List<Problem> problems = new ArrayList<>(document.prepared().problems());
        if (problems.stream().noneMatch(Problem::isError)) {
            problems.addAll(document.results(Cancellation.NEVER).estimates().problems());
        }
        return problems.stream().map(Problem::message).collect(Collectors.joining("\n"));
    }
}
