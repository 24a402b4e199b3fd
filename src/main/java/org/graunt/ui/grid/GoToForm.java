package org.graunt.ui.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.graunt.study.grid.FigureSearch;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.MatrixLine;
import org.graunt.table.DataException;
import org.graunt.ui.controls.Dialogs;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;

/** Goes to a cell of the slice on show, by its two headings. */
public final class GoToForm {
    private GoToForm() {}

    public static void ask(Dialogs dialogs, GridModel model) {
        List<MatrixLine> rows = model.layout().rows();
        List<MatrixLine> columns = model.layout().columns();
        Optional<Position> active = model.selection().get().active().filter(model::isInLayout);
        if (active.isEmpty()) {
            model.workspace().refuse("The matrix has no cells to go to.");
            return;
        }
        TextField row = new LineField(rows.get(active.get().row()).title().strip());
        TextField column =
                new LineField(columns.get(active.get().column()).title().strip());
        GridPane form = new GridPane(10, 8);
        form.addRow(0, Parts.label("Row"), row);
        form.addRow(1, Parts.label("Column"), column);
        form.add(
                Parts.label("The start of a heading is enough. Find looks in the other slices too.", "text-muted"),
                1,
                2);
        Platform.runLater(row::requestFocus);
        dialogs.about("window.md#finding")
                .fill(
                        "Go to a cell",
                        form,
                        ButtonType.OK,
                        () -> new Position(
                                find("Row", rows, row.getText(), active.get().row()),
                                find(
                                        "Column",
                                        columns,
                                        column.getText(),
                                        active.get().column())))
                .ifPresent(model::point);
    }

    /** Of lines with the same heading, as discrepancies have, the present one is kept. */
    private static int find(String kind, List<MatrixLine> lines, String typed, int present) {
        String wanted = FigureSearch.plain(typed.strip());
        List<String> titles = lines.stream()
                .map(line -> FigureSearch.plain(line.title().strip()))
                .toList();
        return IntStream.concat(
                        IntStream.of(present, titles.indexOf(wanted))
                                .filter(i -> i >= 0 && titles.get(i).equals(wanted)),
                        IntStream.range(0, titles.size())
                                .filter(i -> titles.get(i).startsWith(wanted)))
                .findFirst()
                .orElseThrow(() ->
                        new DataException(kind, "no heading on show begins with \"" + typed + "\".", "Type another."));
    }
}
