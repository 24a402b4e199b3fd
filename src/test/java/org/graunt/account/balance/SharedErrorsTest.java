package org.graunt.account.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.account.Accounts.balanced;
import static org.graunt.account.Accounts.results;
import static org.graunt.account.Accounts.study;
import static org.graunt.account.Accounts.with;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.graunt.RealData;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.Simulation;
import org.graunt.io.StudyFiles;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Analysis;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Observed = factor x true + own error. Expected values are from dense nonlinear least squares in NumPy and SciPy, over the
 * factors and a basis of the accounts that balance. All figures but New Zealand's are invented.
 */
class SharedErrorsTest {
    /** It has a rival source, a correlated pair, and figures with two shared errors. */
    private static final Study SMALL = with(
            with(study("""
            item,time,region,to_region,value,sd,source
            population,2020,A,,5000,0,census
            population,2020,B,,8000,0,census
            population,2020,C,,3000,0,census
            population,2021,A,,5520,20,register
            population,2021,B,,7690,30,register
            population,2021,C,,3130,15,register
            immigration,2020,A,,710,40,survey
            immigration,2020,B,,320,25,survey
            immigration,2020,C,,260,20,survey
            immigration,2020,C,,335,30,permits
            emigration,2020,A,,300,30,survey
            emigration,2020,B,,505,45,survey
            emigration,2020,C,,150,20,survey
            moves,2020,B,A,60,10,register
            moves,2020,C,B,25,8,register
            """), Annex.SOURCE_ERRORS, "source|item|shared_error\nsurvey||15%\n|emigration|10%"),
            Annex.COVARIANCES,
            "first|second|correlation\nimmigration[A]|moves[B -> A]|-0.4");

    /** For each row that is not fixed: the balanced value, its standard error, z, and Baarda's score. */
    private static final double[][] DENSE = {
        {5521.65162, 19.40178, 0.34019, 0.34019},
        {7696.05444, 28.50064, 0.64646, 0.64646},
        {3126.43372, 13.74116, -0.59289, -0.59289},
        {834.93516, 58.21128, 1.02380, -0.34019},
        {374.79479, 42.91144, 1.09922, -0.64646},
        {324.76964, 21.95275, 1.31317, 1.06103},
        {324.76964, 21.95275, -0.50034, -0.50034},
        {374.32941, 53.77397, 1.33791, 0.34019},
        {641.24953, 52.96581, 1.22717, 0.64646},
        {174.78086, 23.39317, 0.79740, -0.59289},
        {61.04587, 9.89820, 0.73485, 0.15405},
        {23.55505, 7.75158, -0.73046, -0.73046}
    };

    private static final int FIXED_ROWS = 3;

    /** Populations that stay the same, beside a survey whose arrivals and departures differ by 140 in each region. */
    private static Study noisySurvey(int regions, String cv) {
        StringBuilder table = new StringBuilder("item,time,region,value,cv,source\n");
        for (int region = 0; region < regions; region++) {
            int in = region % 2 == 0 ? 930 : 1070;
            table.append("""
                    population,2020,R%1$d,50000,0,register
                    population,2021,R%1$d,50000,0,register
                    immigration,2020,R%1$d,%2$d,%4$s,survey
                    emigration,2020,R%1$d,%3$d,%4$s,survey
                    """.formatted(region, in, 2000 - in, cv));
        }
        return study(table.toString());
    }

    private static Study sharing(Study study, String share) {
        return with(study, Annex.SOURCE_ERRORS, "source|shared_error\nsurvey|" + share);
    }

    private static double immigration(Results results) {
        return IntStream.of(results.inputs().figures().rowsOf(Item.IMMIGRATION))
                .mapToDouble(results.balanced()::value)
                .sum();
    }

