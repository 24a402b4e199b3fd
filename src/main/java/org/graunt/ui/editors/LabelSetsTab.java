package org.graunt.ui.editors;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.option.Option;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.analysis.view.View;
import org.graunt.table.DataException;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.TypedBlock;
import org.graunt.ui.views.LabelPicker;

/** Groups of states, or extra terms of a regression: each is a name with some labels. */
final class LabelSetsTab extends InputTab {
    private static final String LABELS = "labels";
    private static final String NAME = "name";

    private final Option option;

    LabelSetsTab(PathwayEditor edits, Option option) {
        super(
                edits,
                option.title(),
                option.equals(PathwayOption.GROUP)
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
    boolean belongsTo(View view, Inputs inputs) {
        return view.options().contains(option);
    }

    @Override
    void update() {
        show(
                List.of(NAME, LABELS),
                entries().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
    }

    @Override
    boolean write(String name, TypedBlock block) {
        List<Map.Entry<String, String>> before = entries();
        return edits.change(name, options -> {
            Map<Integer, Map<String, String>> typed = new TreeMap<>();
            block.forEach((row, column, text) ->
                    typed.computeIfAbsent(row, unused -> new HashMap<>()).put(column, text));
            SavedOptions changed = options;
            for (Map.Entry<Integer, Map<String, String>> row : typed.entrySet()) {
                Map.Entry<String, String> old = before.get(row.getKey());
                changed = replaced(
                        changed,
                        old.getKey(),
                        row.getValue().getOrDefault(NAME, old.getKey()),
                        row.getValue().getOrDefault(LABELS, old.getValue()));
            }
            return changed;
        });
    }

    private SavedOptions replaced(SavedOptions options, String old, String name, String labels) {
        if (!name.strip().equalsIgnoreCase(old)
                && options.named(option).keySet().stream().anyMatch(name.strip()::equalsIgnoreCase)) {
            throw new DataException(
                    "Name", "there already is a " + option.key() + " called " + name + ".", "Type another.");
        }
        if (labels.isBlank()) {
            throw new DataException("Labels", "none is chosen.", "Choose at least one.");
        }
        SavedOptions kept =
                old.isEmpty() || old.equals(name) ? options : options.with(option.named(old), "", Numbers.notation());
        return kept.with(option.named(name), labels, Numbers.notation());
    }

    private void ask(String old, String labels) {
        TextField name = new LineField(old);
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
            SavedOptions rest = options;
            for (String name : names) {
                rest = rest.with(option.named(name), "", Numbers.notation());
            }
            return rest;
        });
    }
}
