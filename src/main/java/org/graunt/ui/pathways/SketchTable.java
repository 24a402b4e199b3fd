package org.graunt.ui.pathways;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.graunt.analysis.pathways.Sketch;
import org.graunt.io.sheet.TextGuard;
import org.graunt.table.Columns;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.Clipboards;

/** The numbers behind the chart, laid out as Stone prints them. */
final class SketchTable extends TableView<Integer> {
    /** JavaFX makes every heading at once, so a wider table would be slow. */
    private static final int MOST_COLUMNS = 100;

    private static final double CHARACTER_WIDTH = 7.2;

    private Optional<Sketch> shown = Optional.empty();

    SketchTable() {
        setId("pathway-table");
        getStyleClass().addAll("dense", "bordered", "figure-list", "sketch");
        setContextMenu(new ContextMenu(Parts.item("Copy rows with headings", this::copy)));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setPlaceholder(Parts.label("Nothing to show", "placeholder-text"));
    }

    void show(Optional<Sketch> sketch) {
        shown = sketch;
        getItems().clear();
        getColumns().clear();
        sketch.ifPresent(this::fill);
        // Otherwise the scroll bar keeps the width of the widest table so far.
        refresh();
    }

    private void fill(Sketch sketch) {
        int longest = sketch.rows().stream().mapToInt(String::length).max().orElse(0);
        add(sketch.corner(), Math.min(34, Math.max(longest, sketch.corner().length())), row -> name(sketch, row));
        List<Sketch.Column> columns =
                sketch.columns().stream().limit(MOST_COLUMNS).toList();
        double largest = columns.stream()
                .flatMapToDouble(column ->
                        IntStream.range(0, length(sketch)).mapToDouble(row -> Math.abs(value(sketch, column, row))))
                .filter(value -> value > 0)
                .max()
                .orElse(1);
        int decimals = Math.max(
                0, Math.min(9, 3 - (int) Math.floor(Math.log10(largest)) + (largest >= 10 && largest < 100 ? 1 : 0)));
        for (Sketch.Column column : columns) {
            int width = Math.max(
                    Numbers.rounded(-largest, decimals).length(),
                    Math.min(14, column.name().length()));
            add(column.name(), width, row -> {
                        double value = value(sketch, column, row);
                        return Double.isNaN(value) ? "" : value == 0 ? "0" : Numbers.visible(value, decimals);
                    })
                    .getStyleClass()
                    .add("number");
        }
        if (columns.size() < sketch.columns().size()) {
            add(sketch.columns().size() - columns.size() + " more under All results", 16, row -> "");
        }
        getItems().setAll(IntStream.range(0, length(sketch)).boxed().toList());
    }

    private TableColumn<Integer, String> add(String heading, int characters, IntFunction<String> text) {
        TableColumn<Integer, String> column = new TableColumn<>();
        Label label = Parts.label(heading);
        label.setWrapText(true);
        label.setTooltip(Parts.tooltip(heading));
        column.setGraphic(label);
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(24 + CHARACTER_WIDTH * characters);
        label.maxWidthProperty().bind(column.widthProperty().subtract(10));
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        getColumns().add(column);
        return column;
    }

    /** The parts of a whole are followed by their total. */
    private static int length(Sketch sketch) {
        return sketch.rows().size() + (sketch.form() == Sketch.Form.STACKED ? 1 : 0);
    }

    private static String name(Sketch sketch, int row) {
        return row < sketch.rows().size() ? sketch.rows().get(row) : Columns.TOTAL;
    }

    private static double value(Sketch sketch, Sketch.Column column, int row) {
        return row < sketch.rows().size() ? column.at(row) : sketch.total(column);
    }

    /** Copies the selected rows under their headings, or all rows if none is selected. */
    void copy() {
        shown.ifPresent(sketch -> {
            List<List<String>> block = new ArrayList<>();
            block.add(Stream.concat(
                            Stream.of(sketch.corner()),
                            sketch.columns().stream().map(Sketch.Column::name))
                    .map(TextGuard::guard)
                    .toList());
            for (int row : getSelectionModel().isEmpty()
                    ? getItems()
                    : getSelectionModel().getSelectedItems()) {
                block.add(Stream.concat(
                                Stream.of(TextGuard.guard(name(sketch, row))),
                                sketch.columns().stream().map(column -> Numbers.exact(value(sketch, column, row))))
                        .toList());
            }
            Clipboards.copy(block);
        });
    }
}
