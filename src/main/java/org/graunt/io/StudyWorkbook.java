package org.graunt.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.io.report.ComputedSheet;
import org.graunt.io.report.Report;
import org.graunt.numeric.Cancellation;
import org.graunt.study.Annex;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/** A study as a workbook: Graunt's own, with a sheet for each part, or any other with one sheet of figures. */
final class StudyWorkbook {
    static final String FIGURES = "Figures";
    static final String SETTINGS = "Graunt";

    private static final String TOO_LARGE =
            "Save the study as a folder of CSV files instead, by giving a name with no extension.";

    private StudyWorkbook() {}

    static OpenedStudy read(XlsxFile book, ReadOptions options) {
        Findings findings = new Findings();
        Optional<XlsxSheet> settingsSheet = settingsSheet(book);
        if (settingsSheet.isEmpty()) {
            return findings.opened(Study.of(FiguresReader.read(onlyFigures(book), options, findings)), false);
        }
        Settings settings = SettingsSheet.read(settingsSheet.get(), options, findings);
        XlsxSheet figuresSheet =
                figuresSheet(book).or(() -> book.sheet(FIGURES)).orElseGet(() -> onlyFigures(book));
        Study study = new Study(FiguresReader.read(figuresSheet, options, findings), settings);
        for (Annex annex : Annex.values()) {
            Optional<XlsxSheet> sheet = book.sheet(annex.title());
            if (sheet.isPresent()) {
                study = study.withAnnex(annex, AnnexSheet.read(sheet.get(), findings));
            }
        }
        // A save keeps all else, but writes the cells of these two afresh.
        if (settingsSheet.get().hasExtraContent() || figuresSheet.hasExtraContent()) {
            findings.noteExtraContent();
        }
        return findings.opened(study, StudyFiles.hasExtension(book.name(), ".xlsx"));
    }

    /** The sheet that makes a workbook Graunt's own. */
    static Optional<XlsxSheet> settingsSheet(XlsxFile book) {
        return book.sheet(SETTINGS).filter(sheet -> !FiguresReader.holdsFigures(sheet));
    }

    /** The sheet "Figures", or if that was renamed the only other that holds figures. */
    static Optional<XlsxSheet> figuresSheet(XlsxFile book) {
        return book.sheet(FIGURES).filter(FiguresReader::holdsFigures).or(() -> {
            List<XlsxSheet> found = holdingFigures(book);
            return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        });
    }

    /** Whether a sheet holds results, which are never read as figures and are written afresh by a save. */
    static boolean isComputed(XlsxSheet sheet) {
        List<Row> first = new ArrayList<>();
        sheet.read(row -> !first.add(row));
        return !first.isEmpty()
                && ComputedSheet.isMarked(sheet.title(), first.get(0).cell(0).text());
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
        try (XlsxWriter book = earlier.map(kept -> new XlsxWriter(name, TOO_LARGE, cancellation, kept.book()))
                .orElseGet(() -> new XlsxWriter(name, TOO_LARGE, cancellation))) {
            SettingsSheet.write(
                    study.settings(),
                    book.addForm(earlier.map(EarlierWorkbook::settingsTitle).orElse(SETTINGS), 22, 70, 70));
            for (Annex annex : Annex.values()) {
                TextTable table = study.annex(annex);
                if (table.size() > 0
                        && earlier.filter(kept -> kept.keeps(annex)).isEmpty()) {
                    AnnexSheet.write(table, book.addForm(annex.title(), AnnexSheet.widths(table)));
                }
            }

            book.addTable(earlier.map(EarlierWorkbook::figuresTitle).orElse(FIGURES), withHeadings(study.figures()));
            results.ifPresent(report -> book.addResults(
                    report, earlier.map(EarlierWorkbook::placeOfResults).orElse(0)));
            book.writeTo(file);
        }
    }

    /** Figures without these columns could not be opened again. */
    static FigureTable withHeadings(FigureTable figures) {
        FigureTable.Builder complete = figures.toBuilder();
        FiguresReader.HEADINGS.forEach(complete::addColumn);
        return complete.build();
    }

    private static List<XlsxSheet> holdingFigures(XlsxFile book) {
        return book.sheets().stream()
                .filter(sheet -> !isComputed(sheet) && FiguresReader.holdsFigures(sheet))
                .toList();
    }

    private static XlsxSheet onlyFigures(XlsxFile book) {
        List<XlsxSheet> found = holdingFigures(book);
        if (found.isEmpty()) {
            throw new OtherTableException(
                    book.name(),
                    "no sheet has a header with the columns \"item\" and \"value\" (looked in " + titles(book.sheets())
                            + ").");
        }
        if (found.size() > 1) {
            throw new DataException(
                    book.name(),
                    "several sheets hold figures: " + titles(found) + ".",
                    "Put all the figures on one sheet, or copy the one that you want to a workbook of its own.");
        }
        return found.get(0);
    }

    private static String titles(List<XlsxSheet> sheets) {
        return sheets.stream().map(sheet -> '"' + sheet.title() + '"').collect(Collectors.joining(", "));
    }
}
