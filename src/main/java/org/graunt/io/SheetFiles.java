package org.graunt.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.text.CsvSheet;
import org.graunt.io.text.CsvWriter;
import org.graunt.io.text.TextFile;
import org.graunt.io.workbook.FileKind;
import org.graunt.io.workbook.OdsFile;
import org.graunt.io.workbook.XlsFile;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** The sheets of any file that can be imported, and the small tables that hold recipes. Internal. */
public final class SheetFiles {
    private SheetFiles() {}

    /** Passes each sheet to the reader. The caller says how a text file is split into cells. */
    public static void read(Path file, ReadOptions options, Function<TextFile, Sheet> asSheet, Consumer<Sheet> reader) {
        try {
            switch (FileKind.of(file)) {
                case XLSX -> {
                    try (XlsxFile book = XlsxFile.open(file, options.cancellation())) {
                        book.sheets().forEach(reader);
                    }
                }
                case XLS -> XlsFile.read(file).forEach(reader);
                case ODS -> OdsFile.read(file, options.cancellation()).forEach(reader);
                case TEXT -> reader.accept(asSheet.apply(options.textFile(file)));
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
            Sheet sheet = CsvSheet.open(ReadOptions.DEFAULTS.textFile(file).warning(warnings), headings);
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
        AtomicFile.put(file, CsvWriter.content(true, out -> AnnexSheet.write(table, out)));
    }
}
