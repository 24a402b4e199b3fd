package org.graunt.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.graunt.table.DataException;
import org.graunt.table.labels.ChosenLabels;
import org.graunt.table.labels.LabelList;
import org.graunt.table.labels.LabelResolver;
import org.graunt.table.labels.LabelTerm;
import org.graunt.ui.controls.Parts;

/** A list of labels to tick for each classification. */
public final class LabelPicker extends HBox {
    private final LabelResolver resolver;
    private final Map<String, CheckListView<String>> lists = new LinkedHashMap<>();

    /** Starts with the labels of some text ticked, as far as they exist. */
    public LabelPicker(Map<String, List<String>> known, String text) {
        super(8);
        resolver = LabelResolver.of(known);
        known.forEach((name, labels) -> {
            CheckListView<String> list = new CheckListView<>();
            list.getItems().setAll(labels);
            list.setPrefSize(Math.max(160, 560.0 / known.size()), 300);
            list.setFixedCellSize(26);
            // The cell with the list's focus would take the keyboard from the dialog's first field.
            list.getFocusModel().focus(-1);
            list.setAccessibleText(name);
            lists.put(name, list);
            VBox column = new VBox(4, Parts.label(name, "headline"), list);
            VBox.setVgrow(list, Priority.ALWAYS);
            HBox.setHgrow(column, Priority.ALWAYS);
            getChildren().add(column);
        });
        ChosenLabels chosen = new ChosenLabels(
                LabelList.split(text).stream().flatMap(this::terms).toList());
        for (String name : chosen.columns()) {
            CheckListView<String> list = Objects.requireNonNull(lists.get(name));
            chosen.among(name, list.getItems()).forEach(list.getCheckModel()::check);
        }
    }

    private Stream<LabelTerm> terms(String entry) {
        try {
            return resolver.choose(LabelList.escaped(entry), "").terms().stream();
        } catch (DataException noLongerALabel) {
            return Stream.empty();
        }
    }

    /** The ticked labels, as an option holds them. */
    public String text() {
        return LabelList.join(lists.entrySet().stream()
                .flatMap(list -> list.getValue().getItems().stream()
                        .filter(list.getValue().getCheckModel()::isChecked)
                        .map(label -> resolver.entry(list.getKey(), label)))
                .toList());
    }
}
