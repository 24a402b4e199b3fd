package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graunt.io.Workbooks.cell;
import static org.graunt.io.Workbooks.format;
import static org.graunt.io.Workbooks.row;
import static org.graunt.io.Workbooks.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.graunt.Tables;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxReadingTest {
    private static final String FIRST_SHEET = "xl/worksheets/sheet1.xml";

    @TempDir
    Path folder;

    /** A workbook with one figure, in row 2, after a change to its sheet. */
    private Path book(Consumer<XSSFSheet> change) throws IOException {
        return Workbooks.edit(
                folder.resolve("book.xlsx"),
                book -> change.accept(sheet(
                        book,
                        "Data",
                        row("Item", "time", "age", "area", "value", "cv"),
                        row("births", 1970, 7, 42, 12.5, 0.05))));
    }

    private static FigureTable read(Path file) {
        return StudyFiles.open(file).study().figures();
    }

    private static void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(DataException.class).hasMessageContainingAll(words);
    }

    @Test
    void numbersInLabelColumnsReadAsTheyAreShown() throws IOException {
        FigureTable table = read(book(sheet -> {
            format(sheet, "D2", "00000");
            format(sheet, "E2", "#,##0");
            format(sheet, "F2", "0%");
        }));
        assertThat(table).isEqualTo(Tables.of("item,time,age,area,value,cv\nbirths,1970,7,00042,12.5,0.05"));
        assertThat(table.location(0)).isEqualTo("book.xlsx, Data, row 2");
    }

    @ParameterizedTest
    @CsvSource({"false, 25749, 1970-06-30", "true, 24287, 1970-06-30", "false, 1, 1900-01-01"})
    void datesBecomeIsoDatesInBothSystems(boolean from1904, int serial, String date) throws IOException {
        Path file = book(sheet -> {
            sheet.getWorkbook().getCTWorkbook().getWorkbookPr().setDate1904(from1904);
            cell(sheet, "B2").setCellValue(serial);
            format(sheet, "B2", "dd/mm/yyyy");
        });
        assertThat(read(file).text("time").get(0)).isEqualTo(date);
    }

    @Test
    void datesInPlaceOfAgesAndNumbersAreRefused() throws IOException {
        assertRefused(
                book(sheet -> List.of("C2", "E2").forEach(address -> format(sheet, address, "d-mmm"))),
                "Data, C2: the age is a date",
                "format the column as Text",
                "Data, E2: the value is a date");
    }

    @Test
    void aDateInAnotherClassificationIsPointedOut() throws IOException {
        assertThat(StudyFiles.open(book(sheet -> format(sheet, "D2", "d-mmm"))).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("D2", "1900-02-11"));
    }

    @Test
    void formulasGiveTheirCachedValues() throws IOException {
        FigureTable table = read(book(sheet -> {
            cell(sheet, "D2").setCellFormula("\"No\"&\"rth\"");
            cell(sheet, "E2").setCellFormula("C2*3");
            cell(sheet, "F2").setCellFormula("\"\"");
            sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
        }));
        assertThat(table).isEqualTo(Tables.of("item,time,age,area,value,cv\nbirths,1970,7,North,21,"));
    }

    @Test
    void formulasWithNoResultAndErrorsAreRefused() throws IOException {
        assertRefused(
                book(sheet -> {
                    cell(sheet, "D2").setCellErrorValue(FormulaError.NA);
                    cell(sheet, "E2").setBlank();
                    cell(sheet, "E2").setCellFormula("C2*3");
                }),
                "D2: the cell holds the error #N/A",
                "E2: the formula has never been calculated");
    }

    @Test
    void aPlaceholderZeroIsNotAResult() throws IOException {
        Path file = book(sheet -> {
            cell(sheet, "E2").setCellValue(0);
            cell(sheet, "E2").setCellFormula("C2*3");
            sheet.getWorkbook().getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
        });
        assertRefused(file, "E2: the formula has never been calculated");
    }

    @Test
    void numbersStoredAsTextAreNotGuessed() throws IOException {
        Path file = book(sheet -> cell(sheet, "E2").setCellValue("1.234"));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(AmbiguousFileException.class)
                .hasMessageContaining("E2");
    }

    @Test
    void mergedFiguresAreRefused() throws IOException {
        assertRefused(book(sheet -> sheet.addMergedRegion(CellRangeAddress.valueOf("E2:E3"))), "E2:E3", "Unmerge");
    }

    @Test
    void findsTheOneSheetOfFiguresUnderItsTitle() throws IOException {
        Path file = Workbooks.edit(folder.resolve("misnamed.csv"), book -> {
            sheet(book, "Notes", row("item", "remark"));
            sheet(book, "Table 1", row("Births"), row(), row(null, "item", "value"), row(null, "births", 3))
                    .addMergedRegion(CellRangeAddress.valueOf("A1:C1"));
        });
        assertThat(read(file)).isEqualTo(Tables.of("item,value\nbirths,3"));
        assertThat(StudyFiles.open(file).overwritable()).isFalse();

        Workbooks.edit(file, book -> sheet(book, "Table 2", row("value", "item")));
        assertRefused(file, "several sheets", "\"Table 1\", \"Table 2\"");
        Workbooks.edit(file, book -> List.of(2, 1).forEach(book::removeSheetAt));
        assertRefused(file, "no sheet", "\"Notes\"");
    }

    @Test
    void readsRichTextAndCellsWithoutAddressesHoweverWellTheyCompress() throws IOException {
        Path file = book(sheet -> {});
        Map<String, String> parts = Workbooks.unzip(file);
        String second = "<row><c t='inlineStr'><is><r><t>dea</t></r><r><t>ths</t></r><rPh><t>x</t></rPh></is></c>"
                + "<c t='d'><v>1971-06-30T00:00:00</v></c><c/><c t='b'><v>1</v></c><c><v>1E3</v></c></row>";
        parts.put(
                FIRST_SHEET,
                parts.get(FIRST_SHEET).replace("</sheetData>", second + " ".repeat(2_000_000) + "</sheetData>"));
        assertThat(read(Workbooks.zip(file, parts)))
                .isEqualTo(Tables.of(
                        "item,time,age,area,value,cv\nbirths,1970,7,42,12.5,0.05\ndeaths,1971-06-30,,TRUE,1000,"));
    }

    @Test
    void refusesAWorkbookThatDeclaresAHugeUnpackedSize() throws IOException {
        Path file = book(sheet -> {});
        byte[] bytes = Files.readAllBytes(Workbooks.zip(file, Workbooks.unzip(file)));
        int directoryEntry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        bytes[directoryEntry + 27] = (byte) 0xf0; // the top byte of the unpacked size
        assertRefused(Files.write(file, bytes), "more than 2 GB", "CSV");
    }

    @Test
    void damageIsAMessageWhereverItFalls() throws IOException {
        Path file = book(sheet -> {});
        Map<String, String> parts = Workbooks.unzip(file);
        byte[] bytes = Files.readAllBytes(file);
        assertRefused(Files.write(file, Arrays.copyOf(bytes, bytes.length / 2)), "damaged or cut short");
        for (String name : List.of(
                FIRST_SHEET, "xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml", "[Content_Types].xml")) {
            Map<String, String> damaged = new LinkedHashMap<>(parts);
            damaged.put(name, parts.get(name).substring(0, parts.get(name).length() - 30));
            assertRefused(Workbooks.zip(file, damaged), "damaged or cut short");
            damaged.remove(name);
            assertRefused(Workbooks.zip(file, damaged), "damaged or cut short");
        }
    }

    @Test
    void aSheetThatFailsItsChecksumIsRefused() throws IOException {
        Path file = book(sheet -> {});
        byte[] bytes = Files.readAllBytes(Workbooks.zip(file, Workbooks.unzip(file)));
        int directoryName = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(FIRST_SHEET);
        bytes[directoryName - 30] ^= 1; // the checksum stands 30 bytes before the name
        assertRefused(Files.write(file, bytes), "damaged or cut short");
    }

    @Test
    void otherKindsOfFileAreNamed() throws IOException {
        Path file = folder.resolve("other.xlsx");
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            old.write(file.toFile());
        }
        assertRefused(file, "no sheet has a header", "import");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            container.createDocument(InputStream.nullInputStream(), "EncryptedPackage");
            container.writeFilesystem(out);
        }
        assertRefused(file, "encrypted", "no password");
        assertRefused(Workbooks.zip(file, Map.of("mimetype", "", "content.xml", "<text/>")), "no spreadsheet");
        assertRefused(Workbooks.zip(file, Map.of("figures.csv", "")), "zip archive");
        assertRefused(Files.writeString(file, "<!DOCTYPE html><table>"), "web page");
        assertRefused(
                Files.write(file, new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13}),
                "neither text nor");
        assertRefused(Files.writeString(file, ""), "empty");
        assertRefused(folder.resolve("absent.csv"), "absent.csv", "no such file");
        assertRefused(folder, "no figures.csv");
    }
}
