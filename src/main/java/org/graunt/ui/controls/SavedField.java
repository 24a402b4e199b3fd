package org.graunt.ui.controls;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.graunt.analysis.option.Option;
import org.graunt.study.Document;
import org.graunt.table.Notation;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** A small field for an option that the study saves. Enter, or leaving it, makes the edit; a refused one is taken back. */
public final class SavedField extends LineField {
    public SavedField(Workspace workspace, Option option, int columns) {
        Supplier<String> saved = () -> {
            String text = workspace.document().options().saved(option);
            return option.type().isNumber()
                    ? text.replace('.', Numbers.notation().decimalMark())
                    : text;
        };
        setId(option.key());
        setPromptText(option.prompt());
        setPrefColumnCount(columns);
        setTooltip(Parts.tooltip(option.meaning()));
        getStyleClass().add("small");
        Runnable enter = () -> {
            if (!getText().equals(saved.get())) {
                workspace.set(option, getText());
                setText(saved.get());
            }
        };
        workspace.documentProperty().subscribe((Document unused) -> setText(saved.get()));
        setOnAction(event -> enter.run());
        // With nothing typed, Undo and Redo are the study's, so that an entry can be taken back from where it was made.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean undo = event.getCode() == KeyCode.Z && !event.isShiftDown();
            if (event.isShortcutDown()
                    && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)
                    && getText().equals(saved.get())) {
                event.consume();
                if (undo) {
                    workspace.undo();
                } else {
                    workspace.redo();
                }
            }
        });
        focusedProperty().subscribe((was, is) -> enter.run());
    }

    /** Saved text as the user types it, if it is a number. */
    public static String inUsersNotation(String saved) {
        OptionalDouble number = Notation.POINT.parse(saved);
        return number.isPresent() ? Numbers.exact(number.getAsDouble()) : saved;
    }
}
