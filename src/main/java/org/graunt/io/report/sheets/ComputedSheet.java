package org.graunt.io.report.sheets;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFCell;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.graunt.io.report.Look;
import org.graunt.io.report.ReportCell;
import org.graunt.io.report.Table;
import org.graunt.io.report.sheets.CellStyles.Placing;

/** A sheet of results, written from the top down. It is marked in its first cell, and protected with no password. */
public final class ComputedSheet {
    private static final String MARK = "Computed by Graunt.";
    private static final int CHARACTER = 256;
    private static final int WIDEST = 70;
    private static final int WIDEST_HEADING = 18;
    private static final int MEASURED_ROWS = 2000;
    private static final int FEWEST_FILTERED_ROWS = 20;
    private static final int WIDEST_PORTRAIT = 110;
    private static final int TALLEST_ROW = 409;
    private static final int WIDEST_PAGE = 230;

    /** Excel shows longer text as hashes in a cell that is formatted as text. */
    private static final int LONGEST_FORMATTED_TEXT = 255;

    /** An escaped character takes seven, and longer text is cut short. */
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength() / 7;

    private final SXSSFSheet sheet;
    private final CellStyles styles;
    private final UnaryOperator<String> escape;
    private SXSSFRow row;

    ComputedSheet(SXSSFSheet sheet, CellStyles styles, UnaryOperator<String> escape) {
        this.sheet = sheet;
        this.styles = styles;
        this.escape = escape;
        sheet.enableLocking();
        sheet.lockFormatColumns(false);
        sheet.lockFormatRows(false);
        sheet.lockAutoFilter(false);
        sheet.setDisplayGridlines(false);
        sheet.setTabColor(new XSSFColor(new byte[] {-1, 0x09, 0x69, (byte) 0xDA}, null));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
        row = sheet.createRow(0);
        text(0, MARK + " A save writes " + quoted(name()) + " afresh. Change the sheet Figures, or a copy of this one.")
                .setCellStyle(styles.of(Look.MUTED, CellStyles.TEXT, Placing.LEFT, 9));
    }

    /** Whether a sheet is one of these. The mark names its sheet, so a copy or a renamed one belongs to the user. */
    public static boolean isMarked(String title, String firstCell) {
        return firstCell.startsWith(MARK) && firstCell.contains(quoted(title));
    }

    private static String quoted(String title) {
        return '"' + title + '"';
    }

    SXSSFSheet sheet() {
        return sheet;
    }

    String name() {
        return sheet.getSheetName();
    }

    /** Starts the next row, and gives its index. */
    int nextRow() {
        row = sheet.createRow(row.getRowNum() + 1);
        return row.getRowNum();
    }

    void heading(String text, int points) {
        nextRow();
        row.setHeightInPoints(1.5f * points);
        text(0, text).setCellStyle(styles.of(Look.STRONG, CellStyles.TEXT, Placing.LEFT, points));
    }

    SXSSFCell line(String text, Look look) {
        nextRow();
        SXSSFCell cell = text(0, text);
        cell.setCellStyle(style(text, look, Placing.LEFT));
        return cell;
    }

    /** Wraps text in the first column. Its height is estimated, since programs differ in whether they work it out. */
    void paragraph(String text, Look look) {
        line(text, look).setCellStyle(style(text, look, Placing.WRAPPED));
        double characters = (double) sheet.getColumnWidth(0) / CHARACTER;
        double lines = text.lines()
                .mapToDouble(part -> Math.ceil((part.length() + 1) / characters))
                .sum();
        row.setHeightInPoints((float) Math.min(TALLEST_ROW, 15 * lines + 5));
    }

    void label(int column, String text, Look look) {
        text(column, text).setCellStyle(style(text, look, Placing.RULED_LEFT));
    }

    SXSSFCell number(int column, double number, String format, Look look) {
        SXSSFCell cell = row.createCell(column);
        cell.setCellStyle(styles.of(look, format, Placing.RULED_RIGHT, CellStyles.POINTS));
        if (Double.isFinite(number)) {
            cell.setCellValue(number);
        }
        return cell;
    }

    void width(int column, int characters) {
        sheet.setColumnWidth(column, characters * CHARACTER);
    }

