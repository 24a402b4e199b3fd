package org.graunt.ui;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import org.graunt.io.Sample;
import org.graunt.study.Settings;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.grid.View;
import org.graunt.ui.importing.Importing;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.pages.AccountPage;
import org.graunt.ui.prepare.RollForwardForm;
import org.graunt.ui.reporting.Reporting;

/** The menu bar, and with it every keyboard shortcut outside the matrix. */
final class Menus extends MenuBar {
    private static final String KEYS = """
            Type over a cell to replace it, or press F2 to change it.
            Enter, Tab and the arrows finish an entry, and Esc abandons it.
            Ctrl+Enter puts the entry in every selected cell.
            Delete, or typing ?, makes a figure unknown, so that it is estimated from the rest.
            Typing in a hatched cell adds a figure there; Edit, Make impossible removes one.
            Ctrl+C and Ctrl+V exchange blocks with Excel and other programs.

            In the Reliability view, type a standard error (120), a share (5%), a margin of error (moe 200), a rating (A, B or C), Poisson, \
            or 0 to fix the figure. Delete restores the default, which is shown in brackets.""";

    private final ObservableValue<Optional<StudyView>> study;
    private final FileActions files;
    private final Desk desk;
    private final Dialogs dialogs;

    Menus(ObservableValue<Optional<StudyView>> study, FileActions files, Desk desk, Runnable quit) {
        this.study = study;
        this.files = files;
        this.desk = desk;
        dialogs = desk.dialogs();
        getMenus().addAll(file(quit), edit(), account(), analysis(), view(), help());
    }

    private Menu file(Runnable quit) {
        Menu recent = new Menu("Open recent");
        Menu file = menu(
                "_File",
                item("New account\u2026", "Shortcut+N", files::newAccount),
                item("New rates or coefficients\u2026", "", files::newRates),
                item("Open\u2026", "Shortcut+O", files::chooseFile),
                item("Open folder\u2026", "", files::chooseFolder),
                item("Import\u2026", "Shortcut+I", () -> Importing.start(desk)),
                recent,
                menu(
                        "Open sample",
                        Stream.of(Sample.values())
                                .map(sample -> item(sample.title(), "", () -> files.open(sample)))
                                .toArray(MenuItem[]::new)),
                new SeparatorMenuItem(),
                onStudy("Save", "Shortcut+S", unused -> files.save()),
                onStudy("Save as\u2026", "Shortcut+Shift+S", unused -> files.saveAs()),
                onStudy("Save as folder of CSV files\u2026", "", unused -> files.saveAsFolder()),
                menu(
                        "Export",
                        Export.main().stream()
                                .map(export -> onStudy(export.title() + "\u2026", "", unused -> files.export(export)))
                                .toArray(MenuItem[]::new)),
                onStudy("Write report\u2026", "Shortcut+R", unused -> Reporting.start(desk)),
                new SeparatorMenuItem(),
                onStudy("Close", "Shortcut+W", unused -> files.close()),
                item("Quit", "Shortcut+Q", quit));
        file.setOnShowing(event -> {
            if (!file.isShowing()) {
                recent.getItems()
                        .setAll(files.recent().stream()
                                .map(path -> item(path.toString(), "", () -> files.open(path)))
                                .toList());
                recent.setDisable(recent.getItems().isEmpty());
            }
        });
        return file;
    }

    private Menu edit() {
        MenuItem undo =
                unlessTyping("Undo", "Shortcut+Z", view -> view.workspace().undo());
        MenuItem redo =
                unlessTyping("Redo", "Shortcut+Y", view -> view.workspace().redo());
        MenuItem alsoRedo = unlessTyping(
                "Redo", "Shortcut+Shift+Z", view -> view.workspace().redo());
        alsoRedo.setVisible(false);
        Menu edit = menu(
                "_Edit",
                undo,
                redo,
                alsoRedo,
                new SeparatorMenuItem(),
                unlessTyping("Copy", "Shortcut+C", view -> view.page().copy()),
                onMatrix("Paste", "Shortcut+V", page -> page.matrix().paste()),
                onMatrix("Clear", "", page -> page.matrix().clear()),
                new SeparatorMenuItem(),
                onMatrix("Fix", "Shortcut+L", page -> page.grid().fix()),
                onMatrix("Make impossible", "", page -> page.grid().makeImpossible()));
        edit.setOnShowing(event -> {
            undo.setText("Undo "
                    + study.getValue()
                            .flatMap(view -> view.workspace().nextUndo())
                            .orElse(""));
            redo.setText("Redo "
                    + study.getValue()
                            .flatMap(view -> view.workspace().nextRedo())
                            .orElse(""));
        });
        return edit;
    }

