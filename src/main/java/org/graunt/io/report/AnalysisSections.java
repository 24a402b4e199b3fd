package org.graunt.io.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.analysis.Results;
import org.graunt.analysis.expectancy.ExpectancyDrawings;
import org.graunt.analysis.projection.ProjectionDrawings;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.view.Drawing;
import org.graunt.markov.Expectancies;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.ConvergencePaths;
import org.graunt.projection.longrun.StableState;
import org.graunt.study.Setting;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.Problem;

/** The sections of a report that follow from the account. Each throws a {@link DataException} if it does not apply. */
record AnalysisSections(Results results, Medium medium) {
    Section expectancies() {
        Expectancies expectancies = results.expectancies();
        FigureTable summary = expectancies.summary();
        Table years = FigureTables.crossed(
                expectancies.title(),
                expectancies.statuses().size() > 1
                        ? "Years, from the state in the row, spent in the state in the column."
                        : "Years.",
                summary,
                List.of(Item.EXPECTANCY),
                FigureTables.destinations(summary));
        return new Section(
                "Expectancies",
                List.of(expectancies.assumption()),
                both(results.coefficients().warnings(), expectancies.warnings()),
                List.of(ExpectancyDrawings.of(expectancies, Map.of(), Map.of())),
                tables(years, "Coefficients in full", expectancies::table));
    }

    Section projection() {
        Projection projection = results.projection();
        String unit = results.document().settings().text(Setting.COUNTED_IN);
        FigureTable figures = projection.table();
        Table populations = FigureTables.crossed(
                "Projected population", "In " + unit + ".", figures, List.of(Item.POPULATION), List.of(Columns.TIME));
        return new Section(
                "Projection",
                List.of(projection.assumption()),
                both(results.growthWarnings(), projection.warnings()),
                List.of(ProjectionDrawings.totals(projection, first(projection.groupings()), unit)),
                tables(populations, "Projection in full", () -> figures));
    }

    Section longRun() {
        StableState stable = results.stable();
        List<String> paragraphs = new ArrayList<>(List.of(stable.headline(), stable.assumption()));
        List<Problem> warnings = both(Projections.of(results).warningsOfLongRun(), stable.warnings());
        List<Drawing> charts =
                new ArrayList<>(List.of(ProjectionDrawings.stableShares(stable, first(stable.groupings()))));
        try {
            ConvergencePaths paths = results.convergence();
            charts.add(ProjectionDrawings.convergence(paths, first(paths.groupings())));
            warnings = both(warnings, paths.warnings());
        } catch (DataException noPaths) {
            paragraphs.add(
                    "No convergence is drawn. " + noPaths.problems().get(0).message());
        }
        Table shares = FigureTables.crossed(
                "Stable population",
                "The shares sum to 1, and so do the reproductive values when weighted by them.",
                stable.table(),
                List.of(Item.STABLE_SHARE, Item.REPRODUCTIVE_VALUE),
                List.of(Columns.ITEM));
        return new Section("Long run", paragraphs, warnings, charts, tables(shares, "Long run in full", stable::table));
    }

    /** The table for reading, and in a workbook also every row that the analysis gives. */
    private List<Table> tables(Table brief, String title, Supplier<FigureTable> whole) {
        return medium == Medium.DOCUMENT
                ? List.of(medium.fit(brief))
                : List.of(medium.fit(brief), medium.fit(FigureTables.whole(title, whole.get())));
    }

    private static String first(List<String> groupings) {
        return groupings.isEmpty() ? "" : groupings.get(0);
    }

    private static List<Problem> both(List<Problem> first, List<Problem> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
