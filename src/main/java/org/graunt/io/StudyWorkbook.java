package org.graunt.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.study.Annex;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/** A study as a workbook: Graunt's own, with a sheet for each part, or any other with one sheet of figures. */
final class StudyWorkbook {
    static final String FIGURES = "Figures";

    private static final String SETTINGS = "Graunt";

    private StudyWorkbook() {}

    static OpenedStudy read(XlsxFile book, ReadOptions options) {
        Findings findings = new Findings();
        Optional<XlsxSheet> settingsSheet = book.sheet(SETTINGS).filter(sheet -> !FiguresReader.holdsFigures(sheet));
        if (settingsSheet.isEmpty()) {
            return findings.opened(Study.of(FiguresReader.read(onlyFigures(book), options, findings)), false);
        }
        Settings settings = SettingsSheet.read(settingsSheet.get(), options, findings);
        XlsxSheet figuresSheet = book.sheet(FIGURES).orElseGet(() -> onlyFigures(book));
        FigureTable figures = FiguresReader.read(figuresSheet, options, findings);
        Study study = new Study(figures, settings);
        int ownSheets = 2;
        for (Annex annex : Annex.values()) {
            Optional<XlsxSheet> sheet = book.sheet(annex.title());
            if (sheet.isPresent()) {
                study = study.withAnnex(annex, AnnexSheet.read(sheet.get(), findings));
                ownSheets++;
            }
        }
        if (book.sheets().size() > ownSheets || book.hasExtraContent()) {
            findings.noteExtraContent();
        }
        return findings.opened(study, StudyFiles.hasExtension(book.name(), ".xlsx"));
    }

    static void write(Study study, String name, Path file) throws IOException {
        try (XlsxWriter book = new XlsxWriter(
                name, "Save the study as a folder of CSV files instead, by giving a name with no extension.")) {
            SettingsSheet.write(study.settings(), book.addForm(SETTINGS, 22, 70, 70));
            for (Annex annex : Annex.values()) {
                TextTable table = study.annex(annex);
                if (table.size() > 0) {
                    AnnexSheet.write(table, book.addForm(annex.title(), AnnexSheet.widths(table)));
                }
            }
            book.addTable(FIGURES, study.figures());
            book.writeTo(file);
        }
    }

    private static XlsxSheet onlyFigures(XlsxFile book) {
        List<XlsxSheet> found =
                book.sheets().stream().filter(FiguresReader::holdsFigures).toList();
        if (found.isEmpty()) {
            throw new DataException(
                    book.name(),
                    "no sheet has a header with the columns \"item\" and \"value\" (looked in " + titles(book.sheets())
                            + ").",
                    FiguresReader.HEADER_REMEDY);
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
