package org.graunt.ui.controls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableListBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.graunt.io.TextGuard;
import org.graunt.study.grid.FigureSearch;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.ui.model.Numbers;

/** A figures table of any length as a list, whose items are the indexes of its rows. */
public final class FigureList extends TableView<Integer> {
    private static final int SHOWN_DIGITS = 6;
    private static final double CHARACTER_WIDTH = 7.6;
    private static final int MOST_CHARACTERS = 48;

    /** Takes text that was typed into a cell. */
    public interface Editor {
        void enter(int row, String column, String text);
    }

    private final Optional<Editor> editor;
    private final IntegerProperty version = new SimpleIntegerProperty();
    private FigureTable table = FigureTable.builder(List.of()).build();
    private List<String> shownColumns = List.of();
    private String filter = "";
    private int[] rows = new int[0];

    /** Without an editor the list is for reading, and its numbers are rounded. */
    public FigureList(Optional<Editor> editor) {
        this.editor = editor;
        setAccessibleText(editor.isPresent() ? "The figures" : "The results");
        setEditable(editor.isPresent());
        getStyleClass().addAll("dense", "bordered", "figure-list");
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        getSelectionModel().setCellSelectionEnabled(editor.isPresent());
        setContextMenu(new ContextMenu(Parts.item("Copy rows", this::copy)));
        setPlaceholder(Parts.label("No figures", "placeholder-text"));
    }

    public void show(FigureTable figures, List<String> columns) {
        table = figures;
        if (!columns.equals(shownColumns)) {
            shownColumns = columns;
            getColumns().setAll(columns.stream().map(this::column).toList());
        }
        int[] matching = FigureSearch.rows(table, shownColumns, filter, Numbers.notation());
        if (Arrays.equals(matching, rows)) {
            version.set(version.get() + 1);
            return;
        }
        rows = matching;
        version.set(version.get() + 1);
        setItems(new ObservableListBase<>() {
            @Override
            public Integer get(int index) {
                return matching[index];
            }

            @Override
            public int size() {
                return matching.length;
            }
        });
    }

    /** Enters whatever is being typed. */
    public void finishEditing() {
        if (getEditingCell() != null) {
            requestFocus();
        }
    }

    /** Keeps only the rows whose labels hold every word of a text. */
    public void filter(String words) {
        filter = words;
        show(table, shownColumns);
    }

    /** Selects a row, if the filter lets it through. */
    public void select(int row) {
        int index = Arrays.binarySearch(rows, row);
        if (index >= 0) {
            getSelectionModel().clearAndSelect(index, getColumns().get(0));
            scrollTo(Math.max(0, index - 3));
        }
    }

    /** The selected rows of the table, in order. */
    public List<Integer> selectedRows() {
        return getSelectionModel().getSelectedCells().stream()
                .map(TablePosition::getRow)
                .distinct()
                .sorted()
                .map(index -> rows[index])
                .toList();
    }

    /** Copies the selected rows under their headings, or all rows if none is selected. */
    public void copy() {
        List<Integer> copied = selectedRows().isEmpty() ? getItems() : selectedRows();
        List<List<String>> block = new ArrayList<>(
                List.of(shownColumns.stream().map(TextGuard::guard).toList()));
        copied.forEach(row -> block.add(shownColumns.stream()
                .map(column -> Columns.isNumeric(column)
                        ? Numbers.exact(table.number(column).get(row))
                        : TextGuard.guard(table.text(column).get(row)))
                .toList()));
        Clipboards.copy(block);
    }

    private String text(int row, String column) {
        if (row >= table.size()) {
            return "";
        }
        if (!Columns.isNumeric(column)) {
            return table.text(column).get(row);
        }
        double value = table.number(column).get(row);
        return editor.isPresent() ? Numbers.exact(value) : Numbers.significant(value, SHOWN_DIGITS);
    }

    private TableColumn<Integer, String> column(String name) {
        TableColumn<Integer, String> column = new TableColumn<>(name);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> Bindings.createStringBinding(() -> text(cell.getValue(), name), version));
        int longest = Columns.isNumeric(name)
                ? 11
                : table.text(name).dictionary().stream()
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        column.setPrefWidth(30 + CHARACTER_WIDTH * Math.min(MOST_CHARACTERS, Math.max(longest, name.length() + 1)));
        if (Columns.isNumeric(name)) {
            column.getStyleClass().add("number");
        }
        editor.ifPresent(typed ->
                column.setCellFactory(unused -> new EditableCell((row, text) -> typed.enter(row, name, text))));
        return column;
    }
}
