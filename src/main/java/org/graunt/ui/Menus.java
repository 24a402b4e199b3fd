package org.graunt.ui;

import static org.graunt.ui.MenuItems.item;
import static org.graunt.ui.MenuItems.menu;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.io.Sample;
import org.graunt.io.report.Release;
import org.graunt.study.Document;
import org.graunt.study.Settings;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.forms.FillForm;
import org.graunt.ui.forms.SettingsForm;
import org.graunt.ui.forms.TwoSexForm;
import org.graunt.ui.forms.WideMovesForm;
import org.graunt.ui.grid.GoToForm;
import org.graunt.ui.help.HelpWindow;
import org.graunt.ui.help.Topic;
import org.graunt.ui.help.TutorialFiles;
import org.graunt.ui.history.HistoryView;
import org.graunt.ui.importing.Importing;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.prepare.RollForwardForm;
import org.graunt.ui.reporting.Reporting;
import org.graunt.ui.tables.CellActions;

/** The menu bar, and with it every keyboard shortcut outside the matrix. */
final class Menus extends MenuBar {

    private final MenuItems items;
    private final ObservableValue<Optional<StudyView>> study;
    private final FileActions files;
    private final Desk desk;
    private final Dialogs dialogs;

    Menus(
            ObservableValue<Optional<StudyView>> study,
            FileActions files,
            Desk desk,
            BooleanProperty light,
            Runnable quit) {
        items = new MenuItems(study);
        this.study = study;
        this.files = files;
        this.desk = desk;
        dialogs = desk.dialogs();
        getMenus()
                .addAll(
                        file(quit),
                        edit(),
                        account(),
                        pages("A_nalysis", Navigator.Group.ANALYSIS),
                        tools(),
                        ViewMenu.of(items, desk.display(), light),
                        help());
        getMenus().forEach(menu -> menu.addEventHandler(Menu.ON_SHOWN, unused -> forgetAlt()));
    }

    /** The menu bar does not see the letter of Alt+letter, so it would take the release of Alt as a wish to close the menu. */
    private void forgetAlt() {
        fireEvent(new KeyEvent(KeyEvent.KEY_RELEASED, "", "", KeyCode.UNDEFINED, false, false, false, false));
    }

