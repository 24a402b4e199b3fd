package org.graunt.ui.reporting;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import org.graunt.io.SourceFiles;
import org.graunt.io.disk.FileNames;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.model.Workspace;

/** Asks where to write something of the open study. */
public record Destinations(Desk desk) {
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonData.YES);

    /** The study's name, fit for a file and with no extension. */
    public String stem() {
        return fit(workspace().origin().get().name().replaceFirst("(?i)\\.(xls[xm]?|ods|csv|tsv|txt)$", ""));
    }

    /** Some systems' dialogs add no extension, and then have not asked about replacing the file that has it. */
    public Optional<Path> ask(String title, Optional<Path> near, String name, String... extensions) {
        return desk.prompts().fileToWrite(title, near, name, extensions).flatMap(file -> {
            String chosen = String.valueOf(file.getFileName());
            if (Stream.of(extensions).anyMatch(extension -> FileNames.hasExtension(chosen, "." + extension))) {
                return Optional.of(file);
            }
            return Optional.of(file.resolveSibling(chosen + "." + extensions[0]))
                    .filter(named -> !Files.exists(named) || confirmReplace(named, ""));
        });
    }

    /**
     * Asks for a file that is neither the study nor one of its sources, and has a result written to it.
     *
     * @param write returns false if it was cancelled
     */
    public void export(String what, Predicate<Path> write, String... extensions) {
        Optional<Path> origin = workspace().origin().get().file();
        desk.dialogs()
                .attempt(
                        "Nothing was written",
                        () -> ask("Export", origin, stem() + " - " + fit(what.toLowerCase(Locale.ROOT)), extensions)
                                .ifPresent(file -> {
                                    SourceFiles.protect(
                                            file, workspace().document().study(), origin);
                                    workspace()
                                            .inform(
                                                    write.test(file)
                                                            ? "Wrote " + file + "."
                                                            : "Cancelled. Nothing was written.");
                                }));
    }

    public boolean confirmReplace(Path file, String reason) {
        return desk.dialogs()
                .confirm(
                        "Replace " + file.getFileName() + "?",
                        reason.isEmpty() ? "A file of that name is already there." : reason,
                        REPLACE);
    }

    private static String fit(String name) {
        return name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}\u2013]", "-");
    }

    private Workspace workspace() {
        return desk.workspace().orElseThrow();
    }
}