    @Test
    void valuesErrorsTestsAndFactorsAgreeWithTheDenseFit() {
        Results results = results(SMALL);
        assertThat(results.suspects()).hasSize(DENSE.length).allSatisfy(suspect -> {
            int row = suspect.row();
            StandardErrors errors = results.standardErrors();
            assertThat(new double[] {results.balanced().value(row), errors.sd(row), errors.z(row), suspect.score()})
                    .containsExactly(DENSE[row - FIXED_ROWS], within(1e-5));
        });
        assertThat(results.balanced().chiSquared()).isCloseTo(2.3024683, within(1e-6));
        assertThat(results.balanced().degreesOfFreedom()).isEqualTo(4);
        assertThat(SourceFactor.of(results.balanced()).stream()
                        .flatMap(found -> List.of(found.factor(), found.sd()).stream())
                        .mapToDouble(number -> number)
                        .toArray())
                .containsExactly(new double[] {0.8404529, 0.0635488, 0.9680906, 0.0629062}, within(1e-6));
        assertThat(results.balanced().doubts()).isEmpty();
    }

    @Test
    void anAdjustmentSplitsAmongTheRawDiscrepancies() {
        Results results = results(SMALL);
        for (int row = FIXED_ROWS; row < SMALL.figures().size(); row++) {
            List<Cause> causes = Cause.of(results.balanced(), row, Cancellation.NEVER);
            assertThat(causes.stream().mapToDouble(Cause::effect).sum())
                    .isCloseTo(results.balanced().adjustment(row), within(1e-4));
            // By hand: 5520 - 5000 - 710 + 300 - 60.
            assertThat(causes)
                    .filteredOn(cause -> cause.name().startsWith("the account of A"))
                    .extracting(Cause::discrepancy)
                    .containsExactly(50.0);
        }
    }

    @Test
    void aNoisySourceKeepsItsLevelWhereNothingChecksThat() {
        Results results = results(sharing(noisySurvey(40, "0.1"), "15%"));
        // By hand: 40 means of 930 and 1070, with weights inverse to their squares.
        assertThat(immigration(results)).isCloseTo(39_609.91, within(0.01));
        SourceFactor found = SourceFactor.of(results.balanced()).get(0);
        assertThat(new double[] {found.factor(), found.sd()}).containsExactly(new double[] {1, 0.15}, within(1e-9));
    }

    /** The truth is the balanced value over the factor, so an even interval holds it a little less often than it says. */
    @Test
    void intervalsCoverTheTruthAbout95TimesIn100() {
        Study study = with(sharing(noisySurvey(40, "0.1"), "15%"), Setting.SIMULATION_RUNS, "400");
        assertThat(Simulation.run(results(study)).items()).hasSize(2).allSatisfy(item -> {
            assertThat(item.coverage()).isBetween(0.91, 0.97);
            assertThat(item.balancedBias()).isCloseTo(0, within(25.0));
        });
    }

    @Test
    void redrawnAccountsSpreadAsTheStandardErrorsSay() {
        Results results = results(SMALL);
        Random random = new Random(3);
        int row = SMALL.figures().rowsOf(Item.IMMIGRATION)[0];
        double variance = IntStream.range(0, 400)
                .mapToDouble(unused -> results.redrawn(random).balanced().value(row))
                .map(value -> Math.pow(value - DENSE[row - FIXED_ROWS][0], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance) / DENSE[row - FIXED_ROWS][1]).isBetween(0.88, 1.12);
    }

    @Test
    void curvedConstraintsAndBoundsHoldBesideASharedError() {
        double[] values = balanced(with(
                SMALL, Annex.CONSTRAINTS, "constraint\nemigration[A] / immigration[A] = 0.5\nemigration[B] <= 600"));
        assertThat(values[10] / values[6]).isCloseTo(0.5, within(1e-9));
        assertThat(values[11]).isCloseTo(600, within(1e-9));
    }

