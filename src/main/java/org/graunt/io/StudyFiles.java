package org.graunt.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.text.CsvSheet;
import org.graunt.io.text.CsvWriter;
import org.graunt.io.workbook.FileKind;
import org.graunt.io.workbook.OdsFile;
import org.graunt.io.workbook.XlsFile;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.io.workbook.XlsxWriter;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;

/**
 * Opens and saves studies, and writes tables of results. Every fault, from a missing file to a cell that is no number,
 * is thrown as a {@link DataException}. A write that fails leaves what was there before.
 */
public final class StudyFiles {
    private StudyFiles() {}

    /** As {@link #open(Path, ReadOptions)}, judging everything from the file. */
    public static OpenedStudy open(Path path) {
        return open(path, ReadOptions.DEFAULTS);
    }

    /**
     * Opens a workbook (.xlsx, .xlsm, .xls or .ods), a CSV file or a folder, told apart by content.
     *
     * @throws AmbiguousFileException if neither the file nor the options settle its decimal mark, or no encoding seems to fit it
     */
    public static OpenedStudy open(Path path, ReadOptions options) {
        try {
            if (Files.isDirectory(path)) {
                return StudyFolder.read(path, options);
            }
            FileKind kind = FileKind.of(path);
            if (kind == FileKind.XLSX) {
                try (XlsxFile book = XlsxFile.open(path, options.cancellation())) {
                    return StudyWorkbook.read(book, options);
                }
            }
            Findings findings = new Findings();
            if (kind != FileKind.TEXT) {
                List<Sheet> sheets =
                        kind == FileKind.XLS ? XlsFile.read(path) : OdsFile.read(path, options.cancellation());
                return findings.opened(
                        new StudySheets<>(FileNames.nameOf(path), sheets).read(options, findings, unused -> {}), false);
            }
            StudyFolder.warnIfPartOfStudy(path, findings);
            Sheet sheet = CsvSheet.open(options.textFile(path).warning(findings::warn), FiguresReader.HEADINGS);
            return findings.opened(Study.of(FiguresReader.read(sheet, options, findings)), false);
        } catch (IOException e) {
            throw FileFaults.reading(path.toString(), e);
        } catch (DataException e) {
            // The reader of CSV takes whatever its stream throws for a fault in the file.
            options.cancellation().check();
            throw e;
        }
    }

    /** Saves a workbook if the name ends in .xlsx, and a folder of CSV files if it has no extension or is a folder. */
    public static void save(Study study, Path path) {
        StudyLock turn = StudyLock.take(path, Cancellation.NEVER, () -> {});
        try (turn) {
            SavedWorkbooks.save(study, path, Optional.empty(), Cancellation.NEVER);
        }
    }

    /** Writes a table as .csv or .xlsx, as the name says. */
    public static void write(FigureTable table, Path path) {
        write(table, path, Cancellation.NEVER);
    }

    /** With progress and cancelling. Internal. */
    public static void write(FigureTable table, Path path, Cancellation cancellation) {
        String name = FileNames.nameOf(path);
        if (FileNames.hasExtension(name, ".csv")) {
            AtomicFile.put(path, CsvWriter.content(false, out -> {
                out.table(table);
                cancellation.check();
            }));
        } else if (FileNames.hasExtension(name, ".xlsx")) {
            AtomicFile.put(path, file -> {
                try (XlsxWriter book = new XlsxWriter(name, "Write the table as .csv instead.", cancellation)) {
                    book.addTable(StudySheets.FIGURES, table);
                    book.writeTo(file);
                }
            });
        } else {
            throw FileFaults.unknownKind(path, ".csv or .xlsx");
        }
    }

    /** Writes a table as CSV. The destination is neither flushed nor closed. */
    public static void write(FigureTable table, Appendable out) {
        try {
            new CsvWriter(out).table(table);
        } catch (IOException e) {
            throw FileFaults.fault(
                    "Output", "the table could not be written in full.", "Write it to a file instead.", e);
        }
    }
}
