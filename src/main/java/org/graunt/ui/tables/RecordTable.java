package org.graunt.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.graunt.io.sheet.TextGuard;
import org.graunt.numeric.Vectors;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.jspecify.annotations.Nullable;

/** A list of records to read, sort and copy, in which a click or Enter leads to the record's place. */
public final class RecordTable<T> extends TableView<T> {
    private static final int NUMBER_SHARE = 60;
    private static final double SCROLL_BAR = 14;
    private static final int MOST_MEASURED = 2000;

    /**
     * How a column is sized.
     *
     * @param share its claim on the room that is left over
     */
    private record Sizing<T>(Function<T, String> shown, double share) {}

    private final List<Sizing<T>> sizings = new ArrayList<>();
    private double[] needed = new double[0];

    private final List<Function<T, String>> exact = new ArrayList<>();
    private boolean askew;

    public RecordTable() {
        getStyleClass().addAll("dense", "figure-list");
        setContextMenu(new ContextMenu(Parts.item("Copy table", this::copy)));
        widthProperty().subscribe(this::shareRoom);
    }

    /** Reads the records again, and gives each column the room for its words. If that is too much, the table scrolls. */
    public void refit() {
        needed = Vectors.of(
                sizings.size(),
                c -> CellWidths.of(
                        getColumns().get(c).getText(),
                        getItems().stream()
                                .limit(MOST_MEASURED)
                                .map(sizings.get(c).shown())));
        shareRoom();
        refresh();
    }

    private void shareRoom() {
        double spare =
                Math.max(0, getWidth() - SCROLL_BAR - DoubleStream.of(needed).sum());
        double shares = sizings.stream().mapToDouble(Sizing::share).sum();
        for (int c = 0; c < needed.length; c++) {
            getColumns()
                    .get(c)
                    .setPrefWidth(needed[c] + Math.floor(spare * sizings.get(c).share() / shares));
        }
    }

    /** Redraws the rows, which ignore a width that changes during layout and would then not line up with the headings. */
    private void realign() {
        if (!askew) {
            askew = true;
            Platform.runLater(() -> {
                askew = false;
                refresh();
            });
        }
    }

    public void show(List<T> records, String whenEmpty) {
        setItems(FXCollections.observableArrayList(records));
        setPlaceholder(Parts.paragraph(whenEmpty, "placeholder-text"));
        refit();
    }

    public void onChosen(Consumer<T> chosen) {
        setRowFactory(unused -> {
            TableRow<T> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (!row.isEmpty()) {
                    chosen.accept(row.getItem());
                }
            });
            return row;
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !getSelectionModel().isEmpty()) {
                chosen.accept(getSelectionModel().getSelectedItem());
            }
        });
    }

    /** Spare width is divided among the columns in proportion to their shares. A column of numbers has {@value #NUMBER_SHARE}. */
    public void addText(String title, double share, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(text.apply(cell.getValue())));
        sizings.add(new Sizing<>(text, share));
        column.setReorderable(false);
        column.widthProperty().subscribe(this::realign);
        getColumns().add(column);
        exact.add(record -> TextGuard.guard(text.apply(record)));
    }

    /** An unknown number shows as a question mark. */
    public void addNumber(String title, ToDoubleFunction<T> value, DoubleFunction<String> text) {
        TableColumn<T, Double> column = new TableColumn<>(title);
        column.getStyleClass().add("number");
        column.setReorderable(false);
        DoubleFunction<String> shown = number -> Double.isNaN(number) ? "?" : text.apply(number);
        sizings.add(new Sizing<>(record -> shown.apply(value.applyAsDouble(record)), NUMBER_SHARE));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double number, boolean empty) {
                super.updateItem(number, empty);
                setText(number == null ? null : shown.apply(number));
            }
        });
        column.widthProperty().subscribe(this::realign);
        getColumns().add(column);
        exact.add(record ->
                Double.isFinite(value.applyAsDouble(record)) ? Numbers.exact(value.applyAsDouble(record)) : "");
    }

    /** Copies the whole table, with every digit. */
    public void copy() {
        List<List<String>> block = new ArrayList<>(
                List.of(getColumns().stream().map(TableColumn::getText).toList()));
        getItems()
                .forEach(record ->
                        block.add(exact.stream().map(cell -> cell.apply(record)).toList()));
        Clipboards.copy(block);
    }
}