    private Menu account() {
        return menu(
                "_Account",
                page(Destination.ACCOUNT),
                page(Destination.FIGURES),
                page(Destination.PREPARE),
                page(Destination.CONSTRAINTS),
                page(Destination.CHECKS),
                new SeparatorMenuItem(),
                settings("Default reliabilities\u2026", SettingsForm::askReliabilities),
                settings("Method and rounding\u2026", SettingsForm::askMethod),
                onStudy("Ages and areas\u2026", "", view -> {
                    if (view.page().finishEditing()) {
                        AgesAndAreasForm.ask(dialogs, view.workspace());
                    }
                }),
                onAccount(
                        "Fill flows from their totals\u2026",
                        "",
                        unused -> desk.workspace().ifPresent(open -> FillForm.ask(desk, open))),
                onStudy(WideMovesForm.TITLE + "\u2026", "", view -> {
                    if (view.page().finishEditing()) {
                        new WideMovesForm(desk, view.workspace()).ask();
                    }
                }),
                onStudy("Two-sex identities\u2026", "", view -> {
                    if (view.page().finishEditing()) {
                        TwoSexForm.ask(dialogs, view.workspace());
                    }
                }),
                onAccount(
                        "Roll forward\u2026",
                        "",
                        unused -> desk.workspace().ifPresent(open -> RollForwardForm.ask(desk, open))),
                settings("About this study\u2026", SettingsForm::askDescription));
    }

    private Menu analysis() {
        return menu(
                "A_nalysis",
                Stream.of(Destination.values())
                        .filter(page -> page.compareTo(Destination.CHECKS) > 0)
                        .map(this::page)
                        .toArray(MenuItem[]::new));
    }

    private Menu view() {
        Menu menu = menu("_View");
        for (View view : View.values()) {
            menu.getItems()
                    .add(onAccount(
                            view.title(),
                            "F" + (5 + view.ordinal()),
                            page -> page.grid().view().set(view)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        onAccount(
                                "Flip rows and columns",
                                "Shortcut+T",
                                page -> page.grid().flip()),
                        onAccount(
                                "Why did it move?",
                                "F9",
                                page -> page.inspector().toggleCauses()));
        return menu;
    }

    private Menu help() {
        return menu(
                "_Help",
                item("Typing in the matrix", "F1", () -> dialogs.tell("Typing in the matrix", KEYS)),
                item(
                        "About Graunt",
                        "",
                        () -> dialogs.tell(
                                "Graunt",
                                "Balances population accounts by the reliability of each figure, after Stone, Rees and Istat, and gives the life expectancies and projections that follow. It is named after John Graunt, who drew up the first population accounts.")));
    }

    private MenuItem page(Destination page) {
        return onStudy(
                page.title(),
                page.ordinal() < 10 ? "Shortcut+" + (page.ordinal() + 1) % 10 : "",
                view -> view.show(page));
    }

    private MenuItem settings(String text, BiFunction<Dialogs, Settings, Optional<Settings>> form) {
        return onStudy(text, "", view -> {
            if (view.page().finishEditing()) {
                form.apply(dialogs, view.workspace().document().settings())
                        .ifPresent(settings -> view.workspace().edit("Settings", document -> document.with(settings)));
            }
        });
    }

    /** Goes to the matrix first. */
    private MenuItem onAccount(String text, String keys, Consumer<AccountPage> action) {
        return onStudy(text, keys, view -> {
            if (view.page().finishEditing()) {
                view.show(Destination.ACCOUNT);
                action.accept(view.account());
            }
        });
    }

    /** Changes the selected cells, so it acts only where they can be seen. */
    private MenuItem onMatrix(String text, String keys, Consumer<AccountPage> action) {
        return unlessTyping(text, keys, view -> {
            if (view.isShowing(Destination.ACCOUNT)) {
                action.accept(view.account());
            } else {
                view.workspace().refuse(text + " works on the matrix. Go to the Account page first.");
            }
        });
    }

    /** Leaves the keys to a text field that has the keyboard. */
    private MenuItem unlessTyping(String text, String keys, Consumer<StudyView> action) {
        return onStudy(text, keys, view -> {
            if (!(getScene().getFocusOwner() instanceof TextInputControl)) {
                action.accept(view);
            }
        });
    }

    private MenuItem onStudy(String text, String keys, Consumer<StudyView> action) {
        MenuItem item = item(text, keys, () -> study.getValue().ifPresent(action));
        item.disableProperty().bind(study.map(Optional::isEmpty));
        return item;
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        item.setOnAction(event -> action.run());
        return item;
    }

    private static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }
}
