package org.graunt.ui.editors;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.graunt.analysis.Inputs;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.view.View;
import org.graunt.study.FigureEdits;
import org.graunt.study.forms.InputRows;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;
import org.graunt.ui.controls.LineField;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.TypedBlock;

/** The study's rows of one item: its entrants, population, unit costs or observations. */
final class FiguresTab extends InputTab {
    private final Item item;
    private final Button fill;
    private final Button addDate;

    /** The row of the figures behind each row of the list. */
    private int[] rows = new int[0];

    FiguresTab(PathwayEditor edits, Item item) {
        super(edits, title(item), guidance(item));
        this.item = item;
        fill = item == Item.OBSERVATION
                ? addButton(
                        "Add a table\u2026", "Add a row for every combination of some categories", this::askCategories)
                : addButton("List the states", "Add a row of 0 for each state, to be typed over", this::fill);
        addDate = addButton("Add a date\u2026", "Copy the last date's rows to another date", this::askDate);
        addButton("Add row", "Add a copy of the selected or the last row", this::addRow);
        addButton(
                "Paste",
                "Paste cells from a spreadsheet, starting at the selected cell",
                () -> list.paste(0, columns().size() - 1));
        addButton("Remove", "Remove the selected rows", () -> {
            Set<Integer> removed =
                    list.selectedRows().stream().map(row -> rows[row]).collect(Collectors.toSet());
            edit("Remove", figures -> FigureEdits.without(figures, removed));
        });
    }

    private static String title(Item item) {
        return item == Item.UNIT_COST || item == Item.OBSERVATION ? item.title() + "s" : item.title();
    }

    private static String guidance(Item item) {
        return switch (item) {
            case ENTRANTS ->
                "The people who enter each state in the interval that starts at the time. Between dates they follow straight lines.";
            case UNIT_COST ->
                "What one person costs or earns in a year. A blank label stands for all. Between dates, costs follow straight lines.";
            case POPULATION -> "The people in each state at the start.";
            default -> "One value for each type of person, such as the share who pass an examination.";
        };
    }

    @Override
    public boolean isNeeded(List<Problem> obstacles) {
        return item == Item.OBSERVATION ? !obstacles.isEmpty() : super.isNeeded(obstacles);
    }

    @Override
    boolean belongsTo(View view, Inputs inputs) {
        return Pathway.of(view).readsTyped(item, inputs);
    }

    private FigureTable figures() {
        return edits.workspace.document().preparedFigures();
    }

    private List<String> columns() {
        FigureTable figures = figures();
        Stream<String> labelled = figures.classifications().stream()
                .filter(name -> edits.outline().labels().containsKey(name)
                        || Arrays.stream(rows)
                                .anyMatch(row -> !figures.text(name).isBlank(row)));
        return Stream.of(Stream.of(Columns.TIME), labelled, Stream.of(Columns.VALUE))
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    void update() {
        rows = figures().rowsOf(item);
        List<String> columns = columns();
        list.show(
                figures().select(columns, row -> Arrays.binarySearch(rows, row) >= 0),
                rows.length == 0 ? List.of() : columns);
        Parts.present(fill, item == Item.OBSERVATION || rows.length == 0);
        Parts.present(addDate, (item == Item.ENTRANTS || item == Item.UNIT_COST) && rows.length > 0);
        buttons.getChildren().stream().skip(2).forEach(button -> button.setDisable(rows.length == 0));
    }

    private boolean edit(String name, UnaryOperator<FigureTable> change) {
        return edits.workspace.edit(name, document -> document.with(change.apply(document.preparedFigures())));
    }

    private boolean type(String name, Consumer<FigureEdits> typing) {
        return edit(name, figures -> {
            FigureEdits typed = new FigureEdits(figures, Numbers.notation());
            typing.accept(typed);
            return typed.build();
        });
    }

    @Override
    boolean write(String name, TypedBlock block) {
        return type(
                name,
                typed -> block.forEach((row, column, text) ->
                        typed.set(rows[row], column, text, figures().place(rows[row]))));
    }

    private void fill() {
        String start = edits.outline().start();
        edit(
                "Add rows",
                figures -> InputRows.withDate(
                        figures, item, edits.outline(), item == Item.POPULATION && !start.equals("0") ? start : ""));
        if (rows.length > 0) {
            list.getSelectionModel()
                    .clearAndSelect(0, list.getColumns().get(list.getColumns().size() - 1));
            list.requestFocus();
        }
    }

    private void addRow() {
        int copied =
                list.selectedRows().stream().findFirst().map(row -> rows[row]).orElse(rows[rows.length - 1]);
        type("Add row", typed -> typed.copyRow(copied));
        list.select(rows.length - 1);
    }

    private void askDate() {
        TextField date = new LineField();
        date.setPromptText("A year or a date");
        String start = edits.outline().start();
        String note = start.equals("0")
                ? "The study has no dates, so time is counted in years from 0. Type one such as 10."
                : "Rows without a time become those of " + start + ", where the analysis starts.";
        ask(
                "The date of the new rows",
                note,
                date,
                () -> InputRows.withDate(figures(), item, edits.outline(), date.getText()));
    }

    private void askCategories() {
        TextArea lines = new TextArea();
        lines.setPrefRowCount(5);
        String note =
                "Write each classification on a line, with its categories:\n    sex: boys; girls\n    class: middle; working";
        ask("The types that were observed", note, lines, () -> InputRows.withObservations(figures(), lines.getText()));
    }

    private void ask(String heading, String note, Node input, Supplier<FigureTable> read) {
        Platform.runLater(input::requestFocus);
        edits.dialogs
                .fill(heading, new VBox(8, Parts.paragraph(note), input), ButtonType.OK, read)
                .ifPresent(changed -> edit("Add rows", unused -> changed));
    }
}
