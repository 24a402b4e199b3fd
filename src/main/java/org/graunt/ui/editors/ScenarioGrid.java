package org.graunt.ui.editors;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.layout.BorderPane;
import org.graunt.analysis.projection.ScenarioRows;
import org.graunt.numeric.Indexes;
import org.graunt.projection.scenario.Quantity;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Annex;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.controls.SavedField;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Watch;
import org.graunt.ui.model.Workspace;
import org.graunt.ui.pages.Page;
import org.graunt.ui.tables.FigureList;

/** The rows of the study's scenarios, typed or pasted as in a spreadsheet, each with its present level or its fault. */
final class ScenarioGrid extends BorderPane implements Page {
    private static final List<String> HEADINGS =
            List.of("Scenario", "Quantity", "Where (blank: everyone)", "Time", "Value", "Remark");
    private static final double[] WIDTHS = {270, 125, 250, 70, 85, 900};

    /** The list's columns are named by their places, since its own time and value would be read as figures. */
    private static final List<String> PLACES = Indexes.list(HEADINGS.size(), Integer::toString);

    private final Workspace workspace;
    private final FigureList list;
    private final Watch<ScenarioRows> rows;

    ScenarioGrid(Workspace workspace, ObservableValue<Boolean> inView) {
        this.workspace = workspace;
        list = new FigureList(Optional.of(new FigureList.Editor(
                workspace,
                PLACES.get(Scenarios.COLUMNS.indexOf(Columns.VALUE))::equals,
                (name, block) -> write(name, block.top(), block.left(), block.cells()))));
        list.setId("scenario-grid");

        rows = workspace.engine().watch(inView, () -> ScenarioRows::new);
        MenuButton add = new MenuButton("Add a row");
        add.setId("add-scenario-row");
        add.getStyleClass().addAll("small", "accent");
        for (Quantity quantity : Quantity.values()) {
            MenuItem item = new MenuItem(quantity.title() + " \u2014 " + quantity.meaning());
            item.setOnAction(event -> add(quantity));
            add.getItems().add(item);
        }
        Button remove = Parts.button("Remove", "Take the selected rows out", this::remove, "small");
        remove.setId("remove-scenario-rows");
        setTop(Parts.bar(
                "tool-row",
                add,
                remove,
                Parts.button(
                        "Paste",
                        "Paste cells from a spreadsheet, starting at the selected cell",
                        () -> list.paste(table().size(), 0),
                        "small"),
                Parts.paragraph(
                        "Separate labels, or the scenarios that share a row, with semicolons: North; 20-39; to South.",
                        "text-muted")));
        setCenter(list);
        setMinHeight(0);
        workspace.documentProperty().subscribe(this::update);
        rows.showIn(unused -> update());
    }

    private TextTable table() {
        return workspace.document().study().annex(Annex.SCENARIOS);
    }

    /** A blank line at the end takes a new row. */
    private void update() {
        TextTable table = table();
        FigureTable.Builder cells = FigureTable.builder(PLACES);
        for (int row = 0; row <= table.size(); row++) {
            int line = cells.addRow();
            for (int c = 0; row < table.size() && c < Scenarios.COLUMNS.size(); c++) {
                String column = Scenarios.COLUMNS.get(c);
                String text = table.get(row, column);
                cells.set(line, PLACES.get(c), column.equals(Columns.VALUE) ? SavedField.inUsersNotation(text) : text);
            }
            cells.set(
                    line,
                    PLACES.get(PLACES.size() - 1),
                    rows.value().map(own -> own.remark(line)).orElse(""));
        }
        TablePosition<?, ?> before = list.getFocusModel().getFocusedCell();
        list.show(cells.build(), PLACES);
        for (int c = 0; c < HEADINGS.size(); c++) {
            TableColumn<Integer, ?> column = list.getColumns().get(c);
            if (!column.getText().equals(HEADINGS.get(c))) {
                column.setText(HEADINGS.get(c));
                column.setPrefWidth(WIDTHS[c]);
                column.setEditable(c < Scenarios.COLUMNS.size());
            }
        }
        if (list.getSelectionModel().isEmpty() && before.getRow() >= 0 && before.getColumn() >= 0) {
            select(Math.min(before.getRow(), table.size()), before.getColumn());
        }
    }

    private void select(int row, int column) {
        list.getSelectionModel().clearAndSelect(row, list.getColumns().get(column));
    }

    @Override
    public Node node() {
        return this;
    }

    @Override
    public void focus() {
        if (list.getSelectionModel().isEmpty()) {
            select(0, 0);
        }
        list.requestFocus();
    }

    @Override
    public void copy() {
        list.copy();
    }

    private boolean write(String name, int top, int left, List<List<String>> block) {
        return workspace.edit(
                name,
                document -> document.with(
                        Annex.SCENARIOS, ScenarioRows.with(table(), top, left, block, Numbers.notation())));
    }

    /** The new row belongs to the selected row's scenario, and changes nothing until its value is typed over. */
    private void add(Quantity quantity) {
        int row = table().size();
        String scenario = Stream.concat(list.selectedRows().stream(), Stream.of(row - 1))
                .filter(own -> own >= 0 && own < row)
                .map(own -> table().get(own, Scenarios.SCENARIO))
                .findFirst()
                .orElse("Scenario 1");
        List<String> proposed = rows.value()
                .map(own -> own.proposal(quantity, Numbers.notation()))
                .orElse(List.of("", ""));
        write("New row", row, 0, List.of(List.of(scenario, quantity.key(), "", proposed.get(0), proposed.get(1))));
        select(row, Scenarios.COLUMNS.indexOf(Columns.VALUE));
        list.scrollTo(Math.max(0, row - 3));
        list.requestFocus();
    }

    private void remove() {
        List<Integer> chosen =
                list.selectedRows().stream().filter(row -> row < table().size()).toList();
        workspace.edit("Removing rows", document -> document.with(Annex.SCENARIOS, table().without(chosen)));
    }
}
