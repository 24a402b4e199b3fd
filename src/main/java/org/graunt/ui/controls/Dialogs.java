package org.graunt.ui.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceDialog;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/**
 * The window's questions and messages. Each waits for its answer.
 *
 * @param manual the place in the manual that F1 opens, or blank for that of the page in view
 */
public record Dialogs(Window owner, String manual) {
    private static final double TEXT_WIDTH = 560;

    /** The height of a dialog's title, heading, refusal and buttons. */
    private static final double AROUND_FORM = 220;

    private static final double BESIDE_FORM = 60;

    public Dialogs(Window owner) {
        this(owner, "");
    }

    /** The same, with help at a place such as balancing.md#methods. */
    public Dialogs about(String link) {
        return new Dialogs(owner, link);
    }

    /** The chosen button, or Cancel if the dialog is closed. */
    public ButtonType ask(String question, String detail, ButtonType... buttons) {
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION, "", buttons);
        return show(alert, question, text(detail)).orElse(ButtonType.CANCEL);
    }

    /** Whether the user chooses a button rather than Cancel. */
    public boolean confirm(String question, String detail, ButtonType button) {
        return ask(question, detail, button, ButtonType.CANCEL).equals(button);
    }

    /** The button that accepts a form or a question. */
    public static ButtonType accept(String text) {
        return new ButtonType(text, ButtonBar.ButtonData.OK_DONE);
    }

    public void tell(String heading, String detail) {
        show(new Alert(Alert.AlertType.INFORMATION), heading, text(detail));
    }

    /** Shows a view until it is closed. */
    public void present(String heading, Node view) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.getDialogPane().setStyle("-fx-max-width: infinity;");
        show(dialog, heading, withinScreen(view));
    }

    public void report(String heading, List<Problem> problems) {
        ProblemsView view = new ProblemsView("", unusedRow -> {});
        view.show(problems.stream().map(problem -> problem.about(List.of())).toList());
        view.setPrefSize(TEXT_WIDTH, Math.min(360, 50 + 70 * problems.size()));
        show(new Alert(Alert.AlertType.ERROR), heading, view);
    }

    /** Runs an action and returns true, or reports under a heading why it was refused. */
    public boolean attempt(String failure, Runnable action) {
        try {
            action.run();
            return true;
        } catch (DataException e) {
            report(failure, e.problems());
            return false;
        }
    }

    public <T> Optional<T> choose(String question, String detail, List<T> choices) {
        ChoiceDialog<T> dialog = new ChoiceDialog<>(choices.get(0), choices);
        dialog.getDialogPane().setContentText("");
        dialog.setHeaderText(question);
        prepare(dialog);
        Node box = dialog.getDialogPane().lookup(".combo-box");
        dialog.getDialogPane().setContent(new VBox(10, text(detail), box));
        return dialog.showAndWait();
    }

    /** Shows a form until it is cancelled or its entries are accepted. A refusal is shown under it, and loses nothing. */
    public <T> Optional<T> fill(String heading, Node form, ButtonType accept, Supplier<T> read) {
        Label refusal = text("");
        refusal.getStyleClass().add("refusal");
        refusal.setId("refusal");
        refusal.setMinHeight(38);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.getDialogPane().getButtonTypes().addAll(accept, ButtonType.CANCEL);
        // The theme would cut a form off at 600 pixels.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity;");
        List<T> accepted = new ArrayList<>();
        dialog.getDialogPane().lookupButton(accept).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                accepted.add(read.get());
            } catch (DataException e) {
                refusal.setText(e.problems().get(0).message());
                event.consume();
            }
        });
        show(dialog, heading, new VBox(8, withinScreen(form), refusal));
        return accepted.stream().findFirst();
    }

    private <T> Optional<T> show(Dialog<T> dialog, String heading, Node content) {
        dialog.setHeaderText(heading);
        dialog.getDialogPane().setContent(content);
        prepare(dialog);
        return dialog.showAndWait();
    }

    /** Lets a form scroll where the screen is too small for it, so that its buttons stay in reach. */
    private static Node withinScreen(Node form) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        ScrollPane scroll = new ScrollPane(form) {
            @Override
            protected double computePrefWidth(double height) {
                return Math.min(form.prefWidth(-1) + 2, screen.getWidth() - BESIDE_FORM);
            }

            @Override
            protected double computePrefHeight(double width) {
                return Math.min(form.prefHeight(computePrefWidth(-1) - 2) + 2, screen.getHeight() - AROUND_FORM);
            }
        };
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        return scroll;
    }

    /** Gives a dialog what all have: an owner, names for a screen reader, and F1. */
    public void prepare(Dialog<?> dialog) {
        dialog.initOwner(owner);
        dialog.setTitle("Graunt");
        dialog.setResizable(true);
        HelpWanted.onF1(dialog.getDialogPane().getScene(), manual);
        SpokenNames.supply(dialog.getDialogPane().getScene());
        WholeWords.supply(dialog.getDialogPane().getScene());
    }

    private static Label text(String words) {
        Label label = Parts.paragraph(words);
        label.setPrefWidth(TEXT_WIDTH);
        return label;
    }
}
