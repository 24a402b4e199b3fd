package org.graunt.ui;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import org.graunt.io.AmbiguousFileException;
import org.graunt.io.OpenedStudy;
import org.graunt.io.OtherPrograms;
import org.graunt.io.OtherTableException;
import org.graunt.io.ReadOptions;
import org.graunt.io.Sample;
import org.graunt.io.StudyFiles;
import org.graunt.io.text.Encoding;
import org.graunt.study.Document;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartExport;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.forms.NewAccountForm;
import org.graunt.ui.forms.NewRatesForm;
import org.graunt.ui.importing.Importing;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.model.Workspace.Origin;
import org.graunt.ui.recovery.Recovery;
import org.graunt.ui.reporting.Destinations;
import org.graunt.ui.reporting.Reporting;

/** Opens and closes studies. Unsaved work is never dropped without asking. */
final class FileActions {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonData.NO);
    private static final ButtonType IMPORT = new ButtonType("Import\u2026", ButtonData.OK_DONE);
    private static final ButtonType POINT = new ButtonType("A point: 1,234.5", ButtonData.YES);
    private static final ButtonType COMMA = new ButtonType("A comma: 1.234,5", ButtonData.NO);

    private final MainWindow window;

    private final RecentFiles recent;
    private final Dialogs dialogs;

    private final Destinations destinations;
    private final Recovery recovery;
    private final StudySaver saver;

    FileActions(MainWindow window, RecentFiles recent) {
        this.window = window;

        this.recent = recent;
        dialogs = window.dialogs();
        destinations = new Destinations(window);
        saver = new StudySaver(window, recent, dialogs.about("files.md#saving"));
        recovery = new Recovery(window, recent.list().resolveSibling("recovery"));
        dialogs.owner().addEventHandler(ChartExport.WANTED, chart -> Reporting.save(window, chart));
    }

    StudySaver saver() {
        return saver;
    }

    List<Path> recent() {
        return recent.get();
    }

    /** Keeps a study's unsaved edits against a crash. */
    void guard(Workspace workspace) {
        recovery.guard(workspace);
    }

    /** Offers back what a crash left, and otherwise opens the file that Graunt was started with. */
    void begin(Optional<Path> file) {
        recovery.offer(this::mayClose);
        file.filter(unused -> window.workspace().isEmpty()).ifPresent(this::open);
    }

    void recover() {
        if (!recovery.offer(this::mayClose)) {
            dialogs.tell("There is nothing to recover", "No edits were left unsaved by a crash.");
        }
    }

    /** As {@link #mayClose}, and if so the study is given up. */
    boolean mayQuit() {
        boolean may = mayClose();
        if (may) {
            window.workspace().ifPresent(Workspace::close);
        }
        return may;
    }

    void newAccount() {
        if (mayClose()) {
            NewAccountForm.ask(dialogs).ifPresent(study -> start(study, "New account"));
        }
    }

    void newRates() {
        if (mayClose()) {
            NewRatesForm.ask(dialogs).ifPresent(study -> start(study, "New rates"));
        }
    }

    void open(Sample sample) {
        if (mayClose()) {
            start(sample.title(), sample::open);
        }
    }

    void chooseFile() {
        if (mayClose()) {
            window.prompts()
                    .fileToOpen("Open", saver.near(), "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt")
                    .ifPresent(path -> read(path, ReadOptions.DEFAULTS));
        }
    }

    void chooseFolder() {
        if (mayClose()) {
            window.prompts()
                    .folder("Open a folder of CSV files", saver.near())
                    .ifPresent(path -> read(path, ReadOptions.DEFAULTS));
        }
    }

    void open(Path path) {
        if (mayClose()) {
            read(path, ReadOptions.DEFAULTS);
        }
    }

    /** Reads the study's text files again, for when their encoding was guessed wrongly. */
    void reopenInEncoding() {
        Optional<Path> file =
                window.workspace().flatMap(open -> open.origin().get().file());
        if (file.isEmpty()) {
            dialogs.tell("There is no file to open again", "This study was not opened from a file.");
        } else if (mayClose()) {
            askEncoding("Choose the one in which its labels are spelt rightly. A workbook needs none.")
                    .ifPresent(encoding -> read(file.get(), ReadOptions.DEFAULTS.withLegacyEncoding(encoding)));
        }
    }

    private Optional<Charset> askEncoding(String detail) {
        return dialogs.choose("Which encoding is this file in?", detail, Encoding.OFFERED)
                .map(choice -> Charset.forName(choice.name()));
    }

    void close() {
        if (mayClose()) {
            window.showStartScreen();
        }
    }

    /** Whether the open study may be dropped, after saving it if she wants that. */
    boolean mayClose() {
        if (!saver.finishEditing()) {
            return false;
        }
        Optional<Workspace> unsaved =
                window.workspace().filter(open -> open.modified().get());
        if (unsaved.isEmpty()) {
            return true;
        }
        ButtonType answer = dialogs.ask(
                "Save the changes to " + unsaved.get().origin().get().name() + "?",
                "They are lost if you do not.",
                SAVE,
                DISCARD,
                ButtonType.CANCEL);
        return answer.equals(DISCARD) || (answer.equals(SAVE) && saver.save());
    }

    void export(Export export) {
        Optional<Workspace> open = window.workspace().filter(unused -> saver.finishEditing());
        open.ifPresent(workspace -> dialogs.attempt("The table was not exported", () -> {
            Document document = workspace.document();
            window.follow("Computing\u2026", cancellation -> export.table().apply(document.results(cancellation)))
                    .ifPresent(table -> destinations.export(export.title(), file -> write(table, file), "xlsx", "csv"));
        }));
    }

    /** False if it was cancelled. */
    private boolean write(FigureTable table, Path file) {
        return window.follow("Writing\u2026", cancellation -> {
                    StudyFiles.write(table, file, cancellation);
                    return file;
                })
                .isPresent();
    }

    private void start(Study study, String untitled) {
        String title = study.settings().text(Setting.TITLE);
        start(title.isEmpty() ? untitled : title, () -> study);
    }

    private void start(String name, Supplier<Study> study) {
        dialogs.attempt(
                "The study was not opened",
                () -> window.show(window.await("Opening\u2026", () -> Document.of(study.get())), Origin.unsaved(name)));
    }

    private void read(Path path, ReadOptions options) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        try {
            String stamp = OtherPrograms.stamp(path);
            Optional<OpenedStudy> read = window.follow(
                    "Opening " + name + "\u2026",
                    cancellation -> StudyFiles.open(path, options.followedBy(cancellation)));
            if (read.isEmpty()) {
                return;
            }
            OpenedStudy opened = read.get();
            Document document = window.await("Opening " + name + "\u2026", () -> Document.of(opened.study()));
            recent.add(path);
            window.show(document, new Origin(name, Optional.of(path), opened.overwritable(), opened.warnings(), stamp));
        } catch (AmbiguousFileException e) {
            settle(e, options).ifPresent(answered -> read(path, answered));
        } catch (OtherTableException e) {
            offerImport(path, name, e.problems().get(0));
        } catch (DataException e) {
            dialogs.report(name + " was not opened", e.problems());
        }
    }

    private void offerImport(Path path, String name, Problem problem) {
        if (Files.isDirectory(path)) {
            dialogs.report(name + " was not opened", List.of(problem));
            return;
        }
        String detail = problem.place() + ": " + problem.fault() + " A table of any other shape can be imported"
                + (window.workspace().isPresent() ? ", and its figures then join the open study." : ".");
        if (dialogs.confirm(name + " is not a figures table. Import it?", detail, IMPORT)) {
            Importing.importFile(window, path);
        }
    }

    private Optional<ReadOptions> settle(AmbiguousFileException doubt, ReadOptions options) {
        Problem problem = doubt.problems().get(0);
        String detail = problem.place() + ": " + problem.fault();
        if (doubt.question() == AmbiguousFileException.Question.ENCODING) {
            return askEncoding(detail).map(options::withEncoding);
        }
        ButtonType mark =
                dialogs.ask("What is the decimal mark in this file?", detail, POINT, COMMA, ButtonType.CANCEL);
        return mark.equals(ButtonType.CANCEL)
                ? Optional.empty()
                : Optional.of(options.withNotation(mark.equals(POINT) ? Notation.POINT : Notation.COMMA));
    }
}
