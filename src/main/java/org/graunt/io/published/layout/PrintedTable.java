package org.graunt.io.published.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.io.sheet.Dates;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;

/** One table of a sheet: its header, its rows of figures, the section rows among them, and the part of each column. */
public final class PrintedTable {
    public final Grid grid;
    public final Header header;
    public final BitSet rows;
    final BitSet sections = new BitSet();
    private final CellRole[] parts;
    private final int above;

    /** A row below the header that names the columns of labels, or -1. */
    final int stubRow;

    /** The lines between the table before and this one's header. */
    public final List<String> title;

    private PrintedTable(Grid grid, FigureRowRuns runs, FigureRowRuns.Run run, Placement placement) {
        this.grid = grid;
        rows = run.rows();
        ColumnParts columns = new ColumnParts(grid, rows);
        above = run.above();
        header = placement
                .header()
                .map(given -> new Header(grid, given.stream().boxed().toList()))
                .orElseGet(() -> Header.find(grid, runs, run, columns.numeric()));
        parts = columns.parts(header, placement);
        title = lines(grid, above, top());
        int below = header.isEmpty() ? top() : header.bottom() + 1;
        for (int row = rows.nextClearBit(below);
                row <= rows.length() && row <= placement.lastRow();
                row = rows.nextClearBit(row + 1)) {
            if (grid.first(row) >= 0 && !runs.isNumbering(row)) {
                if (lacksOnlyFigures(row)) {
                    rows.set(row);
                } else if (row < rows.length()) {
                    sections.set(row);
                }
            }
        }
        stubRow = sections.cardinality() == 1 && sections.get(below) && namesStub(below) ? below : -1;
        if (stubRow >= 0) {
            sections.clear();
        }
    }

    /** Its first row: of the header, or else of the figures. */
    public int top() {
        return header.isEmpty() ? rows.nextSetBit(0) : header.rows().get(0);
    }

    /** Whether the corner of the header names the headings beside it, so that this row must name the labels. */
    private boolean namesStub(int row) {
        String corner = grid.text(row - 1, grid.first(row));
        return grid.filled(row).allMatch(c -> part(c) == CellRole.LABEL)
                && !Dates.isTime(grid.text(rows.nextSetBit(0), grid.first(row)))
                && (HeadingWords.TIME.match(corner)
                        || HeadingWords.SEX.match(corner)
                        || grid.line(row).endsWith("(Labels)"));
    }

    /** The rows of the title that have a name in one cell and a label in another, such as "Sex" and "Males". */
    public Map<String, String> pairs() {
        Map<String, String> pairs = new LinkedHashMap<>();
        int top = top();
        for (int row = Math.max(above, top - 30); row < top; row++) {
            int[] cells = grid.filled(row).toArray();
            if (cells.length == 2) {
                pairs.put(
                        HeadingWords.oneLine(grid.text(row, cells[0]).replaceFirst(":$", "")),
                        HeadingWords.oneLine(grid.text(row, cells[1])));
            }
        }
        return pairs;
    }

    /** The tables of a sheet. Stray numbers with no header, such as a year in a title, make none beside a proper table. */
    public static List<PrintedTable> find(Grid grid, Placement placement) {
        FigureRowRuns runs = new FigureRowRuns(grid, placement);
        List<PrintedTable> blocks = new ArrayList<>();
        runs.runs().forEach(run -> blocks.add(new PrintedTable(grid, runs, run, placement)));
        blocks.removeIf(block -> block.columns(CellRole.FIGURE).length == 0);
        if (blocks.stream().anyMatch(block -> !block.header.isEmpty())) {
            blocks.removeIf(block -> block.header.isEmpty() && block.rows.cardinality() <= 3);
        }
        return blocks;
    }

    public static List<String> lines(Grid grid, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(grid::line)
                .filter(line -> !line.isEmpty())
                .limit(100)
                .toList();
    }

    /** Tells a row whose figures are all blank from a section row: it has labels of the kind that the others have. */
    private boolean lacksOnlyFigures(int row) {
        int[] figures = columns(CellRole.FIGURE);
        int neighbour = rows.previousSetBit(row) < 0 ? rows.nextSetBit(row) : rows.previousSetBit(row);
        if (figures.length == 0 || Arrays.stream(figures).anyMatch(c -> !grid.isBlank(row, c))) {
            return false;
        }
        int[] labels = Arrays.stream(columns(CellRole.LABEL))
                .filter(c -> c < figures[0])
                .toArray();
        if (labels.length != 1) {
            long filled =
                    Arrays.stream(labels).filter(c -> !grid.isBlank(row, c)).count();
            return filled > 1
                    && (filled == labels.length
                            || header.over(figures[0]).stream().anyMatch(HeadingWords.VALUE::match));
        }
        String own = grid.text(row, labels[0]);
        String other = grid.text(neighbour, labels[0]);
        List<String> others =
                rows.stream().limit(200).mapToObj(r -> grid.text(r, labels[0])).toList();
        return (others.contains(own) && !HeadingWords.TOTAL.match(own))
                || (ItemWords.of(own).isPresent()
                        && others.stream().anyMatch(label -> ItemWords.of(label).isPresent()))
                || (Dates.isTime(own) && Dates.isTime(other))
                || (AgeGroup.parse(own).isPresent() && AgeGroup.parse(other).isPresent())
                || header.rows().stream()
                        .anyMatch(r -> !own.isEmpty()
                                && Arrays.stream(figures)
                                        .anyMatch(c -> grid.text(r, c).equals(own)
                                                && !HeadingWords.TOTAL.match(own)
                                                && HeadingWords.sex(own).isEmpty()));
    }

    public int[] columns(CellRole part) {
        return Indexes.where(parts.length, c -> parts[c] == part);
    }

    CellRole part(int column) {
        return column < parts.length ? parts[column] : CellRole.OUTSIDE;
    }

    public CellRole part(int row, int column) {
        if (rows.get(row)) {
            return part(column);
        }
        if (sections.get(row)) {
            return CellRole.SECTION;
        }
        return (header.rows().contains(row) || row == stubRow) && part(column) != CellRole.OUTSIDE
                ? CellRole.HEADING
                : CellRole.OUTSIDE;
    }
}
