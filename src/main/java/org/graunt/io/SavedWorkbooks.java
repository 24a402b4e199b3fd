package org.graunt.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.SpreadsheetVersion;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.report.Medium;
import org.graunt.io.report.Report;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.DataException;

/** Saves a study without losing what the user has added to its workbook in Excel. Internal. */
public final class SavedWorkbooks {
    /** The rows of a sheet, less the header. */
    public static final int MOST_FIGURES = SpreadsheetVersion.EXCEL2007.getMaxRows() - 1;

    private SavedWorkbooks() {}

    /**
     * Saves a study as {@link StudyFiles#save} does, with all that was added to the workbook that it came from, which may be the file itself. Computed
     * sheets there are computed again.
     *
     * @param origin anything but a workbook in Graunt's format adds nothing
     * @return a sentence for each change to the user's own sheets, or if none could be kept
     */
    public static List<String> save(Study study, Path path, Optional<Path> origin, Cancellation cancellation) {
        if (!isWorkbook(path)) {
            return saveFolder(study, path);
        }
        Optional<Path> source = origin.filter(
                file -> Files.isRegularFile(file) && FileNames.hasExtension(FileNames.nameOf(file), ".xlsx", ".xlsm"));
        Optional<EarlierWorkbook> earlier;
        try {
            earlier = source.flatMap(file -> EarlierWorkbook.of(file, study, true, cancellation));
        } catch (DataException unreadable) {
            String name = FileNames.nameOf(source.orElseThrow());
            if (SourceFiles.isInput(path, source.orElseThrow())) {
                throw FileFaults.fault(
                        name,
                        "it can no longer be read, so saving over it could lose sheets of your own.",
                        "Save the study under another name.",
                        unreadable);
            }
            write(study, Optional.empty(), Optional.empty(), path, cancellation);
            return List.of("No sheets were taken over from " + name + ", which can no longer be read.");
        }
        Optional<Report> results = earlier.filter(EarlierWorkbook::hadResults)
                .map(kept -> new Report(study, FileNames.stem(path), Medium.WORKBOOK, kept.isFlipped(), cancellation));
        return write(study, results, earlier, path, cancellation);
    }

    private static List<String> saveFolder(Study study, Path path) {
        String name = FileNames.nameOf(path);
        if (!Files.isDirectory(path) && name.lastIndexOf('.') > 0) {
            throw new DataException(
                    path.toString(),
                    "a study cannot be saved as " + name.substring(name.lastIndexOf('.')) + ".",
                    "End the name in .xlsx for a workbook, or give it no extension for a folder of CSV files.");
        }
        try {
            return StudyFolder.write(study.withFigures(StudyWorkbook.withHeadings(study.rawFigures())), path);
        } catch (IOException e) {
            throw FileFaults.writing(path, e);
        }
    }

    /** Whether a study that is saved at a path becomes a workbook, and not a folder. */
    public static boolean isWorkbook(Path path) {
        return !Files.isDirectory(path) && FileNames.hasExtension(FileNames.nameOf(path), ".xlsx");
    }

    static List<String> write(
            Study study,
            Optional<Report> results,
            Optional<EarlierWorkbook> earlier,
            Path path,
            Cancellation cancellation) {
        AtomicFile.put(
                path, file -> StudyWorkbook.write(study, results, earlier, FileNames.nameOf(path), file, cancellation));
        return earlier.map(EarlierWorkbook::notes).orElse(List.of());
    }

    /** Whether a file is a sound workbook in Graunt's own format. */
    public static boolean isStudy(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (XlsxFile book = XlsxFile.open(file, Cancellation.NEVER)) {
            return StudySheets.of(book).settings().isPresent();
        } catch (DataException notAWorkbook) {
            return false;
        }
    }
}
