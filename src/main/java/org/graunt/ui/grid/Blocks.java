package org.graunt.ui.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.graunt.account.cells.Address;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.PastedBlock;
import org.graunt.study.grid.Spot;
import org.graunt.table.DataException;
import org.graunt.table.Wording;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.Clipboards;

/** Copies and pastes blocks of the matrix. A paste is one edit, and is refused whole if any part of it is. */
final class Blocks {
    /** A discrepancy that has been through a spreadsheet may come back with fewer digits. Relative. */
    private static final double SAME_NUMBER = 1e-6;

    private final GridModel model;

    /** The block that was last copied here, and the places of its discrepancies within it. */
    private List<List<String>> copied = List.of();

    private Set<Position> copiedDiscrepancies = Set.of();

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
        CellAppearance faces = model.faces();
        copied = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> exact(faces, new Position(row, column)))
                        .toList())
                .toList();
        copiedDiscrepancies = cells.stream()
                .filter(cell -> model.layout().spot(cell) instanceof Spot.Discrepancy)
                .map(cell -> new Position(rows.indexOf(cell.row()), columns.indexOf(cell.column())))
                .collect(Collectors.toSet());
        Clipboards.copy(copied);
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
        CellAppearance faces = model.faces();
        Predicate<Address> takes = address -> model.view().get() != GridMode.RELIABILITY
                || (faces.row(address) >= 0 && address.item().isAccounted());
        if (block.size() == 1
                && block.get(0).size() == 1
                && model.selectedFigures().stream().anyMatch(takes)) {
            model.enter(
                    "Paste",
                    GridModel.toEach(model.selectedFigures(), block.get(0).get(0)));
            return;
        }
        Position start = new Position(
                lines(cells, Position::row).get(0),
                lines(cells, Position::column).get(0));
        boolean ownBlock = block.equals(copied);
        BiPredicate<Position, String> isCopy =
                (at, text) -> (ownBlock && wasDiscrepancy(at, start)) || isSameNumber(text, exact(faces, at));
        try {
            enter(PastedBlock.at(start, block, model.layout(), takes, isCopy), faces);
        } catch (DataException e) {
            model.workspace().refuse(e.problems().get(0).message());
        }
    }

    private void enter(PastedBlock pasted, CellAppearance before) {
        long added = pasted.entries().entrySet().stream()
                .filter(entry ->
                        before.row(entry.getKey()) < 0 && !entry.getValue().isBlank())
                .count();
        if (model.enter("Paste", pasted.entries())) {
            model.workspace()
                    .inform("Pasted " + count(pasted.entries().size()) + "."
                            + (added == 0 ? "" : " That made " + Wording.count(added, "impossible cell") + " possible.")
                            + (pasted.passedOver() == 0
                                    ? ""
                                    : " Passed over " + count(pasted.passedOver())
                                            + " with a copied discrepancy, a 0 or a dash."));
        }
    }

    /** What the view shows in a cell, with every digit. */
    private String exact(CellAppearance faces, Position at) {
        return faces.of(model.layout().spot(at), model.view().get()).exact();
    }

    /** Whether the block that was last copied, laid at a start, has one of its discrepancies at a position. */
    private boolean wasDiscrepancy(Position at, Position start) {
        return copiedDiscrepancies.contains(new Position(at.row() - start.row(), at.column() - start.column()));
    }

    private static boolean isSameNumber(String text, String shown) {
        double pasted = Numbers.notation().parse(text).orElse(Double.NaN);
        return Math.abs(pasted - Numbers.notation().parse(shown).orElse(Double.NaN)) <= SAME_NUMBER * Math.abs(pasted);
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
        CellAppearance faces = model.faces();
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
        return Wording.count(cells, "cell");
    }
}
