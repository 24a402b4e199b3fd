package org.graunt.ui;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Navigator.Destination;
import org.graunt.ui.pages.AccountPage;
import org.graunt.ui.tables.CellActions;

/** Makes the items of the menus, each for the part of the window that it acts on. Blank keys mean no shortcut. */
record MenuItems(ObservableValue<Optional<StudyView>> study) {
    MenuItem page(Destination page) {
        return onStudy(page.title(), page.keys(), view -> view.show(page));
    }

    /** Enters whatever is being typed first. */
    MenuItem afterTyping(String text, String keys, Consumer<StudyView> action) {
        return onStudy(text, keys, view -> {
            if (view.page().finishEditing()) {
                action.accept(view);
            }
        });
    }

    /** Goes to the matrix first. */
    MenuItem onAccount(String text, String keys, Consumer<AccountPage> action) {
        return afterTyping(text, keys, view -> {
            view.show(Destination.ACCOUNT);
            action.accept(view.account());
        });
    }

    /** Changes the selected cells, so it acts only where they can be seen. */
    MenuItem onMatrix(String text, String keys, Consumer<AccountPage> action) {
        return unlessTyping(text, keys, view -> {
            if (view.isShowing(Destination.ACCOUNT)) {
                action.accept(view.account());
            } else {
                view.workspace().refuse(text + " works on the matrix. Go to the Account page first.");
            }
        });
    }

    /** Acts on the matrix, or on whichever list can be typed in. */
    MenuItem onCells(String text, String keys, Consumer<CellActions> action) {
        return unlessTyping(
                text,
                keys,
                view -> view.cells()
                        .ifPresentOrElse(
                                action,
                                () -> view.workspace()
                                        .refuse(
                                                text
                                                        + " works on a table that can be typed in, and there is none in view.")));
    }

    /** Leaves the keys to a text field that has the keyboard. */
    MenuItem unlessTyping(String text, String keys, Consumer<StudyView> action) {
        return onStudy(text, keys, view -> {
            if (!(view.getScene().getFocusOwner() instanceof TextInputControl)) {
                action.accept(view);
            }
        });
    }

    MenuItem onStudy(String text, String keys, Consumer<StudyView> action) {
        MenuItem item = item(text, keys, () -> study.getValue().ifPresent(action));
        item.disableProperty().bind(study.map(Optional::isEmpty));
        return item;
    }

    static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Parts.item(text, action);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }

    static MenuItem tick(String text, BooleanProperty on) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.selectedProperty().bindBidirectional(on);
        return item;
    }

    static Menu menu(String text, MenuItem... items) {
        return new Menu(text, null, items);
    }
}
