package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.numeric.Indexes;

/** Columns of figures with the labels beside them. A table has several where its labels are repeated across. */
public final class Panel {
    public final PrintedTable block;
    public final Grid grid;
    public final int[] rows;
    public final int[] columns;
    final int[] labelColumns;
    public final List<Field> fields = new ArrayList<>();

    /** What was taken off the labels of each row and column, or stood in the row's column of notes. */
    public final String[] rowNotes;

    public final String[] columnNotes;

    private final Map<CellRole, int[]> companions = new EnumMap<>(CellRole.class);

    private Panel(PrintedTable block, int[] rows, int from, int to) {
        this.block = block;
        this.rows = rows;
        grid = block.grid;
        columns = within(CellRole.FIGURE, from, to);
        labelColumns = within(CellRole.LABEL, from, to);
        rowNotes = new String[rows.length];
        columnNotes = new String[columns.length];
        Arrays.fill(rowNotes, "");
        Arrays.fill(columnNotes, "");
        for (CellRole part :
                List.of(CellRole.MARGIN, CellRole.SD, CellRole.CV, CellRole.MIN, CellRole.MAX, CellRole.NOTE)) {
            pair(part, within(part, from, to));
        }
    }

    static List<Panel> of(PrintedTable block) {
        int[] rows = block.rows.stream().toArray();
        int[] figures = block.columns(CellRole.FIGURE);
        List<Panel> panels = new ArrayList<>();
        int from = 0;
        boolean afterFigures = false;
        for (int c = 0; c < figures[figures.length - 1]; c++) {
            if (afterFigures && block.part(c) == CellRole.LABEL && opensPanel(block, c)) {
                panels.add(new Panel(block, rows, from, c));
                from = c;
                afterFigures = false;
            }
            afterFigures |= block.part(c) == CellRole.FIGURE;
        }
        panels.add(new Panel(block, rows, from, block.grid.width()));
        return panels;
    }

    /** A column of labels among the figures starts a panel, unless it only adds a new kind of label to the same rows. */
    private static boolean opensPanel(PrintedTable block, int column) {
        String heading = block.header.lowest(column);
        return heading.isEmpty()
                || block.part(column - 1) == CellRole.OUTSIDE
                || block.header.rows().size() > 1
                || Arrays.stream(block.columns(CellRole.LABEL))
                        .anyMatch(other ->
                                other < column && block.header.lowest(other).equals(heading));
    }

    private int[] within(CellRole part, int from, int to) {
        return Indexes.where(from, to, c -> block.part(c) == part);
    }

    /** An error or a flag belongs to the figures before it, and a run of several to as many columns in order. */
    private void pair(CellRole part, int[] own) {
        int[] paired = Indexes.none(columns.length);
        for (int i = own.length - 1; i >= 0; i--) {
            int figure = -Arrays.binarySearch(columns, own[i]) - 2;
            while (figure >= 0 && paired[figure] >= 0 && part != CellRole.NOTE) {
                figure--;
            }
            if (part == CellRole.NOTE
                    && (figure < 0
                            || paired[figure] >= 0
                            || (i == 0 && own.length == 1 && figure == columns.length - 1))) {
                for (int r = 0; r < rows.length; r++) {
                    String text = HeadingWords.oneLine(grid.text(rows[r], own[i]));
                    rowNotes[r] = join(rowNotes[r], text.length() > 3 || text.isEmpty() ? text : "Flag " + text);
                }
            } else if (columns.length > 0) {
                paired[Math.max(0, figure)] = own[i];
            }
        }
        if (own.length > 0) {
            companions.put(part, paired);
        }
    }

    /** Whether a row is in the table only for the sake of a longer panel beside this one. */
    public boolean isEmpty(int row) {
        return IntStream.concat(Arrays.stream(labelColumns), Arrays.stream(columns))
                .allMatch(column -> grid.shown(row, column).isEmpty());
    }

    public List<Field> fields(Field.Axis axis) {
        return fields.stream().filter(field -> field.axis == axis).toList();
    }

    /** The number of its cells of figures. */
    public int size() {
        return rows.length * columns.length;
    }

    public boolean hasCompanions() {
        return !companions.isEmpty();
    }

    public boolean has(CellRole part) {
        return companions.containsKey(part);
    }

    /** The column that holds the error, bound or flag of the nth column of figures, or -1. */
    public int companion(CellRole part, int column) {
        int[] paired = companions.get(part);
        return paired == null ? -1 : paired[column];
    }

    public static String join(String one, String other) {
        return join(one, other, "; ");
    }

    public static String join(String one, String other, String between) {
        return one.isEmpty() || one.equals(other) ? other : other.isEmpty() ? one : one + between + other;
    }
}
