package org.graunt.ui.importing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import org.graunt.io.OpenedStudy;
import org.graunt.io.StudyFiles;
import org.graunt.io.published.Import;
import org.graunt.io.published.PublishedFile;
import org.graunt.io.published.Recipe;
import org.graunt.study.Annex;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Settings;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.model.Workspace;

/** Brings files into the window. */
public final class Importing {
    private Importing() {}

    public static void start(Desk desk) {
        if (desk.finishEditing()) {
            Optional<Path> near =
                    desk.workspace().flatMap(open -> open.origin().get().file());
            desk.prompts()
                    .fileToOpen("Import", near, "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt", "px")
                    .ifPresent(file -> importFile(desk, file));
        }
    }

    public static void acceptDrops(Scene scene, Desk desk) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!files.isEmpty());
            // The program that is dragged from waits until this returns.
            Platform.runLater(() -> drop(desk, files));
        });
    }

    /** Opens a study that is dropped alone, and imports any other files one after another until one is cancelled. */
    static void drop(Desk desk, List<Path> files) {
        if (!desk.finishEditing()) {
            return;
        }
        if (files.size() == 1 && isToBeOpened(desk, files.get(0))) {
            desk.open(files.get(0));
            return;
        }
        for (Path file : files) {
            if (!importFile(desk, file)) {
                return;
            }
        }
    }

    /** A saved study is opened. So is a lone figures table, unless there is a study to add it to. */
    private static boolean isToBeOpened(Desk desk, Path file) {
        boolean nothingOpen = desk.workspace().isEmpty();
        try {
            return Files.isDirectory(file)
                    || desk.await("Reading\u2026", () -> {
                        OpenedStudy opened = StudyFiles.open(file);
                        return nothingOpen
                                || opened.overwritable()
                                || !opened.study().settings().equals(Settings.DEFAULTS);
                    });
        } catch (DataException notAStudy) {
            return false;
        }
    }

    /** Takes a file through the wizard, and says whether it was imported. */
    public static boolean importFile(Desk desk, Path path) {
        String name = String.valueOf(path.getFileName());
        Study study = desk.workspace()
                .map(open -> open.document().study())
                .orElseGet(() -> Study.of(FigureTable.builder(List.of()).build()));
        // The history tells which figures are her own corrections.
        Study withHistory = desk.workspace().map(Workspace::studyToSave).orElse(study);
        try {
            Optional<String> kept = Import.recipeFor(name, study);
            Recipe recipe = kept.map(Recipe.in(study)::get).orElse(Recipe.EMPTY);
            Optional<ImportDraft> read = desk.follow(
                    "Reading " + name + "\u2026",
                    cancellation -> new ImportDraft(
                            path, PublishedFile.read(path, recipe, cancellation), recipe, withHistory, cancellation));
            if (read.isEmpty()) {
                return false;
            }
            ImportDraft draft = read.get();
            Optional<String> recipeName = new ImportWizard(desk, draft, kept).run();
            recipeName.ifPresent(chosen -> add(desk, study, draft.reading().get(), chosen));
            return recipeName.isPresent();
        } catch (DataException e) {
            desk.dialogs().report(name + " was not imported", e.problems());
            return false;
        }
    }

    private static void add(Desk desk, Study before, Import reading, String recipeName) {
        Document read = desk.await(
                "Importing\u2026",
                () -> Document.of(
                        reading.study(recipeName).withAnnex(Annex.EDIT_HISTORY, before.annex(Annex.EDIT_HISTORY))));
        Document after = AgeBasisQuestion.ask(desk.dialogs(), read)
                .map(basis -> desk.await(
                        "Importing\u2026", () -> read.with(read.settings().with(Setting.AGE_BASIS, basis))))
                .orElse(read);
        if (desk.workspace().isEmpty()) {
            desk.show(Document.of(before), Workspace.Origin.unsaved("New account"));
        }
        Workspace workspace = desk.workspace().orElseThrow();
        if (workspace.edit("Import", unused -> after)) {
            workspace.inform("Imported " + reading.summary() + ".");
        }
    }
}
