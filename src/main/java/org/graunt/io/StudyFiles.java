package org.graunt.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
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
     * @throws AmbiguousFileException if neither the file nor the options settle its encoding or its decimal mark
     */
    public static OpenedStudy open(Path path, ReadOptions options) {
        try {
            if (Files.isDirectory(path)) {
                return StudyFolder.read(path, options);
            }
            FileKind kind = FileKind.of(path);
            if (kind == FileKind.XLSX) {
                try (XlsxFile book = XlsxFile.open(path)) {
                    return StudyWorkbook.read(book, options);
                }
            }
            if (kind != FileKind.TEXT) {
                return ConvertedStudy.read(
                        FileFaults.nameOf(path),
                        kind == FileKind.XLS ? XlsFile.read(path) : OdsFile.read(path),
                        options);
            }
            Findings findings = new Findings();
            StudyFolder.warnIfPartOfStudy(path, findings);
            Sheet sheet = CsvSheet.open(path, FileFaults.nameOf(path), options, FiguresReader.HEADINGS);
            return findings.opened(Study.of(FiguresReader.read(sheet, options, findings)), false);
        } catch (IOException e) {
            throw FileFaults.reading(path.toString(), e);
        }
    }

    /** Saves a workbook if the name ends in .xlsx, and a folder of CSV files if it has no extension or is a folder. */
    public static void save(Study study, Path path) {
        String name = FileFaults.nameOf(path);
        // A file without these could not be opened again.
        FigureTable.Builder figures = study.figures().toBuilder();
        FiguresReader.HEADINGS.forEach(figures::addColumn);
        Study complete = study.withFigures(figures.build());
        try {
            if (Files.isDirectory(path) || name.lastIndexOf('.') <= 0) {
                StudyFolder.write(complete, path);
            } else if (hasExtension(name, ".xlsx")) {
                AtomicFile.write(path, file -> StudyWorkbook.write(complete, name, file));
            } else {
                throw new DataException(
                        path.toString(),
                        "a study cannot be saved as " + name.substring(name.lastIndexOf('.')) + ".",
                        "End the name in .xlsx for a workbook, or give it no extension for a folder of CSV files.");
            }
        } catch (IOException e) {
            throw FileFaults.writing(path, e);
        }
    }

    /** Writes a table as .csv or .xlsx, as the name says. */
    public static void write(FigureTable table, Path path) {
        String name = FileFaults.nameOf(path);
        try {
            if (hasExtension(name, ".csv")) {
                AtomicFile.write(path, file -> {
                    try (Writer out = CsvWriter.open(file)) {
                        new CsvWriter(out).table(table);
                    }
                });
            } else if (hasExtension(name, ".xlsx")) {
                AtomicFile.write(path, file -> {
                    try (XlsxWriter book = new XlsxWriter(name, "Write the table as .csv instead.")) {
                        book.addTable(StudyWorkbook.FIGURES, table);
                        book.writeTo(file);
                    }
                });
            } else {
                throw new DataException(
                        path.toString(), "the name does not say what to write.", "End it in .csv or .xlsx.");
            }
        } catch (IOException e) {
            throw FileFaults.writing(path, e);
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

    static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
