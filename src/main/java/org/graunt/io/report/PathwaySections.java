package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.pathways.Pathway;
import org.graunt.analysis.pathways.PathwayResult;
import org.graunt.analysis.pathways.Pathways;
import org.graunt.analysis.pathways.Sketch;
import org.graunt.study.Annex;
import org.graunt.study.Study;
import org.graunt.table.DataException;

/** A section for each analysis of pathways that applies, in a study that has options or figures for them. */
final class PathwaySections {
    private static final int MOST_COLUMNS = 24;

    private PathwaySections() {}

    static List<Section> of(Results results, Medium medium) {
        Study study = results.document().study();
        boolean wanted = study.annex(Annex.PATHWAY_OPTIONS).size() > 0
                || Stream.of(Pathway.values())
                        .flatMap(pathway -> pathway.items().stream())
                        .anyMatch(item -> !item.isAccounted() && study.figures().rowsOf(item).length > 0);
        return Stream.of(Pathway.values())
                .filter(pathway -> wanted)
                .flatMap(pathway -> section(pathway, results, medium).stream())
                .toList();
    }

    private static Optional<Section> section(Pathway pathway, Results results, Medium medium) {
        try {
            PathwayResult finding = Pathways.of(results).finding(pathway);
            Sketch sketch = finding.view("").sketch().get();
            List<Table> tables = new ArrayList<>(List.of(medium.fit(table(sketch))));
            if (medium == Medium.WORKBOOK) {
                tables.add(medium.fit(FigureTables.whole(
                        pathway.title() + " in full", finding.result().table())));
            }
            return Optional.of(new Section(
                    pathway.title(),
                    List.of(pathway.description(), finding.result().summary()),
                    finding.result().problems(),
                    List.of(sketch.drawing()),
                    tables));
        } catch (DataException notApplicable) {
            // A study is seldom set up for more than one or two of them.
            return Optional.empty();
        }
    }

    private static Table table(Sketch sketch) {
        List<Sketch.Column> columns =
                sketch.columns().stream().limit(MOST_COLUMNS).toList();
        String cut = columns.size() < sketch.columns().size()
                ? " The first " + columns.size() + " of " + sketch.columns().size() + " columns."
                : "";
        List<String> titles = Stream.concat(
                        Stream.of(sketch.corner()), columns.stream().map(Sketch.Column::name))
                .toList();
        return new Table(
                sketch.title(),
                ((sketch.unit().isEmpty() ? "" : sketch.unit() + ".") + cut).strip(),
                Table.headings(titles, 1),
                1,
                sketch.rows().size(),
                row -> Stream.concat(
                                Stream.of(ReportCell.text(sketch.rows().get(row), Look.LABEL)),
                                columns.stream().map(column -> FigureTables.listed(column.at(row))))
                        .toList());
    }
}
