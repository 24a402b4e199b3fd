package org.graunt.ui.controls;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/** Makes the small parts from which every page is put together. */
public final class Parts {
    private static final double TOOLTIP_WIDTH = 420;

    private static final double NARROWEST_PARAGRAPH = 40;

    private Parts() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that is never cut short. */
    public static Label wholeLabel(String text, String... styles) {
        Label label = label(text, styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A muted paragraph of a given width, which explains a form. */
    public static Label note(String text, double width) {
        Label note = paragraph(text, "text-muted");
        note.setPrefWidth(width);
        return note;
    }

    /** A label that takes as many lines as its text needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = new Label(text) {
            /** A row asks how tall it would be at its least width, where a letter to a line would make it taller than the window. */
            @Override
            protected double computePrefHeight(double width) {
                return super.computePrefHeight(width < NARROWEST_PARAGRAPH ? -1 : width);
            }
        };
        label.getStyleClass().addAll(styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, String purpose, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().addAll(styles);
        button.setTooltip(tooltip(purpose));
        button.setAccessibleHelp(purpose);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that stays pressed for as long as its choice is the current one, whatever the action does. */
    public static <T> ToggleButton toggle(String text, T choice, ObservableValue<T> current, Runnable action) {
        ToggleButton button = new ToggleButton(text);
        button.setOnAction(event -> {
            action.run();
            button.setSelected(choice.equals(current.getValue()));
        });
        current.subscribe((T shown) -> button.setSelected(choice.equals(shown)));
        return button;
    }

    /** The same for one of a row of choices whose buttons touch. */
    public static <T> ToggleButton pill(
            String text, T choice, List<T> row, ObservableValue<T> current, Runnable action) {
        ToggleButton pill = toggle(text, choice, current, action);
        int place = row.indexOf(choice);
        pill.getStyleClass().add("small");
        if (row.size() > 1) {
            pill.getStyleClass().add(place == 0 ? "left-pill" : place == row.size() - 1 ? "right-pill" : "center-pill");
        }
        return pill;
    }

    /** A box to tick, whose text may be a label of the user's. */
    public static CheckBox tick(String text, Runnable toggled) {
        CheckBox box = new CheckBox(text);
        box.setMnemonicParsing(false);
        box.setOnAction(event -> toggled.run());
        return box;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A button that shows a shape from the style sheet, and is read out as its purpose. */
    public static Button iconButton(String icon, String purpose, Runnable action) {
        Button button = button("", purpose, action, "flat", "icon-button");
        Region shape = new Region();
        shape.getStyleClass().addAll("icon", icon);
        button.setGraphic(shape);
        button.setAccessibleText(purpose);
        return button;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(TOOLTIP_WIDTH);
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    /** A row of controls. */
    public static HBox bar(String style, Node... controls) {
        HBox bar = new HBox(controls);
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.getStyleClass().addAll("bar", style);
        return bar;
    }

    /** Two panes, one above the other. The upper one starts with the given share of the height. */
    public static SplitPane stacked(double share, Node upper, Node lower) {
        SplitPane split = new SplitPane(upper, lower);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(share);
        return split;
    }

    /** Pushes what follows it in a bar to the far end. */
    public static Region gap() {
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        return gap;
    }

    /** Shows a node, or hides it and frees its space. */
    public static void present(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
