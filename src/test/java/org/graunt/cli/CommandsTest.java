package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graunt.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final Path REGIONS = Tables.referenceFile("rees-regions-1970-76.csv");
    private static final String ACCOUNT = "item,time,value,sd\npopulation,2000,100,0\npopulation,2001,110,0\n";

    @TempDir
    Path scratch;

    private Path file(String text) throws IOException {
        return Files.writeString(scratch.resolve("in.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check", "balance", "suspects", "explain", "simulate", "fill", "markov", "project", "stable"})
    void helpShowsAnExample(String command) {
        CommandRun run = CommandRun.of(command, "--help");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Example:", "  graunt " + command + " ");
    }

    @Test
    void withNoCommandItOpensTheWindow() {
        assertThat(CommandRun.of().out()).isEqualTo("window start screen");
        assertThat(CommandRun.of(REGIONS).out()).isEqualTo("window " + REGIONS);
    }

    @Test
    void theTableGoesToStandardOutputAndTheRestToStandardError() throws IOException {
        CommandRun run = CommandRun.of("balance", file(ACCOUNT + "births,2000,8,1\n"));
        assertThat(run.status()).isZero();
        assertThat(run.out().lines()).hasSize(4).endsWith("births,2000,8,1,10,2,0,2");
        assertThat(run.err()).contains("larger than the stated reliabilities allow (chi-squared 4.0 on 1 d.f.)");
    }

    @Test
    void anAccountThatCannotBalanceWritesNothing() throws IOException {
        Path output = Files.writeString(scratch.resolve("out.csv"), "earlier");
        CommandRun run = CommandRun.of("balance", file(ACCOUNT + "births,2000,8,0\n"), "-o", output);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Conflict", "gap of 2");
        assertThat(output).hasContent("earlier");
    }

    @Test
    void checkWritesTheFaultsThatItFinds() throws IOException {
        CommandRun run = CommandRun.of("check", file(ACCOUNT + "births,2000,8,0\n"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("fault,", "Error. Conflict", "discrepancy,2000,2,0,");
    }

    @Test
    void neverWritesOverItsInput() throws IOException {
        Path input = file(ACCOUNT);
        assertThat(CommandRun.of("balance", input, "-o", input).status()).isEqualTo(2);
        assertThat(input).hasContent(ACCOUNT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            balanse                     | is neither a file nor one of the commands check, balance
            project IN --steps 0        | Give a whole number from 1 to
            balance IN --method guess   | guess
            balance IN --round 0        | --round: it cannot be "0"
            balance IN -o out.txt       | must end in .csv or .xlsx
            stable IN --time then       | it cannot be "then"
            """)
    void aWrongCallSaysWhatIsWrong(String call, String message) {
        CommandRun run = CommandRun.of(Stream.of(call.split(" ", -1))
                .map(word -> word.equals("IN") ? REGIONS : word)
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message, "--help");
    }

    @Test
    void anAnalysisUsesTheLatestIntervalUnlessToldAnother() {
        String latest = CommandRun.of("stable", REGIONS).out();
        assertThat(CommandRun.of("stable", REGIONS, "--time", "1975").out()).isEqualTo(latest);
        assertThat(CommandRun.of("stable", REGIONS, "--time", "1970").out())
                .isNotEqualTo(latest)
                .contains("growth_ratio");
        assertThat(CommandRun.of("stable", REGIONS, "--time", "1976").err())
                .contains("no interval with flows starts then");
    }

    @Test
    void aResultWorkbookIsAStudyInItsTurn() {
        Path workbook = scratch.resolve("balanced.xlsx");
        assertThat(CommandRun.of("balance", REGIONS, "-o", workbook).status()).isZero();
        assertThat(CommandRun.of("balance", workbook).out())
                .isEqualTo(CommandRun.of("balance", REGIONS).out());
    }

    @Test
    void optionsChooseTheMethodTheRoundingAndFurtherConstraints() throws IOException {
        Path table = file("item,sex,value,sd\nbirths,male,30,1\nbirths,female,10,1\nbirths,Total,50,0\n");
        assertThat(CommandRun.of("balance", table).out()).contains("births,male,30,1,35,5,");
        assertThat(CommandRun.of("balance", table, "--method", "ras").out()).contains("births,male,30,1,37.5,7.5,,");
        assertThat(CommandRun.of(
                                "balance",
                                table,
                                "--constraint",
                                "births[male] = 1.05 * births[female]",
                                "--round",
                                "1")
                        .out())
                .contains("births,male,30,1,26,", "births,female,10,1,24,");
        assertThat(CommandRun.of("explain", table, "--figure", "births[male]").out())
                .contains("discrepancy,10,5,");
        assertThat(CommandRun.of("explain", table, "--figure", "births").err()).contains("births names 2 figures");
        assertThat(CommandRun.of(
                                "simulate", table, "--draws", "3", "--error-factor", "births=0", "--bias", "births=0.2")
                        .out())
                .contains("statistic,births,raw bias,5");
    }
}
