package org.graunt.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.io.disk.FileFaults;
import org.graunt.io.disk.FileNames;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.DataException;

/** Keeps what is written from replacing the files that a study's figures came from. Internal. */
public final class SourceFiles {
    private static final String REMEDY = "Choose another name.";

    private SourceFiles() {}

    /** Whether a file is the one that was opened, or part of the study in the folder that was. */
    public static boolean isInput(Path file, Path opened) {
        try {
            if (!Files.exists(opened)) {
                return false;
            }
            if (!Files.isDirectory(opened)) {
                return Files.exists(file) && Files.isSameFile(file, opened);
            }
            Path folder = file.toAbsolutePath().resolveSibling(".");
            return StudyFolder.isPart(FileNames.nameOf(file))
                    && Files.exists(folder)
                    && Files.isSameFile(folder, opened);
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
    }

    /** Whether two paths lead to one file or folder. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException eitherIsMissing) {
            return false;
        }
    }

    /** As {@link #isInput}, even where that file is yet to be written. */
    public static boolean wouldReplace(Path file, Path kept) {
        return isInput(file, kept)
                || kept.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize());
    }

    /**
     * Refuses a file that was opened, or that was imported.
     *
     * @throws DataException if it is one
     */
    public static void protect(Path file, Study study, Optional<Path> opened) {
        if (opened.filter(input -> isInput(file, input)).isPresent()) {
            throw new DataException(
                    FileNames.nameOf(file), "the study was read from this file, so it is not replaced.", REMEDY);
        }
        protectImported(file, study);
    }

    /**
     * Refuses an existing file whose name the figures give as their source.
     *
     * @throws DataException if it is one
     */
    public static void protectImported(Path file, Study study) {
        String name = FileNames.nameOf(file);
        Pattern named = Pattern.compile(
                "(?<![\\w.-])" + Pattern.quote(name) + "(?!\\w)",
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
        if (Files.exists(file)
                && Stream.of(Columns.SOURCE, Columns.CELL, Columns.NOTE)
                        .flatMap(column -> study.rawFigures().text(column).dictionary().stream())
                        .anyMatch(text -> named.matcher(text).find())) {
            throw new DataException(name, "figures were imported from this file, so it is not replaced.", REMEDY);
        }
    }
}
