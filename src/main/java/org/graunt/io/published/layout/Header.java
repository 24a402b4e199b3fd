package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.graunt.numeric.Indexes;

/** The rows of headings above a run of figures, with each heading spread over the columns that it spans. */
public final class Header {
    private final Grid grid;
    private final List<Integer> rows;

    Header(Grid grid, List<Integer> rows) {
        this.grid = grid;
        this.rows = rows;
    }

    /** Works upwards from the last row that heads the columns of numbers, as far as a title or a gap. */
    static Header find(Grid grid, FigureRowRuns runs, FigureRowRuns.Run run, int[] numeric) {
        int[] above = Indexes.where(
                run.above(),
                run.rows().nextSetBit(0),
                row -> !runs.isNumbering(row) && grid.distinctTexts(row, numeric) > 0);
        if (above.length == 0) {
            return new Header(grid, List.of());
        }
        int bottom = Arrays.stream(above)
                .filter(row -> grid.distinctTexts(row, numeric) > 1)
                .max()
                .orElse(above[above.length - 1]);
        List<Integer> rows = new ArrayList<>(List.of(bottom));
        int gap = 0;
        for (int row = bottom - 1; row >= run.above() && gap < 3; row--) {
            int r = row;
            if (grid.first(row) < 0) {
                gap++;
                continue;
            }
            long own = Arrays.stream(numeric).filter(c -> !grid.isBlank(r, c)).count();
            // Beyond a gap, a lone text is a title unless it is short and merged over the figures.
            boolean spans = Arrays.stream(numeric)
                    .anyMatch(c -> !grid.isBlank(r, c)
                            && grid.merge(r, c) != null
                            && grid.text(r, c).length() < 60);
            boolean namesPanels = grid.distinctTexts(row, grid.filled(row).toArray()) > 1
                    && grid.filled(row).anyMatch(c -> c > numeric[0] && c < numeric[numeric.length - 1]);
            long cells = grid.filled(row).count();
            boolean unit = (cells == 1 && HeadingWords.saysThousands(grid.line(row)))
                    || (cells <= 2
                            && grid.filled(row).allMatch(c -> grid.text(r, c).startsWith("(")));
            // The number of the table may stand at the far end of its title.
            boolean title = cells == 2
                    && numeric.length > 1
                    && grid.first(row) < numeric[0]
                    && grid.text(row, grid.first(row)).length() > 30
                    && !grid.isBlank(row, numeric[numeric.length - 1]);
            if (unit
                    || title
                    || (gap == 0
                            ? own == 0 && !namesPanels
                            : own < 2 && !(spans && grid.merge(row, grid.first(row)) != null))) {
                break;
            }
            gap = 0;
            rows.add(row);
        }
        Collections.reverse(rows);
        // The last of some wrapped headings may be a line longer than the rest.
        if (bottom + 1 < run.rows().nextSetBit(0)
                && grid.first(bottom + 1) == numeric[numeric.length - 1]
                && new Header(grid, rows).isHyphenated(numeric)) {
            rows.add(bottom + 1);
        }
        return new Header(grid, rows);
    }

    public List<Integer> rows() {
        return rows;
    }

