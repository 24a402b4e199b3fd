package org.graunt.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.Tables;
import org.graunt.io.ReportFiles.Origins;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsWorkbookTest {
    /** Only the deaths can move, so North's must become 4 and South's stay 5. */
    private static final Study TWO_REGIONS = Study.of(Tables.of("""
            item,time,region,to_region,value,sd
            population,2000,North,,100,0
            population,2000,South,,200,0
            population,2001,North,,103,0
            population,2001,South,,218,0
            births,2000,North,,10,0
            births,2000,South,,20,0
            deaths,2000,North,,10,2
            deaths,2000,South,,5,2
            moves,2000,North,South,7,0
            moves,2000,South,North,4,0
            """));

    @TempDir
    Path folder;

    private Path written(Study study, Origins origins) throws IOException {
        Path file = folder.resolve("results.xlsx");
        ReportFiles.write(study, file, origins, Cancellation.NEVER);
        ExcelRules.assertKept(file);
        return file;
    }

    private static List<XSSFCell> cells(XSSFWorkbook book, CellType type) {
        List<XSSFCell> found = new ArrayList<>();
        book.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> {
            if (cell.getCellType() == type) {
                found.add((XSSFCell) cell);
            }
        })));
        return found;
    }

    /** The cell with these labels in one view of a matrix. */
    private static XSSFCell at(XSSFSheet sheet, String view, String rowLabel, String columnLabel) {
        int start = rowOf(sheet, 0, view);
        int column = IntStream.range(1, sheet.getRow(3).getLastCellNum())
                .filter(c -> sheet.getRow(3).getCell(c).getStringCellValue().equals(columnLabel))
                .findFirst()
                .orElseThrow();
        return sheet.getRow(rowOf(sheet, start, rowLabel)).getCell(column);
    }

    private static int rowOf(XSSFSheet sheet, int start, String label) {
        return IntStream.rangeClosed(start, sheet.getLastRowNum())
                .filter(r -> sheet.getRow(r).getCell(0).getStringCellValue().startsWith(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aMatrixHasItsViewsSumsAndShading() throws IOException {
        try (XSSFWorkbook book = Workbooks.load(written(TWO_REGIONS, Origins.ROWS))) {
            XSSFSheet sheet = book.getSheet("Account 2000\u201301");
            XSSFCell deaths = at(sheet, "Balanced", "North", "Deaths");
            assertThat(deaths.getNumericCellValue()).isCloseTo(4, within(1e-9));
            assertThat(deaths.getCellStyle().getFillForegroundXSSFColor().getARGBHex())
                    .isEqualTo("FFF9B565");
            assertThat(deaths.getCellStyle().getDataFormatString()).isEqualTo("#,##0.0");
            assertThat(at(sheet, "Change", "North", "Deaths").getNumericCellValue())
                    .isEqualTo(-6);
            assertThat(at(sheet, "Raw", "North", "Discrepancy").getNumericCellValue())
                    .isEqualTo(6);
            assertThat(at(sheet, "Raw", "North", "South").getNumericCellValue()).isEqualTo(7);
            assertThat(at(sheet, "Raw", "Sum", "Deaths").getCellFormula()).contains("SUM(");
            assertThat(at(sheet, "Raw", "Closing", "Sum").getNumericCellValue()).isEqualTo(321);
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 4);

            at(sheet, "Balanced", "North", "South").setCellValue(9);
            FormulaEvaluator excel = book.getCreationHelper().createFormulaEvaluator();
            assertThat(excel.evaluate(at(sheet, "Balanced", "North", "Discrepancy"))
                            .getNumberValue())
                    .isEqualTo(2);
            assertThat(excel.evaluate(at(sheet, "Balanced", "Discrepancy", "South"))
                            .getNumberValue())
                    .isEqualTo(-2);
        }
    }

    @Test
    void originsCanStandInColumns() throws IOException {
        try (XSSFWorkbook book = Workbooks.load(written(TWO_REGIONS, Origins.COLUMNS))) {
            assertThat(at(book.getSheet("Account 2000\u201301"), "Raw", "South", "North")
                            .getNumericCellValue())
                    .isEqualTo(7);
        }
    }

    @Test
    void aStatedTotalIsNotCountedInTheSum() throws IOException {
        try (XSSFWorkbook book = Workbooks.load(written(Sample.REES_REGIONS.open(), Origins.ROWS))) {
            XSSFSheet sheet = book.getSheet("Account 1971\u201372");
            assertThat(at(sheet, "Balanced", "Sum", "Deaths").getNumericCellValue())
                    .isCloseTo(at(sheet, "Balanced", "Total", "Deaths").getNumericCellValue(), within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource({"rees-regions-1970-76.csv, ROWS", "rees-females-1961-66.csv, COLUMNS", "stone-marital-1978.csv, ROWS"})
    void everyFormulaGivesTheValueStoredWithIt(String example, Origins origins) throws IOException {
        try (XSSFWorkbook book = Workbooks.load(written(Study.of(Tables.reference(example)), origins))) {
            FormulaEvaluator excel = book.getCreationHelper().createFormulaEvaluator();
            assertThat(cells(book, CellType.FORMULA))
                    .isNotEmpty()
                    .allSatisfy(cell -> assertThat(excel.evaluate(cell).getNumberValue())
                            .as(cell.getSheet().getSheetName() + " " + cell.getReference())
                            .isCloseTo(cell.getNumericCellValue(), within(1e-7)));
        }
    }

    @Test
    void chartsAreNativeAndDrawTheNumbersOfTheirSheet() throws IOException {
        try (XSSFWorkbook book = Workbooks.load(written(TWO_REGIONS, Origins.ROWS))) {
            XSSFChart projection = book.getSheet("Charts").getDrawingPatriarch().getCharts().stream()
                    .filter(chart -> chart.getTitleText().getString().startsWith("Projected population"))
                    .findFirst()
                    .orElseThrow();
            String north = projection
                    .getChartSeries()
                    .get(0)
                    .getSeries(0)
                    .getValuesData()
                    .getFormula();
            CellRangeAddress range = CellRangeAddress.valueOf(north.replace("'Chart data'!", ""));
            assertThat(book.getSheet("Chart data")
                            .getRow(range.getFirstRow())
                            .getCell(range.getFirstColumn())
                            .getNumericCellValue())
                    .isEqualTo(103);
        }
    }

    @Test
    void itOpensAsTheStudyAndOnlyItsResultsAreProtected() throws IOException {
        Study study = AwkwardStudy.study();
        Path file = written(study, Origins.ROWS);
        OpenedStudy opened = StudyFiles.open(file);
        assertThat(opened.study()).isEqualTo(study);
        assertThat(opened.overwritable()).isTrue();
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertThat(book).allSatisfy(sheet -> {
                boolean computed = !sheet.getSheetName().matches("Graunt|Figures");
                assertThat(sheet.getProtect()).isEqualTo(computed);
                assertThat(sheet.getRow(0).getCell(0).getStringCellValue().startsWith("Computed by Graunt."))
                        .isEqualTo(computed);
            });
            assertThat(cells(book, CellType.FORMULA))
                    .allSatisfy(cell -> assertThat(cell.getCellFormula()).matches("(ROUND\\(|SUM\\(|[A-Z]+\\d).*"));
            assertThat(cells(book, CellType.STRING).stream()
                            .filter(cell -> cell.getSheet().getSheetName().startsWith("Account"))
                            .map(XSSFCell::getStringCellValue))
                    .containsAll(AwkwardStudy.LABELS);
        }
    }

    @Test
    void resultsAreNotTakenForFiguresWhenThoseAreRenamed() throws IOException {
        Path file = Workbooks.edit(
                written(TWO_REGIONS, Origins.ROWS), book -> book.setSheetName(book.getSheetIndex("Figures"), "Data"));
        assertThat(StudyFiles.open(file).study()).isEqualTo(TWO_REGIONS);
    }

    @Test
    void anAccountThatCannotBalanceIsShownRaw() throws IOException {
        Study stuck = TWO_REGIONS.withFigures(TWO_REGIONS.figures().toBuilder()
                .set(6, "sd", 0)
                .set(7, "sd", 0)
                .build());
        Path file = folder.resolve("stuck.xlsx");
        assertThat(ReportFiles.write(stuck, file, Origins.ROWS, Cancellation.NEVER))
                .anyMatch(Problem::isError);
        try (XSSFWorkbook book = Workbooks.load(file)) {
            assertThat(book.getSheet("Balanced figures")).isNull();
            assertThat(at(book.getSheet("Account 2000\u201301"), "Raw", "North", "Discrepancy")
                            .getNumericCellValue())
                    .isEqualTo(6);
        }
    }
}
