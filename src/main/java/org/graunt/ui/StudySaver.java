package org.graunt.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import org.graunt.io.OtherPrograms;
import org.graunt.io.SavedWorkbooks;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyLock;
import org.graunt.io.disk.FileNames;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.model.Workspace.Origin;
import org.graunt.ui.reporting.Destinations;

/** Saves the open study, asking first wherever that could lose something. */
final class StudySaver {
    private static final ButtonType FOLDER = new ButtonType("Choose a folder\u2026", ButtonData.YES);
    private static final ButtonType ELSEWHERE = new ButtonType("Save as\u2026", ButtonData.YES);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonData.NO);

    /** The stamp is taken before the lock is released, so that a change by a waiting command is noticed at the next save. */
    private record Written(List<String> notes, String stamp) {}

    private final MainWindow window;
    private final RecentFiles recent;
    private final Dialogs dialogs;
    private final Destinations destinations;

    StudySaver(MainWindow window, RecentFiles recent, Dialogs dialogs) {
        this.window = window;
        this.recent = recent;
        this.dialogs = dialogs;
        destinations = new Destinations(window);
    }

    /** Saves over the study's own file where that loses nothing, and otherwise asks for a name. True if it was saved. */
    boolean save() {
        Optional<Origin> origin =
                window.workspace().map(open -> open.origin().get()).filter(Origin::overwritable);
        return origin.flatMap(Origin::file)
                .map(file -> finishEditing() && mayReplaceOrigin(file) && write(file))
                .orElseGet(this::saveAs);
    }

    boolean saveAs() {
        return finishEditing()
                && destinations
                        .ask("Save as", originFile(), suggestedName(), "xlsx")
                        .filter(this::mayReplaceOrigin)
                        .map(this::write)
                        .orElse(false);
    }

    boolean saveAsFolder() {
        return finishEditing()
                && window.prompts()
                        .folder("Save as CSV files in a folder", originFile())
                        .filter(folder -> !Files.exists(folder.resolve("figures.csv"))
                                || mayReplaceFigures(folder.resolve("figures.csv")))
                        .map(this::write)
                        .orElse(false);
    }

    private boolean offerFolder(Study study) {
        return dialogs.confirm(
                        "Save as a folder of CSV files?",
                        "A sheet of a workbook holds " + Numbers.rounded(SavedWorkbooks.MOST_FIGURES, 0)
                                + " figures, and this study has "
                                + Numbers.rounded(study.rawFigures().size(), 0)
                                + ". A folder holds them all, and opens with File, Open folder.",
                        FOLDER)
                && saveAsFolder();
    }

    private boolean write(Path file) {
        Workspace workspace = window.workspace().orElseThrow();
        Study study = workspace.document().study();
        EditLog log = workspace.log().get();
        boolean workbook = SavedWorkbooks.isWorkbook(file);
        if (study.rawFigures().size() > SavedWorkbooks.MOST_FIGURES && workbook) {
            return offerFolder(study);
        }
        String stamp = OtherPrograms.stamp(file);
        ButtonType answer = otherProgram(file, stamp)
                .map(clash -> dialogs.ask(
                        "Replace " + file.getFileName() + "?", clash, ELSEWHERE, REPLACE, ButtonType.CANCEL))
                .orElse(REPLACE);
        if (!answer.equals(REPLACE)) {
            return answer.equals(ELSEWHERE) && (workbook ? saveAs() : saveAsFolder());
        }
        Optional<Path> origin = originFile();
        AtomicBoolean saved = new AtomicBoolean();
        dialogs.attempt("The study was not saved. Your edits are still in the window", () -> {
            if (!isOwnFile(file)) {
                SourceFiles.protectImported(workbook ? file : file.resolve("figures.csv"), study);
            }
            Optional<Written> written = window.follow("Saving\u2026", cancellation -> {
                try (StudyLock turn = StudyLock.take(file, cancellation, () -> {})) {
                    turn.requireUnchangedSince(stamp);
                    List<String> notes = SavedWorkbooks.save(log.savedIn(study), file, origin, cancellation);
                    return new Written(notes, OtherPrograms.stamp(file));
                }
            });
            written.ifPresent(done -> {
                workspace.markSaved(study, log, file, done.stamp());
                recent.add(file);
            });
            workspace.inform(written.map(done -> ("Saved " + file + ". " + String.join(" ", done.notes())).strip())
                    .orElse("Cancelled. The study was not saved."));
            saved.set(written.isPresent());
        });
        return saved.get();
    }

    /** What another program has done with a file, if a save would get in its way. */
    private Optional<String> otherProgram(Path file, String stamp) {
        if ((isOrigin(file) || isOwnFile(file))
                && !stamp.isEmpty()
                && !stamp.equals(window.workspace().orElseThrow().origin().get().stamp())) {
            return Optional.of("Another program has changed it since you opened or saved it. Replace keeps your own"
                    + " sheets, but the figures and settings in it become those in this window. Save as keeps both"
                    + " versions.");
        }
        return OtherPrograms.haveOpen(file)
                ? Optional.of("It seems to be open in Excel or LibreOffice, which may block this save or later save"
                        + " over it. Close it there and then choose Replace, or save under another name.")
                : Optional.empty();
    }

    /** Enters what is being typed. A page that has broken down must not stand in the way of saving. */
    boolean finishEditing() {
        try {
            return window.finishEditing();
        } catch (RuntimeException e) {
            Logger.getLogger(FileActions.class.getName()).log(Level.SEVERE, "A page failed before a save", e);
            return true;
        }
    }

    /** Refuses a foreign file that the study was read from, and asks before a save over its own loses something. */
    private boolean mayReplaceOrigin(Path file) {
        if (!isOrigin(file) || isOwnFile(file)) {
            return true;
        }
        if (!SavedWorkbooks.isStudy(file)) {
            return refuseOrigin(file);
        }
        return destinations.confirmReplace(
                file,
                "Your own sheets are kept. But formulas, shading, titles or notes among its figures or settings are"
                        + " lost, and only the values stay.");
    }

    private boolean mayReplaceFigures(Path figures) {
        boolean readAlone =
                isOrigin(figures) && originFile().filter(Files::isRegularFile).isPresent();
        return readAlone ? refuseOrigin(figures) : destinations.confirmReplace(figures, "");
    }

    private boolean refuseOrigin(Path file) {
        Study study = window.workspace().orElseThrow().document().study();
        return dialogs.attempt("The study was not saved", () -> SourceFiles.protect(file, study, originFile()));
    }

    private boolean isOrigin(Path file) {
        return originFile().filter(own -> SourceFiles.isInput(file, own)).isPresent();
    }

    /** Whether it is the file or folder that Save writes. */
    private boolean isOwnFile(Path file) {
        return window.workspace().orElseThrow().origin().get().overwritable()
                && (isOrigin(file) || originFile().equals(Optional.of(file)));
    }

    private Optional<Path> originFile() {
        return window.workspace().flatMap(open -> open.origin().get().file());
    }

    /** Where a dialog that opens a file should start. */
    Optional<Path> near() {
        return originFile().or(() -> recent.get().stream().findFirst());
    }

    private String suggestedName() {
        Origin origin = window.workspace().orElseThrow().origin().get();
        return destinations.stem()
                + (!origin.overwritable() && FileNames.hasExtension(origin.name(), ".xlsx") ? " study" : "");
    }
}