    int bottom() {
        return rows.get(rows.size() - 1);
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The texts that stand over a column, from the top. */
    List<String> over(int column) {
        return rows.stream()
                .map(row -> HeadingWords.oneLine(grid.shown(row, column)))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** The lowest heading of a column. */
    public String lowest(int column) {
        List<String> texts = over(column);
        return texts.isEmpty() ? "" : texts.get(texts.size() - 1);
    }

    boolean hasOwn(int column) {
        return rows.stream().anyMatch(row -> !grid.isBlank(row, column));
    }

    /**
     * For each row of headings, the heading of each of some columns. One that is written once runs on to the right, up
     * to the next heading in its row or in a row above.
     */
    List<String[]> spread(int[] columns, IntPredicate isLabel) {
        List<String[]> levels = new ArrayList<>();
        boolean[] boundary = new boolean[columns.length];
        for (int row : rows) {
            String[] level = new String[columns.length];
            boolean merges = false;
            for (int i = 0; i < columns.length; i++) {
                CellRangeAddress block = grid.merge(row, columns[i]);
                merges |= block != null && block.getFirstColumn() < block.getLastColumn();
                boolean continued = block != null && block.getFirstRow() < row && rows.contains(block.getFirstRow());
                level[i] = continued ? "" : HeadingWords.oneLine(grid.shown(row, columns[i]));
            }
            boolean lowest = row == bottom();
            if (!lowest && !merges && !centre(level, columns)) {
                runOn(row, level, columns, boundary, isLabel);
            }
            for (int i = 1; i < columns.length; i++) {
                boundary[i] |= !level[i].equals(level[i - 1]);
            }
            levels.add(level);
        }
        return levels;
    }

    private void runOn(int row, String[] level, int[] columns, boolean[] boundary, IntPredicate isLabel) {
        boolean onlyBeside = Arrays.stream(level).allMatch(String::isEmpty);
        for (int i = 0; i < columns.length; i++) {
            // A heading may stand over the labels or the gap before its figures.
            for (int c = i == 0 ? 0 : columns[i - 1] + 1; c < columns[i] && level[i].isEmpty(); c++) {
                if (onlyBeside || (i > 0 && !isLabel.test(c) && !hasLower(c))) {
                    level[i] = HeadingWords.oneLine(grid.text(row, c));
                }
            }
            if (level[i].isEmpty() && i > 0 && !boundary[i]) {
                level[i] = level[i - 1];
            }
        }
    }

    private boolean hasLower(int column) {
        return !grid.isBlank(bottom(), column);
    }

    /** Spreads headings that stand in the middle of their spans, which the repeats of the lowest row give away. */
    private boolean centre(String[] level, int[] columns) {
        int[] written = Indexes.where(level.length, i -> !level[i].isEmpty());
        if (written.length == 0 || level.length % written.length != 0) {
            return false;
        }
        int span = level.length / written.length;
        int lowest = bottom();
        if (!IntStream.range(0, written.length).allMatch(k -> written[k] / span == k)
                || !IntStream.range(0, level.length)
                        .allMatch(i -> !grid.isBlank(lowest, columns[i])
                                && grid.text(lowest, columns[i]).equals(grid.text(lowest, columns[i % span])))
                || (written.length == 1
                        && (written[0] == 0
                                || rows.size() > 2
                                || Math.abs(2 * written[0] - span + 1) > 1
                                || span < 3))) {
            return false;
        }
        String[] headings = Arrays.stream(written).mapToObj(i -> level[i]).toArray(String[]::new);
        Arrays.setAll(level, i -> headings[i / span]);
        return true;
    }

    /** Whether the rows above the lowest are one heading for each column, broken over several lines. */
    boolean isWrapped(int[] columns) {
        return rows.size() > 3
                && grid.distinctTexts(rows.get(1), columns) > 1
                && grid.distinctTexts(rows.get(0), columns) > 0.6 * columns.length
                && columns.length > 1;
    }

    /** Whether a word of some heading is broken between two rows. */
    boolean isHyphenated(int[] columns) {
        return IntStream.range(1, rows.size())
                .anyMatch(i -> Arrays.stream(columns)
                        .anyMatch(c -> grid.merge(rows.get(i - 1), c) == null
                                && grid.text(rows.get(i - 1), c).matches(".*\\p{L}-")
                                && grid.text(rows.get(i), c).matches("\\p{Ll}.*")));
    }

    /** The first so many lines as one text, mending words that were broken with a hyphen. */
    String unwrapped(int column, int lines) {
        StringBuilder text = new StringBuilder();
        for (int row : rows.subList(0, lines)) {
            String line = HeadingWords.oneLine(grid.text(row, column));
            if (!line.isEmpty()
                    && !text.isEmpty()
                    && text.charAt(text.length() - 1) == '-'
                    && Character.isLowerCase(line.charAt(0))) {
                text.setLength(text.length() - 1);
            } else if (!line.isEmpty() && !text.isEmpty()) {
                text.append(' ');
            }
            text.append(line);
        }
        return text.toString();
    }
}
