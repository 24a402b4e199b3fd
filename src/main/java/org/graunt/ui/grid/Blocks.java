package org.graunt.ui.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.graunt.account.Address;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.ui.controls.Clipboards;

/** Copies and pastes blocks of the matrix. A paste is one edit, and is refused whole if any part of it is. */
final class Blocks {
    private final GridModel model;

    Blocks(GridModel model) {
        this.model = model;
    }

    /** Copies what the view shows, with every digit. */
    void copy() {
        List<Position> cells = model.selection().get().cells();
        List<Integer> columns = lines(cells, Position::column);
        List<Integer> rows = lines(cells, Position::row);
        if (rows.size() * columns.size() != cells.size()) {
            model.workspace().refuse("The selected cells do not form a block, so they cannot be copied together.");
            return;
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

    private static List<Integer> lines(List<Position> cells, ToIntFunction<Position> line) {
        return cells.stream().mapToInt(line).distinct().sorted().boxed().toList();
    }

    private static String count(int cells) {
        return cells + (cells == 1 ? " cell" : " cells");
    }
}
