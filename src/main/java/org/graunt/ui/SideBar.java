package org.graunt.ui;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Navigator;
import org.graunt.ui.model.Navigator.Destination;

/** The pages of a study, in their groups. The arrow keys move along it. */
final class SideBar extends ScrollPane {
    SideBar(ObservableValue<Destination> current, Navigator navigator) {
        VBox list = new VBox();
        list.getStyleClass().add("side-bar");
        for (Navigator.Group group : Navigator.Group.values()) {
            list.getChildren().add(Parts.label(group.title(), "group"));
            for (Destination page : group.pages()) {
                ToggleButton button = Parts.toggle(page.title(), page, current, () -> navigator.show(page));
                button.setId("page-" + page.place());
                button.setMaxWidth(Double.MAX_VALUE);
                button.setAccessibleHelp("Show the " + page.title() + " page");
                if (!page.keys().isEmpty()) {
                    button.setTooltip(
                            Parts.tooltip(KeyCombination.valueOf(page.keys()).getDisplayText()));
                }

                list.getChildren().add(button);
            }
        }
        setContent(list);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(false);
    }
}
