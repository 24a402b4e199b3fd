package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.Focus;
import org.graunt.analysis.projection.Focus.Exhibit;
import org.graunt.analysis.projection.Pick;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.projection.View;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Tabulation;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.scenario.Scenarios;
import org.graunt.study.Annex;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.TextTable;

/** The sections of a report on scenarios and on Liaw's analysis: one for each view that the study has the figures for. */
record ProjectionSections(Results results, Medium medium) {
    private static final int COLUMNS_IN_A_DOCUMENT = 12;

    /** A fan takes long, so it is drawn only where the study states how uncertain its rates are. */
    List<Section> ofProjection() {
        List<String> scenarios = Projections.of(results).scenarioNames();
        List<Optional<Section>> sections = new ArrayList<>();
        if (scenarios.size() > 1) {
            sections.add(section("Scenarios", Focus.on(View.SCENARIOS)).map(this::withRows));
            scenarios.stream()
                    .skip(1)
                    .forEach(name -> sections.add(section(
                            name + " against fixed rates",
                            Focus.on(View.COMPARISON).with(Pick.SCENARIO, name))));
        }
        sections.add(section("Projected indicators", Focus.on(View.INDICATORS)));
        sections.add(section("Labour force", Focus.on(View.LABOUR_FORCE)));
        if (View.FAN.options().stream()
                .anyMatch(option -> !option.saved(results.document().study()).isEmpty())) {
            sections.add(section("Fan of the projection", Focus.on(View.FAN)));
        }
        sections.add(section("Back-test of the projection", Focus.on(View.BACK_TEST)));
        return sections.stream().flatMap(Optional::stream).toList();
    }

    List<Section> ofLongRun() {
        return Stream.of(
                        section("Net reproduction", Focus.on(View.REPRODUCTION)),
                        hasEveryRoot()
                                ? section("Roots and their components", Focus.on(View.ROOTS))
                                : Optional.<Section>empty(),
                        section("Dissimilarity", Focus.on(View.DISSIMILARITY)),
                        section("Standardised indices", Focus.on(View.INDICES)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A report does not wait for the roots of a very large matrix. */
    private boolean hasEveryRoot() {
        try {
            return !Double.isNaN(results.stable().dampingRatio());
        } catch (DataException noLongRun) {
            return false;
        }
    }

    private Optional<Section> section(String title, Focus focus) {
        Exhibit exhibit = focus.exhibit(results, Cancellation.NEVER);
        return exhibit.table()
                .map(table -> new Section(
                        title,
                        List.of(exhibit.summary()),
                        exhibit.problems(),
                        exhibit.drawings().stream()
                                .filter(drawing -> medium == Medium.DOCUMENT || drawing instanceof Drawing.Lines)
                                .toList(),
                        List.of(medium.fit(FigureTables.laidOut(title, narrowed(shortened(table)))))));
    }

    /** A document follows the totals through time, and gives their parts at the last date. */
    private Tabulation shortened(Tabulation table) {
        int time = table.stubs().indexOf("Time");
        List<Tabulation.Row> rows = table.rows();
        if (medium == Medium.WORKBOOK
                || time < 0
                || rows.stream().noneMatch(row -> row.labels().contains(Columns.TOTAL))) {
            return table;
        }
        String last = rows.get(rows.size() - 1).labels().get(time);
        return new Tabulation(
                table.caption() + " The results workbook has every date in full.",
                table.stubs(),
                table.columns(),
                rows.stream()
                        .filter(row -> row.labels().contains(Columns.TOTAL)
                                || row.labels().get(time).equals(last))
                        .toList());
    }

    private Tabulation narrowed(Tabulation table) {
        int columns = table.columns().size();
        return medium == Medium.WORKBOOK || columns <= COLUMNS_IN_A_DOCUMENT
                ? table
                : new Tabulation(
                        table.caption() + " The first " + COLUMNS_IN_A_DOCUMENT + " of " + columns + " columns.",
                        table.stubs(),
                        table.columns().subList(0, COLUMNS_IN_A_DOCUMENT),
                        table.rows());
    }

    /** The section, after the rows that say what the scenarios assume. */
    private Section withRows(Section section) {
        TextTable saved = results.document().study().annex(Annex.SCENARIOS);
        int columns = Scenarios.COLUMNS.size();
        Table rows = new Table(
                "Assumptions of the scenarios",
                "",
                Table.headings(List.of("Scenario", "Quantity", "Where", "Time", "Value"), columns),
                1,
                saved.size(),
                row -> Scenarios.COLUMNS.stream()
                        .map(column -> ReportCell.text(saved.get(row, column)))
                        .toList());
        return new Section(
                section.title(),
                section.paragraphs(),
                section.problems(),
                section.charts(),
                Stream.concat(Stream.of(medium.fit(rows)), section.tables().stream())
                        .toList());
    }
}
