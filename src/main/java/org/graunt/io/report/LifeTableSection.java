package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.chart.LifeTableCharts;
import org.graunt.study.Results;
import org.graunt.study.lifetable.GroupTable;
import org.graunt.study.lifetable.LifeTableView;
import org.graunt.study.lifetable.LifeTables;
import org.graunt.study.lifetable.Reading;
import org.graunt.study.lifetable.Tabulation;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.jfree.chart.JFreeChart;

/** The section of a report that has the multistate life table of each group, such as each sex. */
final class LifeTableSection {
    private static final int GROUPS_IN_A_DOCUMENT = 4;
    private static final int GROUPS_IN_A_WORKBOOK = 12;

    private LifeTableSection() {}

    /** Throws a {@link DataException} where the study has no life table. */
    static Section of(Results results, Medium medium) {
        LifeTables all = LifeTables.of(results);
        int groups = all.schedules().size();
        int shown = Math.min(groups, medium == Medium.DOCUMENT ? GROUPS_IN_A_DOCUMENT : GROUPS_IN_A_WORKBOOK);
        List<String> paragraphs = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        List<JFreeChart> charts = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        for (int index = 0; index < shown; index++) {
            GroupTable own = all.table(index);
            String group = own.group().name();
            String suffix = groups == 1 ? "" : ", " + group;
            paragraphs.add(own.assumption());
            JFreeChart chart = LifeTableCharts.expectancy(own, GroupTable.WHOLE);
            chart.getTitle().setText(chart.getTitle().getText() + suffix);
            charts.add(chart);
            for (LifeTableView view :
                    List.of(LifeTableView.LIFE_TABLE, LifeTableView.EXPECTANCIES, LifeTableView.WORKING_LIFE)) {
                if (view == LifeTableView.LIFE_TABLE || own.stateNames().size() > 1) {
                    Reading.Shown reading = new Reading(view, group, "").of(results);
                    reading.tabulation().ifPresent(tabulation -> {
                        tables.add(medium.fit(table(view + suffix, tabulation)));
                        warnings.addAll(reading.problems());
                    });
                }
            }
        }
        if (shown < groups) {
            paragraphs.add(String.format(
                    Locale.getDefault(), "These are the tables of the first %d of %,d groups.", shown, groups));
        }
        if (medium == Medium.WORKBOOK) {
            tables.add(medium.fit(FigureTables.whole(
                    "Life table in full", all.lifeTableFigures().table())));
        }
        return new Section(
                "Life table",
                paragraphs.stream().distinct().toList(),
                warnings.stream().distinct().toList(),
                charts,
                tables);
    }

    static Table table(String title, Tabulation tabulation) {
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
                                    row.labels().stream().map(label -> Entry.text(label, Look.LABEL)),
                                    IntStream.range(0, columns.size())
                                            .mapToObj(c -> entry(
                                                    c < row.values().length ? row.values()[c] : Double.NaN,
                                                    columns.get(c))))
                            .toList();
                });
    }

    private static Entry entry(double value, Tabulation.Column column) {
        return column.decimals() == Tabulation.AS_NEEDED
                ? FigureTables.listed(value)
                : Entry.number(value, Digits.of(column.decimals()), Look.PLAIN);
    }
}
