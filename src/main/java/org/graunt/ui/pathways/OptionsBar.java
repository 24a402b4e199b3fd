package org.graunt.ui.pathways;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.graunt.analysis.Option;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayOption;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.Selector;
import org.graunt.ui.model.Numbers;

/** The options of the analysis on show. Those that can make no difference to the study are hidden while blank. */
final class OptionsBar extends FlowPane {
    private final OptionEdits edits;
    private final Map<PathwayOption, Node> controls = new EnumMap<>(PathwayOption.class);
    private final Map<PathwayOption, Consumer<String>> showers = new EnumMap<>(PathwayOption.class);

    OptionsBar(OptionEdits edits) {
        this.edits = edits;
        getStyleClass().add("pathway-options");
    }

    void show(Pathway pathway) {
        List<Node> shown = new ArrayList<>();
        for (PathwayOption option : pathway.options()) {
            String text = text(option);
            if (!text.isEmpty() || edits.outline().offers(option, edits.workspace.document())) {
                shown.add(controls.computeIfAbsent(option, this::control));
                Objects.requireNonNull(showers.get(option)).accept(text);
            }
        }
        if (!getChildren().equals(shown)) {
            getChildren().setAll(shown);
        }
    }

    private String text(PathwayOption option) {
        return edits.options().shown(option, Numbers.notation());
    }

    private Node control(PathwayOption option) {
        Label title = Parts.label(option.title());
        Node input = option.kind() == PathwayOption.Kind.CHOICE ? selector(option) : field(option);
        input.setId("option-" + option.key());
        title.setLabelFor(input);
        HBox control = Parts.bar("pathway-option", title, input);
        if (option.kind() == PathwayOption.Kind.LABELS || option.kind() == PathwayOption.Kind.CLASSIFICATIONS) {
            Button pick = Parts.button("\u2026", "Choose from a list", () -> pick(option), "small");
            pick.setId("pick-" + option.key());
            control.getChildren().add(pick);
        }
        return control;
    }

    private Node selector(PathwayOption option) {
        Selector<Option.Choice> selector = new Selector<>(option.meaning(), choice -> edits.set(option, choice.key()));
        selector.setTooltip(Parts.tooltip(option.meaning()));
        showers.put(
                option,
                text -> selector.offer(
                        option.choices(),
                        option.choices().stream()
                                .filter(choice -> text.isEmpty() || choice.key().equalsIgnoreCase(text))
                                .findFirst()
                                .orElse(new Option.Choice(text, text)),
                        Option.Choice::title));
        return selector;
    }

    private Node field(PathwayOption option) {
        TextField field = new LineField();
        field.getStyleClass().add("small");
        field.setPromptText(option.prompt());
        field.setTooltip(Parts.tooltip(option.meaning()));
        field.setPrefColumnCount(
                switch (option.kind()) {
                    case LABELS, TEXT -> 10;
                    case AGE_LIST -> 22;
                    case CLASSIFICATIONS -> 7;
                    default -> 4;
                });
        String[] saved = {""};
        showers.put(option, text -> {
            // A result that arrives must not wipe what is being typed.
            if (!text.equals(saved[0])) {
                saved[0] = text;
                field.setText(text);
            }
        });
        Runnable enter = () -> {
            if (!field.getText().equals(saved[0])) {
                edits.set(option, field.getText());
                field.setText(text(option));
            }
        };
        field.setOnAction(event -> enter.run());
        field.focusedProperty().subscribe((was, is) -> enter.run());
        return field;
    }

    private void pick(PathwayOption option) {
        Map<String, List<String>> labels = edits.outline().labels();
        LabelPicker picker = new LabelPicker(
                option.kind() == PathwayOption.Kind.LABELS
                        ? labels
                        : Map.of("classification", List.copyOf(labels.keySet())),
                text(option));
        edits.dialogs
                .fill(option.title(), picker, ButtonType.OK, picker::text)
                .ifPresent(text -> edits.set(option, text));
    }
}
