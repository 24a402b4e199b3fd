package org.graunt.ui.pathways;

import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.study.pathways.NamedOption;
import org.graunt.study.pathways.PathwayOptions;
import org.graunt.table.DataException;
import org.graunt.ui.model.Numbers;

/** Groups of states, or extra terms of a regression: each is a name with some labels. */
final class LabelSetsTab extends InputTab {
    private static final String NAME = "name";

    private final NamedOption option;

    LabelSetsTab(OptionEdits edits, NamedOption option) {
        super(
                edits,
                option == NamedOption.GROUP ? "Groups" : "Extra terms",
                option == NamedOption.GROUP
                        ? "A group takes the place of the labels that it lists, in every analysis of pathways."
                        : "A term is 1 where an observation has one of its labels in each classification that it mentions.");
        this.option = option;
        addButton("Add " + option.key() + "\u2026", "Choose a name and its labels", () -> ask("", ""));
        addButton(
                "Change\u2026",
                "Choose other labels for the selected row",
                () -> list.selectedRows().stream()
                        .findFirst()
                        .map(entries()::get)
                        .ifPresent(entry -> ask(entry.getKey(), entry.getValue())));
        addButton("Remove", "Remove the selected rows", this::remove);
    }

    private List<Map.Entry<String, String>> entries() {
        return List.copyOf(edits.options().named(option).entrySet());
    }

    @Override
    void update() {
        show(
                List.of(NAME, "labels"),
                entries().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
    }

    @Override
    void enter(int row, String column, String text) {
        Map.Entry<String, String> entry = entries().get(row);
        boolean renamed = column.equals(NAME);
        edits.change(
                "Typing",
                options -> replaced(
                        options, entry.getKey(), renamed ? text : entry.getKey(), renamed ? entry.getValue() : text));
    }

    private PathwayOptions replaced(PathwayOptions options, String old, String name, String labels) {
        if (!name.strip().equalsIgnoreCase(old)
                && options.named(option).keySet().stream().anyMatch(name.strip()::equalsIgnoreCase)) {
            throw new DataException(
                    "Name", "there already is a " + option.key() + " called " + name + ".", "Type another.");
        }
        if (labels.isBlank()) {
            throw new DataException("Labels", "none is chosen.", "Choose at least one.");
        }
        PathwayOptions kept =
                old.isEmpty() || old.equals(name) ? options : options.with(option, old, "", Numbers.notation());
        return kept.with(option, name, labels, Numbers.notation());
    }

    private void ask(String old, String labels) {
        TextField name = new TextField(old);
        name.setPromptText("Name");
        name.setId("set-name");
        LabelPicker picker = new LabelPicker(edits.outline().labels(), labels);
        VBox.setVgrow(picker, Priority.ALWAYS);
        Platform.runLater(name::requestFocus);
        edits.dialogs
                .fill(
                        "Name the " + option.key() + ", and tick its labels",
                        new VBox(8, name, picker),
                        ButtonType.OK,
                        () -> replaced(edits.options(), old, name.getText(), picker.text()))
                .ifPresent(changed -> edits.change(getText(), unused -> changed));
    }

    private void remove() {
        List<String> names = list.selectedRows().stream()
                .map(entries()::get)
                .map(Map.Entry::getKey)
                .toList();
        edits.change("Remove", options -> {
            PathwayOptions rest = options;
            for (String name : names) {
                rest = rest.with(option, name, "", Numbers.notation());
            }
            return rest;
        });
    }
}
