package org.graunt.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.study.Annex;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** A study as a folder with a CSV file for each part. Other files in the folder are left alone. */
final class StudyFolder {
    private static final String FIGURES = "figures.csv";
    private static final String SETTINGS = "settings.csv";

    /** Makes Excel read the files as UTF-8. */
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private StudyFolder() {}

    static OpenedStudy read(Path folder, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        String name = FileFaults.nameOf(folder);
        Path source = AtomicFolder.lastComplete(folder);
        if (!source.equals(folder)) {
            findings.problems()
                    .add(
                            "interrupted saves",
                            () -> Problem.warning(
                                    name,
                                    "the last save was interrupted, so this is the study as it was before that.",
                                    "Check your latest changes, and save it again."));
        }
        boolean hasSettings = Files.exists(source.resolve(SETTINGS), LinkOption.NOFOLLOW_LINKS);
        Settings settings = Settings.DEFAULTS;
        if (hasSettings) {
            Sheet sheet = sheet(source, name, SETTINGS, options, SettingsSheet.HEADINGS);
            settings = SettingsSheet.read(sheet, options, findings);
        }
        if (!Files.exists(source.resolve(FIGURES))) {
            throw new DataException(
                    name, "the folder has no " + FIGURES + ".", "Open the folder of a study, or a file in this one.");
        }
        Sheet sheet = sheet(source, name, FIGURES, options, FiguresReader.HEADINGS);
        Study study = new Study(FiguresReader.read(sheet, options, findings), settings);
        for (Annex annex : Annex.values()) {
            if (Files.exists(source.resolve(annex.fileName()))) {
                study = study.withAnnex(
                        annex, AnnexSheet.read(sheet(source, name, annex.fileName(), options, List.of()), findings));
            }
        }
        return findings.opened(study, hasSettings);
    }

    /** Warns if a lone file is the figures of a folder study, whose settings would otherwise be lost unseen. */
    static void warnIfPartOfStudy(Path file, Findings findings) {
        if (FileFaults.nameOf(file).equals(FIGURES) && Files.exists(file.resolveSibling(SETTINGS))) {
            findings.problems()
                    .add(
                            "settings left out",
                            () -> Problem.warning(
                                    FIGURES,
                                    "it is read alone, with the default settings and not those in " + SETTINGS
                                            + " beside it.",
                                    "Open the folder to use them."));
        }
    }

    static void write(Study study, Path folder) throws IOException {
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(FIGURES, file -> {
            try (Writer out = CsvWriter.open(file)) {
                new CsvWriter(out.append(BYTE_ORDER_MARK)).table(study.figures());
            }
        });
        files.put(SETTINGS, file -> {
            try (Writer out = CsvWriter.open(file)) {
                SettingsSheet.write(study.settings(), new CsvWriter(out.append(BYTE_ORDER_MARK)));
            }
        });
        for (Annex annex : Annex.values()) {
            // The file of an annex that has been emptied is emptied with it.
            if (study.annex(annex).size() > 0 || Files.exists(folder.resolve(annex.fileName()))) {
                files.put(annex.fileName(), file -> {
                    try (Writer out = CsvWriter.open(file)) {
                        AnnexSheet.write(study.annex(annex), new CsvWriter(out.append(BYTE_ORDER_MARK)));
                    }
                });
            }
        }
        AtomicFolder.write(folder, files);
    }

    private static Sheet sheet(Path source, String folder, String file, ReadOptions options, List<String> headings) {
        String name = folder + "/" + file;
        try {
            return CsvSheet.open(source.resolve(file), name, options, headings);
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }
}
