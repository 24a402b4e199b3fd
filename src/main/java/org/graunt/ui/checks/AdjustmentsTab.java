package org.graunt.ui.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.SplitPane;
import org.graunt.analysis.Results;
import org.graunt.analysis.checks.AdjustmentSums;
import org.graunt.analysis.checks.CheckDrawings;
import org.graunt.chart.Drawings;
import org.graunt.chart.HeatMap;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.ui.controls.ChartPane;
import org.graunt.ui.controls.ChartPane.Drawn;
import org.graunt.ui.controls.Parts;
import org.graunt.ui.pages.Charts;
import org.graunt.ui.pages.Page;
import org.graunt.ui.pages.PageContext;
import org.graunt.ui.pages.PlainPage;

/** Where the adjustments fell: a heat map, their sums by item, by source or by label, and the largest. */
final class AdjustmentsTab {
    private static final String AND = " and ";

    private AdjustmentsTab() {}

    static Page of(PageContext context) {
        ChartPane heat = Charts.pane("Heat map", "heat-map", context, AdjustmentsTab::heatMap);
        heat.onClick(entity -> HeatMap.rowAt(entity).ifPresent(context.navigator()::showRow));
        ChartPane sums = Charts.pane("Adjustments in sum", "sums", context, AdjustmentsTab::sums);
        ChartPane largest = Charts.adjustments(context);
        ChartPane.sayObstaclesOnce(List.of(heat, sums, largest));
        SplitPane right = Parts.stacked(0.5, sums, largest);
        SplitPane root = new SplitPane(heat, right);
        root.setDividerPositions(0.58);
        return new PlainPage(
                root, root::requestFocus, () -> context.workspace().inform("To copy a chart, use its own menu."));
    }

    private static Drawn heatMap(Results results, String wanted) {
        List<String> columns = AdjustmentSums.columns(results.inputs().figures());
        List<List<String>> pairs = new ArrayList<>();
        for (String down : columns.stream().filter(Columns::isClassification).toList()) {
            columns.stream()
                    .filter(across -> !across.equals(down) && !pairs.contains(List.of(across, down)))
                    .forEach(across -> pairs.add(List.of(down, across)));
        }
        if (columns.containsAll(List.of(Columns.ITEM, Columns.TIME))) {
            pairs.add(List.of(Columns.ITEM, Columns.TIME));
        }
        if (pairs.isEmpty()) {
            throw new DataException("Heat map", "the figures differ in fewer than two columns.", "");
        }
        List<String> names = pairs.stream().map(pair -> String.join(AND, pair)).toList();
        String by = Drawn.choose(names, wanted);
        List<String> pair = pairs.get(names.indexOf(by));
        return new Drawn(
                HeatMap.of(AdjustmentSums.by(results.balanced(), pair), pair.get(0), pair.get(1), unit(results)),
                "Each block is the net adjustment of its figures, over the standard error of their sum. A stripe suggests a bias in one item, place or year.",
                List.of(),
                names,
                by);
    }

    private static Drawn sums(Results results, String wanted) {
        List<String> columns = Stream.concat(
                        Stream.of(Columns.ITEM, Columns.SOURCE),
                        AdjustmentSums.columns(results.inputs().figures()).stream())
                .distinct()
                .toList();
        String by = Drawn.choose(columns, wanted);
        return new Drawn(
                Drawings.chart(CheckDrawings.adjustmentSums(
                        AdjustmentSums.by(results.balanced(), List.of(by)), by, unit(results))),
                "The sum of the adjustments upward, and of those downward. A bar on one side only suggests a bias.",
                List.of(),
                columns,
                by);
    }

    private static String unit(Results results) {
        return results.inputs().countedIn();
    }
}
