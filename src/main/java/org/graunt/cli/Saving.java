package org.graunt.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.graunt.io.SavedWorkbooks;
import org.graunt.io.StudyFiles;
import org.graunt.study.Study;

/** Saves a study that a command has changed. */
final class Saving {
    private Saving() {}

    /** A workbook keeps the user's own sheets from the one that the study came from. */
    static void save(Study study, Path path, Optional<Path> origin, PrintWriter err) {
        if (SavedWorkbooks.isWorkbook(path)) {
            SavedWorkbooks.save(study, path, origin).forEach(err::println);
        } else {
            StudyFiles.save(study, path);
        }
    }
}
