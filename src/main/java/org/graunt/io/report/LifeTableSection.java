package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graunt.analysis.Results;
import org.graunt.analysis.lifetable.GroupTable;
import org.graunt.analysis.lifetable.LifeTableDrawings;
import org.graunt.analysis.lifetable.LifeTableView;
import org.graunt.analysis.lifetable.LifeTables;
import org.graunt.analysis.lifetable.Reading;
import org.graunt.analysis.view.Drawing;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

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
        List<Drawing> charts = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        for (int index = 0; index < shown; index++) {
            GroupTable own = all.table(index);
            String group = own.group().name();
            String suffix = groups == 1 ? "" : ", " + group;
            paragraphs.add(own.assumption());
            Drawing chart = LifeTableDrawings.expectancy(own, GroupTable.WHOLE);
            charts.add(chart.titled(chart.title() + suffix));
            for (LifeTableView view :
                    List.of(LifeTableView.LIFE_TABLE, LifeTableView.EXPECTANCIES, LifeTableView.WORKING_LIFE)) {
                if (view == LifeTableView.LIFE_TABLE || own.stateNames().size() > 1) {
                    Reading.Shown reading = new Reading(view, group, "").of(results);
                    reading.tabulation().ifPresent(tabulation -> {
                        tables.add(medium.fit(FigureTables.laidOut(view + suffix, tabulation)));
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
}
