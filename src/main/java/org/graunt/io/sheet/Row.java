package org.graunt.io.sheet;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a file. Internal.
 *
 * @param line the line on which it starts, or its row number, from 1
 */
public record Row(int line, List<Cell> cells) {
    /** The cell in a column, which is blank beyond the row's end. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    /** Puts a cell in a row that is being made, after any blanks that come before it. */
    public static void put(List<Cell> cells, int column, Cell cell) {
        if (!cell.isBlank()) {
            while (cells.size() <= column) {
                cells.add(Cell.BLANK);
            }
            cells.set(column, cell);
        }
    }

    /** Each cell as a label. */
    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    public boolean isBlank() {
        for (Cell cell : cells) {
            if (!cell.isBlank()) {
                return false;
            }
        }
        return true;
    }

    /** The first column with this text in any letter case, or -1. */
    public int indexOf(String heading) {
        return IntStream.range(0, cells.size())
                .filter(column -> cells.get(column).text().equalsIgnoreCase(heading))
                .findFirst()
                .orElse(-1);
    }

    public boolean hasAll(List<String> headings) {
        return headings.stream().allMatch(heading -> indexOf(heading) >= 0);
    }
}
