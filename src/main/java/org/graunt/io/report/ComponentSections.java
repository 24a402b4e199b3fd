package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.analysis.Results;
import org.graunt.analysis.closed.AccountView;
import org.graunt.analysis.closed.Backtest;
import org.graunt.analysis.closed.Choices;
import org.graunt.analysis.closed.ComponentTables;
import org.graunt.analysis.closed.Exhibit;
import org.graunt.analysis.closed.Reconciliations;
import org.graunt.study.Setting;
import org.graunt.table.DataException;
import org.graunt.table.Time;

/** The sections of a report that the Components page shows. Each throws a {@link DataException} if it does not apply. */
record ComponentSections(Results results, Medium medium) {
    private static final int OPEN_COLUMNS_IN_A_DOCUMENT = 6;

    /** Rees's three views. The first two are of the interval that the analyses use. */
    Section views() {
        List<Time> starts = results.document().account().intervalStarts();
        String chosen = results.document().settings().text(Setting.ANALYSED_INTERVAL);
        Choices choices = new Choices(
                chosen.isEmpty() && !starts.isEmpty()
                        ? starts.get(starts.size() - 1).toString()
                        : chosen,
                "");
        List<String> paragraphs = List.of("Three views of the balanced account, in "
                + results.document().settings().text(Setting.COUNTED_IN) + ".");
        List<Exhibit> exhibits = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        for (AccountView view : AccountView.values()) {
            Exhibit exhibit = medium == Medium.DOCUMENT
                    ? ComponentTables.of(results, view, choices, OPEN_COLUMNS_IN_A_DOCUMENT)
                    : ComponentTables.of(results, view, choices);
            exhibits.add(exhibit);
            tables.add(medium.fit(
                    FigureTables.laidOut(view.title(), exhibit.tables().get(0))));
        }
        return new Section("Components", paragraphs, exhibits.get(0).result().problems(), List.of(), tables);
    }

    Section reconciliations() {
        return section("Reconciliations", Reconciliations.of(results, Choices.DEFAULT), List.of("Reconciled totals"));
    }

    Section backtest() {
        Exhibit exhibit = Backtest.of(results, Choices.DEFAULT);
        return section(
                "Projections of the closed account",
                exhibit,
                exhibit.tables().size() > 1
                        ? List.of("Measures of fit", "Closed projections")
                        : List.of("Closed projections"));
    }

    private Section section(String title, Exhibit exhibit, List<String> titles) {
        return new Section(
                title,
                List.of(exhibit.result().summary()),
                exhibit.result().problems(),
                medium == Medium.DOCUMENT ? exhibit.drawings().values().stream().toList() : List.of(),
                IntStream.range(0, titles.size())
                        .mapToObj(t -> medium.fit(FigureTables.laidOut(
                                titles.get(t), exhibit.tables().get(t))))
                        .toList());
    }
}
