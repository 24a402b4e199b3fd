package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.io.Workbooks.cell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.study.history.HistoryLine;
import org.graunt.table.Notation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFormatTest {
    private static final Study VERSION_1 = FormatOne.CORE;

    @TempDir
    Path folder;

    private Path saved(String name) {
        StudyFiles.save(VERSION_1, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path withSettings(String lines) throws IOException {
        Path study = saved("study");
        Files.writeString(study.resolve("settings.csv"), lines);
        return study;
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void version1AlwaysOpensWhole(String name) {
        OpenedStudy opened = StudyFiles.open(FormatOne.FOLDER.resolve(name));
        assertThat(opened).isEqualTo(new OpenedStudy(FormatOne.WHOLE, List.of(), true));
        assertThat(EditLog.of(opened.study()).entries())
                .as("a history whose fingerprint still fits")
                .extracting(HistoryLine::action)
                .containsExactly("Typing", "Settings");
    }

    @ParameterizedTest
    @ValueSource(strings = {"study.xlsx", "study"})
    void version2AlwaysOpensWhole(String name) {
        assertThat(FormatTwo.missing())
                .as("annexes and settings that the kept study lacks")
                .isEmpty();
        assertThat(StudyFiles.open(FormatTwo.FOLDER.resolve(name)))
                .isEqualTo(new OpenedStudy(FormatTwo.WHOLE, List.of(), true));
    }

    @Test
    void defaultsAreWrittenOut() throws IOException {
        StudyFiles.save(Study.of(VERSION_1.figures()), folder);
        List<String> lines = Files.readAllLines(folder.resolve("settings.csv"));
        assertThat(lines).hasSize(Setting.values().length + 2);
        assertThat(lines.get(1)).startsWith("format_version,2,");
        assertThat(lines).anyMatch(line -> line.startsWith("cv_births," + Settings.DEFAULTS.text(Setting.CV_BIRTHS)));
    }

    @Test
    void theFiguresSheetIsFitForEditingInExcel() throws IOException {
        try (XSSFWorkbook book = Workbooks.load(saved("study.xlsx"))) {
            XSSFSheet sheet = book.getSheet("Figures");
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 1);
            assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:K5");
            assertThat(sheet.getColumnStyle(2).getDataFormatString()).isEqualTo("@");
            assertThat(cell(sheet, "C2").getCellStyle().getDataFormatString()).isEqualTo("@");
            assertThat(cell(sheet, "F2").getNumericCellValue()).isEqualTo(1234.5);
            assertThat(cell(sheet, "K2").getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell(sheet, "K3").getStringCellValue()).isEqualTo("'quoted' _x000D_");
        }
    }

    @Test
    void aNewerVersionIsRefusedBeforeAnythingElseIsRead() throws IOException {
        Path file = Workbooks.edit(saved("study.xlsx"), book -> {
            cell(book.getSheet("Graunt"), "B2").setCellValue(3);
            cell(book.getSheet("Graunt"), "A1").setCellValue("renamed");
            book.removeSheetAt(1);
        });
        assertThatThrownBy(() -> StudyFiles.open(file)).hasMessageContainingAll("format version 3", "newer Graunt");
        Path study = withSettings("key,value\nformat_version,3\n");
        assertThatThrownBy(() -> StudyFiles.open(study)).hasMessageContaining("format version 3");
    }

    @Test
    void settingsWithNoVersionAreRefused() throws IOException {
        Path study = withSettings("key,value\ncv_births,0.1\n");
        assertThatThrownBy(() -> StudyFiles.open(study)).hasMessageContaining("no format_version");
    }

    @Test
    void anUnknownSettingIsReportedAndProtected() throws IOException {
        OpenedStudy opened = StudyFiles.open(withSettings("key,value\nformat_version,1\ncv_birth,0.1\n"));
        assertThat(opened.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("settings.csv, line 3", "\"cv_birth\""));
        assertThat(opened.overwritable()).isFalse();
    }

    @Test
    void faultySettingsAreListedWithTheirPlaces() throws IOException {
        Path study = withSettings("key,value\nformat_version,1\ncv_births,-1\ntitle,a\ntitle,b\ncv_moves,0,1\n");
        assertThatThrownBy(() -> StudyFiles.open(study))
                .hasMessageContainingAll(
                        "line 3, column 2: cv_births cannot be \"-1\"",
                        "line 5, column 2: title is set twice",
                        "line 6");
    }

    @Test
    void aDecimalCommaDoesNotSpillIntoASettingsMeaning() throws IOException {
        Path study = withSettings("key,value,meaning\nformat_version,1,\ncv_moves,0,1\n");
        assertThatThrownBy(() -> StudyFiles.open(study)).hasMessageContainingAll("line 3", "cv_moves in two");
    }

    @Test
    void eachFileOfAFolderHasItsOwnDecimalMark() throws IOException {
        Path study = withSettings("value;key\n1;format_version\n2,5%;cv_births\n");
        Study opened = StudyFiles.open(study, ReadOptions.DEFAULTS.withNotation(Notation.POINT))
                .study();
        assertThat(opened).isEqualTo(VERSION_1.withSettings(Settings.DEFAULTS.with(Setting.CV_BIRTHS, "0.025")));
    }

    @Test
    void openingOnlyTheFiguresOfAFolderWarnsOfItsSettings() {
        assertThat(StudyFiles.open(saved("study").resolve("figures.csv")).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("default settings", "Open the folder"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"value", "sheet", "formula", "comment", "shading", "title", "margin", "name"})
    void aWorkbookIsOverwritableUnlessASaveWouldLoseSomething(String change) throws IOException {
        Path file = Workbooks.edit(saved("study.xlsx"), book -> {
            XSSFSheet figures = book.getSheet("Figures");
            switch (change) {
                case "value" -> cell(figures, "F2").setCellValue(3);
                case "sheet" -> book.createSheet("Mine");
                case "formula" -> cell(figures, "F2").setCellFormula("1234+0.5");
                case "comment" ->
                    figures.createDrawingPatriarch()
                            .createCellComment(book.getCreationHelper().createClientAnchor());
                case "shading" ->
                    cell(figures, "A2").setCellStyle(cell(figures, "A1").getCellStyle());
                case "title" -> {
                    figures.shiftRows(0, 4, 1);
                    cell(figures, "A1").setCellValue("My study");
                }
                case "margin" -> cell(book.getSheet("Graunt"), "E5").setCellValue("ask Ann");
                default -> {
                    var name = book.createName();
                    name.setNameName("opening");
                    name.setRefersToFormula("Figures!$F$2");
                }
            }
        });
        assertThat(StudyFiles.open(file).overwritable()).isEqualTo(change.matches("value|sheet|comment|name"));
    }
}
