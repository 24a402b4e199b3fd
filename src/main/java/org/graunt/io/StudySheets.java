package org.graunt.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graunt.io.report.sheets.ComputedSheet;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.workbook.XlsxFile;
import org.graunt.io.workbook.XlsxSheet;
import org.graunt.study.Annex;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;

/** The sheets of a workbook of any kind as a study: Graunt's own, with a sheet for each part, or any with one sheet of figures. */
record StudySheets<S extends Sheet>(String name, List<S> sheets) {
    static final String FIGURES = "Figures";
    static final String SETTINGS = "Graunt";

    static StudySheets<XlsxSheet> of(XlsxFile book) {
        return new StudySheets<>(book.name(), book.sheets());
    }

    /** The sheets that a save writes afresh are passed to the caller once they have been read. */
    Study read(ReadOptions options, Findings findings, Consumer<S> rewritten) {
        Optional<S> settingsSheet = settings();
        if (settingsSheet.isEmpty()) {
            return Study.of(FiguresReader.read(onlyFigures(), options, findings));
        }
        Settings settings = SettingsSheet.read(settingsSheet.get(), options, findings);
        S figuresSheet = figures().or(() -> titled(FIGURES)).orElseGet(this::onlyFigures);
        Study study = new Study(FiguresReader.read(figuresSheet, options, findings), settings);
        for (Annex annex : Annex.values()) {
            Optional<S> sheet = titled(annex.title());
            if (sheet.isPresent()) {
                study = study.withAnnex(annex, AnnexSheet.read(annex, sheet.get(), findings));
            }
        }
        List.of(settingsSheet.get(), figuresSheet).forEach(rewritten);
        return study;
    }

    Optional<S> titled(String title) {
        return sheets.stream()
                .filter(sheet -> sheet.title().strip().equalsIgnoreCase(title))
                .findFirst();
    }

    /** The sheet that makes a workbook Graunt's own. */
    Optional<S> settings() {
        return titled(SETTINGS).filter(sheet -> !FiguresReader.holdsFigures(sheet));
    }

    /** The sheet "Figures", or if that was renamed the only other that holds figures. */
    Optional<S> figures() {
        return titled(FIGURES).filter(FiguresReader::holdsFigures).or(() -> {
            List<S> found = holdingFigures();
            return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
        });
    }

    /** Whether a sheet holds results, which are never read as figures and are written afresh by a save. */
    static boolean isComputed(Sheet sheet) {
        List<Row> first = new ArrayList<>();
        sheet.read(row -> !first.add(row));
        return !first.isEmpty()
                && ComputedSheet.isMarked(sheet.title(), first.get(0).cell(0).text());
    }

    private List<S> holdingFigures() {
        return sheets.stream()
                .filter(sheet -> !isComputed(sheet) && FiguresReader.holdsFigures(sheet))
                .toList();
    }

    private S onlyFigures() {
        List<S> found = holdingFigures();
        if (found.isEmpty()) {
            throw new OtherTableException(
                    name,
                    "no sheet has a header with the columns \"item\" and \"value\" (looked in " + titles(sheets)
                            + ").");
        }
        if (found.size() > 1) {
            throw new DataException(
                    name,
                    "several sheets hold figures: " + titles(found) + ".",
                    "Put all the figures on one sheet, or copy the one that you want to a workbook of its own.");
        }
        return found.get(0);
    }

    private String titles(List<S> some) {
        return some.stream().map(sheet -> '"' + sheet.title() + '"').collect(Collectors.joining(", "));
    }
}
