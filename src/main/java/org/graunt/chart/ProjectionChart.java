package org.graunt.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graunt.projection.Projection;
import org.graunt.table.Columns;
import org.graunt.table.Wording;
import org.jfree.chart.JFreeChart;

/** The projected population of each group over time. */
public final class ProjectionChart {
    private ProjectionChart() {}

    /**
     * Draws a projection.
     *
     * @param grouping one of {@link Projection#groupings()}
     * @param countedIn the unit of the counts, such as "thousands"; blank for people
     */
    public static JFreeChart of(Projection projection, String grouping, String countedIn) {
        LineGroups groups = new LineGroups(projection.grouping(grouping), grouping);
        List<String> names = groups.names();
        int[] steps = PathPlot.drawnSteps(projection.steps());
        double[][] counts = groups.paths(steps, projection::counts);
        String unit = countedIn.isBlank() ? "people" : countedIn;
        List<String> times = Arrays.stream(steps)
                .mapToObj(step -> (projection.isDated() ? ", " : ", year ") + projection.time(step) + ": ")
                .toList();
        Optional<RatioAxis> ratios = RatioAxis.ifNeeded(counts, new double[0], ChartTheme.numbers(8));
        PathPlot plot = new PathPlot(
                names,
                Arrays.stream(steps).mapToDouble(projection::year).toArray(),
                counts,
                ratios.isPresent() ? ratios.get() : ChartTheme.numberAxis(""),
                projection.isDated(),
                (line, point) -> names.get(line) + times.get(point) + ChartTheme.significant(counts[line][point], 4)
                        + " " + unit);
        return ChartTheme.chart(
                "Projected population" + (names.size() > 1 ? " by " + Columns.inWords(grouping) : ""),
                Wording.capitalised(unit) + (ratios.isPresent() ? ", log scale" : ""),
                plot);
    }
}
