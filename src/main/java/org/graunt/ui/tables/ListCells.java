package org.graunt.ui.tables;

import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import org.graunt.io.sheet.TextGuard;
import org.graunt.ui.model.Numbers;

/** A spreadsheet's habits in an editable list. */
final class ListCells implements CellActions {
    private final FigureList list;
    private final FigureList.Editor editor;
    private final StringBinding sum;

    /** The lines and columns of a block, each up to but not including its end. */
    private record Area(int top, int left, int bottom, int right) {
        List<List<String>> cells(BiFunction<Integer, Integer, String> text) {
            return IntStream.range(top, bottom)
                    .mapToObj(line -> IntStream.range(left, right)
                            .mapToObj(column -> text.apply(line, column))
                            .toList())
                    .toList();
        }
    }

    ListCells(FigureList list, FigureList.Editor editor, Observable contents) {
        this.list = list;
        this.editor = editor;
        sum = Bindings.createStringBinding(this::addUp, list.getSelectionModel().getSelectedCells(), contents);
    }

    /** Enters what was typed into a row of the table. */
    void type(int row, String column, String text) {
        Predicate<String> entry = worked -> editor.writer()
                .test(
                        "Typing",
                        new TypedBlock(
                                list.lineOf(row),
                                list.columnNames().indexOf(column),
                                List.of(List.of(worked)),
                                list.getItems(),
                                list.columnNames()));
        if (list.lineOf(row) < 0) {
            editor.workspace().refuse("\"" + text + "\" was not entered, since its row is no longer listed.");
        } else if (editor.holdsNumbers().test(column)) {
            CellActions.enterWorkedOut(editor.workspace(), text, entry);
        } else {
            boolean unused = entry.test(text);
        }
    }

    /** False if that is refused. */
    boolean copy() {
        Optional<Area> block = block();
        block.ifPresent(area -> Clipboards.copy(area.cells(list::copied)));
        return block.isPresent();
    }

    @Override
    public void cut() {
        if (copy()) {
            clear();
        }
    }

    @Override
    public void clear() {
        block().ifPresent(
                        area -> write("Clear", area.top(), area.left(), area.cells((unusedLine, unusedColumn) -> "")));
    }

    @Override
    public void paste() {
        paste(Optional.empty());
    }

    /** For a list that has a natural place to start, if no cell is selected. */
    void paste(int top, int left) {
        paste(Optional.of(new Area(top, left, top + 1, left + 1)));
    }

    private void paste(Optional<Area> unselected) {
        List<List<String>> pasted = Clipboards.paste().stream()
                .map(line -> line.stream().map(TextGuard::unguard).toList())
                .toList();
        if (pasted.isEmpty()) {
            editor.workspace().refuse("The clipboard holds no text.");
            return;
        }
        boolean single = pasted.size() == 1 && pasted.get(0).size() == 1;
        unselected
                .filter(unused -> selected().isEmpty())
                .or(this::block)
                .ifPresent(area -> write(
                        "Paste",
                        area.top(),
                        area.left(),
                        single
                                ? area.cells((unusedLine, unusedColumn) ->
                                        pasted.get(0).get(0))
                                : pasted));
    }

    @Override
    public void fillDown() {
        block().ifPresent(area -> {
            int from = area.top() - (area.bottom() - area.top() == 1 ? 1 : 0);
            fill(
                    "Fill down",
                    from,
                    new Area(from + 1, area.left(), area.bottom(), area.right()),
                    (unusedLine, column) -> list.shown(from, column));
        });
    }

    @Override
    public void fillRight() {
        block().ifPresent(area -> {
            int from = area.left() - (area.right() - area.left() == 1 ? 1 : 0);
            fill(
                    "Fill right",
                    from >= 0 && list.getColumns().get(from).isEditable() ? from : -1,
                    new Area(area.top(), from + 1, area.bottom(), area.right()),
                    (line, unusedColumn) -> list.shown(line, from));
        });
    }

    private void fill(String name, int from, Area area, BiFunction<Integer, Integer, String> source) {
        if (from < 0) {
            editor.workspace().refuse("Nothing was filled. Select a cell together with those that should be like it.");
        } else {
            write(name, area.top(), area.left(), area.cells(source));
        }
    }

    private void write(String name, int top, int left, List<List<String>> cells) {
        TableColumn<Integer, ?> first =
                left < list.getColumns().size() ? list.getColumns().get(left) : null;
        if (first != null && !first.isEditable()) {
            editor.workspace().refuse("The column " + first.getText() + " cannot be changed here. Select other cells.");
        } else {
            boolean unused =
                    editor.writer().test(name, new TypedBlock(top, left, cells, list.getItems(), list.columnNames()));
        }
    }

    private List<TablePosition<?, ?>> selected() {
        return list.getSelectionModel().getSelectedCells().stream()
                .<TablePosition<?, ?>>map(cell -> cell)
                .filter(cell ->
                        cell.getRow() >= 0 && cell.getRow() < list.getItems().size() && cell.getColumn() >= 0)
                .toList();
    }

    /** The selection, or else a refusal if that is not one block. */
    private Optional<Area> block() {
        List<TablePosition<?, ?>> cells = selected();
        IntSummaryStatistics lines =
                cells.stream().mapToInt(TablePosition::getRow).summaryStatistics();
        IntSummaryStatistics columns =
                cells.stream().mapToInt(TablePosition::getColumn).summaryStatistics();
        Area area = new Area(lines.getMin(), columns.getMin(), lines.getMax() + 1, columns.getMax() + 1);
        if (cells.isEmpty() || (area.bottom() - area.top()) * (area.right() - area.left()) != cells.size()) {
            editor.workspace().refuse("Select a cell, or one block of cells, first.");
            return Optional.empty();
        }
        return Optional.of(area);
    }

    @Override
    public ObservableValue<String> sum() {
        return sum;
    }

    private String addUp() {
        List<BigDecimal> numbers = selected().stream()
                .filter(cell -> cell.getColumn() < list.columnNames().size()
                        && editor.holdsNumbers().test(list.columnNames().get(cell.getColumn())))
                .flatMapToDouble(cell -> Numbers.notation().parse(list.shown(cell.getRow(), cell.getColumn())).stream())
                .mapToObj(BigDecimal::valueOf)
                .toList();
        double total = numbers.stream().reduce(BigDecimal.ZERO, BigDecimal::add).doubleValue();
        return numbers.size() < 2 ? "" : CellActions.sumWords(Numbers.asTyped(total, 0), total, numbers.size());
    }
}
