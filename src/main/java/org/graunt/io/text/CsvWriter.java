package org.graunt.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.sheet.SheetWriter;
import org.graunt.io.sheet.TextGuard;
import org.graunt.numeric.Parallel;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.NumberColumn;
import org.graunt.table.TextColumn;

/** Writes commas, decimal points and line feeds, whatever the locale, with text guarded against spreadsheets. */
public final class CsvWriter implements SheetWriter {
    private static final int STRETCH = 2048;
    private static final int STRETCHES = 16;
    private static final int USUAL_FIELD = 8;

    private final Appendable out;
    private final StringBuilder line = new StringBuilder();

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** What is written to a file. */
    public interface Rows {
        void writeTo(SheetWriter out) throws IOException;
    }

    /** The content of a file in UTF-8. A byte-order mark makes Excel read it as that. */
    public static AtomicFile.Content content(boolean marked, Rows rows) {
        return file -> {
            try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
                rows.writeTo(new CsvWriter(out.append(marked ? "\ufeff" : "")));
            }
        };
    }

    @Override
    public void text(String text) {
        line.append(field(text)).append(',');
    }

    private static String field(String text) {
        String guarded = TextGuard.guard(text);
        return needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    /** Spells each label once, and several stretches of rows at a time, since spelling numbers is most of the work. */
    @Override
    public void table(FigureTable table) throws IOException {
        header(table.columns());
        List<IntFunction<String>> columns =
                table.columns().stream().map(column -> fields(table, column)).toList();
        String[] stretches = new String[STRETCHES];
        for (int start = 0; start < table.size(); start += STRETCHES * STRETCH) {
            int first = start;
            int count = Math.min(STRETCHES * STRETCH, table.size() - first);
            Arrays.fill(stretches, "");
            Parallel.forRanges(
                    count, STRETCH, (from, to) -> stretches[from / STRETCH] = lines(columns, first + from, first + to));
            for (String stretch : stretches) {
                out.append(stretch);
            }
        }
    }

    private static IntFunction<String> fields(FigureTable table, String column) {
        if (Columns.isNumeric(column)) {
            NumberColumn numbers = table.number(column);
            return row -> Notation.POINT.format(numbers.get(row));
        }
        TextColumn texts = table.text(column);
        String[] spelt = texts.dictionary().stream().map(CsvWriter::field).toArray(String[]::new);
        return row -> spelt[texts.code(row)];
    }

    private static String lines(List<IntFunction<String>> columns, int from, int to) {
        StringBuilder lines = new StringBuilder(USUAL_FIELD * columns.size() * (to - from));
        for (int row = from; row < to; row++) {
            addLine(columns, row, lines);
        }
        return lines.toString();
    }

    private static void addLine(List<IntFunction<String>> columns, int row, StringBuilder lines) {
        for (int c = 0; c < columns.size(); c++) {
            lines.append(columns.get(c).apply(row)).append(c + 1 < columns.size() ? ',' : '\n');
        }
    }

    @Override
    public void number(double number) {
        line.append(Notation.POINT.format(number)).append(',');
    }

    @Override
    public void endRow() throws IOException {
        line.setLength(Math.max(0, line.length() - 1));
        out.append(line.append('\n'));
        line.setLength(0);
    }

    /** Semicolons and tabs are quoted too, since a spreadsheet may be set to split on them. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return true;
            }
        }
        return false;
    }
}
