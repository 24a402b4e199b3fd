package org.graunt.ui.editors;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.view.View;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Problem;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.tables.FigureList;
import org.graunt.ui.tables.TypedBlock;
import org.graunt.ui.views.EditorTab;

/** A tab in which something is entered: a line of guidance, some buttons, and a list whose cells can be typed over. */
abstract class InputTab extends EditorTab {
    final PathwayEditor edits;
    final FigureList list;
    final HBox buttons = Parts.bar("tool-row");

    InputTab(PathwayEditor edits, String title, String guidance) {
        super(title);
        this.edits = edits;
        list = new FigureList(Optional.of(new FigureList.Editor(edits.workspace, this::holdsNumbers, this::write)));
        list.setId("input-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        list.setPlaceholder(Parts.label("None yet", "placeholder-text"));
        BorderPane pane = new BorderPane(list);
        pane.setTop(new VBox(Parts.paragraph(guidance + " Select a cell and type.", "guidance"), buttons));
        setContent(pane);
    }

    /** Whether a view reads what is typed here. */
    abstract boolean belongsTo(View view, Inputs inputs);

    /** Shows what the study now holds. */
    abstract void update();

    /** Makes one edit of what was typed, pasted or filled. False if it is refused. */
    abstract boolean write(String name, TypedBlock block);

    boolean holdsNumbers(String column) {
        return Columns.isNumeric(column);
    }

    @Override
    public final FigureList list() {
        return list;
    }

    @Override
    public boolean isNeeded(List<Problem> obstacles) {
        return obstacles.stream().anyMatch(problem -> problem.place().equals(getText()));
    }

    final Button addButton(String text, String purpose, Runnable action) {
        Button button = Parts.button(text, purpose, action, "small");
        buttons.getChildren().add(button);
        return button;
    }

    /** Shows rows of text. */
    final void show(List<String> columns, List<List<String>> rows) {
        FigureTable.Builder table = FigureTable.builder(columns);
        for (List<String> cells : rows) {
            int row = table.addRow();
            for (int c = 0; c < columns.size(); c++) {
                table.set(row, columns.get(c), cells.get(c));
            }
        }
        FigureTable built = table.build();
        if (list.getItems().isEmpty()) {
            // Columns are sized when they change, so those of an empty list are made afresh.
            list.show(built, List.of());
        }
        list.show(built, columns);
    }
}
