package org.graunt.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.graunt.io.disk.FileNames;
import org.graunt.io.report.Report;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.io.workbook.XlsxWriter;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/** Reads and writes a study as an .xlsx workbook. */
final class StudyWorkbook {

    private static final String TOO_LARGE =
            "Save the study as a folder of CSV files instead, by giving a name with no extension.";

    private StudyWorkbook() {}

    static OpenedStudy read(XlsxFile book, ReadOptions options) {
        Findings findings = new Findings();
        Study study = StudySheets.of(book).read(options, findings, sheet -> {
            if (sheet.hasExtraContent()) {
                findings.noteExtraContent();
            }
        });
        return findings.opened(
                study,
                FileNames.hasExtension(book.name(), ".xlsx")
                        && StudySheets.of(book).settings().isPresent());
    }

    /** Writes a study and perhaps its results, among whatever the user added to an earlier workbook. */
    static void write(
            Study study,
            Optional<Report> results,
            Optional<EarlierWorkbook> earlier,
            String name,
            Path file,
            Cancellation cancellation)
            throws IOException {
        try (XlsxWriter book = earlier.map(
                        kept -> new XlsxWriter(name, TOO_LARGE, cancellation, kept.book(), kept.tables()))
                .orElseGet(() -> new XlsxWriter(name, TOO_LARGE, cancellation))) {
            SettingsSheet.write(
                    study.settings(),
                    book.addForm(earlier.map(EarlierWorkbook::settingsTitle).orElse(StudySheets.SETTINGS), 22, 70, 70));
            for (Annex annex : Annex.values()) {
                Optional<TextTable> table = Optional.of(study.annex(annex))
                        .filter(own -> own.size() > 0)
                        .or(() -> earlier.flatMap(kept -> kept.headerLeft(annex)));
                if (table.isPresent()
                        && earlier.filter(kept -> kept.keeps(annex)).isEmpty()) {
                    AnnexSheet.write(table.get(), book.addForm(annex.title(), AnnexSheet.widths(table.get())));
                }
            }
            book.addTable(
                    earlier.map(EarlierWorkbook::figuresTitle).orElse(StudySheets.FIGURES),
                    withHeadings(study.rawFigures()));
            results.ifPresent(report -> book.addResults(
                    report, earlier.map(EarlierWorkbook::placeOfResults).orElse(0)));
            earlier.ifPresent(EarlierWorkbook::finish);
            book.writeTo(file);
        }
    }

    /** Figures without these columns could not be opened again. */
    static FigureTable withHeadings(FigureTable figures) {
        FigureTable.Builder complete = figures.toBuilder();
        FiguresReader.HEADINGS.forEach(complete::addColumn);
        return complete.build();
    }
}
