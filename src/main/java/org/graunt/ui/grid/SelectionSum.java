package org.graunt.ui.grid;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.study.grid.Spot;
import org.graunt.ui.model.Numbers;
import org.graunt.ui.tables.CellActions;

/** Adds up the selected cells for the status bar, with every digit and not as they are rounded on show. */
final class SelectionSum {

    private SelectionSum() {}

    /** Blank for a single cell, and for reliabilities, which do not add. */
    static String of(GridModel model) {
        List<Position> cells = model.selection().get().cells();
        GridMode view = model.view().get();
        if (cells.size() < 2 || view == GridMode.RELIABILITY) {
            return "";
        }
        List<Spot> spots = cells.stream()
                .filter(model::isInLayout)
                .map(model.layout()::spot)
                .distinct()
                .toList();
        // Discrepancies stand among the figures, and would spoil the sum of a whole row.
        boolean figures = spots.stream().anyMatch(Spot.Figure.class::isInstance);
        CellAppearance faces = model.faces();
        BigDecimal sum = BigDecimal.ZERO;
        int count = 0;
        int unknown = 0;
        for (Spot spot : spots) {
            if (figures == spot instanceof Spot.Figure) {
                CellAppearance.Face face = faces.of(spot, view);
                OptionalDouble value = Numbers.notation().parse(face.exact());
                sum = sum.add(BigDecimal.valueOf(value.orElse(0)));
                count += value.isPresent() ? 1 : 0;
                unknown += value.isEmpty() && face.text().equals("?") ? 1 : 0;
            }
        }
        if (count == 0) {
            return "";
        }
        double total = sum.doubleValue();
        return CellActions.sumWords(
                        view.isResult() || !figures
                                ? model.style().rounded(total, faces.resultDecimals())
                                : model.layout().slice().sheet().isAccounted()
                                        ? model.style().counted(total, faces.decimals())
                                        : model.style().typed(total, 0),
                        total,
                        count)
                + (unknown == 0 ? "" : " (and " + unknown + " unknown)");
    }
}
