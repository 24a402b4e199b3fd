package org.graunt.ui.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.study.history.Change;
import org.graunt.study.history.Extract;
import org.graunt.study.history.HistoryLine;
import org.graunt.table.Notation;
import org.graunt.ui.controls.Desk;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.model.Export;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.tables.RecordTable;

/** Lists the open study's edits, latest first, to search, to annotate and to export. */
public final class HistoryView extends VBox {
    /** The date, the hour and the minute. */
    private static final int SHOWN_OF_TIME = 16;

    private final Workspace workspace;
    private final RecordTable<HistoryLine> table = new RecordTable<>();
    private final TextField words = new LineField();
    private final TextField note = new LineField();
    private final Label noteTitle = Parts.wholeLabel("Note");
    private final Label summary = Parts.label("", "text-muted");
    private final Label detail = Parts.label("", "text-muted");

    /** The edit whose note is in the field, or 0. */
    private int noted;

    private HistoryView(Desk desk, Workspace workspace) {
        super(8);
        this.workspace = workspace;
        setPrefSize(1120, 470);
        addColumns();
        words.setId("history-words");
        words.setPromptText("Find by whole words, such as: deaths 1973 South");
        words.setAccessibleText("Find in the history");
        words.setPrefColumnCount(26);
        note.setId("history-note");
        note.setPromptText("Why this edit was made, and on whose word");
        noteTitle.setLabelFor(note);

        detail.setWrapText(true);
        detail.setMinHeight(38);
        detail.setMaxHeight(38);
        HBox.setHgrow(note, Priority.ALWAYS);
        setVgrow(table, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Parts.bar(
                                "history-bar",
                                words,
                                summary,
                                Parts.gap(),
                                Parts.button("Export\u2026", "Write the changes listed here to Excel or CSV", () -> {
                                    enterNote();
                                    Extract listed = extract();
                                    desk.export(new Export(
                                            "History", unused -> listed.result().table()));
                                })),
                        table,
                        detail,
                        Parts.bar("history-bar", noteTitle, note));
        table.getSelectionModel().selectedItemProperty().subscribe(this::showChosen);
        words.textProperty().subscribe((String unused) -> refresh());
        note.focusedProperty().subscribe((was, is) -> enterNote());
        // A click selects its row before the note loses the keyboard.
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> enterNote());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                enterNote();
                event.consume();
            } else if (event.getCode() == KeyCode.C && event.isShortcutDown() && table.isFocused()) {
                table.copy();
            }
        });
    }

    public static void show(Desk desk) {
        desk.workspace().filter(unused -> desk.finishEditing()).ifPresent(workspace -> {
            HistoryView view = new HistoryView(desk, workspace);
            Platform.runLater(view.note::requestFocus);
            desk.dialogs().about("files.md#the-history-of-the-edits").present("History of the edits", view);
            view.enterNote();
        });
    }

    private void addColumns() {
        table.setId("history");
        table.setAccessibleText("The edits");
        table.addNumber("Edit", HistoryLine::edit, number -> Long.toString((long) number));
        table.getColumns().get(0).setMinWidth(50);
        table.getColumns().get(0).setMaxWidth(50);
        table.addText(
                "When",
                140,
                entry -> entry.when()
                        .substring(0, Math.min(SHOWN_OF_TIME, entry.when().length())));
        table.addText("Who", 70, HistoryLine::who);
        table.addText("Action", 90, HistoryLine::action);
        table.addText("What", 290, entry -> entry.change().what());
        table.addText("Field", 90, entry -> entry.change().field());
        table.addText("Before", 100, entry -> shown(entry.change().before()));
        table.addText("After", 100, entry -> shown(entry.change().after()));
        table.addText("Note", 180, HistoryLine::note);
    }

    private Extract extract() {
        return Extract.of(workspace.log().get(), words.getText());
    }

    private void refresh() {
        Extract listed = extract();
        List<HistoryLine> entries = new ArrayList<>(listed.entries());
        Collections.reverse(entries);
        table.show(
                entries,
                words.getText().isBlank()
                        ? "No edits yet. Each change to a figure, a setting or a table will be listed here."
                        : "No change has all of these words.");
        summary.setText(listed.summary());
        table.getSelectionModel().selectFirst();
        showChosen();
    }

    private void showChosen() {
        HistoryLine entry = table.getSelectionModel().getSelectedItem();
        noted = entry == null ? 0 : entry.edit();
        note.setDisable(noted == 0);
        note.setText(entry == null ? "" : entry.note());
        noteTitle.setText(noted == 0 ? "Note" : "Note on edit " + noted);
        detail.setText(entry == null ? "" : inFull(entry.change()));
    }

    private static String inFull(Change change) {
        return change.field().isEmpty()
                ? change.what()
                : change.what() + ", " + change.field() + ": " + orBlank(change.before()) + " \u2192 "
                        + orBlank(change.after());
    }

    /** A number in the user's notation. A label such as 007 is not one. */
    private static String shown(String text) {
        return Notation.POINT.parse(text).stream()
                        .anyMatch(number -> Notation.POINT.format(number).equals(text))
                ? SavedField.inUsersNotation(text)
                : text;
    }

    private static String orBlank(String text) {
        return text.isEmpty() ? "nothing" : shown(text);
    }

    /** Changes the listed entries in place, so that the list keeps its order and its position. */
    private void enterNote() {
        int edit = noted;
        String text = note.getText().strip();
        int chosen = table.getSelectionModel().getSelectedIndex();
        if (edit > 0 && chosen >= 0 && !table.getItems().get(chosen).note().equals(text)) {
            workspace.note(edit, text);
            table.getItems()
                    .replaceAll(entry -> entry.edit() == edit
                            ? new HistoryLine(edit, entry.when(), entry.who(), entry.action(), entry.change(), text)
                            : entry);
            table.getSelectionModel().clearAndSelect(chosen);
        }
    }
}
