package org.graunt.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.jspecify.annotations.Nullable;

/** Streams sheets into a new workbook. Text is always a string cell, formatted so that Excel leaves it as text. */
final class XlsxWriter implements AutoCloseable {
    private static final SpreadsheetVersion EXCEL = SpreadsheetVersion.EXCEL2007;
    private static final int NARROWEST = 10;
    private static final int WIDEST = 50;
    private static final int WIDTH_OF_A_CHARACTER = 256;

    private final String name;
    private final String remedy;
    private final SXSSFWorkbook book = new SXSSFWorkbook();
    private final CellStyle label = textStyle();
    private final CellStyle heading = textStyle();
    private final CellStyle paragraph = textStyle();
    private final CellStyle quantity = book.createCellStyle();

    /**
     * Starts a workbook.
     *
     * @param remedy what to tell the user if the content is too large for one
     */
    XlsxWriter(String name, String remedy) {
        this.name = name;
        this.remedy = remedy;
        book.setZip64Mode(Zip64Mode.AsNeeded);
        book.setEscapeLiteralUnicodeSequences(false);
        book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Graunt");
        Font bold = book.createFont();
        bold.setBold(true);
        heading.setFont(bold);
        heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        paragraph.setWrapText(true);
        paragraph.setVerticalAlignment(VerticalAlignment.TOP);
        quantity.setAlignment(HorizontalAlignment.LEFT);
        quantity.setVerticalAlignment(VerticalAlignment.TOP);
    }

    /** Adds a sheet that holds a table, with a frozen header and a filter. */
    void addTable(String title, FigureTable table) throws IOException {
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
        new Rows(sheet, label, book.getCellStyleAt(0)).table(table);
        if (!columns.isEmpty()) {
            sheet.setAutoFilter(new CellRangeAddress(0, table.size(), 0, columns.size() - 1));
        }
    }

    /** Adds a sheet of wrapped text, with columns of the given widths in characters. */
    SheetWriter addForm(String title, int... widths) {
        SXSSFSheet sheet = createSheet(title);
        for (int c = 0; c < widths.length; c++) {
            sheet.setColumnWidth(c, widths[c] * WIDTH_OF_A_CHARACTER);
        }
        return new Rows(sheet, paragraph, quantity);
    }

    /** Writes the workbook, which opens at its last sheet. */
    void writeTo(Path file) throws IOException {
        int last = book.getNumberOfSheets() - 1;
        book.setActiveSheet(last);
        book.setSelectedTab(last);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            book.write(out);
        }
        try (ZipFile written = new ZipFile(file.toFile())) {
            if (XlsxFile.isTooLarge(written)) {
                throw tooLarge("the workbook would be too large to open again.");
            }
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private SXSSFSheet createSheet(String title) {
        SXSSFSheet sheet = book.createSheet(title);
        sheet.createFreezePane(0, 1);
        return sheet;
    }

    private CellStyle textStyle() {
        CellStyle style = book.createCellStyle();
        style.setDataFormat((short) BuiltinFormats.getBuiltinFormat("@"));
        return style;
    }

    private DataException tooLarge(String fault) {
        return new DataException(name, fault, remedy);
    }

    private final class Rows implements SheetWriter {
        private final SXSSFSheet sheet;
        private final CellStyle textStyle;
        private final CellStyle numberStyle;
        private @Nullable SXSSFRow current;
        private int row;
        private int column;

        Rows(SXSSFSheet sheet, CellStyle textStyle, CellStyle numberStyle) {
            this.sheet = sheet;
            this.textStyle = textStyle;
            this.numberStyle = numberStyle;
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
                cell(row == 0 ? heading : textStyle).setCellValue(escaped);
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
            current = null;
            row++;
            column = 0;
        }

        private SXSSFCell cell(CellStyle style) {
            if (current == null) {
                current = sheet.createRow(row);
            }
            SXSSFCell cell = current.createCell(column);
            cell.setCellStyle(style);
            return cell;
        }
    }
}