    private Menu file(Runnable quit) {
        Menu recent = new Menu("Open recent");
        Menu file = menu(
                "_File",
                item("New account\u2026", "Shortcut+N", files::newAccount),
                item("New rates or coefficients\u2026", "", files::newRates),
                item("Open\u2026", "Shortcut+O", files::chooseFile),
                item("Open folder\u2026", "", files::chooseFolder),
                items.onStudy("Open again in another encoding\u2026", "", unused -> files.reopenInEncoding()),
                item("Import\u2026", "Shortcut+I", () -> Importing.start(desk)),
                recent,
                item("Recover unsaved edits\u2026", "", files::recover),
                menu("Open sample", samples("From the papers", false), samples("Invented", true)),
                new SeparatorMenuItem(),
                items.onStudy("Save", "Shortcut+S", unused -> files.saver().save()),
                items.onStudy(
                        "Save as\u2026",
                        "Shortcut+Shift+S",
                        unused -> files.saver().saveAs()),
                items.onStudy(
                        "Save as folder of CSV files\u2026",
                        "",
                        unused -> files.saver().saveAsFolder()),
                menu(
                        "Export",
                        Export.main().stream()
                                .map(export ->
                                        items.onStudy(export.title() + "\u2026", "", unused -> files.export(export)))
                                .toArray(MenuItem[]::new)),
                items.onStudy("Write report\u2026", "Shortcut+P", unused -> Reporting.start(desk)),
                new SeparatorMenuItem(),
                items.onStudy("Close", "Shortcut+W", unused -> files.close()),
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
        MenuItem undo = items.unlessTyping(
                "Undo", "Shortcut+Z", view -> view.workspace().undo());
        MenuItem redo = items.unlessTyping(
                "Redo", "Shortcut+Y", view -> view.workspace().redo());
        MenuItem alsoRedo = items.unlessTyping(
                "Redo", "Shortcut+Shift+Z", view -> view.workspace().redo());
        alsoRedo.setVisible(false);
        Menu edit = menu(
                "_Edit",
                undo,
                redo,
                alsoRedo,
                items.onStudy("History\u2026", "Shortcut+Shift+Y", unused -> HistoryView.show(desk)),
                new SeparatorMenuItem(),
                items.onCells("Cut", "Shortcut+X", CellActions::cut),
                items.unlessTyping("Copy", "Shortcut+C", view -> view.page().copy()),
                items.onCells("Paste", "Shortcut+V", CellActions::paste),
                items.onCells("Clear", "", CellActions::clear),
                items.onCells("Fill down", "Shortcut+D", CellActions::fillDown),
                items.onCells("Fill right", "Shortcut+R", CellActions::fillRight),
                new SeparatorMenuItem(),
                items.onMatrix("Fix", "Shortcut+L", page -> page.grid().fix()),
                items.onMatrix("Make impossible", "", page -> page.grid().makeImpossible()),
                new SeparatorMenuItem(),
                items.onStudy("Find\u2026", "Shortcut+F", StudyView::find),
                items.onAccount("Find next", "F3", page -> page.findBar().step(1)),
                items.onAccount(
                        "Find previous", "Shift+F3", page -> page.findBar().step(-1)),
                items.onAccount("Go to\u2026", "Shortcut+G", page -> GoToForm.ask(dialogs, page.grid())));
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

    private Menu samples(String text, boolean invented) {
        return menu(
                text,
                Stream.of(Sample.values())
                        .filter(sample -> sample.isInvented() == invented)
                        .map(sample -> item(sample.title(), "", () -> files.open(sample)))
                        .toArray(MenuItem[]::new));
    }

    private Menu pages(String text, Navigator.Group group) {
        return menu(text, group.pages().stream().map(items::page).toArray(MenuItem[]::new));
    }

    private Menu account() {
        Menu menu = pages("_Account", Navigator.Group.ACCOUNT);
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        settings("Default reliabilities\u2026", SettingsForm::askReliabilities),
                        settings("Method and rounding\u2026", SettingsForm::askMethod),
                        settings("Ages and areas\u2026", SettingsForm::askAgesAndAreas),
                        items.afterTyping(
                                "Two-sex identities\u2026", "", view -> TwoSexForm.ask(dialogs, view.workspace())),
                        new SeparatorMenuItem(),
                        settings("About this study\u2026", SettingsForm::askDescription));
        return menu;
    }

    private Menu tools() {
        Menu menu = pages("_Tools", Navigator.Group.TOOLS);
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        items.onAccount(
                                "Fill flows from their totals\u2026",
                                "",
                                page -> FillForm.ask(desk, page.grid().workspace())),
                        items.afterTyping(
                                WideMovesForm.TITLE + "\u2026",
                                "",
                                view -> new WideMovesForm(desk, view.workspace()).ask()),
                        items.onAccount(
                                "Roll forward\u2026",
                                "",
                                page -> RollForwardForm.ask(desk, page.grid().workspace(), page.grid()::selectRow)));
        return menu;
    }

    private Menu help() {
        return menu(
                "_Help",
                item(
                        "Help on this page",
                        "F1",
                        () -> study.getValue()
                                .ifPresentOrElse(view -> view.help(dialogs.owner()), () -> manual(Topic.FRONT))),
                item("Tutorial", "", () -> manual(Topic.TUTORIAL)),
                item("Save the tutorial's files\u2026", "", () -> TutorialFiles.save(desk)),
                item("Keys", "", () -> manual(Topic.KEYS)),
                new SeparatorMenuItem(),
                item(
                        "About Graunt",
                        "",
                        () -> dialogs.tell(
                                Release.name(),
                                "Balances population accounts by the reliability of each figure, after Stone, Rees and Istat, and gives the life expectancies and projections that follow. It is named after John Graunt, who drew up the first population accounts.")));
    }

    private void manual(Topic topic) {
        HelpWindow.open(dialogs.owner(), topic, List.of());
    }

    private MenuItem settings(String text, BiFunction<Dialogs, Document, Optional<Settings>> form) {
        return items.afterTyping(
                text,
                "",
                view -> form.apply(dialogs, view.workspace().document())
                        .ifPresent(settings -> view.workspace().edit("Settings", document -> document.with(settings))));
    }
}
