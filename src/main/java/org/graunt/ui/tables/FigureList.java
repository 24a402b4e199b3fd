package org.graunt.ui.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import org.graunt.io.sheet.TextGuard;
import org.graunt.numeric.Indexes;
import org.graunt.study.grid.FigureSearch;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.model.Workspace;

/** A figures table of any length as a list, whose items are the indexes of its rows. */
public final class FigureList extends TableView<Integer> {
    private static final int SHOWN_DIGITS = 6;
    private static final double CHARACTER_WIDTH = 7.6;
    private static final int MOST_CHARACTERS = 48;

    /**
     * What makes a list editable.
     *
     * @param holdsNumbers whether a column takes sums, and is added up
     * @param writer makes one named edit of a block, and says whether it was accepted
     */
    public record Editor(Workspace workspace, Predicate<String> holdsNumbers, BiPredicate<String, TypedBlock> writer) {}

    private final Optional<Editor> editor;
    private final Optional<ListCells> cells;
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
        cells = editor.map(own -> new ListCells(this, own, version));
        ContextMenu menu = new ContextMenu();
        cells.ifPresent(actions -> {
            menu.getItems().addAll(actions.menu(this::copy));
            SheetKeys.install(this, actions);
        });
        menu.getItems().add(Parts.item("Copy rows with headings", this::copyRows));
        setContextMenu(menu);
        setPlaceholder(Parts.label("No figures", "placeholder-text"));
    }

    public void show(FigureTable figures, List<String> columns) {
        table = figures;
        if (!columns.equals(shownColumns)) {
            shownColumns = columns;
            getColumns().setAll(columns.stream().map(this::column).toList());
        } else if (editor.isEmpty()) {
            for (int c = 0; c < columns.size(); c++) {
                TableColumn<Integer, ?> column = getColumns().get(c);
                column.setPrefWidth(Math.max(column.getPrefWidth(), width(columns.get(c))));
            }
        }
        int[] matching = FigureSearch.rows(table, shownColumns, filter, Numbers.notation());
        if (Arrays.equals(matching, rows)) {
            version.set(version.get() + 1);
            return;
        }
        rows = matching;
        version.set(version.get() + 1);
        setItems(rowNumbers(matching.length, line -> matching[line]));
    }

    /** The items of a table whose lines stand for numbered rows. They take no memory, however many there are. */
    public static ObservableList<Integer> rowNumbers(int lines, IntUnaryOperator rowOfLine) {
        return new ObservableListBase<>() {
            @Override
            public Integer get(int line) {
                return rowOfLine.applyAsInt(line);
            }

            @Override
            public int size() {
                return lines;
            }
        };
    }

    /** All the figures, whatever the filter. */
    public FigureTable figures() {
        return table;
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
        int index = lineOf(row);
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

    /** Empty for a list that is only read. */
    public Optional<CellActions> actions() {
        return cells.map(Function.identity());
    }

    /** Pastes from the selected cell on, or if there is none from this line and column. */
    public void paste(int top, int left) {
        cells.ifPresent(actions -> actions.paste(top, left));
    }

    /** Copies the selected cells where they can be pasted back, and otherwise rows. */
    public void copy() {
        cells.filter(unused -> !getSelectionModel().isEmpty()).ifPresentOrElse(ListCells::copy, this::copyRows);
    }

    /** Copies the selected rows under their headings, or all rows if none is selected. */
    private void copyRows() {
        List<List<String>> block = new ArrayList<>(List.of(getColumns().stream()
                .map(column -> TextGuard.guard(column.getText().replace("\n", ", ")))
                .toList()));
        for (int row : selectedRows().isEmpty() ? getItems() : selectedRows()) {
            block.add(Indexes.list(shownColumns.size(), column -> copied(lineOf(row), column)));
        }
        Clipboards.copy(block);
    }

    /** A cell for the clipboard: a number with every digit, or text that stays text. */
    String copied(int line, int column) {
        String name = shownColumns.get(column);
        if (Columns.isNumeric(name)) {
            return Numbers.exact(table.number(name).get(rows[line]));
        }
        String text = shown(line, column);
        boolean number = editor.filter(own -> own.holdsNumbers().test(name)).isPresent()
                && Numbers.notation().parse(text).isPresent();
        return number ? text : TextGuard.guard(text);
    }

    String shown(int line, int column) {
        return text(rows[line], shownColumns.get(column));
    }

    /** Negative if the filter keeps the row out. */
    int lineOf(int row) {
        return Arrays.binarySearch(rows, row);
    }

    List<String> columnNames() {
        return shownColumns;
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

    private double width(String name) {
        int longest = Columns.isNumeric(name)
                ? 11
                : table.text(name).dictionary().stream()
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
        return 30 + CHARACTER_WIDTH * Math.min(MOST_CHARACTERS, Math.max(longest, name.length() + 1));
    }

    private TableColumn<Integer, String> column(String name) {
        TableColumn<Integer, String> column = new TableColumn<>(name);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> Bindings.createStringBinding(() -> text(cell.getValue(), name), version));
        column.setPrefWidth(width(name));
        if (Columns.isNumeric(name)) {
            column.getStyleClass().add("number");
        }
        cells.ifPresent(actions -> column.setCellFactory(
                unused -> new EditableCell((row, text) -> actions.type(row, name, text), actions::paste)));
        return column;
    }
}
