package org.graunt.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.AwkwardStudies;
import org.graunt.AwkwardStudies.Feature;
import org.graunt.AwkwardStudies.Invented;
import org.graunt.AwkwardStudies.Kind;
import org.graunt.InventedPeople;
import org.graunt.account.prepare.draft.Operation;
import org.graunt.account.prepare.draft.PreparationStep;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.LongRunSubject;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.ProjectionSubject;
import org.graunt.analysis.projection.Systems;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.View;
import org.graunt.markov.thin.Borrowing;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Vectors;
import org.graunt.study.prepare.Preparing;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold of every analysis, on invented studies with villages, empty ages, totals and rival sources. */
class AwkwardAnalysesTest {
    /** The seeds for each kind of study. Raise it with -Dseeds=N for a longer search. */
    private static final int SEEDS = Integer.getInteger("seeds", 1);

    private static final int STEPS = 3;

    /** In years. The areas have 1,500 people or more, whose life expectancy has a standard error of up to 4 in a year. */
    private static final double CHANCE_IN_EXPECTANCY = 13;

    /** A number is missing where a message has two spaces, or a space before a stop. */
    private static final String GAP = "(?s).*(  | [.,%]( |$)|NaN|Infinity|null|unknown number).*";

    static Stream<Arguments> studies() {
        return Stream.of(Kind.values())
                .flatMap(kind -> IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> Arguments.of(kind, seed)));
    }

    private static Invented withVillage(Kind kind, int seed) {
        Set<Feature> features = EnumSet.of(Feature.VILLAGE);
        features.addAll(AwkwardStudies.any(kind, seed).features());
        return AwkwardStudies.of(kind, seed, 2, features);
    }

    /** Every analysis by its name: its result, or the problems for which it was refused. */
    private static Map<String, Result> analyses(Study given) {
        Study study = Systems.withSteps(Systems.with(given, ProjectionOption.ABROAD, "open"), STEPS);
        Results results = Document.resultsOf(study, Cancellation.NEVER);
        Analysis analysis = Analysis.of(results);
        Map<String, Supplier<Result>> all = new LinkedHashMap<>();
        all.put("markov", analysis::markov);
        all.put("rates", analysis::rates);
        all.put("lifetable", analysis::lifeTable);
        for (View view : List.of(
                ProjectionSubject.POPULATION,
                ProjectionSubject.INDICATORS,
                ProjectionSubject.CHANGE,
                ProjectionSubject.BACK_TEST,
                LongRunSubject.SUMMARY,
                LongRunSubject.INDICES)) {
            all.put(view.key(), () -> Result.of(Focus.on(view).output(results, false)));
        }
        all.put("pathways", () -> analysis.view("pathways/forward", Map.of()));
        Map<String, Result> found = new LinkedHashMap<>();
        all.forEach((name, run) -> {
            try {
                found.put(name, run.get());
            } catch (DataException refusal) {
                found.put(
                        name,
                        new Result(FigureTable.builder(List.of(Columns.ITEM)).build(), "", refusal.problems()));
            }
        });
        return found;
    }

    /** The numbers of a result by their labels. Rows that only rounding keeps from 0, and numbered roots, are left out. */
    private static Map<List<String>, Double> numbers(Result result) {
        FigureTable table = result.table();
        List<String> columns = table.columns().stream()
                .filter(name -> !Columns.isNumeric(name))
                .sorted()
                .toList();
        Map<List<String>, Double> numbers = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            int own = row;
            double value = table.number(Columns.VALUE).get(row);
            if (!Double.isNaN(value) && !table.text(Columns.ITEM).get(row).startsWith("eigenvalue")) {
                numbers.put(
                        columns.stream()
                                .filter(name -> !table.text(name).isBlank(own))
                                .map(name -> name + "=" + table.text(name).get(own))
                                .toList(),
                        value);
            }
        }
        return numbers;
    }

    /** Each number must be the other's, or for a count that times the unit. */
    private static void assertSame(Map<String, Result> found, Map<String, Result> wanted, double unit, String what) {
        wanted.forEach((name, result) -> {
            assertThat(isRefused(found.get(name)))
                    .as("%s, %s: %s", what, name, found.get(name).problems())
                    .isEqualTo(isRefused(result));
            Map<List<String>, Double> others = numbers(found.get(name));
            List<String> different = new ArrayList<>();
            numbers(result).forEach((labels, value) -> {
                double other = others.getOrDefault(labels, 0.0) * (isCount(name, labels) ? unit : 1);
                if (!(Math.abs(other - value) <= 1e-5 * (1 + Math.abs(value)))) {
                    different.add(labels + ": " + other + " for " + value);
                }
            });
            assertThat(different.stream().limit(3)).as("%s, %s", what, name).isEmpty();
        });
    }

    private static boolean isCount(String analysis, List<String> labels) {
        return switch (analysis) {
            case "population", "change" -> true;
            case "back-test" -> !labels.contains("measure=Error, %");
            default ->
                labels.stream()
                        .anyMatch(
                                List.of(
                                        "item=exposure",
                                        "item=stable_equivalent",
                                        "measure=Net migration abroad, a year")::contains);
        };
    }

    private static boolean isRefused(Result result) {
        return result.problems().stream().anyMatch(Problem::isError);
    }

    private static double[] values(Result result, String... labels) {
        return numbers(result).entrySet().stream()
                .filter(entry -> entry.getKey().containsAll(List.of(labels)))
                .mapToDouble(Map.Entry::getValue)
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyAnalysisIsBelievableOrNamesItsCause(Kind kind, int seed) {
        Invented invented = withVillage(kind, seed);
        Map<String, Result> found = analyses(invented.study());
        found.forEach((name, result) -> {
            assertThat(result.summary()).as("%s, %s", invented, name).doesNotMatch(GAP);
            assertThat(result.problems()).as("%s, %s", invented, name).allSatisfy(problem -> {
                assertThat(problem.message()).doesNotMatch(GAP);
                assertThat(problem.isError() && problem.remedy().isEmpty()).isFalse();
            });
            assertThat(result.problems().stream().filter(Borrowing::isNote))
                    .as("%s, %s", invented, name)
                    .hasSizeLessThan(2);
        });
        boolean isTyped = !kind.isAccount();
        if (!kind.hasAges() || (isTyped && invented.features().contains(Feature.BLANKS))) {
            return;
        }

        // Small numbers stop nothing.
        for (String name : List.of("lifetable", "population", "indicators", "summary")) {
            assertThat(found.get(name).problems()).as("%s, %s", invented, name).noneMatch(Problem::isError);
        }
        for (String area : invented.truth().areas()) {
            for (String sex : List.of(InventedPeople.FEMALE, InventedPeople.MALE)) {
                double[] years = values(
                        found.get("lifetable"),
                        "item=expectancy",
                        "region=" + area,
                        "to_region=Total",
                        "sex=" + sex,
                        "age=" + new AgeGroup(0, invented.width()).label());
                assertThat(years).as("%s", invented).hasSize(1);
                assertThat(years[0])
                        .as("%s: %s, %s", invented, area, sex)
                        .isCloseTo(invented.truth().lifeExpectancy(area, sex), within(CHANCE_IN_EXPECTANCY));
            }
        }
        assertThat(Arrays.stream(values(found.get("indicators"), "measure=Life expectancy")))
                .as("%s", invented)
                .allMatch(years -> years > 65 && years < 90);
        assertThat(Arrays.stream(values(found.get("indicators"), "measure=Total fertility")))
                .as("%s", invented)
                .allMatch(children -> children > 1 && children < 3);
        assertThat(values(found.get("summary"), "item=intrinsic_rate")[0])
                .as("%s", invented)
                .isBetween(-0.02, 0.02);
        assertThat(Vectors.sum(values(found.get("summary"), "item=stable_share", "age=90+")))
                .as("%s", invented)
                .isLessThan(0.06);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void rowOrderAndUnitsChangeNothing(Kind kind, int seed) {
        Invented invented = withVillage(kind, seed);
        Settings inPeople = invented.study().settings().with(Setting.ROUNDING_UNIT, "1");
        Map<String, Result> plain = analyses(invented.study().withSettings(inPeople));
        assertSame(analyses(invented.shuffled(seed).withSettings(inPeople)), plain, 1, invented + ", shuffled");
        assertSame(analyses(invented.inThousands()), plain, 1000, invented + ", in thousands");
    }

    @ParameterizedTest
    @MethodSource("studies")
    void recordedStepsEqualPermanentOnes(Kind kind, int seed) {
        Invented invented = withVillage(kind, seed);
        Study recorded = Preparing.add(
                Preparing.add(
                        invented.study(),
                        PreparationStep.of(
                                Operation.RENAME,
                                Map.of(
                                        PreparationStep.CLASSIFICATION,
                                        "region",
                                        PreparationStep.LABELS,
                                        "City",
                                        PreparationStep.TO,
                                        "Capital"))),
                kind.isAccount()
                        ? PreparationStep.of(
                                Operation.SET,
                                Map.of(
                                        PreparationStep.FIGURES,
                                        "deaths",
                                        PreparationStep.COLUMN,
                                        "cv",
                                        PreparationStep.TO,
                                        "0.2"))
                        : PreparationStep.of(
                                Operation.REMOVE, Map.of(PreparationStep.FIGURES, "birth_rate; region=Town")));
        Map<String, Result> permanent = analyses(Preparing.permanent(recorded));
        assertThat(permanent.values().stream().flatMap(result -> numbers(result).keySet().stream()))
                .noneMatch(labels -> labels.contains("region=City"));
        assertSame(analyses(recorded), permanent, 1, invented + ", recorded");
    }
}
