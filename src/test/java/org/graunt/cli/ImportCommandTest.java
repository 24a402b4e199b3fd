package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.StudyFiles;
import org.graunt.io.published.Downloads;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
    private static final String TABLE = "Invented table\nRegion;2020\nNorth;1,5\nSouth;-\n";

    @TempDir
    Path folder;

    private static CommandRun run(Object... arguments) {
        return CommandRun.of(
                Stream.concat(Stream.of("import"), Stream.of(arguments)).toArray());
    }

    @Test
    void writesOneRowForEachNumber() {
        CommandRun outcome = run(Downloads.write(folder, "a.csv", TABLE));
        assertThat(outcome.out())
                .isEqualTo("Region,time,value,cell,note\nNorth,2020,1.5,B3,\nSouth,2020,,B4,Printed as -\n");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aRecipeIsSavedAndUsedAgain() {
        Path recipe = folder.resolve("recipe.csv");
        run(
                Downloads.write(folder, "a.csv", TABLE),
                "--item",
                "deaths",
                "--set",
                "sign:-=zero",
                "--set",
                "reliability=B",
                "--save-recipe",
                recipe);
        assertThat(run(Downloads.write(folder, "b.csv", TABLE.replace("2020", "2021")), "--recipe", recipe)
                        .out())
                .startsWith(
                        "item,time,region,value,rating,source,cell,note\ndeaths,2021,North,1.5,B,b.csv,B3,\ndeaths,2021,South,0,B,");
    }

    @Test
    void addsToAStudyAndLeavesItAloneOnAFault() {
        Path study = folder.resolve("study.xlsx");
        assertThat(run(Downloads.write(folder, "a.csv", TABLE), "--item", "deaths", "--into", study)
                        .status())
                .isZero();
        assertThat(run(
                                Downloads.write(folder, "b.csv", TABLE.replace("2020", "2021")),
                                "--recipe",
                                "a.csv",
                                "--into",
                                study)
                        .status())
                .isZero();
        Study before = StudyFiles.open(study).study();
        assertThat(before.figures().describe(2)).isEqualTo("deaths, 2021, North");

        CommandRun outcome = run(Downloads.write(folder, "c.csv", "Region;2022\nNorth;1.234\n"), "--into", study);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("--item", "--decimal");
        assertThat(StudyFiles.open(study).study()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"stone-marital-1978,Account 1978\u201379", "rees-females-1961-66,Account 1961\u201366"})
    void aResultsWorkbookGivesItsFiguresBackFromTheListAndFromTheMatrix(String name, String matrix) {
        Path figures = Path.of("src/test/resources/reference", name + ".csv");
        Path book = folder.resolve("results.xlsx");
        assertThat(CommandRun.of("report", figures, "-o", book).status()).isZero();
        run(book, "--figures", "-o", folder.resolve("list.csv"));
        run(book, "--figures", "--sheet", matrix, "-o", folder.resolve("matrix.csv"));
        assertThat(cells(folder.resolve("list.csv"))).isEqualTo(cells(figures));
        assertThat(cells(folder.resolve("matrix.csv"))).isEqualTo(cells(figures));
    }

    private static List<String> cells(Path file) {
        FigureTable table = StudyFiles.open(file).study().figures();
        return IntStream.range(0, table.size())
                .mapToObj(row ->
                        table.describe(row) + ": " + table.number("value").get(row))
                .sorted()
                .toList();
    }

    @Test
    void keepsHerSheetsAndHerDownloads() throws IOException {
        Path study = folder.resolve("study.xlsx");
        Path first = Downloads.write(folder, "first.csv", TABLE);
        run(first, "--item", "deaths", "--into", study);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(study));
                OutputStream out = Files.newOutputStream(study)) {
            book.createSheet("Mine").createRow(0).createCell(0).setCellFormula("SUM(Figures!D:D)");
            book.write(out);
        }
        Path second = Downloads.write(folder, "second.csv", TABLE);
        assertThat(run(second, "--item", "births", "--into", study).status()).isZero();
        assertThat(StudyFiles.open(study).study().figures().size()).isEqualTo(4);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(study))) {
            assertThat(book.getSheet("Mine").getRow(0).getCell(0).getCellFormula())
                    .isEqualTo("SUM(Figures!D:D)");
        }

        assertThat(CommandRun.of("check", study, "-o", first).err()).contains("imported from this file");
        assertThat(run(second, "--item", "births", "--into", study, "--save-recipe", first)
                        .err())
                .contains("imported from this file");
        assertThat(first).hasContent(TABLE);
    }

    @Test
    void refusesWrongCalls() {
        Path file = Downloads.write(folder, "a.csv", TABLE);
        assertThat(run(file, "-o", file).status()).isEqualTo(2);
        assertThat(run(file, "--set", "colour=red").err()).contains("\"colour\" is not a choice");
        assertThat(run(file, "--recipe", file).err()).contains("not a recipe");
        assertThat(file).hasContent(TABLE);
    }
}
