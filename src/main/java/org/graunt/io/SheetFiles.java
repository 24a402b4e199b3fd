package org.graunt.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** The sheets of any file that can be imported, and the small tables that hold recipes. Internal. */
public final class SheetFiles {
    private SheetFiles() {}

    /** Passes each sheet to the reader, and reports an encoding that had to be guessed. */
    public static void read(Path file, ReadOptions options, Consumer<Problem> warnings, Consumer<Sheet> reader) {
        try {
            switch (FileKind.of(file)) {
                case XLSX -> {
                    try (XlsxFile book = XlsxFile.open(file, options.cancellation())) {
                        book.sheets().forEach(reader);
                    }
                }
                case XLS -> XlsFile.read(file).forEach(reader);
                case ODS -> OdsFile.read(file, options.cancellation()).forEach(reader);
                case TEXT ->
                    reader.accept(PublishedText.open(
                            TextFile.of(file, FileFaults.nameOf(file), options).warning(warnings)));
            }
        } catch (IOException e) {
            throw FileFaults.reading(file.toString(), e);
        } catch (DataException e) {
            // The reader of CSV takes whatever its stream throws for a fault in the file.
            options.cancellation().check();
            throw e;
        }
    }

    /** Reads a CSV file of text that has these among its headings. */
    public static TextTable readTable(Path file, List<String> headings, Consumer<Problem> warnings) {
        try {
            Findings findings = new Findings();
            Sheet sheet = CsvSheet.open(
                    TextFile.of(file, FileFaults.nameOf(file), ReadOptions.DEFAULTS)
                            .warning(warnings),
                    headings);
            TextTable table = AnnexSheet.read(sheet, findings);
            if (table.columns().containsAll(headings)) {
                findings.problems().throwErrors();
            }
            return table;
        } catch (IOException e) {
            throw FileFaults.reading(file.toString(), e);
        }
    }

    public static void writeTable(TextTable table, Path file) {
        AtomicFile.put(file, scratch -> {
            try (Writer out = CsvWriter.open(scratch)) {
                AnnexSheet.write(table, new CsvWriter(out.append('\ufeff')));
            }
        });
    }
}
