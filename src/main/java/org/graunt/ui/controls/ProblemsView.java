package org.graunt.ui.controls;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.graunt.table.Problem;

/** A list of errors and warnings. Clicking one selects its figure, and clicking it again the next that it concerns. */
public final class ProblemsView extends ScrollPane {
    private final VBox lines = new VBox();
    private final String whenNone;
    private final IntConsumer showRow;

    public ProblemsView(String whenNone, IntConsumer showRow) {
        this.whenNone = whenNone;
        this.showRow = showRow;
        lines.getStyleClass().add("problems");
        setContent(lines);
        setFitToWidth(true);
        // Otherwise the pane would prefer the height that its lines have before they wrap.
        prefViewportHeightProperty().bind(lines.heightProperty());
    }

    public void show(List<Problem> problems) {
        lines.getChildren()
                .setAll(problems.stream().map(problem -> line(problem, showRow)).toList());
        if (problems.isEmpty()) {
            lines.getChildren().add(Parts.paragraph(whenNone, "text-muted"));
        }
    }

    static Label line(Problem problem, IntConsumer showRow) {
        Label line = Parts.paragraph(problem.labelled(), "problem", problem.isError() ? "is-error" : "is-warning");
        line.setMaxWidth(Double.MAX_VALUE);
        if (!problem.rows().isEmpty()) {
            int[] visits = {0};
            Runnable next = () -> showRow.accept(
                    problem.rows().get(visits[0]++ % problem.rows().size()));
            line.getStyleClass().add("linked");
            line.setFocusTraversable(true);
            line.setOnMouseClicked(event -> next.run());
            line.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER) {
                    next.run();
                }
            });
        }
        return line;
    }
}
