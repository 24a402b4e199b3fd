package org.graunt.io.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Tabulation;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;

/** Lays out figures tables for a report: row for row, or as a view has laid them out. */
final class FigureTables {
    private static final int LIST_DIGITS = 6;

    private FigureTables() {}

    static Table whole(String title, FigureTable figures) {
        List<String> columns = figures.columns();
        List<ReportCell> headings = columns.stream()
                .map(name -> Columns.isNumeric(name)
                        ? ReportCell.amongNumbers(name, Look.HEADING)
                        : ReportCell.text(name, Look.HEADING))
                .toList();
        return new Table(
                title,
                "",
                headings,
                1,
                figures.size(),
                row -> columns.stream()
                        .map(name -> Columns.isNumeric(name)
                                ? listed(figures.number(name).get(row))
                                : ReportCell.text(figures.text(name).get(row)))
                        .toList());
    }

    /** A number among others of any size. */
    static ReportCell listed(double value) {
        int decimals = Math.min(
                NumberForm.asTyped(value, 0).decimals(),
                NumberForm.significant(value, LIST_DIGITS).decimals());
        return ReportCell.number(value, NumberForm.of(decimals));
    }

    /** A table that is already laid out for reading. */
    static Table laidOut(String title, Tabulation tabulation) {
        List<Tabulation.Column> columns = tabulation.columns();
        int stubs = tabulation.stubs().size();
        List<String> titles = Stream.concat(
                        tabulation.stubs().stream(), columns.stream().map(Tabulation.Column::heading))
                .toList();
        return new Table(
                title,
                tabulation.caption(),
                Table.headings(titles, stubs),
                stubs,
                tabulation.rows().size(),
                index -> {
                    Tabulation.Row row = tabulation.rows().get(index);
                    return Stream.concat(
                                    row.labels().stream().map(label -> ReportCell.text(label, Look.LABEL)),
                                    IntStream.range(0, columns.size())
                                            .mapToObj(c -> entry(
                                                    c < row.values().length ? row.values()[c] : Double.NaN,
                                                    columns.get(c))))
                            .toList();
                });
    }

    private static ReportCell entry(double value, Tabulation.Column column) {
        return column.decimals() == Tabulation.AS_NEEDED
                ? listed(value)
                : ReportCell.number(value, NumberForm.of(column.decimals()));
    }
}
