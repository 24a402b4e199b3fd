package org.graunt.study.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graunt.account.cells.Address;
import org.graunt.study.grid.MatrixLayout.Position;
import org.graunt.table.DataException;

/**
 * A block of text laid over the matrix.
 *
 * @param entries the text for each figure that it covers
 * @param passedOver how many of its cells hold something that is not entered: a discrepancy that came from the matrix, or
 *     a zero or a dash where nothing can stand
 */
public record PastedBlock(Map<Address, String> entries, int passedOver) {
    private static final Pattern NOTHING = Pattern.compile("0([.,]0*)?|[-\u2013\u2014\u2212]");

    /**
     * Lays a block with its first cell at a position.
     *
     * @param takes whether a figure's cell can take an entry
     * @param copied whether the cell of the block that falls on a discrepancy is a copy of one
     * @throws DataException if any number in it would be lost
     */
    public static PastedBlock at(
            Position start,
            List<List<String>> block,
            MatrixLayout layout,
            Predicate<Address> takes,
            BiPredicate<Position, String> copied) {
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        int rowsLeft = layout.rows().size() - start.row();
        int columnsLeft = layout.columns().size() - start.column();
        if (block.size() > rowsLeft || width > columnsLeft) {
            throw refusal(
                    "a block of " + block.size() + " by " + width
                            + " cells would run off the matrix, which from here has " + rowsLeft + " by " + columnsLeft
                            + ".",
                    "Select the cell where it starts, and copy it without headings or totals.");
        }
        Map<Address, String> entries = new LinkedHashMap<>();
        int passedOver = 0;
        for (int r = 0; r < block.size(); r++) {
            for (int c = 0; c < block.get(r).size(); c++) {
                String text = block.get(r).get(c);
                Position at = new Position(start.row() + r, start.column() + c);
                Spot spot = layout.spot(at);
                BiFunction<String, String, DataException> misplaced = (why, remedy) ->
                        refusal(text.strip() + " would fall on " + name(at, layout) + ", " + why + ".", remedy);
                if (spot instanceof Spot.Figure figure && takes.test(figure.address())) {
                    if (!entries.computeIfAbsent(figure.address(), unused -> text)
                            .equals(text)) {
                        throw misplaced.apply(
                                "whose figure has another number elsewhere in the block", "Give both the same.");
                    }
                } else if (!text.isBlank()) {
                    if (spot instanceof Spot.Discrepancy && !copied.test(at, text)) {
                        throw misplaced.apply("which is computed", "Select the cell where the figures start.");
                    }
                    if (!(spot instanceof Spot.Discrepancy)
                            && !NOTHING.matcher(text.strip()).matches()) {
                        throw misplaced.apply(
                                "which cannot take it", "Start at another cell, or make that one blank or 0.");
                    }
                    passedOver++;
                }
            }
        }
        return new PastedBlock(entries, passedOver);
    }

    private static String name(Position at, MatrixLayout layout) {
        return layout.rows().get(at.row()).title().strip() + ", "
                + layout.columns().get(at.column()).title().strip();
    }

    private static DataException refusal(String fault, String remedy) {
        return new DataException("Nothing was pasted", fault, remedy);
    }
}
