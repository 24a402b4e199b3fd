package org.graunt.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.table.Notation;

/** Writes commas, decimal points and line feeds, whatever the locale, with text guarded against spreadsheets. */
final class CsvWriter implements SheetWriter {
    private final Appendable out;
    private final StringBuilder line = new StringBuilder();

    CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Opens a file for UTF-8 text. */
    static Writer open(Path file) throws IOException {
        return Files.newBufferedWriter(file, UTF_8);
    }

    @Override
    public void text(String text) {
        String guarded = TextGuard.guard(text);
        if (needsQuotes(guarded)) {
            line.append('"').append(guarded.replace("\"", "\"\"")).append("\",");
        } else {
            line.append(guarded).append(',');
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
