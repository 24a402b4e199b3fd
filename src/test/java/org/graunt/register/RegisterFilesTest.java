package org.graunt.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.graunt.Tables;
import org.graunt.cli.CommandRun;
import org.graunt.io.bulk.RegisterFiles;
import org.graunt.numeric.Stages;
import org.graunt.register.records.RegisterJob;
import org.graunt.study.RegisterOption;
import org.graunt.study.RegisterOptions;
import org.graunt.study.Study;
import org.graunt.study.register.RegisterTool;
import org.graunt.table.DataException;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegisterFilesTest {
    private static final String TOTAL = "item,value\npopulation,6\n";

    private Runs runs;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        runs = new Runs(folder);
    }

    @Test
    void columnsComeBackAsTheyWere() {
        runs.calibrate(
                ",id,ID,note,w\n1,007,1e3,\"a,\"\"b\"\"\nc\",1.00\n2, 08 ,NA,\"\",2\n3,,=1+1,2020-1-2,0\n", TOTAL);
        assertThat(runs.written()).isEqualTo("""
                ,id,ID,note,w,calibrated_weight
                1,007,1e3,"a,""b""
                c",1.00,2.0
                2, 08 ,NA,"",2,4.0
                3,,=1+1,2020-1-2,0,0.0
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1250"})
    void aEuropeanFileKeepsItsSeparatorDecimalMarkAndLineEnds(String encoding) throws IOException {
        Path register = Files.writeString(
                runs.folder().resolve("r.txt"),
                (encoding.equals("UTF-8") ? "\ufeff" : "")
                        + "r;w\r\n\u0141\u00f3d\u017a;0,5\r\n\u0141\u00f3d\u017a;1,5\r\n",
                Charset.forName(encoding));
        Path totals = runs.file("t.csv", "item,r,value\npopulation,\u0141\u00f3d\u017a,3\n");
        assertThat(runs.calibrate(register, totals, "w", "--encoding=windows-1250")
                        .status())
                .isZero();
        assertThat(runs.written())
                .isEqualTo(
                        "\ufeffr;w;calibrated_weight\r\n\u0141\u00f3d\u017a;0,5;0,75\r\n\u0141\u00f3d\u017a;1,5;2,25\r\n");
    }

    @Test
    void decimalCommasAreStillReadOnceTheyAreTextInParquet() {
        Path parquet = runs.folder().resolve("o.parquet");
        Path register = runs.file("r.csv", "pay;w\n0,5;1,5\n2;1,5\n");
        Path totals = runs.file("t.csv", "item,value\npopulation,6\npay,6\n");
        CommandRun.of("calibrate", register, "--totals", totals, "--weight=w", "-o", parquet);
        assertThat(Runs.values(CommandRun.of("estimate", parquet, "--sum=pay")).get("sum of pay"))
                .isCloseTo(6, within(1e-9));
    }

    @Test
    void aDoubtfulDecimalMarkIsAskedFor() {
        String register = "id;w\n1;1.000\n2;2.000\n";
        assertThat(runs.refusal(runs.calibrate(register, TOTAL))).contains("--decimal");
        assertThat(runs.calibrate(register, TOTAL, "--decimal=point").status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a*.csv",
                "a?.csv",
                "a[b].csv",
                "a\\*.csv",
                "a'); DROP TABLE records; --\".csv",
                "w=9/a%s$1{b,c}.gz"
            })
    @DisabledOnOs(OS.WINDOWS)
    void namesAndLabelsAreData(String name) throws IOException {
        runs.file("ab.csv", "other\n1\n");
        Files.createDirectory(runs.folder().resolve("w=9"));
        String column = "x\"); DROP TABLE t; --'%s$2*";
        String quoted = "\"" + column.replace("\"", "\"\"") + "\"";
        Path register = runs.file(name, quoted + ",c0,w,*\nO'Neil;--,1,1,a\n%,1,1,b\n_,2,1,c\n");
        Path totals = runs.file(
                "t.csv", "item," + quoted + ",value\npopulation,O'Neil;--,2\npopulation,%,3\npopulation,_,4\n");
        Path parquet = runs.folder().resolve("it's; [a]*?.parquet");
        CommandRun run = CommandRun.of("calibrate", register, "--totals", totals, "--weight=w", "-o", parquet);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Runs.values(CommandRun.of("estimate", parquet, "--by", column, "--household=*")))
                .containsEntry("population,\"O'Neil;--\"", 2.0)
                .containsEntry("households,%", 3.0)
                .containsEntry("population,_", 4.0);
        assertThat(runs.weights(runs.calibrate(register, totals, "w", "--household=*")))
                .containsExactly(2, 3, 4);
        assertThat(runs.written()).startsWith(quoted + ",c0,w,*,calibrated_weight\n");
    }

    /** Large enough for several row groups, and so for several threads. */
    @ParameterizedTest
    @ValueSource(strings = {"--distance=linear", "--household=h"})
    void parquetKeepsItsTypesAndItsOrder(String option) {
        Path register = runs.folder().resolve("r.parquet");
        Path output = runs.folder().resolve("o.parquet");
        Sql.run(
                "COPY (SELECT lpad(i::VARCHAR, 7, '0') AS id, i % 20000 AS h, (i % 2)::DOUBLE AS sex, DATE '2000-01-01' AS born,"
                        + " [i] AS list, (1 + i % 20000 % 4 / 4)::DECIMAL(5, 2) AS w FROM range(60000) t(i)) TO "
                        + Sql.quoted(register) + " (ROW_GROUP_SIZE 10000)");
        Path totals = runs.file("t.csv", "item,sex,value\npopulation,0,75000\npopulation,1,135000\n");
        CommandRun run = CommandRun.of("calibrate", register, "--totals", totals, "--weight=w", option, "-o", output);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Sql.run("DESCRIBE FROM " + Sql.quoted(output)))
                .containsAll(Sql.run("DESCRIBE FROM " + Sql.quoted(register)));
        assertThat(
                        Sql.run(
                                "SELECT count(*) FROM read_parquet(" + Sql.quoted(output)
                                        + ", file_row_number = true) WHERE"
                                        + " id = lpad(file_row_number::VARCHAR, 7, '0') AND abs(calibrated_weight - w * (2 + sex)) < 1e-9"))
                .containsExactly(List.of("60000"));
        double[] asText = runs.weights(runs.calibrate(register, totals, "w", option));
        assertThat(runs.written()
                        .lines()
                        .skip(1)
                        .map(line -> line.substring(0, 7))
                        .toList())
                .isSorted();
        assertThat(asText).hasSize(60_000);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noInputIsEverReplaced() throws IOException {
        Path register = runs.file("r.csv", "w\n1\n");
        Path totals = runs.file("t.csv", TOTAL);
        Path link = Files.createSymbolicLink(runs.folder().resolve("link.csv"), register);
        Path twin = Files.createLink(runs.folder().resolve("twin.csv"), register);
        for (Path output : List.of(register, totals, link, twin)) {
            assertThat(CommandRun.of("calibrate", register, "--totals", totals, "--weight=w", "-o", output)
                            .err())
                    .contains("would replace");
        }
        assertThat(CommandRun.of("tabulate", register, "--weight=w", "-o", link).status())
                .isEqualTo(2);
        assertThat(register).hasContent("w\n1\n");
        assertThat(totals).hasContent(TOTAL);
    }

    @Test
    void aDoubtAboutAStudysEncodingDoesNotGiveItTheRegistersDecimalMark() throws IOException {
        Path study = runs.file("study.csv", """
item,time,region,value,note
deaths,2019,A,1.234,Malmö Malmö Malmö Malmö Malmö
""");
        Files.writeString(study, "births,2019,A,2.345,Umeå\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
        CommandRun run = CommandRun.of(
                "tabulate",
                runs.file("r.csv", "region;w\nA;1,5\n"),
                "--weight=w",
                "--time=2020",
                "--by=region",
                "--encoding=windows-1252",
                "--decimal=comma",
                "--into",
                study,
                "-o",
                runs.output());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(runs.written()).contains("deaths,2019,A,1.234,", "population,2020,A,1.5,");
    }

    @Test
    void faultsInAFileAreWordedWithoutItsRecords() throws IOException {
        String many = "name,w\n" + "Ann,1\n".repeat(60_000);
        assertThat(runs.refusal(runs.calibrate(many + "Secret,1,2\n", TOTAL)))
                .contains("register.csv, line 60002: it has more cells")
                .doesNotContain("Secret");
        assertThat(runs.refusal(runs.calibrate("name,w\nAnn,1\n\"Secret\"x,1\n", TOTAL)))
                .contains("quotation mark")
                .doesNotContain("Secret");
        for (String start : List.of("name,w\n", many)) {
            Path latin = Files.writeString(
                    runs.folder().resolve("l.csv"), start + "Secret\u00e9,1\n", Charset.forName("ISO-8859-1"));
            assertThat(runs.calibrate(latin, runs.file("t.csv", TOTAL), "w").err())
                    .contains("is read as windows-1252", "--encoding")
                    .doesNotContain("Error", "Secret");
            Files.delete(runs.folder().resolve("out.csv"));
        }
        assertThat(runs.refusal(runs.calibrate("name,w\n", TOTAL))).contains("it has no records");
        assertThat(runs.refusal(runs.calibrate("PAR1\25cut short", TOTAL))).contains("cannot be read");
        assertThat(runs.refusal(runs.calibrate("w,calibrated_weight\n1,1\n", TOTAL)))
                .contains("already has a column");
    }

    private RegisterTool tool(RegisterJob job) {
        RegisterOptions options = new RegisterOptions(TextTable.EMPTY).with(RegisterOption.WEIGHT, "w");
        return new RegisterTool(
                options.savedIn(Study.of(Tables.of(TOTAL))),
                RegisterFiles.open(runs.folder().resolve("r.csv"), options),
                job);
    }

    @Test
    void cancellingLeavesTheEarlierOutputAndNoTemporaryFile() {
        runs.file("r.csv", "w\n1\n");
        runs.file("out.csv", "earlier");
        RegisterTool tool = tool(new RegisterJob(Stages.cancelledAt("Adding up the weights written"), runs.folder()));
        assertThatThrownBy(() -> RegisterFiles.calibrate(tool, tool.totalsIn(tool.study()), runs.output()))
                .isInstanceOf(CancellationException.class);
        assertThat(runs.output()).hasContent("earlier");
        assertThat(runs.folder().toFile().list()).containsExactlyInAnyOrder("r.csv", "out.csv");
    }

    @Test
    void successIsJudgedFromTheWeightsWritten() {
        runs.file("r.csv", "w\n1\n");
        RegisterTool tool = tool(new RegisterJob(new Stages(stage -> {
            if (stage.startsWith("Writing")
                    && !Runs.text(runs.folder().resolve("r.csv")).contains("2")) {
                runs.file("r.csv", "w\n2\n");
            }
            return false;
        })));
        assertThatThrownBy(() -> RegisterFiles.calibrate(tool, tool.totalsIn(tool.study()), runs.output()))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("add up to 12.0 and not 6.0");
        assertThat(runs.output()).doesNotExist();
    }
}
