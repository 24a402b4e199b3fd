package org.graunt.ui.pathways;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.graunt.markov.paths.LabelChoice;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Parts;

/** A list of labels to tick for each classification. */
final class LabelPicker extends HBox {
    private final Map<String, List<String>> known;
    private final Map<String, CheckListView<String>> lists = new LinkedHashMap<>();

    /** Starts with the labels of some text ticked, as far as they exist. */
    LabelPicker(Map<String, List<String>> known, String text) {
        super(8);
        this.known = known;
        known.forEach((name, labels) -> {
            CheckListView<String> list = new CheckListView<>();
            list.getItems().setAll(labels);
            list.setPrefSize(Math.max(160, 560.0 / known.size()), 300);
            list.setFixedCellSize(26);
            list.setAccessibleText(name);
            lists.put(name, list);
            VBox column = new VBox(4, Parts.label(name, "headline"), list);
            VBox.setVgrow(list, Priority.ALWAYS);
            HBox.setHgrow(column, Priority.ALWAYS);
            getChildren().add(column);
        });
        for (String entry : LabelChoice.split(text)) {
            ticked(entry.replace(";", "\\;"))
                    .forEach((name, labels) -> labels.forEach(
                            Objects.requireNonNull(lists.get(name)).getCheckModel()::check));
        }
    }

    private Map<String, Set<String>> ticked(String entry) {
        try {
            return LabelChoice.parse(entry, known, "").chosen();
        } catch (DataException noLongerALabel) {
            return Map.of();
        }
    }

    /** The ticked labels, as an option holds them. */
    String text() {
        Map<String, Set<String>> chosen = new LinkedHashMap<>();
        lists.forEach((name, list) -> chosen.put(
                name,
                list.getItems().stream()
                        .filter(list.getCheckModel()::isChecked)
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
        return new LabelChoice(chosen).text(known);
    }
}