    @Test
    void newZealandsMovesAndMigrationAgreeWithTheDenseFit() {
        Study real = StudyFiles.open(RealData.file(RealData.NEW_ZEALAND)).study();
        FigureTable.Builder figures = real.figures().toBuilder();
        for (Item item : List.of(Item.IMMIGRATION, Item.EMIGRATION)) {
            IntStream.of(real.figures().rowsOf(item)).forEach(row -> figures.set(row, "source", "cards"));
        }
        Results results = results(with(
                real.withFigures(figures.build()),
                Annex.SOURCE_ERRORS,
                "source|item|shared_error\ncards||15%\n|moves|20%\n|deaths|2%\n|immigration|5%"));
        assertThat(immigration(results)).isCloseTo(884_430, within(2.0));
        assertThat(results.balanced().chiSquared()).isCloseTo(89.11734, within(1e-4));
        assertThat(SourceFactor.of(results.balanced()).get(1).factor()).isCloseTo(0.91134, within(1e-5));
    }

    private static Study counted(int survey) {
        return study("item,value,sd,source\nnet_migration,1000,0,register\nnet_migration," + survey + ",1,survey");
    }

    @Test
    void aFactorFarBeyondItsSharedErrorGetsAWarning() {
        assertThat(Analysis.of(sharing(counted(500), "5%")).balance().problems())
                .extracting(Problem::message)
                .anyMatch(
                        message -> message.startsWith(
                                "Source errors, row 2: balancing multiplies the figures from survey by 2, far more than a shared error of 5% allows."));
        assertThat(results(sharing(counted(900), "5%")).balanced().doubts()).isEmpty();
    }

    /**
     * The survey's figures are right, and the closing stocks are off by far more than they state. The model alone would
     * multiply the survey several times over, since its errors could then take up those discrepancies.
     */
    @ParameterizedTest
    @ValueSource(strings = {"5%", "15%", "60%"})
    void errorsOfOtherFiguresDoNotInflateASource(String share) {
        StringBuilder text = new StringBuilder("item,time,region,value,sd,source\n");
        for (int r = 0; r < 40; r++) {
            text.append("population,2020,R" + r + ",50000,0,census\n")
                    .append("population,2021,R" + r + "," + (r % 2 == 0 ? 50_400 : 49_600) + ",10,census\n")
                    .append("immigration,2020,R" + r + ",1000,100,survey\n")
                    .append("emigration,2020,R" + r + ",1000,100,survey\n");
        }
        BalancedAccount balanced =
                results(sharing(study(text.toString()), share)).balanced();
        assertThat(IntStream.of(balanced.estimates().figures().rowsOf(Item.IMMIGRATION))
                        .mapToDouble(balanced::value)
                        .sum())
                .isCloseTo(40_000, within(400.0));
        assertThat(balanced.doubts())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("kept near their raw level");
    }

    @Test
    void thatWarningReachesAProjection() {
        Study study = sharing(study("""
                item,time,value,sd,source
                population,2020,1000,0,census
                population,2021,1180,0,census
                births,2020,10,0,register
                deaths,2020,30,0,register
                immigration,2020,100,1,survey"""), "15%");
        assertThat(Analysis.of(study).project(1).problems())
                .extracting(Problem::message)
                .anyMatch(message -> message.contains("far more than a shared error of 15% allows"));
    }

    @Test
    void aSourceOfTheWrongSignIsNamed() {
        assertThatThrownBy(() -> results(sharing(counted(-500), "5%")).balanced())
                .hasMessageContaining("no factor above 0 could be found that makes the figures from survey fit");
    }

    /** Peelle's own case: 1.5 and 1.0, each with errors of 10% alone and 20% in common, give 0.88. */
    @Test
    void typedCorrelationsThatPullFiguresDownGetAWarning() {
        String pair = "first|second|correlation\ndeaths[source=a]|deaths[source=b]|0.8";
        Study shares = study("item,value,cv,source\ndeaths,1500,0.2236068,a\ndeaths,1000,0.2236068,b");
        assertThat(results(with(shares, Annex.COVARIANCES, pair)).balanced().doubts())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("is balanced to 882.4, where shares of the balanced values give 1250.");
        Study errors = study("item,value,sd,source\ndeaths,1500,335,a\ndeaths,1000,224,b");
        assertThat(results(with(errors, Annex.COVARIANCES, pair)).balanced().doubts())
                .isEmpty();
    }
}
