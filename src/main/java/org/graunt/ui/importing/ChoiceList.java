package org.graunt.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.graunt.io.published.Choice;
import org.graunt.io.published.Recipe;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.jspecify.annotations.Nullable;

/** Some of an import's questions, each with its answer in a box that can be changed. */
final class ChoiceList extends ListView<Choice> {
    private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");
    private static final double ROW_HEIGHT = 30;
    private static final double ANSWER_WIDTH = 130;
    private static final double NARROWEST_HINT = 60;

    /** The padding, the gaps and a scroll bar. */
    private static final double BESIDE_HINT = 44;

    private final BiConsumer<Recipe.Question, String> answered;
    private final double titleWidth;

    ChoiceList(String whenEmpty, double titleWidth, BiConsumer<Recipe.Question, String> answered) {
        this.answered = answered;
        this.titleWidth = titleWidth;
        getStyleClass().add("choices");

        setFocusTraversable(false);
        setPlaceholder(Parts.paragraph(whenEmpty, "placeholder-text"));
        setCellFactory(unused -> new ChoiceCell());
    }

    /** Changes only the lines that differ, so that a box which is being typed in is left alone. */
    void show(List<Choice> choices) {
        if (choices.size() != getItems().size()) {
            getItems().setAll(choices);
        }
        for (int i = 0; i < choices.size(); i++) {
            if (!choices.get(i).equals(getItems().get(i))) {
                getItems().set(i, choices.get(i));
            }
        }
    }

    private final class ChoiceCell extends ListCell<Choice> {
        private final Label title = Parts.paragraph("");
        private final Label remark = Parts.paragraph("", "remark");
        private final ComboBox<String> answer = new ComboBox<>();
        private final HBox line = Parts.bar("choice-line", title, answer, remark);
        private @Nullable Choice shown;

        ChoiceCell() {
            setPrefWidth(0);
            title.setMinWidth(titleWidth);
            title.setMaxWidth(titleWidth);
            title.setLabelFor(answer);
            answer.getStyleClass().add("small");
            LineField.guard(answer);
            answer.setMinWidth(ANSWER_WIDTH);
            answer.setMaxWidth(ANSWER_WIDTH);
            answer.valueProperty().subscribe((was, is) -> {
                Choice choice = shown;
                if (choice != null && is != null) {
                    answered.accept(choice.key(), is);
                    if (is.isBlank()) {
                        // A blank restores the guess. If that equals the old answer the list does not change, so
                        // redraw.
                        Platform.runLater(() -> display(getItem()));
                    }
                }
            });
        }

        /** A list asks for a line's height without giving its width, on which the wrapping of a hint depends. */
        @Override
        protected double computePrefHeight(double unusedWidth) {
            double room = ChoiceList.this.getWidth() - titleWidth - ANSWER_WIDTH - BESIDE_HINT;
            return isEmpty()
                    ? ROW_HEIGHT
                    : Math.max(
                            ROW_HEIGHT,
                            4
                                    + Math.max(
                                            title.prefHeight(titleWidth),
                                            remark.prefHeight(Math.max(NARROWEST_HINT, room))));
        }

        @Override
        protected void updateItem(@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            setGraphic(choice == null ? null : line);
            if (!Objects.equals(choice, shown)) {
                display(choice);
            }
        }

        private void display(@Nullable Choice choice) {
            shown = null;
            pseudoClassStateChanged(DOUBTFUL, choice != null && choice.doubtful());
            if (choice != null) {
                title.setText(choice.title());

                remark.setText((choice.doubtful() ? "? " : "") + choice.remark());

                answer.setId(choice.key().topic().name().toLowerCase(Locale.ROOT) + "-"
                        + (choice.key().field() + choice.key().label()).replaceAll("\\W", ""));
                answer.setEditable(choice.key().topic().allowed().isEmpty());
                if (!answer.getItems().equals(choice.offers())) {
                    answer.getItems().setAll(choice.offers());
                }
                answer.setValue(choice.answer());
                answer.getEditor().setText(choice.answer());
                shown = choice;
            }
        }
    }
}
