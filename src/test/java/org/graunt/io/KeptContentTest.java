package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.io.Workbooks.cell;
import static org.graunt.io.Workbooks.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.Tables;
import org.graunt.io.ReportFiles.Origins;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.Item;
import org.graunt.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a save keeps: the study's annexes, and whatever the user put beside the study. */
class KeptContentTest {
    private static final Study STUDY = Study.of(Tables.of("""
            item,time,value,sd
            population,2000,100,0
            population,2001,104,0
            births,2000,10,0
            deaths,2000,5,1
            """));

    private static final Study EDITED =
            STUDY.withFigures(STUDY.figures().toBuilder().set(0, "value", 101).build());

    private static final TextTable RECIPE = new TextTable(List.of("choice", "value"), List.of(List.of("sheet", "2")));

    @TempDir
    Path folder;

    private Path saved(Study study, String name) {
        StudyFiles.save(study, folder.resolve(name));
        return folder.resolve(name);
    }

    private static List<String> saveAgain(Study study, Path file) {
        return SavedWorkbooks.save(study, file, Optional.of(file), Cancellation.NEVER);
    }

    private static void addHerSheet(XSSFWorkbook book, String title) {
        XSSFSheet hers = Workbooks.sheet(book, title, row("dish", "eggs"), row("omelette", 3));
        cell(hers, "B3").setCellFormula("Figures!C2*2");
        XSSFDrawing drawing = hers.createDrawingPatriarch();
        drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 3, 3, 9, 9)).setTitleText("Her chart");
    }

    private static void assertHerSheet(XSSFWorkbook book, String title) {
        XSSFSheet hers = book.getSheet(title);
        assertThat(cell(hers, "A2").getStringCellValue()).isEqualTo("omelette");
        assertThat(cell(hers, "B3").getCellFormula()).isEqualTo("Figures!C2*2");
        assertThat(hers.getDrawingPatriarch().getCharts().get(0).getTitleText().getString())
                .isEqualTo("Her chart");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void annexesReadBackUnchangedAndCanBeEmptied(String name) {
        Study study = AwkwardStudy.withAnnexes(AwkwardStudy.study());
        Path file = saved(study, name);
        assertThat(StudyFiles.open(file).study()).isEqualTo(study);
        Study changed = study.withAnnex(Annex.GROUPINGS, TextTable.EMPTY)
                .withAnnex(Annex.RECIPES, RECIPE.withColumns(List.of("=value")));
        if (Files.isDirectory(file)) {
            StudyFiles.save(changed, file);
            assertThat(file).isDirectoryNotContaining("glob:**kept*");
        } else {
            assertThat(saveAgain(changed, file)).isEmpty();
        }
        assertThat(StudyFiles.open(file).study()).isEqualTo(changed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "copy.xlsx"})
    void herSheetsNamesAndCommentsSurviveSaveAndSaveAs(String name) throws IOException {
        Path file = Workbooks.edit(saved(STUDY, "study.xlsx"), book -> {
            addHerSheet(book, "Mine");
            book.setSheetOrder("Mine", 1);
            book.createName().setNameName("opening");
            book.getName("opening").setRefersToFormula("Figures!$C$2");
            XSSFDrawing drawing = book.getSheet("Figures").createDrawingPatriarch();
            drawing.createCellComment(drawing.createAnchor(0, 0, 0, 0, 2, 1, 4, 4))
                    .setString("ask Ann");
        });
        assertThat(StudyFiles.open(file).overwritable()).isTrue();
        SavedWorkbooks.save(EDITED, folder.resolve(name), Optional.of(file), Cancellation.NEVER);
        assertThat(StudyFiles.open(folder.resolve(name)).study()).isEqualTo(EDITED);
        try (XSSFWorkbook book = Workbooks.load(folder.resolve(name))) {
            assertHerSheet(book, "Mine");
            assertThat(book.getSheetIndex("Mine")).isEqualTo(1);
            assertThat(book.getSheet("Mine").getForceFormulaRecalculation()).isTrue();
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(cell(book.getSheet("Mine"), "B3"))
                            .getNumberValue())
                    .isEqualTo(202);
            assertThat(book.getName("opening").getRefersToFormula()).isEqualTo("Figures!$C$2");
            assertThat(book.getSheet("Figures")
                            .getCellComment(new CellAddress("C2"))
                            .getString()
                            .getString())
                    .isEqualTo("ask Ann");
        }
    }

    @Test
    void anExcelTableOverTheFiguresGrowsWithThem() throws IOException {
        Path file = Workbooks.edit(
                saved(STUDY, "study.xlsx"),
                book -> book.getSheet("Figures").createTable(new AreaReference("A1:D5", SpreadsheetVersion.EXCEL2007)));
        var longer = STUDY.figures().toBuilder();
        longer.set(longer.addRow(Item.EMIGRATION), "note", "new");
        saveAgain(STUDY.withFigures(longer.build()), file);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            XSSFTable table = book.getSheet("Figures").getTables().get(0);
            assertThat(table.getArea().formatAsString()).isEqualTo("A1:E6");
            assertThat(table.findColumnIndex("note")).isEqualTo(4);
        }
    }

    @Test
    void aSaveComputesTheResultsAgainButLeavesHerCopyOfThem() throws IOException {
        Path file = folder.resolve("results.xlsx");
        ReportFiles.write(STUDY, file, Origins.ROWS, Cancellation.NEVER);
        Workbooks.edit(file, book -> {
            book.cloneSheet(book.getSheetIndex("Balanced figures"), "My copy");
            addHerSheet(book, "Mine");
        });
        saveAgain(EDITED, file);
        int parts = Workbooks.unzip(file).size();
        int styles = Workbooks.unzip(file).get("xl/styles.xml").length();
        saveAgain(EDITED, file);
        assertThat(Workbooks.unzip(file)).hasSize(parts);
        assertThat(Workbooks.unzip(file).get("xl/styles.xml")).hasSize(styles);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertThat(book.getSheetName(0)).isEqualTo("Summary");
            assertThat(cell(book.getSheet("Balanced figures"), "E8").getNumericCellValue())
                    .isEqualTo(7);
            assertThat(cell(book.getSheet("My copy"), "E8").getNumericCellValue())
                    .isEqualTo(6);
            assertHerSheet(book, "Mine");
        }
    }

    @Test
    void herSheetKeepsItsNameWhenResultsWantIt() throws IOException {
        Path file = Workbooks.edit(saved(STUDY, "study.xlsx"), book -> addHerSheet(book, "Summary"));
        ReportFiles.write(STUDY, file, Origins.ROWS, Cancellation.NEVER);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertHerSheet(book, "Summary");
            assertThat(book.getSheetName(0)).isEqualTo("Summary (2)");
        }
    }

    @Test
    void herSheetWithAnAnnexsNameIsLeftAloneOrSetAside() throws IOException {
        Path file = Workbooks.edit(saved(STUDY, "study.xlsx"), book -> {
            addHerSheet(book, "Recipes");
            cell(book.getSheet("Recipes"), "B3").setCellValue(200);
        });
        Study opened = StudyFiles.open(file).study();
        assertThat(saveAgain(opened, file)).isEmpty();
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertHerSheet(book, "Recipes");
        }
        Study changed = opened.withAnnex(Annex.RECIPES, RECIPE);
        assertThat(saveAgain(changed, file)).singleElement().asString().contains("\"Recipes (kept)\"");
        assertThat(StudyFiles.open(file).study()).isEqualTo(changed);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertHerSheet(book, "Recipes (kept)");
        }
    }

    @Test
    void foreignFilesWithTheNamesOfAStudysAreKept() throws IOException {
        Files.writeString(folder.resolve("recipes.csv"), "dish;eggs\r\nomelette;3\r\n");
        Files.writeString(folder.resolve("settings.csv"), "printer,upstairs\n");
        Study study = STUDY.withAnnex(Annex.RECIPES, RECIPE);
        assertThat(saveAgain(study, folder)).hasSize(2).last().asString().contains("recipes (kept).csv");
        assertThat(StudyFiles.open(folder).study()).isEqualTo(study);
        assertThat(folder.resolve("recipes (kept).csv")).content().isEqualTo("dish;eggs\r\nomelette;3\r\n");
        assertThat(folder.resolve("settings (kept).csv")).content().isEqualTo("printer,upstairs\n");
        StudyFiles.save(EDITED, folder);
        assertThat(folder).isDirectoryNotContaining("glob:**kept 2*");
    }

    @Test
    void aDamagedWorkbookIsNotSavedOverButTheStudyCanBeSavedElsewhere() throws IOException {
        Path file = saved(STUDY, "study.xlsx");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThatThrownBy(() -> saveAgain(EDITED, file)).hasMessageContaining("under another name");
        assertThat(file).hasSize(900);
        Path other = folder.resolve("other.xlsx");
        assertThat(SavedWorkbooks.save(EDITED, other, Optional.of(file), Cancellation.NEVER))
                .hasSize(1);
        assertThat(StudyFiles.open(other).study()).isEqualTo(EDITED);
    }

    @Test
    void anImportedFileIsProtectedByItsWholeName() throws IOException {
        Study imported = STUDY.withFigures(
                STUDY.figures().toBuilder().set(2, "source", "births.xlsx").build());
        Path source = Files.createFile(folder.resolve("births.xlsx"));
        assertThatThrownBy(() -> SourceFiles.protect(source, imported, Optional.empty()))
                .hasMessageContaining("imported from this file");
        SourceFiles.protect(Files.createFile(folder.resolve("ths.xlsx")), imported, Optional.empty());
    }

    @Test
    void herPlainSheetsWithReservedNamesAreNeitherReadNorOverwritten() throws IOException {
        Path file = Workbooks.edit(saved(STUDY, "study.xlsx"), book -> {
            for (Annex annex : Annex.values()) {
                Workbooks.sheet(book, annex.title(), row("How I did it", "note"), row("first this", "Anna"));
            }
        });
        OpenedStudy opened = StudyFiles.open(file);
        assertThat(opened.study()).isEqualTo(STUDY);
        assertThat(opened.warnings()).hasSize(Annex.values().length);
        assertThat(saveAgain(EDITED, file)).isEmpty();
        assertThat(saveAgain(AwkwardStudy.withAnnexes(STUDY), file)).hasSize(Annex.values().length);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            for (Annex annex : Annex.values()) {
                assertThat(cell(book.getSheet(annex.title() + " (kept)"), "B2").getStringCellValue())
                        .isEqualTo("Anna");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void aColumnThatSheAddedToAnAnnexIsNotLostWithoutACopy(String name) {
        Path file = saved(STUDY.withAnnex(Annex.RECIPES, RECIPE.with(0, "checked by", "Anna")), name);
        assertThat(saveAgain(STUDY.withAnnex(Annex.RECIPES, RECIPE), file))
                .singleElement()
                .asString()
                .contains("(kept)");
    }

    @Test
    void anAnnexThatExcelSavedWithSemicolonsIsRead() throws IOException {
        Path study = saved(STUDY, "study");
        Files.writeString(study.resolve("recipes.csv"), "choice;value\r\nsheet;2\r\n");
        assertThat(StudyFiles.open(study).study().annex(Annex.RECIPES)).isEqualTo(RECIPE);
    }
}
