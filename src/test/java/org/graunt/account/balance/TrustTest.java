package org.graunt.account.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.account.Accounts.column;
import static org.graunt.account.Accounts.results;
import static org.graunt.account.Accounts.study;
import static org.graunt.account.Accounts.with;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.RealData;
import org.graunt.account.Account;
import org.graunt.account.RandomAccounts;
import org.graunt.account.estimate.Estimates;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.Simulation;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrustTest {
    private static Study real(String name) {
        return name.equals("Britain")
                ? Sample.REES_REGIONS.open()
                : StudyFiles.open(RealData.file(RealData.NEW_ZEALAND)).study();
    }

    private static Study withValue(Study study, int row, double value) {
        return study.withFigures(
                study.figures().toBuilder().set(row, "value", value).build());
    }

    @Property(seed = "11", tries = 8)
    void theImpliedValueIsWhatTheAccountEstimatesWithoutTheFigure(@ForAll long seed) {
        Study study = Study.of(new RandomAccounts(seed).table());
        for (Suspect suspect : results(study).suspects().subList(0, 6)) {
            Results without = results(withValue(study, suspect.row(), Double.NaN));
            double gap = without.balanced().value(suspect.row())
                    - study.figures().number("value").get(suspect.row());
            double sd = Math.hypot(
                    without.standardErrors().sd(suspect.row()),
                    study.figures().number("sd").get(suspect.row()));
            assertThat(suspect.implied()).isCloseTo(without.balanced().value(suspect.row()), within(1e-6 * sd));
            assertThat(suspect.score()).isCloseTo(gap / sd, within(1e-6));
        }
    }

    @Test
    void figuresOfOneIdentityCannotBeToldApart() {
        Result result = Analysis.of(study("""
                item,time,value,sd
                population,2000,1000,0
                population,2001,1035,0
                births,2000,30,3
                deaths,2000,20,4""")).suspects();
        assertThat(column(result.table(), "implied")).containsExactly(new double[] {-5, 55}, within(1e-10));
        assertThat(result.summary()).contains("deaths, 2000, or in", "cannot be told from it");
    }

    /** Adjustments are linear in the discrepancies, so a cause's effect is what goes when that discrepancy alone is closed. */
    @Test
    void eachCauseIsWhatItsDiscrepancyAloneDoes() {
        Study study = study("""
                item,time,region,to_region,value,sd
                population,2000,A,,1000,0
                population,2000,B,,2000,0
                population,2001,A,,930,10
                population,2001,B,,2150,20
                moves,2000,A,B,100,15""");
        Results results = results(study);
        List<Cause> causes = Cause.of(results.balanced(), 4, Cancellation.NEVER);
        double adjustment = results.balanced().adjustment(4);
        assertThat(causes)
                .extracting(Cause::name)
                .containsExactly("the account of A, 2000\u201301", "the account of B, 2000\u201301");
        assertThat(causes).extracting(Cause::discrepancy).containsExactly(30.0, 50.0);
        assertThat(causes.get(0).effect())
                .isCloseTo(
                        adjustment
                                - results(withValue(study, 2, 900)).balanced().adjustment(4),
                        within(1e-10));
        assertThat(causes.get(1).effect())
                .isCloseTo(
                        adjustment
                                - results(withValue(study, 3, 2100)).balanced().adjustment(4),
                        within(1e-10));
    }

    @Property(seed = "13", tries = 8)
    void causesAddUpToTheAdjustment(@ForAll long seed) {
        Study study = with(Study.of(new RandomAccounts(seed).table()), Setting.ROUND_TO, "1");
        BalancedAccount account = results(
                        with(study, Annex.SOURCE_ERRORS, seed % 2 == 0 ? "item" : "item|shared_error\npopulation|0.1%"))
                .balanced();
        for (int row = 0; row < study.figures().size(); row++) {
            assertThat(Cause.of(account, row, Cancellation.NEVER).stream()
                            .mapToDouble(Cause::effect)
                            .sum())
                    .isCloseTo(account.adjustment(row), within(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"Britain,300", "New Zealand,60"})
    void intervalsCoverTheTruth95TimesIn100(String country, String runs) {
        Simulation simulation = Simulation.run(results(with(real(country), Setting.SIMULATION_RUNS, runs)));
        assertThat(simulation.items()).hasSize(6).allSatisfy(item -> {
            assertThat(item.coverage()).isBetween(0.935, 0.965);
            assertThat(item.balancedError()).isLessThan(1.01 * item.rawError());
        });
    }

    @ParameterizedTest
    @CsvSource({"Britain", "New Zealand"})
    void aPlantedErrorIsRankedFirstNineTimesInTen(String country) {
        Study study = real(country);
        Results truth = results(study);
        Redrawing redrawing = new Redrawing(truth.balanced(), TextTable.EMPTY);
        Account account = truth.inputs().account();
        int[] rows = redrawing.drawnRows().toArray();
        Random random = new Random(6);
        int trials = 200;
        int first = 0;
        for (int trial = 0; trial < trials; trial++) {
            Estimates drawn = redrawing.draw(random);
            int row = rows[random.nextInt(rows.length)];
            double sd = IntStream.of(
                            account.identities().containing(account.cells().ofRow(row)))
                    .mapToDouble(drawn::discrepancySd)
                    .max()
                    .orElseThrow();
            Study planted = withValue(
                    study.withFigures(drawn.figures()),
                    row,
                    drawn.figures().number("value").get(row) + 6 * sd);
            first += results(planted).suspects().stream()
                            .anyMatch(suspect -> suspect.rank() == 1 && suspect.row() == row)
                    ? 1
                    : 0;
        }
        assertThat(first).isGreaterThanOrEqualTo(trials * 9 / 10);
    }

    @Test
    void theExperimentShowsASupposedBiasAndIsRepeatable() {
        Study study = with(
                with(real("Britain"), Setting.SIMULATION_RUNS, "60"),
                Annex.EXPERIMENT,
                "item|error_factor|bias\nemigration|0|-20%");
        Results results = results(study);
        double mean = IntStream.of(study.figures().rowsOf(Item.EMIGRATION))
                .mapToDouble(results.balanced()::value)
                .average()
                .orElseThrow();
        Simulation simulation = Simulation.run(results);
        Simulation.Accuracy emigration = simulation.items().stream()
                .filter(item -> item.item() == Item.EMIGRATION)
                .findFirst()
                .orElseThrow();
        assertThat(emigration.rawBias()).isCloseTo(-0.2 * mean, within(1e-9));
        assertThat(Math.abs(emigration.balancedBias())).isLessThan(0.7 * Math.abs(emigration.rawBias()));
        assertThat(Simulation.run(results(study))).isEqualTo(simulation);
    }

    @Test
    void theErrorOfALifeExpectancyAgreesWithItsSpreadOverDraws() {
        Results results = results(Sample.REES_FEMALES.open());
        Random random = new Random(17);
        double[] drawn = IntStream.range(0, 500)
                .mapToDouble(unused -> results.redrawn(random).expectancies().total(0))
                .toArray();
        double spread = Math.sqrt(Arrays.stream(drawn)
                .map(years -> Math.pow(years - results.expectancies().total(0), 2))
                .average()
                .orElseThrow());
        FigureTable table = Analysis.of(Sample.REES_FEMALES.open()).markov().table();
        int row = IntStream.of(table.rowsOf(Item.EXPECTANCY))
                .filter(r -> table.describe(r).endsWith("0-4 to Total"))
                .findFirst()
                .orElseThrow();
        assertThat(table.number("sd").get(row)).isCloseTo(spread, withinPercentage(10));
    }
}
