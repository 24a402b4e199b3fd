package org.graunt.ui;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import org.graunt.io.AmbiguousFileException;
import org.graunt.io.OpenedStudy;
import org.graunt.io.OtherPrograms;
import org.graunt.io.OtherTableException;
import org.graunt.io.ReadOptions;
import org.graunt.io.Sample;
import org.graunt.io.SavedWorkbooks;
import org.graunt.io.SourceFiles;
import org.graunt.io.StudyFiles;
import org.graunt.study.Document;
import org.graunt.study.Result;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.study.history.EditLog;
import org.graunt.table.DataException;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.ui.controls.ChartExport;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.FilePrompts;
import org.graunt.ui.importing.Importing;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.model.Workspace.Origin;
import org.graunt.ui.recovery.Recovery;
import org.graunt.ui.reporting.Destinations;
import org.graunt.ui.reporting.Reporting;

/** Opens, saves and closes studies. Unsaved work is never dropped without asking. */
final class FileActions {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonData.YES);
    private static final ButtonType FOLDER = new ButtonType("Choose a folder\u2026", ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonData.NO);
    private static final ButtonType ELSEWHERE = new ButtonType("Save as\u2026", ButtonData.YES);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonData.NO);
    private static final ButtonType IMPORT = new ButtonType("Import\u2026", ButtonData.OK_DONE);
    private static final ButtonType POINT = new ButtonType("A point: 1,234.5", ButtonData.YES);
    private static final ButtonType COMMA = new ButtonType("A comma: 1.234,5", ButtonData.NO);
    private static final List<String> ENCODINGS = List.of(
            "windows-1252 (Western Europe)",
            "windows-1250 (Central Europe)",
            "windows-1251 (Cyrillic)",
            "windows-1253 (Greek)",
            "windows-1254 (Turkish)",
            "windows-1257 (Baltic)",
            "x-MacRoman (older Macs)",
            "IBM850 (DOS)",
            "Shift_JIS (Japanese)",
            "GB18030 (Chinese)");

    private final MainWindow window;
    private final FilePrompts prompts;
    private final RecentFiles recent;
    private final Dialogs dialogs;
    private final BusyCover busy;
    private final Destinations destinations;
    private final Recovery recovery;

    FileActions(MainWindow window, FilePrompts prompts, RecentFiles recent, Dialogs dialogs, BusyCover busy) {
        this.window = window;
        this.prompts = prompts;
        this.recent = recent;
        this.dialogs = dialogs;
        this.busy = busy;
        destinations = new Destinations(window);
        recovery = new Recovery(window, recent.list().resolveSibling("recovery"));
        dialogs.owner().addEventHandler(ChartExport.WANTED, chart -> Reporting.save(window, chart));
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
            NewAccountForm.ask(dialogs)
                    .ifPresent(study -> start(study.settings().text(Setting.TITLE), () -> study));
        }
    }

    void newRates() {
        if (mayClose()) {
            NewRatesForm.ask(dialogs)
                    .ifPresent(study -> start(
                            Optional.of(study.settings().text(Setting.TITLE))
                                    .filter(title -> !title.isEmpty())
                                    .orElse("New rates"),
                            () -> study));
        }
    }

    void open(Sample sample) {
        if (mayClose()) {
            start(sample.title(), sample::open);
        }
    }

    void chooseFile() {
        if (mayClose()) {
            prompts.fileToOpen("Open", near(), "xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt")
                    .ifPresent(path -> read(path, ReadOptions.DEFAULTS));
        }
    }

    void chooseFolder() {
        if (mayClose()) {
            prompts.folder("Open a folder of CSV files", near()).ifPresent(path -> read(path, ReadOptions.DEFAULTS));
        }
    }

    void open(Path path) {
        if (mayClose()) {
            read(path, ReadOptions.DEFAULTS);
        }
    }

    void close() {
        if (mayClose()) {
            window.showStartScreen();
        }
    }

    /** Whether the open study may be dropped, after saving it if she wants that. */
    boolean mayClose() {
        if (!finishEditing()) {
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
        return answer.equals(DISCARD) || (answer.equals(SAVE) && save());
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
                        .ask("Save as", near(), suggestedName(), "xlsx")
                        .filter(this::mayReplaceOrigin)
                        .map(this::write)
                        .orElse(false);
    }

    boolean saveAsFolder() {
        return finishEditing()
                && prompts.folder("Save as CSV files in a folder", near())
                        .filter(folder -> !Files.exists(folder.resolve("figures.csv"))
                                || mayReplaceFigures(folder.resolve("figures.csv")))
                        .map(this::write)
                        .orElse(false);
    }

    private boolean offerFolder(Study study) {
        return dialogs.ask(
                                "Save as a folder of CSV files?",
                                "A sheet of a workbook holds " + Numbers.rounded(SavedWorkbooks.MOST_FIGURES, 0)
                                        + " figures, and this study has "
                                        + Numbers.rounded(study.figures().size(), 0)
                                        + ". A folder holds them all, and opens with File, Open folder.",
                                FOLDER,
                                ButtonType.CANCEL)
                        .equals(FOLDER)
                && saveAsFolder();
    }

    void export(Export export) {
        Optional<Workspace> open = window.workspace().filter(unused -> finishEditing());
        open.ifPresent(workspace -> attempt("The table was not exported", () -> {
            Study study = workspace.document().study();
            Result result =
                    busy.await("Computing\u2026", () -> export.analysis().apply(study));
            destinations.export(
                    export.title(),
                    file -> busy.await("Writing\u2026", () -> {
                        StudyFiles.write(result.table(), file);
                        return file;
                    }),
                    "xlsx",
                    "csv");
        }));
    }

    private void start(String name, Supplier<Study> study) {
        attempt(
                "The study was not opened",
                () -> window.show(
                        busy.await("Opening\u2026", () -> Document.of(study.get())),
                        Origin.unsaved(name.isEmpty() ? "New account" : name)));
    }

    private void read(Path path, ReadOptions options) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        try {
            String stamp = OtherPrograms.stamp(path);
            OpenedStudy opened = busy.await("Opening " + name + "\u2026", () -> StudyFiles.open(path, options));
            Document document = busy.await("Opening " + name + "\u2026", () -> Document.of(opened.study()));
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
        if (dialogs.ask(name + " is not a figures table. Import it?", detail, IMPORT, ButtonType.CANCEL)
                .equals(IMPORT)) {
            Importing.importFile(window, path);
        }
    }

    private Optional<ReadOptions> settle(AmbiguousFileException doubt, ReadOptions options) {
        Problem problem = doubt.problems().get(0);
        String detail = problem.place() + ": " + problem.fault();
        if (doubt.question() == AmbiguousFileException.Question.ENCODING) {
            return dialogs.choose("Which encoding is this file in?", detail, ENCODINGS)
                    .map(choice -> options.withEncoding(Charset.forName(choice.substring(0, choice.indexOf(' ')))));
        }
        ButtonType mark =
                dialogs.ask("What is the decimal mark in this file?", detail, POINT, COMMA, ButtonType.CANCEL);
        return mark.equals(ButtonType.CANCEL)
                ? Optional.empty()
                : Optional.of(options.withNotation(mark.equals(POINT) ? Notation.POINT : Notation.COMMA));
    }

    private boolean write(Path file) {
        Workspace workspace = window.workspace().orElseThrow();
        Study study = workspace.document().study();
        EditLog log = workspace.log().get();
        boolean workbook = SavedWorkbooks.isWorkbook(file);
        if (study.figures().size() > SavedWorkbooks.MOST_FIGURES && workbook) {
            return offerFolder(study);
        }
        ButtonType answer = otherProgram(file)
                .map(clash -> dialogs.ask(
                        "Replace " + file.getFileName() + "?", clash, ELSEWHERE, REPLACE, ButtonType.CANCEL))
                .orElse(REPLACE);
        if (!answer.equals(REPLACE)) {
            return answer.equals(ELSEWHERE) && (workbook ? saveAs() : saveAsFolder());
        }
        Optional<Path> origin = originFile();
        return attempt("The study was not saved. Your edits are still in the window", () -> {
            if (!isOwnFile(file)) {
                SourceFiles.protectImported(workbook ? file : file.resolve("figures.csv"), study);
            }
            List<String> notes = busy.await("Saving\u2026", () -> {
                if (workbook) {
                    return SavedWorkbooks.save(log.savedIn(study), file, origin);
                }
                StudyFiles.save(log.savedIn(study), file);
                return List.of();
            });
            workspace.markSaved(study, log, file);
            recent.add(file);
            workspace.inform(("Saved " + file + ". " + String.join(" ", notes)).strip());
        });
    }

    /** What another program has done with a file, if a save would get in its way. */
    private Optional<String> otherProgram(Path file) {
        String stamp = OtherPrograms.stamp(file);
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
    private boolean finishEditing() {
        try {
            return window.finishEditing();
        } catch (RuntimeException e) {
            Logger.getLogger(FileActions.class.getName()).log(Level.SEVERE, "A page failed before a save", e);
            return true;
        }
    }

    private boolean attempt(String failure, Runnable action) {
        try {
            action.run();
            return true;
        } catch (DataException e) {
            dialogs.report(failure, e.problems());
            return false;
        }
    }

    /** Refuses a foreign file that the study was read from, and asks before a save over its own loses something. */
    private boolean mayReplaceOrigin(Path file) {
        if (!isOrigin(file)) {
            return true;
        }
        if (isOwnFile(file)) {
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
        return attempt("The study was not saved", () -> SourceFiles.protect(file, study, originFile()));
    }

    private boolean isOrigin(Path file) {
        return originFile().filter(own -> SourceFiles.isInput(file, own)).isPresent();
    }

    /** Whether it is the file or folder that Save writes. */
    private boolean isOwnFile(Path file) {
        return window.workspace().orElseThrow().origin().get().overwritable()
                && (isOrigin(file) || originFile().equals(Optional.of(file)));
    }

    private static boolean isWorkbook(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    private Optional<Path> originFile() {
        return window.workspace().flatMap(open -> open.origin().get().file());
    }

    private Optional<Path> near() {
        return originFile().or(() -> recent().stream().findFirst());
    }

    private String suggestedName() {
        Origin origin = window.workspace().orElseThrow().origin().get();
        return destinations.stem() + (!origin.overwritable() && isWorkbook(origin.name()) ? " study" : "");
    }
}
