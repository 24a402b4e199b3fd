package org.graunt.io;

import java.io.BufferedOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.report.Medium;
import org.graunt.io.report.Report;
import org.graunt.io.report.document.HtmlReport;
import org.graunt.io.report.document.PdfReport;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** Writes a study's results for others to read. A write that fails leaves what was there before. */
public final class ReportFiles {
    /** Which way the matrices run. */
    public enum Origins {
        /** As Rees has them. */
        ROWS,
        /** As Stone has them. */
        COLUMNS
    }

    private ReportFiles() {}

    /** Whether a name ends in .html, .htm, .pdf or .xlsx. */
    public static boolean isReport(Path path) {
        return FileNames.hasExtension(FileNames.nameOf(path), ".html", ".htm", ".pdf", ".xlsx");
    }

    /**
     * Writes a report as .html, .pdf or .xlsx, as the name says. A study with no title takes the file's name. Sheets
     * that the user added to an earlier results workbook of that name are kept.
     *
     * @return the warnings in the report, and the errors if the account does not balance, which it then shows raw
     * @throws DataException if nothing was written
     */
    public static List<Problem> write(Study study, Path path, Origins origins, Cancellation cancellation) {
        String name = FileNames.nameOf(path);
        if (!isReport(path)) {
            throw FileFaults.unknownKind(path, ".html, .pdf or .xlsx");
        }
        boolean workbook = FileNames.hasExtension(name, ".xlsx");
        Report report = new Report(
                study,
                FileNames.stem(path),
                workbook ? Medium.WORKBOOK : Medium.DOCUMENT,
                origins == Origins.COLUMNS,
                cancellation);
        List<Problem> problems = new ArrayList<>(report.problems());
        if (workbook) {
            Optional<EarlierWorkbook> earlier = Optional.of(path)
                    .filter(SavedWorkbooks::isStudy)
                    .flatMap(f -> EarlierWorkbook.of(f, study, false, cancellation));
            SavedWorkbooks.write(study, Optional.of(report), earlier, path, cancellation)
                    .forEach(note -> problems.add(Problem.warning(name, "something of your own had to change.", note)));
        } else if (FileNames.hasExtension(name, ".pdf")) {
            AtomicFile.put(path, file -> {
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    PdfReport.write(report, out);
                }
            });
        } else {
            AtomicFile.put(path, file -> Files.writeString(file, HtmlReport.of(report)));
        }
        return problems;
    }

    /** Writes the bytes of a chart's picture. Internal. */
    public static void writePicture(byte[] picture, Path path) {
        AtomicFile.put(path, file -> Files.write(file, picture));
    }
}
