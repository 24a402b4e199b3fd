package org.graunt.io.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;

/**
 * Changes the references in the user's formulas. They are treated as text, because POI's parser refuses newer functions
 * and turns references to tables into fixed ranges.
 */
public final class WorkbookFormulas {
    /** The elements that hold formulas: of cells, charts, names, formats, validation and tables. */
    private static final Set<String> HOLDERS = Set.of(
            "f", "formula", "formula1", "formula2", "definedName", "calculatedColumnFormula", "totalsRowFormula");

    private static final String NAME = "[\\p{L}\\p{M}\\p{N}_.\\\\]++";

    /** Within brackets, an apostrophe makes the next character plain. */
    private static final String BRACKETED = "\\[((?:'.|[^\\[\\]'])*+)]";

    private static final Pattern COLUMN = Pattern.compile(BRACKETED, Pattern.DOTALL);

    /** Text in quotation marks, a reference into another workbook, a sheet's name, a table with its brackets, or any other name. */
    private static final Pattern TOKEN = Pattern.compile(
            "\"[^\"]*+\"|\\[\\d++](?:" + NAME + ")?!(?:" + NAME + ")?|(?<sheet>'(?:''|[^'])*+'|" + NAME + ")!|(?<table>"
                    + NAME + ")(?<columns>\\[(?:'.|[^\\[\\]']|" + BRACKETED + ")*+])|" + NAME,
            Pattern.DOTALL);

    /** A reference such as {@code Figures[value]}, and the columns that it names. */
    record TableReference(String text, String table, List<String> columns) {}

    private WorkbookFormulas() {}

    static void replaceTableReferences(XSSFWorkbook book, Function<TableReference, String> replacement) {
        rewrite(
                book,
                token -> token.group("table") == null
                        ? token.group()
                        : replacement.apply(new TableReference(
                                token.group(),
                                token.group("table"),
                                COLUMN.matcher(token.group("columns"))
                                        .results()
                                        .map(column -> column.group(1))
                                        .filter(name -> !name.isEmpty() && !name.startsWith("#"))
                                        .map(name -> name.replaceAll("(?s)'(.)", "$1"))
                                        .toList())));
    }

    /** Renames a sheet, also wherever a formula names it. */
    public static void renameSheet(XSSFWorkbook book, String title, String name) {
        book.getCTWorkbook()
                .getSheets()
                .getSheetArray(book.getSheetIndex(title))
                .setName(name);
        rewrite(book, token -> names(token, title) ? "'" + name.replace("'", "''") + "'!" : token.group());
    }

    /** Whether any formula reads a sheet. */
    public static boolean read(XSSFWorkbook book, String title) {
        AtomicBoolean found = new AtomicBoolean();
        rewrite(book, token -> {
            found.compareAndSet(false, names(token, title));
            return token.group();
        });
        return found.get();
    }

    private static boolean names(Matcher token, String title) {
        String sheet = token.group("sheet");
        return title.equalsIgnoreCase(sheet) || ("'" + title.replace("'", "''") + "'").equalsIgnoreCase(sheet);
    }

    private static void rewrite(XSSFWorkbook book, Function<Matcher, String> change) {
        List<XmlObject> documents = new ArrayList<>(List.of(book.getCTWorkbook()));
        for (int index = 0; index < book.getNumberOfSheets(); index++) {
            XSSFSheet sheet = book.getSheetAt(index);
            documents.add(sheet.getCTWorksheet());
            sheet.getTables().forEach(table -> documents.add(table.getCTTable()));
            sheet.getRelations().stream()
                    .flatMap(
                            part -> part instanceof XSSFDrawing drawing ? drawing.getCharts().stream() : Stream.empty())
                    .forEach(chart -> documents.add(chart.getCTChartSpace()));
        }
        for (XmlObject document : documents) {
            try (XmlCursor cursor = document.newCursor()) {
                while (!cursor.toNextToken().isNone()) {
                    if (cursor.isStart() && HOLDERS.contains(cursor.getName().getLocalPart())) {
                        rewrite(cursor, change);
                    }
                }
            }
        }
    }

    private static void rewrite(XmlCursor holder, Function<Matcher, String> change) {
        if (holder.toFirstChild()) {
            // In newer kinds of validation, the formula is an element within this one.
            holder.toParent();
            return;
        }
        String formula = holder.getTextValue();
        Matcher tokens = TOKEN.matcher(formula);
        StringBuilder changed = new StringBuilder();
        while (tokens.find()) {
            tokens.appendReplacement(changed, Matcher.quoteReplacement(change.apply(tokens)));
        }
        if (!formula.contentEquals(tokens.appendTail(changed))) {
            holder.setTextValue(changed.toString());
        }
    }
}
