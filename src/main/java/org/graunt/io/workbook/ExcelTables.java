package org.graunt.io.workbook;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTableColumn;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTTableColumns;

/**
 * The Excel tables that the user has made of sheets that a save writes afresh. Excel wants to repair a workbook in which a
 * table's column names differ from its header cells, or a formula names a table or a column that is not there.
 */
public final class ExcelTables {
    private static final int LONGEST_NAME = 255;

    private final XSSFWorkbook book;

    /** Each table's column names before the save. */
    private final Map<String, Set<String>> before;

    public ExcelTables(XSSFWorkbook book) {
        this.book = book;
        before = columnNames();
    }

    /**
     * Gives a sheet's table the columns that are about to be written. Columns keep the user's spelling, such as "To region"
     * for {@code to_region}, so that her formulas, pivot tables and queries still find them.
     *
     * @param reading the columns that Graunt takes some headings for
     * @return the headings to write
     */
    List<String> head(String title, List<String> columns, UnaryOperator<List<String>> reading) {
        XSSFSheet sheet = book.getSheet(title);
        // The rows now fill the sheet, and tables may not overlap.
        sheet.getTables().stream().skip(canHead(columns) ? 1 : 0).toList().forEach(sheet::removeTable);
        if (sheet.getTables().isEmpty()) {
            return columns;
        }
        XSSFTable table = sheet.getTables().get(0);
        List<String> hers = namesIn(table);
        List<String> meant = reading.apply(hers);
        List<String> spelt = columns.stream()
                .map(column -> meant.contains(column) ? hers.get(meant.indexOf(column)) : column)
                .toList();
        List<String> headings = canHead(spelt) && reading.apply(spelt).equals(columns) ? spelt : columns;
        rename(table.getCTTable(), hers, headings);
        detachQuery(table);
        return headings;
    }

    /** Makes a sheet's table cover so many rows under its header. False if the sheet has none. */
    boolean cover(String title, int rows) {
        List<XSSFTable> tables = book.getSheet(title).getTables();
        if (tables.isEmpty()) {
            return false;
        }
        CTTable table = tables.get(0).getCTTable();
        int columns = table.getTableColumns().sizeOfTableColumnArray();
        table.setRef(new CellRangeAddress(0, Math.max(1, rows), 0, columns - 1).formatAsString());
        table.setHeaderRowCount(1);
        table.setTotalsRowCount(0);
        if (table.isSetSortState()) {
            table.unsetSortState();
        }
        table.setAutoFilter(CTAutoFilter.Factory.newInstance());
        table.getAutoFilter().setRef(table.getRef());
        return true;
    }

    /** Puts #REF! where a formula names a table or a column that is gone, as Excel does, and gives a sentence for each. */
    public List<String> markLostReferences() {
        Map<String, Set<String>> after = columnNames();
        if (before.entrySet().stream()
                .allMatch(table -> after.getOrDefault(table.getKey(), Set.of()).containsAll(table.getValue()))) {
            return List.of();
        }
        Set<String> notes = new LinkedHashSet<>();
        WorkbookFormulas.replaceTableReferences(book, reference -> {
            Set<String> left = after.get(reference.table());
            if (!before.containsKey(reference.table()) || (left != null && left.containsAll(reference.columns()))) {
                return reference.text();
            }
            notes.add("Your formulas now have #REF! in place of " + reference.text() + ", since that "
                    + (left == null ? "Excel table could not be kept." : "column is no longer in the study."));
            return "#REF!";
        });
        return List.copyOf(notes);
    }

    /** Excel ignores the letter case of both kinds of name. */
    private Map<String, Set<String>> columnNames() {
        Map<String, Set<String>> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        book.forEach(sheet -> ((XSSFSheet) sheet)
                .getTables()
                .forEach(table -> tables.put(table.getCTTable().getDisplayName(), inAnyCase(namesIn(table)))));
        return tables;
    }

    private static Set<String> inAnyCase(List<String> names) {
        Set<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        set.addAll(names);
        return set;
    }

    private static List<String> namesIn(XSSFTable table) {
        return table.getCTTable().getTableColumns().getTableColumnList().stream()
                .map(column -> XlsxText.unescape(column.getName()))
                .toList();
    }

    private static boolean canHead(List<String> names) {
        return !names.isEmpty()
                && inAnyCase(names).size() == names.size()
                && names.stream().allMatch(name -> !name.isEmpty() && name.length() <= LONGEST_NAME);
    }

    /** A column that stays keeps its number, by which slicers know it. */
    private static void rename(CTTable table, List<String> old, List<String> headings) {
        List<Long> ids = table.getTableColumns().getTableColumnList().stream()
                .map(CTTableColumn::getId)
                .toList();
        long nextId = ids.stream().mapToLong(Long::longValue).max().orElse(0) + 1;
        table.setTableColumns(CTTableColumns.Factory.newInstance());
        table.getTableColumns().setCount(headings.size());
        for (String heading : headings) {
            CTTableColumn column = table.getTableColumns().addNewTableColumn();
            column.setId(old.contains(heading) ? ids.get(old.indexOf(heading)) : nextId++);
            column.setName(XlsxText.escape(heading).replace("\n", "_x000a_").replace("\t", "_x0009_"));
        }
    }

    /** The rows of a table that a query used to fill are now the study's. */
    private static void detachQuery(XSSFTable table) {
        if (table.getCTTable().isSetTableType()) {
            table.getCTTable().unsetTableType();
            if (table.getCTTable().isSetConnectionId()) {
                table.getCTTable().unsetConnectionId();
            }
            table.getPackagePart().clearRelationships();
        }
    }
}
