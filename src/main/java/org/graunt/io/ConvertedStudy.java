package org.graunt.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graunt.study.Annex;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;

/** A study or a figures table that a spreadsheet program has saved as .xls or .ods. */
final class ConvertedStudy {
    private ConvertedStudy() {}

    static OpenedStudy read(String name, List<Sheet> sheets, ReadOptions options) {
        Findings findings = new Findings();
        List<Sheet> tables = sheets.stream().filter(FiguresReader::holdsFigures).toList();
        Optional<Sheet> settings = titled(sheets, "Graunt").filter(sheet -> !tables.contains(sheet));
        Sheet figures = titled(tables, StudyWorkbook.FIGURES)
                .filter(unused -> settings.isPresent())
                .orElseGet(() -> only(name, tables));
        Settings chosen = settings.map(sheet -> SettingsSheet.read(sheet, options, findings))
                .orElse(Settings.DEFAULTS);
        Study study = new Study(FiguresReader.read(figures, options, findings), chosen);
        for (Annex annex : Annex.values()) {
            Optional<Sheet> sheet = titled(sheets, annex.title());
            if (settings.isPresent() && sheet.isPresent()) {
                study = study.withAnnex(annex, AnnexSheet.read(sheet.get(), findings));
            }
        }
        return findings.opened(study, false);
    }

    private static Optional<Sheet> titled(List<Sheet> sheets, String title) {
        return sheets.stream()
                .filter(sheet -> sheet.title().strip().equalsIgnoreCase(title))
                .findFirst();
    }

    private static Sheet only(String name, List<Sheet> tables) {
        if (tables.isEmpty()) {
            throw new OtherTableException(name, "no sheet has a header with the columns \"item\" and \"value\".");
        }
        if (tables.size() > 1) {
            throw new DataException(
                    name,
                    "several sheets hold figures: "
                            + tables.stream().map(Sheet::title).collect(Collectors.joining(", ")) + ".",
                    "Put all the figures on one sheet, or import them.");
        }
        return tables.get(0);
    }
}
