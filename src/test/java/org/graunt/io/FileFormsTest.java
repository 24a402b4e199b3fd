package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.miachm.sods.SpreadSheet;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.graunt.Tables;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileFormsTest {
    private static final FigureTable EXPECTED = Tables.of("item,age,value\ndeaths,5-9,12.5\ndeaths,10-14,25");

    @TempDir
    Path folder;

    private static Import printed(Path file) {
        return Import.asPrinted(
                PublishedFile.read(file, Recipe.EMPTY, Cancellation.NEVER), Recipe.EMPTY, Cancellation.NEVER);
    }

    private static void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> printed(file))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll(words);
    }

    private Path oldWorkbook() throws IOException {
        Path file = folder.resolve("misnamed.csv");
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Data");
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("d-mmm"));
            HSSFRow header = sheet.createRow(0);
            List.of("item", "age", "value")
                    .forEach(name ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name));
            for (LocalDate day : List.of(LocalDate.of(2024, 5, 9), LocalDate.of(2014, 10, 1))) {
                HSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
                row.createCell(0).setCellValue("deaths");
                row.createCell(1).setCellValue(day);
                row.getCell(1).setCellStyle(date);
                row.createCell(2).setCellFormula("12.5*" + row.getRowNum());
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(file.toFile());
        }
        return file;
    }

    private Path ods(String rows) throws IOException {
        return Workbooks.zip(
                folder.resolve("made.ods"),
                Map.of(
                        "mimetype",
                        "",
                        "content.xml",
                        "<d xmlns:t='t'><spreadsheet><table t:name='S'>" + rows + "</table></spreadsheet></d>"));
    }

    @Test
    void opensAnOldWorkbookAndMendsItsAges() throws IOException {
        OpenedStudy opened = StudyFiles.open(oldWorkbook());
        assertThat(opened.study().figures()).isEqualTo(EXPECTED);
        assertThat(opened.warnings().get(0).message()).contains("Data, B2", "2024-05-09", "read as 5-9");
    }

    @Test
    void opensAnOpenDocumentSpreadsheet() throws IOException {
        com.github.miachm.sods.Sheet sheet = new com.github.miachm.sods.Sheet("Data", 3, 3);
        sheet.getDataRange()
                .setValues("item", "age", "value", "deaths", LocalDate.of(2024, 9, 5), 12.5, "deaths", "10-14", 25);
        SpreadSheet book = new SpreadSheet();
        book.appendSheet(sheet);
        book.save(folder.resolve("book").toFile());
        assertThat(StudyFiles.open(folder.resolve("book")).study().figures()).isEqualTo(EXPECTED);
        assertThat(printed(folder.resolve("book")).rows().text("cell").get(1)).isEqualTo("Data!C3");
    }

    @Test
    void aRaisedFootnoteIsNoDigitAndMergedLabelsHoldForEveryCell() throws IOException {
        Path file = Workbooks.edit(folder.resolve("book.xlsx"), book -> {
            XSSFSheet sheet = Workbooks.sheet(
                    book,
                    "T",
                    Workbooks.row("Area", "Age", "Males"),
                    Workbooks.row(null, null, "a", "b"),
                    Workbooks.row("North", "0-4", 1, 2),
                    Workbooks.row(null, "5+", 3));
            List.of("C1:D1", "A3:A4", "A1:A2").forEach(block -> sheet.addMergedRegion(CellRangeAddress.valueOf(block)));
            XSSFFont raised = book.createFont();
            raised.setTypeOffset(Font.SS_SUPER);
            XSSFRichTextString text = new XSSFRichTextString("1234");
            text.append("1", raised);
            Workbooks.cell(sheet, "D4").setCellValue(text);
        });
        FigureTable rows = printed(file).rows();
        assertThat(rows.select(rows.columns(), row -> row == 3))
                .isEqualTo(Tables.of("Area,age,sex,heading,value,cell,note\nNorth,5+,Males,b,1234,T!D4,Flag \u00b9"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,S\u00f6dermanland",
        "windows-1250,Ma\u0142opolskie",
        "UTF-16LE,\u0141\u00f3d\u017a",
        "UTF-8,\u6771\u4eac",
        "windows-1251,\u041c\u043e\u0441\u043a\u043e\u0432\u0441\u043a\u0430\u044f \u043e\u0431\u043b\u0430\u0441\u0442\u044c"
    })
    void judgesAnEncodingAndSaysSo(String encoding, String label) throws IOException {
        Import reading = printed(Files.write(
                folder.resolve("in.csv"), ("Area;2020\r" + label + ";12\r").getBytes(Charset.forName(encoding))));
        assertThat(reading.rows().text("Area").get(0)).isEqualTo(label);
        assertThat(reading.problems()).hasSize(encoding.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void badFilesAreNamedForWhatTheyAre() throws IOException {
        byte[] sound = Files.readAllBytes(oldWorkbook());
        assertRefused(
                Files.write(folder.resolve("cut.xls"), Arrays.copyOf(sound, sound.length / 2)),
                "cut.xls",
                "damaged or cut short");
        Biff8EncryptionKey.setCurrentUserPassword("invented");
        Path locked;
        try {
            locked = oldWorkbook();
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(locked, "encrypted", "no password");
        assertRefused(ods("<table-row>"), "damaged or cut short");
        assertRefused(
                Files.write(
                        folder.resolve("a.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13}),
                "neither text nor");
        assertRefused(Files.writeString(folder.resolve("cut.csv"), "Area,2020\nNorth,1\n\"Sou"), "line 3", "cut short");
        assertThat(printed(Files.writeString(folder.resolve("prose.txt"), "Only words, and no table.\n"))
                        .problems())
                .singleElement()
                .satisfies(problem -> assertThat(problem.message()).contains("no table of numbers"));
    }

    @Test
    void aTextFileThatBreaksOffIsRefused() throws IOException {
        assertRefused(
                Files.writeString(folder.resolve("cut.csv"), "Area,2020,2021\nNorth,120,130\nSouth,14"),
                "line 3",
                "cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "30.06.1970,1970-06-30",
        "6/30/1970,1970-06-30",
        "30 Jun 1970,1970-06-30",
        "1970/06/30,1970-06-30",
        "1/7/1970,1/7/1970"
    })
    void aFiguresTableMayHaveLocalDatesThatLeaveNoDoubt(String printed, String time) throws IOException {
        Path file = Files.writeString(folder.resolve("figures.csv"), "item,time,value\npopulation," + printed + ",1\n");
        assertThat(StudyFiles.open(file).study().figures().text("time").get(0)).isEqualTo(time);
    }

    @Test
    void repeatedCellsAreCountedBeforeTheyAreMade() throws IOException {
        assertRefused(
                ods(
                        "<table-row t:number-rows-repeated='1000000'><table-cell t:number-columns-repeated='16000' t:value='1'/></table-row>"),
                "more than 10 million cells");
        String thousand = "\"a\",".repeat(999) + "\"a\";";
        assertRefused(
                Files.writeString(
                        folder.resolve("huge.px"),
                        "MATRIX=\"m\";STUB=\"a\",\"a\",\"a\";VALUES(\"a\")=" + thousand + "DATA=1;"),
                "more than 10 million cells");
    }
}
