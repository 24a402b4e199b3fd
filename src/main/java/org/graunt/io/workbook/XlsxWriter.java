package org.graunt.io.workbook;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.report.Report;
import org.graunt.io.report.sheets.CellStyles;
import org.graunt.io.report.sheets.ResultSheets;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.Headings;
import org.graunt.io.sheet.SheetWriter;
import org.graunt.numeric.Cancellation;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellStyle;

/** Streams sheets into a workbook. Text is always a string cell, formatted so that Excel leaves it as text. */
public final class XlsxWriter implements AutoCloseable {
    static final String CREATOR = "Graunt";

    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
    private static final int ROWS_BETWEEN_REPORTS = 256;
    private static final int NARROWEST = 10;
    private static final int WIDEST = 50;
    private static final int WIDTH_OF_A_CHARACTER = 256;

    static {
        PoiSettings.apply();
    }

    private final String name;
    private final String remedy;
    private final Cancellation cancellation;
    private final SXSSFWorkbook book;
    private final CellStyles styles;
    private final ExcelTables tables;
    private final List<Rows> forms = new ArrayList<>();
    private String front = "";

    /**
     * Starts a workbook.
     *
     * @param remedy what to tell the user if the content is too large for one
     */
    public XlsxWriter(String name, String remedy, Cancellation cancellation) {
        this(name, remedy, cancellation, new XSSFWorkbook());
    }

    private XlsxWriter(String name, String remedy, Cancellation cancellation, XSSFWorkbook empty) {
        this(name, remedy, cancellation, empty, new ExcelTables(empty));
        book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator(CREATOR);
        // Some readers warn of a workbook that has no default style.
        CTCellStyle normal = book.getXSSFWorkbook()
                .getStylesSource()
                .getCTStylesheet()
                .addNewCellStyles()
                .addNewCellStyle();
        normal.setName("Normal");
        normal.setXfId(0);
        normal.setBuiltinId(0);
    }

    /** Adds to a workbook. A sheet of it that is written again must have no rows. */
    public XlsxWriter(String name, String remedy, Cancellation cancellation, XSSFWorkbook start, ExcelTables tables) {
        this.tables = tables;
        this.name = name;
        this.remedy = remedy;
        this.cancellation = cancellation;
        book = new SXSSFWorkbook(start);
        book.setZip64Mode(Zip64Mode.AsNeeded);
        book.setEscapeLiteralUnicodeSequences(false);
        styles = new CellStyles(start);
    }

    /** Adds a sheet that holds a table, with a frozen header and a filter. */
    public void addTable(String title, FigureTable table) throws IOException {
        List<String> columns = table.columns();
        if (table.size() >= EXCEL.getMaxRows()) {
            throw tooLarge(String.format(
                    Locale.ROOT,
                    "a sheet holds %,d figures at most, and there are %,d.",
                    EXCEL.getMaxRows() - 1,
                    table.size()));
        }
        if (columns.size() > EXCEL.getMaxColumns()) {
            throw tooLarge("there are more columns than a sheet holds.");
        }
        SXSSFSheet sheet = createSheet(title);
        front = title;
        CellStyle label = styles.label();
        for (int c = 0; c < columns.size(); c++) {
            String column = columns.get(c);
            int longest = NARROWEST;
            if (!Columns.isNumeric(column)) {
                sheet.setDefaultColumnStyle(c, label);
                longest = table.text(column).dictionary().stream()
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
            }
            // The filter's button covers the end of the heading.
            int width = Math.max(NARROWEST, Math.max(longest + 2, column.length() + 4));
            sheet.setColumnWidth(c, Math.min(width, WIDEST) * WIDTH_OF_A_CHARACTER);
        }
        new Rows(sheet, label, book.getCellStyleAt(0), table.size() + 1, Headings::of).table(table);
        if (!tables.cover(title, table.size()) && !columns.isEmpty()) {
            sheet.setAutoFilter(new CellRangeAddress(0, table.size(), 0, columns.size() - 1));
        }
    }

    /** Adds the computed sheets at a place among the others, and makes the workbook open at the first of them. */
    public void addResults(Report report, int place) {
        List<String> titles = ResultSheets.add(report, book, styles, XlsxText::escape);
        for (int index = 0; index < titles.size(); index++) {
            book.setSheetOrder(titles.get(index), place + index);
        }
        front = titles.get(0);
    }

