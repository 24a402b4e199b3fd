package org.graunt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.cli.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected weights are worked by hand. */
class CalibrationTest {
    private static final String THREE = "sex,w\nf,1\nm,2\nf,3\n";
    private static final String BY_SEX = "item,sex,value\npopulation,f,6\npopulation,m,1\n";
    private static final String CROSSED = "a,b,w\nx,p,1\nx,q,1\ny,p,1\ny,q,1\n";

    private Runs runs;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        runs = new Runs(folder);
    }

    private void assertWeights(CommandRun run, double... expected) {
        assertThat(runs.weights(run)).containsExactly(expected, within(1e-10));
    }

    @Test
    void postStratifiesToTheBalancedColumnOfTheLatestStocks() {
        String totals = """
                item,time,sex,value,balanced,source
                population,2020,f,9,8,
                population,2020,m,9,4,
                deaths,2020,f,1,1,
                population,2021,f,5,6,census
                population,2021,f,7,6,register
                population,2021,m,1,,
                """;
        assertWeights(runs.calibrate(THREE, totals), 1.5, 1, 4.5);
        assertWeights(runs.calibrate(THREE, totals, "--time=2020"), 2, 4, 6);
    }

    @Test
    void recordsCountToATotalWhoseLabelDiffersInLetterCase() {
        assertWeights(runs.calibrate(THREE, "item,sex,value\npopulation,F,8\npopulation,M,4\n"), 2, 4, 6);
    }

    @Test
    void rakesToTheProductOfTheMargins() {
        String margins =
                "item,a,b,value\npopulation,x,Total,2\npopulation,y,Total,8\npopulation,,p,3\npopulation,,q,7\n";
        assertWeights(runs.calibrate(CROSSED, margins, "--distance=raking"), 0.6, 1.4, 2.4, 5.6);
        assertWeights(runs.calibrate(CROSSED, margins), 0, 2, 3, 5);
    }

    /** One person alone, and three together who are apart in the file: g = 1 + l, or g = 1 + l times the size. */
    @Test
    void theDistanceIsSummedOverPersonsUnlessHouseholdsAreAskedFor() {
        String register = "h,w\n7,1\n07,1\n7,1\n7,1\n";
        String total = "item,value\npopulation,6\n";
        assertWeights(runs.calibrate(register, total, "--household=h"), 1.5, 1.5, 1.5, 1.5);
        assertWeights(
                runs.calibrate(register, total, "--household=h", "--distance-over=households"), 1.6, 1.2, 1.6, 1.6);
    }

    @Test
    void meetsTotalsOfHouseholdsAndOfAColumn() {
        String register = "h,pay,w\na,10,1\nb,0,1\nb,,1\nc,5,1\n";
        CommandRun run = runs.calibrate(register, "item,value\npopulation,9\nhouseholds,7\npay,30\n", "--household=h");
        assertWeights(run, 1, 2, 2, 4);
        assertThat(run.err()).contains("column \"pay\": it is blank in record 3.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--distance=linear", "--distance=raking", "--bounds=0,5"})
    void aTotalOfZeroIsMet(String option) {
        String margins = "item,a,b,value\npopulation,x,,0\npopulation,y,,4\npopulation,,p,2\npopulation,z,,-1e-13\n";
        assertWeights(runs.calibrate(CROSSED, margins, option), 0, 0, 2, 2);
    }

    @Test
    void weightsThatAlreadyMeetTheTotalsComeBackUnchanged() {
        String register = "h,sex,w\n1,f,0.1\n1,m,0.1\n2,f,0.7\n3,m,0\n";
        CommandRun run = runs.calibrate(
                register, "item,sex,value\npopulation,f,0.8\npopulation,m,0.1\n", "--household=h", "--distance=raking");
        assertThat(runs.weights(run)).containsExactly(0.1, 0.1, 0.7, 0);
    }

    @Test
    void agesFallInEveryGroupThatHoldsThem() {
        String totals = "item,time,age,value\npopulation,2024,0-4,2\npopulation,2024,0-9,10\npopulation,2024,10+,3\n";
        assertWeights(runs.calibrate("age,w\n4.9,1\n5,1\n5-9,1\n10,1\n", totals), 2, 4, 4, 3);
        assertWeights(runs.calibrate("b,w\n2019,1\n2018,1\n2014,1\n2013,1\n", totals, "--birth=b"), 2, 4, 4, 3);
    }

    @Test
    void aStudysGroupingsAndUnitApply() throws Exception {
        Path study = Files.createDirectory(runs.folder().resolve("study"));
        runs.file("study/figures.csv", "item,r,value\npopulation,A,0.002\npopulation,North,0.005\n");
        runs.file("study/settings.csv", "key,value\nformat_version,1\ncounted_in,thousands\n");
        runs.file("study/groupings.csv", "classification,group,member\nr,North,A;B\n");
        assertWeights(runs.calibrate(runs.file("r.csv", "r,w\nA,1\nB,1\n"), study, "w"), 2, 3);
    }

    @Test
    void everyKindOfFaultIsListedBeforeSolving() {
        String register = "name,h,sex,w\nAnn,1,f,1\nBob,1,m,2\nCy,2,m,\nDi,3,?,1\nEd,NA,m,1\nFay,4,f,-1\nGus,5,m,one\n";
        assertThat(runs.refusal(runs.calibrate(register, BY_SEX + "population,x,5\n", "--household=h")))
                .contains("the weight is missing, or is not a number, in 2 records: numbers 3, 7.")
                .contains("the weight is negative in record 6.")
                .contains("the household is missing in record 5.")
                .contains("weights differ in 1 household: \"1\" (record 1).")
                .contains("line 4 (population, x): it has a total of 5 but no records.")
                .contains("1 record of weight 1 is in no cell: sex \"?\".")
                .doesNotContain("Ann", "Cy", "Di", "Gus");
    }

    @Test
    void aRecordInNoCellKeepsItsWeightAndIsReported() {
        CommandRun run = runs.calibrate(THREE + ",7\n", BY_SEX);
        assertWeights(run, 1.5, 1, 4.5, 7);
        assertThat(run.err()).contains("1 record of weight 7 is in no cell: sex \"(blank)\"");
    }

    @Test
    void unevenHouseholdsCanStartFromTheirMean() {
        assertWeights(
                runs.calibrate(
                        "h,w\n1,1\n1,3\n2,4\n", "item,value\npopulation,16\n", "--household=h", "--average-weights"),
                4,
                4,
                8);
    }

    @Test
    void totalsThatContradictOneAnotherAreNamed() {
        String margins = "item,a,b,value\npopulation,x,,50\npopulation,y,,50\npopulation,,p,50\npopulation,,q,51\n";
        assertThat(runs.refusal(runs.calibrate(CROSSED, margins, "--distance=raking")))
                .contains("no weights can meet this total together with a y; b p; b q", "50.25 in place of 50");
        assertThat(runs.refusal(runs.calibrate("h,sex,w\n1,f,1\n1,m,1\n", BY_SEX, "--household=h")))
                .contains("no weights can meet this total together with sex f");
        assertThat(runs.refusal(runs.calibrate(THREE, BY_SEX + "population,f,7\n")))
                .contains("for the same cell");
    }

    @Test
    void boundsThatPostStratificationBreaksAreRefused() {
        assertThat(runs.refusal(runs.calibrate(THREE, BY_SEX, "--bounds=0.8,2")))
                .contains("cannot be met within the bounds 0.8,2. Furthest off: sex m.", "the bounds 0.49,2.");
        assertWeights(runs.calibrate(THREE, BY_SEX, "--bounds=0.5,1.5"), 1.5, 1, 4.5);
    }

    @Test
    void totalsThatNeedANegativeWeightAreRefusedUnlessItIsAllowed() {
        String register = "y,w\n1,1\n2,1\n";
        String totals = "item,value\npopulation,2\ny,5\n";
        assertThat(runs.refusal(runs.calibrate(register, totals, "--distance=raking")))
                .contains("weights that are all positive");
        assertThat(runs.refusal(runs.calibrate(register, totals, "--distance=logit", "--bounds=0.5,2")))
                .contains("No bounds were found that keep every weight positive");
        assertWeights(runs.calibrate(register, totals), -1, 3);
    }

    @Test
    void checkingWritesTheTableOfTotalsAndNoWeights() {
        Path report = runs.folder().resolve("report.csv");
        runs.refusal(runs.calibrate(THREE, BY_SEX + "population,x,5\n", "--check", "--report", report));
        assertThat(Runs.text(report).lines().skip(1))
                .containsExactly(
                        "population,f,4,6,2,,2 records",
                        "population,m,2,1,-1,,1 record",
                        "population,x,0,5,5,,0 records");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--distance=logit",
                "--distance=chi",
                "--bounds=2,0.5",
                "--bounds=1.1,2",
                "--bounds=1",
                "--column=sex",
                "--time=soon"
            })
    void optionsThatCannotWorkAreWrongCalls(String option) {
        assertThat(runs.calibrate(THREE, BY_SEX, option).status()).isEqualTo(2);
    }
}
