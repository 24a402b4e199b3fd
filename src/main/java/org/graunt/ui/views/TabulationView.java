package org.graunt.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.graunt.analysis.view.Tabulation;
import org.graunt.analysis.view.Tabulation.Column;
import org.graunt.analysis.view.Tabulation.Row;
import org.graunt.io.sheet.TextGuard;
import org.graunt.lifetable.AgeStep;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.CellWidths;
import org.graunt.ui.tables.Clipboards;
import org.jspecify.annotations.Nullable;

/** A table of results with a column for each function. An impossible probability is marked by a sign and a colour. */
public final class TabulationView extends TableView<Row> {
    private static final PseudoClass IMPROPER = PseudoClass.getPseudoClass("improper");
    private static final int DIGITS = 5;
    private static final double CHARACTER_WIDTH = 7.6;
    private static final int FEWEST_CHARACTERS = 8;

    private Tabulation shown = new Tabulation("", List.of(), List.of(), List.of());

    public TabulationView() {
        setId("exhibit-table");
        setAccessibleText("The table of results");
        getStyleClass().addAll("dense", "bordered", "figure-list");
        setContextMenu(new ContextMenu(Parts.item("Copy rows with headings", this::copy)));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    }

    public void show(Tabulation table) {
        boolean sameColumns =
                table.stubs().equals(shown.stubs()) && table.columns().equals(shown.columns());
        shown = table;
        if (!sameColumns) {
            getItems().clear();
            getColumns()
                    .setAll(Stream.concat(
                                    IntStream.range(0, table.stubs().size()).mapToObj(this::stub),
                                    IntStream.range(0, table.columns().size()).mapToObj(this::numbers))
                            .toList());
        }
        setItems(FXCollections.observableArrayList(table.rows()));
        if (!sameColumns) {
            refresh();
            scrollTo(0);
        }
    }

    /** Copies the selected rows, or all if none is, with every digit and under their headings. */
    public void copy() {
        List<Row> rows = getSelectionModel().isEmpty()
                ? shown.rows()
                : getSelectionModel().getSelectedItems();
        List<List<String>> block = new ArrayList<>();
        block.add(Stream.concat(shown.stubs().stream(), shown.columns().stream().map(Column::heading))
                .map(TextGuard::guard)
                .toList());
        rows.forEach(row -> block.add(Stream.concat(
                        row.labels().stream().map(TextGuard::guard),
                        Arrays.stream(row.values())
                                .mapToObj(value -> Double.isFinite(value) ? Numbers.exact(value) : ""))
                .toList()));
        Clipboards.copy(block);
    }

    private TableColumn<Row, ?> stub(int index) {
        String heading = shown.stubs().get(index);
        TableColumn<Row, String> column = column(heading, 0);
        column.setPrefWidth(CellWidths.of(
                heading, shown.rows().stream().map(row -> row.labels().get(index))));
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().labels().get(index)));
        return column;
    }

    private TableColumn<Row, ?> numbers(int index) {
        Column own = shown.columns().get(index);
        double largest = shown.rows().stream()
                .mapToDouble(row -> Math.abs(row.values()[index]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        TableColumn<Row, Row> column = column(
                own.heading(),
                own.decimals() == Tabulation.AS_NEEDED
                        ? FEWEST_CHARACTERS + 2
                        : Math.max(
                                FEWEST_CHARACTERS,
                                Numbers.rounded(largest, own.decimals()).length()));
        column.getStyleClass().add("number");
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Row row, boolean empty) {
                super.updateItem(row, empty);
                double value = row == null || empty || !Double.isFinite(row.values()[index])
                        ? Double.NaN
                        : row.values()[index];
                boolean improper = row != null && row.shares() && AgeStep.isImproper(value);
                String text = own.decimals() == Tabulation.AS_NEEDED
                        ? Numbers.significant(value, DIGITS)
                        : Numbers.visible(value, own.decimals());
                setText(improper ? "! " + text : text);
                pseudoClassStateChanged(IMPROPER, improper);
            }
        });
        return column;
    }

    private static <T> TableColumn<Row, T> column(String heading, int characters) {
        TableColumn<Row, T> column = new TableColumn<>(heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(26 + CHARACTER_WIDTH * Math.max(characters, heading.length() + 1));
        return column;
    }
}