    /** Adds a sheet of wrapped text, with columns of the given widths in characters. */
    public SheetWriter addForm(String title, int... widths) {
        SXSSFSheet sheet = createSheet(title);
        for (int c = 0; c < widths.length; c++) {
            sheet.setColumnWidth(c, widths[c] * WIDTH_OF_A_CHARACTER);
        }
        Rows form = new Rows(sheet, styles.paragraph(), styles.quantity(), Double.NaN, Headings::ofAnnex);
        forms.add(form);
        return form;
    }

    /** Writes the workbook, which opens at its results or else at its table. */
    public void writeTo(Path file) throws IOException {
        forms.forEach(form -> tables.cover(form.sheet.getSheetName(), form.row - 1));
        int first = book.getSheetIndex(front);
        book.setSheetVisibility(first, SheetVisibility.VISIBLE);
        book.setActiveSheet(first);
        book.setSelectedTab(first);
        book.getXSSFWorkbook()
                .getCTWorkbook()
                .getBookViews()
                .getWorkbookViewArray(0)
                .setFirstSheet(0);
        cancellation.check("Compressing " + name, Double.NaN);
        try (OutputStream out = new BufferedOutputStream(cancellable(Files.newOutputStream(file)))) {
            book.write(out);
        } catch (IOException e) {
            // POI complains of the archive that a cancellation left unfinished.
            cancellation.check();
            throw e;
        }
        try (ZipFile written = new ZipFile(file.toFile())) {
            if (XlsxFile.isTooLarge(written)) {
                throw tooLarge("the workbook would be too large to open again.");
            }
        }
    }

    private OutputStream cancellable(OutputStream file) {
        return new FilterOutputStream(file) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                cancellation.check();
                out.write(bytes, offset, length);
            }
        };
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private SXSSFSheet createSheet(String title) {
        SXSSFSheet sheet = book.getSheet(title) == null ? book.createSheet(title) : book.getSheet(title);
        sheet.createFreezePane(0, 1);
        return sheet;
    }

    private DataException tooLarge(String fault) {
        return new DataException(name, fault, remedy);
    }

    private final class Rows implements SheetWriter {
        private final SXSSFSheet sheet;
        private final CellStyle textStyle;
        private final CellStyle numberStyle;

        /** How many there will be, or NaN. */
        private final double size;

        /** The columns that some headings are read as. */
        private final UnaryOperator<List<String>> reading;

        private @Nullable SXSSFRow current;
        private int row;
        private int column;

        Rows(
                SXSSFSheet sheet,
                CellStyle textStyle,
                CellStyle numberStyle,
                double size,
                UnaryOperator<List<String>> reading) {
            this.reading = reading;
            this.size = size;
            this.sheet = sheet;
            this.textStyle = textStyle;
            this.numberStyle = numberStyle;
        }

        @Override
        public void header(List<String> headings) throws IOException {
            SheetWriter.super.header(row == 0 ? tables.head(sheet.getSheetName(), headings, reading) : headings);
        }

        @Override
        public void text(String text) {
            if (!text.isEmpty()) {
                String escaped = XlsxText.escape(text);
                if (escaped.length() > EXCEL.getMaxTextLength()) {
                    throw tooLarge("the text " + Cell.ofText(text).quoted() + " for " + sheet.getSheetName() + ", "
                            + new CellReference(row, column).formatAsString()
                            + " is longer than the 32,767 characters that a cell holds.");
                }
                cell(row == 0 ? styles.heading() : textStyle).setCellValue(escaped);
            }
            column++;
        }

        @Override
        public void number(double number) {
            if (!Double.isNaN(number)) {
                cell(numberStyle).setCellValue(number);
            }
            column++;
        }

        @Override
        public void endRow() {
            if (row % ROWS_BETWEEN_REPORTS == 0) {
                cancellation.check("Writing " + name, row / size);
            }
            current = null;
            row++;
            column = 0;
        }

        private SXSSFCell cell(CellStyle style) {
            if (row > EXCEL.getLastRowIndex() || column > EXCEL.getLastColumnIndex()) {
                throw tooLarge(sheet.getSheetName() + " has more rows or columns than a sheet holds.");
            }
            if (current == null) {
                current = sheet.createRow(row);
            }
            SXSSFCell cell = current.createCell(column);
            cell.setCellStyle(style);
            return cell;
        }
    }
}
