package org.graunt.ui.controls;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.study.Document;
import org.graunt.table.Notation;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** A small field for something that the study saves. Enter, or leaving it, makes the edit; a refused one is taken back. */
public class SavedField extends LineField {
    public SavedField(
            Workspace workspace, String meaning, int columns, Supplier<String> saved, Consumer<String> entered) {
        setPrefColumnCount(columns);
        setTooltip(Parts.tooltip(meaning));
        getStyleClass().add("small");
        Runnable enter = () -> {
            if (!getText().equals(saved.get())) {
                entered.accept(getText());
                setText(saved.get());
            }
        };
        workspace.documentProperty().subscribe((Document unused) -> setText(saved.get()));
        setOnAction(event -> enter.run());
        focusedProperty().subscribe((was, is) -> enter.run());
    }

    /** Saved text as the user types it, if it is a number. */
    public static String inUsersNotation(String saved) {
        OptionalDouble number = Notation.POINT.parse(saved);
        return number.isPresent() ? Numbers.exact(number.getAsDouble()) : saved;
    }
}
