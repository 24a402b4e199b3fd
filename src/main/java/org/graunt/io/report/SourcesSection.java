package org.graunt.io.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.study.Annex;
import org.graunt.study.Setting;
import org.graunt.study.Study;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.TextTable;

/** The section of a report that says what the results rest on: the sources, the settings and the annexes. */
final class SourcesSection {
    private static final String TITLE = "Settings and sources";

    /** These head the report. */
    private static final List<Setting> DESCRIPTIONS = List.of(Setting.TITLE, Setting.SOURCE, Setting.ASSUMPTIONS);

    private SourcesSection() {}

    static Section of(Study study, Medium medium) {

        List<List<ReportCell>> rows = new ArrayList<>();
        rows.add(List.of(ReportCell.text("Settings", Look.STRONG)));
        Stream.of(Setting.values())
                .filter(setting -> medium == Medium.WORKBOOK || !DESCRIPTIONS.contains(setting))
                .map(setting -> texts(List.of(setting.key(), study.settings().text(setting), setting.meaning())))
                .forEach(rows::add);
        rows.add(List.of(ReportCell.text("Sources, with the number of figures from each", Look.STRONG)));
        rows.addAll(sources(study.rawFigures()));
        List<Table> tables = new ArrayList<>();
        tables.add(Table.listing(TITLE, "", List.of("Name", "Value", "Meaning"), 3, rows, row -> row));
        for (Annex annex : Annex.values()) {
            TextTable table = study.annex(annex);
            // A workbook has the annexes as sheets of the study, and recipes and the history have no bearing on the
            // results. The preparation has its own section.
            if (medium == Medium.DOCUMENT
                    && annex != Annex.RECIPES
                    && annex != Annex.PREPARATION
                    && annex != Annex.EDIT_HISTORY
                    && table.size() > 0) {
                List<String> columns = table.columns();
                tables.add(
                        Table.listing(annex.title(), "", columns, columns.size(), table.rows(), SourcesSection::texts));
            }
        }
        return new Section(TITLE, List.of(), tables);
    }

    private static List<List<ReportCell>> sources(FigureTable figures) {
        Map<String, List<String>> items = IntStream.range(0, figures.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        figures.text(Columns.SOURCE)::get,
                        LinkedHashMap::new,
                        Collectors.mapping(figures.text(Columns.ITEM)::get, Collectors.toList())));
        return items.entrySet().stream()
                .map(source -> texts(List.of(
                        source.getKey().isEmpty() ? "No source stated" : source.getKey(),
                        NumberForm.of(0).format(source.getValue().size())
                                + (source.getValue().size() == 1 ? " figure" : " figures"),
                        source.getValue().stream().distinct().collect(Collectors.joining(", ")))))
                .toList();
    }

    private static List<ReportCell> texts(List<String> cells) {
        return cells.stream().map(ReportCell::text).toList();
    }
}
