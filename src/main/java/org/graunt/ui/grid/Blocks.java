package org.graunt.ui.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.graunt.account.Address;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.Spot;
import org.graunt.ui.controls.Clipboards;

/** Copies and pastes blocks of the matrix. A paste is one edit, and is refused whole if any part of it is. */
final class Blocks {
    private final GridModel model;

    Blocks(GridModel model) {
        this.model = model;
    }

    /** Copies what the view shows, with every digit. False if that is refused. */
    boolean copy() {
        List<Position> cells = model.selection().get().cells();
        List<Integer> columns = lines(cells, Position::column);
        List<Integer> rows = lines(cells, Position::row);
        if (rows.size() * columns.size() != cells.size()) {
            model.workspace().refuse("The selected cells do not form a block, so they cannot be copied together.");
            return false;
        }
        Faces faces = model.faces();
        Clipboards.copy(rows.stream()
                .map(row -> columns.stream()
                        .map(column -> faces.of(
                                        model.layout().spot(new Position(row, column)),
                                        model.view().get())
                                .exact())
                        .toList())
                .toList());
        model.workspace().inform("Copied " + count(cells.size()) + ".");
        return true;
    }

    void paste() {
        List<List<String>> block = Clipboards.paste();
        List<Position> cells = model.selection().get().cells();
        if (block.isEmpty() || cells.isEmpty()) {
            model.workspace()
                    .refuse(
                            block.isEmpty()
                                    ? "The clipboard holds no text."
                                    : "Select the cell where the block should start.");
            return;
        }
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        if (block.size() == 1 && width == 1 && !model.selectedFigures().isEmpty()) {
            model.enter(
                    "Paste",
                    GridModel.toEach(model.selectedFigures(), block.get(0).get(0)));
            return;
        }
        int top = lines(cells, Position::row).get(0);
        int left = lines(cells, Position::column).get(0);
        if (!model.isInLayout(new Position(top + block.size() - 1, left + width - 1))) {
            model.workspace()
                    .refuse("The block has " + block.size() + " rows and " + width
                            + " columns, which from here would run off the matrix. Nothing was pasted.");
            return;
        }
        Map<Address, String> entries = new LinkedHashMap<>();
        int passedOver = 0;
        for (int r = 0; r < block.size(); r++) {
            for (int c = 0; c < block.get(r).size(); c++) {
                String text = block.get(r).get(c);
                Optional<Address> address = model.figureAt(new Position(top + r, left + c));
                address.ifPresent(figure -> entries.put(figure, text));
                passedOver += address.isEmpty() && !text.isBlank() ? 1 : 0;
            }
        }
        if (model.enter("Paste", entries)) {
            model.workspace()
                    .inform("Pasted " + count(entries.size()) + "."
                            + (passedOver == 0
                                    ? ""
                                    : " Passed over " + count(passedOver)
                                            + " where no figure stands, such as discrepancies."));
        }
    }

    /**
     * Copies the first selected row into those below it, or the first column into those on its right. A single row or
     * column takes from the one before it. Impossible cells neither give nor take.
     */
    void fill(boolean down) {
        if (model.view().get().isResult()) {
            model.workspace().refuse("Results cannot be filled. Go to the Raw or the Reliability view first.");
            return;
        }
        List<Position> cells = model.selection().get().cells();
        ToIntFunction<Position> line = down ? Position::row : Position::column;
        List<Integer> lines = lines(cells, line);
        int first = lines.isEmpty() ? -1 : lines.get(0) - (lines.size() == 1 ? 1 : 0);
        Faces faces = model.faces();
        Map<Address, String> entries = new LinkedHashMap<>();
        List<Position> targets = cells.stream()
                .filter(cell -> first >= 0 && line.applyAsInt(cell) != first)
                .toList();
        for (Position cell : targets) {
            Position source = down ? new Position(first, cell.column()) : new Position(cell.row(), first);
            Optional<Address> from = model.figureAt(source).filter(address -> faces.row(address) >= 0);
            Optional<Address> to = model.figureAt(cell).filter(address -> faces.row(address) >= 0);
            if (from.isPresent() && to.isPresent()) {
                entries.put(
                        to.get(),
                        faces.of(new Spot.Figure(from.get()), model.view().get())
                                .exact());
            }
        }
        int passedOver = targets.size() - entries.size();
        if (entries.isEmpty()) {
            model.workspace()
                    .refuse("Nothing was filled. Select a figure together with the figures "
                            + (down ? "below it." : "on its right."));
        } else if (model.enter(down ? "Fill down" : "Fill right", entries)) {
            model.workspace()
                    .inform("Filled " + count(entries.size()) + "."
                            + (passedOver == 0
                                    ? ""
                                    : " Passed over " + count(passedOver) + " with no figure to give or take."));
        }
    }

    private static List<Integer> lines(List<Position> cells, ToIntFunction<Position> line) {
        return cells.stream().mapToInt(line).distinct().sorted().boxed().toList();
    }

    private static String count(int cells) {
        return cells + (cells == 1 ? " cell" : " cells");
    }
}
