package org.graunt.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.io.disk.AtomicFile;
import org.graunt.io.disk.AtomicFolder;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.io.sheet.HeldSheet;
import org.graunt.io.sheet.Row;
import org.graunt.io.sheet.Sheet;
import org.graunt.io.text.CsvSheet;
import org.graunt.io.text.CsvWriter;
import org.graunt.io.text.TextFile;
import org.graunt.study.Annex;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.TextTable;

/** A study as a folder with a CSV file for each part. Other files in the folder are left alone. */
final class StudyFolder {
    private static final String FIGURES = "figures.csv";
    private static final String SETTINGS = "settings.csv";

    /** Makes Excel read the files as UTF-8. */
    private static final char BYTE_ORDER_MARK = '\ufeff';

    private StudyFolder() {}

    static OpenedStudy read(Path folder, ReadOptions options) throws IOException {
        Findings findings = new Findings();
        String name = FileNames.nameOf(folder);
        Path source = AtomicFolder.lastComplete(folder);
        if (!source.equals(folder)) {
            findings.warn(Problem.warning(
                    name,
                    "the last save was interrupted, so this is the study as it was before that.",
                    "Check your latest changes, and save it again."));
        }
        boolean hasSettings = Files.exists(source.resolve(SETTINGS), LinkOption.NOFOLLOW_LINKS);
        Settings settings = Settings.DEFAULTS;
        if (hasSettings) {
            Sheet sheet = sheet(source, name, SETTINGS, options, SettingsSheet.HEADINGS, findings);
            settings = SettingsSheet.read(sheet, options, findings);
        }
        if (!Files.exists(source.resolve(FIGURES))) {
            throw new DataException(
                    name, "the folder has no " + FIGURES + ".", "Open the folder of a study, or a file in this one.");
        }
        Sheet sheet = sheet(source, name, FIGURES, options, FiguresReader.HEADINGS, findings);
        Study study = new Study(FiguresReader.read(sheet, options, findings), settings);
        for (Annex annex : Annex.values()) {
            if (Files.exists(source.resolve(annex.fileName()))) {
                TextFile file = options.textFile(source.resolve(annex.fileName()), name + "/" + annex.fileName());
                study = study.withAnnex(
                        annex, AnnexSheet.read(annex, CsvSheet.openPlain(file.warning(findings::warn)), findings));
            }
        }
        return findings.opened(study, hasSettings);
    }

    /** Warns if a lone file is the figures of a folder study, whose settings would otherwise be lost unseen. */
    static void warnIfPartOfStudy(Path file, Findings findings) {
        if (FileNames.nameOf(file).equals(FIGURES) && Files.exists(file.resolveSibling(SETTINGS))) {
            findings.warn(Problem.warning(
                    FIGURES,
                    "it is read alone, with the default settings and not those in " + SETTINGS + " beside it.",
                    "Open the folder to use them."));
        }
    }

    /** Gives a sentence for each file of the user's own that had to be kept under another name. */
    static List<String> write(Study study, Path folder) throws IOException {
        List<String> notes = new ArrayList<>();
        Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(FIGURES, CsvWriter.content(true, out -> out.table(study.rawFigures())));
        files.put(SETTINGS, CsvWriter.content(true, out -> SettingsSheet.write(study.settings(), out)));
        if (Files.isRegularFile(folder.resolve(SETTINGS)) && !holdsSettings(folder.resolve(SETTINGS))) {
            notes.add(keepCopy(folder, SETTINGS, files));
        }
        for (Annex annex : Annex.values()) {
            addAnnex(annex, study.annex(annex), folder, files).ifPresent(notes::add);
        }
        AtomicFolder.write(folder, files);
        return notes;
    }

    /** If an annex has been emptied, so is its file. A file of that name that Graunt did not write is kept, or copied first. */
    private static Optional<String> addAnnex(
            Annex annex, TextTable table, Path folder, Map<String, AtomicFile.Content> files) throws IOException {
        String name = annex.fileName();
        Path existing = folder.resolve(name);
        Optional<String> note = Optional.empty();
        if (Files.isRegularFile(existing)) {
            AnnexHeadings headings = AnnexHeadings.of(annex);
            List<Row> rows = new ArrayList<>();
            boolean whole = readRows(existing, rows);
            Sheet sheet = new HeldSheet(name, "", rows, List.of(), Optional.empty());
            Optional<TextTable> held = whole ? AnnexSheet.tryRead(sheet) : Optional.empty();
            boolean foreign = (whole || rows.size() >= AnnexHeadings.ROWS_SEARCHED) && headings.isForeign(sheet);
            if ((foreign && table.size() == 0) || (held.equals(Optional.of(table)) && !isPlain(existing, table))) {
                return note;
            }
            if (foreign
                    || held.isEmpty()
                    || !isPlain(existing, held.get())
                    || headings.losesColumn(held.get(), table)) {
                note = Optional.of(keepCopy(folder, name, files));
            }
        } else if (table.size() == 0) {
            return note;
        }
        files.put(name, file -> Files.write(file, bytes(table)));
        return note;
    }

    /** Whether a file is just as Graunt would write a table. */
    private static boolean isPlain(Path file, TextTable table) throws IOException {
        return Arrays.equals(Files.readAllBytes(file), bytes(table));
    }

    private static byte[] bytes(TextTable table) throws IOException {
        StringBuilder text = new StringBuilder().append(BYTE_ORDER_MARK);
        AnnexSheet.write(table, new CsvWriter(text));
        ByteBuffer encoded = StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
    }

    /** Adds a file's rows to a list. Returns false if a fault ended the reading early. */
    private static boolean readRows(Path file, List<Row> rows) throws IOException {
        try {
            CsvSheet.openPlain(ReadOptions.DEFAULTS.textFile(file)).read(rows::add);
            return true;
        } catch (DataException notATable) {
            return false;
        }
    }

    private static boolean holdsSettings(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains(SettingsSheet.VERSION_KEY);
    }

    private static String keepCopy(Path folder, String name, Map<String, AtomicFile.Content> files) {
        String copy = FileNames.nameOf(FileNames.keptName(folder.resolve(name)));
        files.put(copy, file -> Files.write(file, Files.readAllBytes(folder.resolve(name))));
        return "The file \"" + name + "\" is kept as \"" + copy + "\", since the study needs its name.";
    }

    /** The files of a folder that are parts of a study. */
    static List<Path> parts(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> isPart(FileNames.nameOf(file))).sorted().toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /** Whether a file of this name is part of a study in a folder. */
    static boolean isPart(String name) {
        return Stream.concat(
                        Stream.of(FIGURES, SETTINGS), Stream.of(Annex.values()).map(Annex::fileName))
                .anyMatch(name::equalsIgnoreCase);
    }

    private static Sheet sheet(
            Path source, String folder, String file, ReadOptions options, List<String> headings, Findings findings) {
        String name = folder + "/" + file;
        try {
            return CsvSheet.open(options.textFile(source.resolve(file), name).warning(findings::warn), headings);
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }
}
