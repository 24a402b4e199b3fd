package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.io.Workbooks.cell;
import static org.graunt.io.Workbooks.row;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.Tables;
import org.graunt.cli.CommandRun;
import org.graunt.io.ReportFiles.Origins;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of workbook that Graunt writes keeps Excel's rules. All the figures are invented. */
class ExcelRulesTest {
    private static final TextTable RECIPE = new TextTable(
            List.of("recipe", "choice", "field", "label", "value"), List.of(List.of("old", "item", "", "", "births")));

    @TempDir
    Path folder;

    private Path fault(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/faults/" + name + "/in.xlsx")) {
            Files.copy(in, folder.resolve("in.xlsx"));
        }
        return folder.resolve("in.xlsx");
    }

    private void importInto(Path study) throws IOException {
        Path file = Files.writeString(folder.resolve("deaths.csv"), "Region,2020\nA,11\nB,12\n");
        CommandRun run = CommandRun.of("import", file, "--item", "deaths", "--into", study);
        assertThat(run.status()).as(run.err()).isZero();
        ExcelRules.assertKept(study);
    }

    private static List<String> saveAgain(Study study, Path file) throws IOException {
        List<String> notes = SavedWorkbooks.save(study, file, Optional.of(file), Cancellation.NEVER);
        ExcelRules.assertKept(file);
        assertThat(StudyFiles.open(file).study()).isEqualTo(study);
        return notes;
    }

    private static void formula(XSSFSheet sheet, String address, String text) {
        cell(sheet, address).getCTCell().addNewF().setStringValue(text);
    }

    private static String formula(Path file, String address) throws IOException {
        try (XSSFWorkbook book = Workbooks.load(file)) {
            return cell(book.getSheet("Mine"), address).getCTCell().getF().getStringValue();
        }
    }

    private static void table(XSSFSheet sheet, String name, String area) {
        sheet.createTable(new AreaReference(area, SpreadsheetVersion.EXCEL2007)).setDisplayName(name);
    }

    @Test
    void theSamplesKeepThem() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-workbooks"))) {
            List<Path> samples =
                    files.filter(file -> file.toString().endsWith(".xlsx")).toList();
            assertThat(samples).hasSameSizeAs(Sample.values());
            for (Path sample : samples) {
                ExcelRules.assertKept(sample);
            }
        }
    }

    @Test
    void studiesResultsReportsAndHistoriesOfAwkwardLabelsKeepThem() throws IOException {
        Path study = folder.resolve("study.xlsx");
        StudyFiles.save(AwkwardStudy.withAnnexes(AwkwardStudy.study()), study);
        ExcelRules.assertKept(study);
        StudyFiles.save(AwkwardStudy.study(), study);
        importInto(folder.resolve("imported.xlsx"));
        for (String command : List.of("balance", "history", "report")) {
            Path out = folder.resolve(command + ".xlsx");
            CommandRun.of(command, study, "-o", out);
            ExcelRules.assertKept(out);
        }
        saveAgain(AwkwardStudy.study(), folder.resolve("report.xlsx"));
    }

    @Test
    void aChartOf300RegionsShowsTheLargest255AndSaysSo() throws IOException {
        StringBuilder figures = new StringBuilder("item,time,region,value\n");
        for (int r = 0; r < 300; r++) {
            figures.append("""
                    population,2020,R#,%d
                    population,2021,R#,%d
                    births,2020,R#,120
                    deaths,2020,R#,95
                    """.formatted(10_000 + 10 * r, 10_025 + 10 * r).replace("#", String.valueOf(r)));
        }
        Path file = folder.resolve("r.xlsx");
        ReportFiles.write(Study.of(Tables.of(figures.toString())), file, Origins.ROWS, Cancellation.NEVER);
        ExcelRules.assertKept(file);
        assertThat(Workbooks.unzip(file).values())
                .filteredOn(xml -> xml.contains("<c:ser>") && xml.contains("Projected population"))
                .singleElement()
                .asString()
                .contains("only the largest of 300", ">R45<", ">R299<")
                .doesNotContain(">R44<");
    }

    @Test
    void aWideSheetWithACommaInItsNameRepeatsItsLabelsOnEachPage() throws IOException {
        String moves = IntStream.range(1, 30)
                .mapToObj(r -> "moves,2020,F,Region 0,Region " + r + ",5\n")
                .collect(Collectors.joining());
        Path file = folder.resolve("r.xlsx");
        ReportFiles.write(
                Study.of(Tables.of("item,time,sex,region,to_region,value\n" + moves)),
                file,
                Origins.ROWS,
                Cancellation.NEVER);
        ExcelRules.assertKept(file);
        assertThat(Workbooks.unzip(file).get("xl/workbook.xml"))
                .containsPattern(", F'!\\$A:\\$A,'Account [^']*, F'!\\$4:\\$4");
    }

    @Test
    void herTableOverAnAnnexFitsTheRewrittenSheet() throws IOException {
        Path file = fault("table-on-annex");
        importInto(file);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertThat(book.getTable("MyRecipes").getArea().formatAsString())
                    .isEqualTo("A1:E"
                            + (1
                                    + StudyFiles.open(file)
                                            .study()
                                            .annex(Annex.RECIPES)
                                            .size()));
        }
    }

    @Test
    void herFormulaStillFindsAColumnUnderHerOwnSpelling() throws IOException {
        Path file = fault("table-structured-ref");
        double moves = movesToB(file);
        importInto(file);
        assertThat(movesToB(file)).isPositive().isEqualTo(moves);
        assertThat(StudyFiles.open(file).study().figures().columns()).contains("to_Region");
    }

    private static double movesToB(Path file) throws IOException {
        try (XSSFWorkbook book = Workbooks.load(file)) {
            XSSFCell hers = (XSSFCell)
                    book.getSheet("Mine").iterator().next().iterator().next();
            return book.getCreationHelper()
                    .createFormulaEvaluator()
                    .evaluate(hers)
                    .getNumberValue();
        }
    }

    @Test
    void aReferenceToALostColumnOrTableBecomesAnErrorThatSheIsToldOf() throws IOException {
        Path file = folder.resolve("study.xlsx");
        StudyFiles.save(Study.of(Tables.of("item,region,value,note\ndeaths,A,1,x\n")), file);
        Workbooks.edit(file, book -> {
            book.getSheet("Figures").getCTWorksheet().unsetAutoFilter();
            table(book.getSheet("Figures"), "Fig", "A1:C2");
            table(book.getSheet("Figures"), "Notes", "D1:D2");
            table(book.getSheet("Graunt"), "Settings", "A1:B3");
            XSSFSheet hers = book.createSheet("Mine");
            formula(hers, "A1", "SUMIFS(Fig[value],Fig[[#All],[Region]],\"Fig[region]\")+COUNTA(Notes[note])");
        });
        assertThat(saveAgain(Study.of(Tables.of("item,value\ndeaths,1\nbirths,2\n")), file))
                .satisfiesExactly(
                        note -> assertThat(note).contains("Fig[[#All],[Region]]", "no longer in the study"),
                        note -> assertThat(note).contains("Notes[note]", "could not be kept"));
        assertThat(formula(file, "A1")).isEqualTo("SUMIFS(Fig[value],#REF!,\"Fig[region]\")+COUNTA(#REF!)");
    }

    @Test
    void anEmptiedAnnexKeepsItsSheetWhileHerFormulaReadsIt() throws IOException {
        Study study = Study.of(Tables.of("item,value\ndeaths,1\n"));
        Path file = folder.resolve("study.xlsx");
        StudyFiles.save(study.withAnnex(Annex.RECIPES, RECIPE), file);
        Workbooks.edit(file, book -> formula(book.createSheet("Mine"), "A1", "COUNTA(Recipes!A:A)"));
        assertThat(saveAgain(study, file)).isEmpty();
    }

    @Test
    void formulasOfEveryKindFollowASheetThatIsSetAside() throws IOException {
        Study study = Study.of(Tables.of("item,value\ndeaths,1\n"));
        Path file = folder.resolve("study.xlsx");
        StudyFiles.save(study, file);
        String hers = "_xlfn.LET(_xlpm.x,SHEET!B2,_xlpm.x+SUM(Dishes[eggs])+LEN(\"Recipes!\"))";
        Workbooks.edit(file, book -> {
            XSSFSheet recipes = Workbooks.sheet(book, "Recipes", row("dish", "eggs"), row("omelette", 3));
            table(recipes, "Dishes", "A1:B2");
            recipes.addMergedRegion(CellRangeAddress.valueOf("D1:E1"));
            formula(book.createSheet("Mine"), "A1", hers.replace("SHEET", "Recipes"));
        });
        assertThat(saveAgain(study.withAnnex(Annex.RECIPES, RECIPE), file)).hasSize(1);
        assertThat(formula(file, "A1")).isEqualTo(hers.replace("SHEET", "'Recipes (kept)'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ref="A1:E6"      | ref="A2:E6"       | under the heading
            ref="A1:E6"      | ref="A1:F6"       | other columns than its range
            Fig[To region]   | Fig[to_region]    | what no table has
            Fig[Value]       | Gone!A:A          | names no sheet
            name="Mine"      | name="History"    | cannot be named
            name="Mine"      | name="FIGURES"    | two sheets
            </sheetData>     | </sheetData><mergeCells><mergeCell ref="A1:B2"/></mergeCells> | overlap
            </sheets>        | </sheets><definedNames><definedName name="B2">1</definedName></definedNames> | no name can be
            """)
    void theCheckerFindsABrokenRule(String sound, String broken, String fault) throws IOException {
        Map<String, String> parts = Workbooks.unzip(fault("table-structured-ref"));
        assertThat(ExcelRules.brokenBy(parts)).isEmpty();
        parts.replaceAll((name, xml) -> xml.replace(sound, broken));
        assertThat(ExcelRules.brokenBy(parts)).anyMatch(line -> line.contains(fault));
    }
}
