package org.graunt.io.report.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.graunt.io.report.ReportCell;
import org.graunt.io.report.ReportCell.Term;
import org.graunt.io.report.Table;

/** Writes the terms of a table's cell as a formula, joining neighbours into ranges. */
final class SumFormula {
    /** Excel's limit on the arguments of a function. */
    private static final int MOST_RANGES = 255;

    private static final int LONGEST_FORMULA = 8192;

    private final Table table;
    private final int firstRow;

    /** The table's first row under its headings is this row of the sheet, from 0. */
    SumFormula(Table table, int firstRow) {
        this.table = table;
        this.firstRow = firstRow;
    }

    Optional<String> of(ReportCell entry) {
        List<CellRangeAddress> added = ranges(entry, true);
        List<CellRangeAddress> taken = ranges(entry, false);
        if (entry.terms().isEmpty() || Math.max(added.size(), taken.size()) > MOST_RANGES) {
            return Optional.empty();
        }
        String sum = sum(added) + (taken.isEmpty() ? "" : "-" + sum(taken));
        return Optional.of(entry.isCheck() ? "ROUND(" + sum + "," + entry.checkedPlaces() + ")" : sum)
                .filter(formula -> formula.length() < LONGEST_FORMULA);
    }

    private String sum(List<CellRangeAddress> ranges) {
        List<String> names = ranges.stream()
                .map(range -> new CellRangeAddress(
                                firstRow + range.getFirstRow(),
                                firstRow + range.getLastRow(),
                                range.getFirstColumn(),
                                range.getLastColumn())
                        .formatAsString())
                .toList();
        String list = String.join(",", names);
        return list.contains(":") || names.size() > 1 ? "SUM(" + list + ")" : list;
    }

    private List<CellRangeAddress> ranges(ReportCell entry, boolean added) {
        List<CellRangeAddress> across = new ArrayList<>();
        entry.terms().stream()
                .filter(term -> term.added() == added)
                .sorted(Comparator.comparingInt(Term::row).thenComparingInt(Term::column))
                .forEach(term ->
                        join(across, new CellRangeAddress(term.row(), term.row(), term.column(), term.column())));
        List<CellRangeAddress> blocks = new ArrayList<>();
        across.sort(Comparator.comparingInt(CellRangeAddress::getFirstColumn)
                .thenComparingInt(CellRangeAddress::getFirstRow));
        across.forEach(range -> join(blocks, range));
        return blocks;
    }

    /** Stretches the last range over the next if the two are in line, and only blank cells lie between them. */
    private void join(List<CellRangeAddress> ranges, CellRangeAddress next) {
        if (!ranges.isEmpty()) {
            CellRangeAddress last = ranges.get(ranges.size() - 1);
            if (last.getFirstRow() == next.getFirstRow()
                    && last.getLastRow() == next.getLastRow()
                    && isBlank(
                            next.getFirstRow(),
                            next.getLastRow(),
                            last.getLastColumn() + 1,
                            next.getFirstColumn() - 1)) {
                last.setLastColumn(next.getLastColumn());
                return;
            }
            if (last.getFirstColumn() == next.getFirstColumn()
                    && last.getLastColumn() == next.getLastColumn()
                    && isBlank(
                            last.getLastRow() + 1,
                            next.getFirstRow() - 1,
                            next.getFirstColumn(),
                            next.getLastColumn())) {
                last.setLastRow(next.getLastRow());
                return;
            }
        }
        ranges.add(next);
    }

    private boolean isBlank(int top, int bottom, int left, int right) {
        return IntStream.rangeClosed(top, bottom)
                .mapToObj(table.row())
                .allMatch(cells -> IntStream.rangeClosed(left, right)
                        .allMatch(column ->
                                column < cells.size() && cells.get(column).isBlank()));
    }
}
