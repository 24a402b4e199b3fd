package org.graunt.io.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.sheet.Cell;
import org.graunt.io.sheet.CellLimit;
import org.graunt.io.sheet.HeldSheet;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.table.DataException;

/** Reads a workbook of Excel 97 to 2003. */
public final class XlsFile {
    private static final long MOST_BYTES = 128L << 20;

    private final HSSFWorkbook book;
    private final XlsxStyles styles;

    private XlsFile(HSSFWorkbook book) {
        this.book = book;
        styles = new XlsxStyles(book.getInternalWorkbook().isUsing1904DateWindowing());
        for (int i = 0; i < book.getNumCellStyles(); i++) {
            HSSFCellStyle style = book.getCellStyleAt(i);
            styles.add(style.getDataFormat(), Objects.requireNonNullElse(style.getDataFormatString(), ""));
        }
    }

    public static List<Sheet> read(Path file) throws IOException {
        PoiSettings.apply();
        String name = FileNames.nameOf(file);
        if (Files.size(file) > MOST_BYTES) {
            throw new DataException(name, "it is an .xls workbook of more than 128 MB.", FileKind.SAVE_AS);
        }
        try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")
                    && !container.getRoot().hasEntryCaseInsensitive("Book")) {
                throw new DataException(
                        name, "it is an Office document, but no workbook.", "Open an .xlsx or CSV file.");
            }
            return new XlsFile(new HSSFWorkbook(container.getRoot(), false)).sheets(name);
        } catch (DataException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw FileKind.encrypted(name);
        } catch (OldFileFormatException e) {
            throw FileFaults.fault(name, "it is a workbook of Excel 95 or earlier.", FileKind.SAVE_AS, e);
        } catch (IOException | RuntimeException e) {
            // POI signals damage to this format by unchecked exceptions of every kind.
            throw XlsxFile.damaged(name, e);
        }
    }

    private List<Sheet> sheets(String name) {
        List<Sheet> sheets = new ArrayList<>();
        CellLimit limit = new CellLimit();
        for (int s = 0; s < book.getNumberOfSheets(); s++) {
            HSSFSheet sheet = book.getSheetAt(s);
            List<Row> rows = new ArrayList<>();
            sheet.forEach(row -> {
                List<Cell> cells = new ArrayList<>();
                row.forEach(cell -> Row.put(cells, cell.getColumnIndex(), cell((HSSFCell) cell)));
                limit.count(cells.size(), name);
                rows.add(new Row(row.getRowNum() + 1, cells));
            });
            sheets.add(new HeldSheet(name, sheet.getSheetName(), rows, sheet.getMergedRegions(), Optional.empty()));
        }
        return sheets;
    }

    private Cell cell(HSSFCell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case NUMERIC ->
                Double.isFinite(cell.getNumericCellValue())
                        ? styles.cell(
                                cell.getNumericCellValue(), cell.getCellStyle().getIndex())
                        : Cell.ofError("#NUM!");
            case STRING -> Cell.ofText(text(cell.getRichStringCellValue()));
            case BOOLEAN -> Cell.ofText(cell.getBooleanCellValue() ? "TRUE" : "FALSE");
            case ERROR ->
                Cell.ofError(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Cell.BLANK;
        };
    }

    private String text(HSSFRichTextString rich) {
        StringBuilder text = new StringBuilder(rich.getString());
        for (int run = 0; run < rich.numFormattingRuns(); run++) {
            int from = rich.getIndexOfFormattingRun(run);
            int to = run + 1 < rich.numFormattingRuns() ? rich.getIndexOfFormattingRun(run + 1) : text.length();
            if (from < to
                    && to <= text.length()
                    && book.getFontAt(rich.getFontOfFormattingRun(run)).getTypeOffset() == Font.SS_SUPER) {
                text.replace(from, to, XlsxText.raise(text.substring(from, to)));
            }
        }
        return text.toString();
    }
}