    /** Fills the sheet with one table, whose headings and labels stay in view and repeat on each printed page. */
    void fill(Table table) {
        heading(table.title(), 13);
        line(table.note(), Look.MUTED);
        int top = nextRow();
        SumFormula formula = new SumFormula(table, top + 1);
        int[] widths = table.headings().stream()
                .mapToInt(heading -> Math.min(heading.text().length(), WIDEST_HEADING) + 3)
                .toArray();
        write(table.headings(), formula);
        boolean list = true;
        for (int index = 0; index < table.size(); index++) {
            List<ReportCell> cells = table.row().apply(index);
            if (table.isHeading(cells)) {
                nextRow();
                row.setHeightInPoints(index == 0 ? 18 : 30);
                text(0, cells.get(0).text()).setCellStyle(styles.of(Look.STRONG, CellStyles.TEXT, Placing.LOW, 12));
                list = false;
                continue;
            }
            nextRow();
            write(cells, formula);
            for (int c = 0; c < cells.size() && index < MEASURED_ROWS; c++) {
                widths[c] = Math.max(widths[c], Math.min(cells.get(c).shown().length() + 3, WIDEST));
            }
        }
        int across = 0;
        for (int c = 0; c < widths.length; c++) {
            width(c, Math.max(9, widths[c]));
            across += Math.max(9, widths[c]);
        }
        // Labels such as 1970 are text on purpose, and sums leave out their neighbours on purpose.
        sheet.getWorkbook()
                .getXSSFWorkbook()
                .getSheet(name())
                .addIgnoredErrors(
                        new CellRangeAddress(top, top + table.size(), 0, widths.length - 1),
                        IgnoredErrorType.NUMBER_STORED_AS_TEXT,
                        IgnoredErrorType.TWO_DIGIT_TEXT_YEAR,
                        IgnoredErrorType.FORMULA,
                        IgnoredErrorType.FORMULA_RANGE);
        sheet.createFreezePane(table.labels(), top + 1);
        sheet.setRepeatingRows(new CellRangeAddress(top, top, -1, -1));
        if (across > WIDEST_PAGE && table.labels() > 0) {
            repeatColumns(table.labels());
        }
        sheet.getPrintSetup().setLandscape(across > WIDEST_PORTRAIT);
        sheet.getPrintSetup().setFitWidth((short) (1 + across / WIDEST_PAGE));
        if (list && table.size() >= FEWEST_FILTERED_ROWS) {
            sheet.setAutoFilter(new CellRangeAddress(top, top + table.size(), 0, widths.length - 1));
        }
    }

    /** Adds columns to the rows that repeat on each page. POI's own method fails if the sheet's name has a comma. */
    private void repeatColumns(int columns) {
        XSSFWorkbook book = sheet.getWorkbook().getXSSFWorkbook();
        String labels = "'" + name() + "'!$A:$" + CellReference.convertNumToColString(columns - 1);
        book.getNames(XSSFName.BUILTIN_PRINT_TITLE).stream()
                .filter(titles -> titles.getSheetIndex() == book.getSheetIndex(name()))
                .forEach(titles -> titles.setRefersToFormula(labels + "," + titles.getRefersToFormula()));
    }

    private void write(List<ReportCell> cells, SumFormula formula) {
        for (int c = 0; c < cells.size(); c++) {
            ReportCell entry = cells.get(c);
            if (entry.isNumber()) {
                SXSSFCell cell = number(c, entry.number(), entry.digits().excelFormat(), entry.look());
                if (!entry.terms().isEmpty()) {
                    formula.of(entry).ifPresent(cell::setCellFormula);
                    cell.setCellValue(entry.number());
                }
            } else {
                Placing placing = entry.alignedRight() ? Placing.RULED_RIGHT : Placing.RULED_LEFT;
                text(c, entry.text()).setCellStyle(style(entry.text(), entry.look(), placing));
            }
        }
    }

    private CellStyle style(String text, Look look, Placing placing) {
        String format = text.length() > LONGEST_FORMATTED_TEXT ? CellStyles.GENERAL : CellStyles.TEXT;
        return styles.of(look, format, placing, CellStyles.POINTS);
    }

    private SXSSFCell text(int column, String text) {
        SXSSFCell cell = row.createCell(column);
        if (!text.isEmpty()) {
            cell.setCellValue(
                    escape.apply(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "\u2026" : text));
        }
        return cell;
    }
}
