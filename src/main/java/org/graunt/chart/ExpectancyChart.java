package org.graunt.chart;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.markov.Expectancies;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Expected years from each age, or from each state where there are no ages, stacked by where they are spent. */
public final class ExpectancyChart {
    /** With more statuses, the smallest share the last layer. */
    private static final int MOST_LAYERS = 6;

    private ExpectancyChart() {}

    public static JFreeChart of(Expectancies expectancies) {
        return of(expectancies, Map.of());
    }

    /** Only for those who start with some labels, which are given by classification. */
    public static JFreeChart of(Expectancies expectancies, Map<String, String> labels) {
        StateSpace states = expectancies.states();
        int[] origins = Arrays.stream(expectancies.origins())
                .filter(origin -> labels.keySet().stream()
                        .allMatch(name -> states.label(origin, name).equals(labels.get(name))))
                .toArray();
        boolean byAge = states.hasAges();
        Map<String, List<Integer>> starts = new LinkedHashMap<>();
        for (int origin : origins) {
            String label = byAge ? states.label(origin, Columns.AGE) : states.name(origin);
            starts.computeIfAbsent(label, unused -> new ArrayList<>()).add(origin);
        }
        List<String> statuses = expectancies.statuses();
        double[] weights = expectancies.weights();
        double[][] years = starts.values().stream()
                .map(start -> average(expectancies, statuses.size(), start, weights))
                .toArray(double[][]::new);
        DefaultCategoryDataset layers = layers(List.copyOf(starts.keySet()), statuses, years);

        StackedBarRenderer renderer = ChartTheme.flat(new StackedBarRenderer());
        for (int layer = 0; layer < layers.getRowCount(); layer++) {
            boolean rest = layer == MOST_LAYERS - 1 && statuses.size() > MOST_LAYERS;
            renderer.setSeriesPaint(layer, rest ? ChartTheme.REST : ChartTheme.colour(layer));
        }
        NumberFormat number = ChartTheme.numbers(2);
        renderer.setDefaultToolTipGenerator((data, layer, bar) -> (byAge ? "Aged " : "From ") + data.getColumnKey(bar)
                + ": " + number.format(Arrays.stream(years[bar]).sum()) + " "
                + expectancies.timeUnit().toLowerCase(Locale.ROOT)
                + (statuses.size() > 1
                        ? ", of which " + data.getRowKey(layer) + " " + number.format(data.getValue(layer, bar))
                        : ""));
        FittedCategoryAxis axis = new FittedCategoryAxis(byAge ? "Age" : "", 0.35);
        axis.setCategoryMargin(starts.size() > 40 ? 0 : 0.2);
        CategoryPlot plot = new CategoryPlot(layers, axis, ChartTheme.numberAxis(""), renderer);
        if (!byAge) {
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        }
        boolean averaged = starts.size() < origins.length;
        String whose = labels.isEmpty() ? "" : "For " + String.join(", ", labels.values()) + ". ";
        JFreeChart chart = ChartTheme.chart(expectancies.title(), whose + subtitle(expectancies, averaged), plot);
        if (statuses.size() > 1) {
            ChartTheme.addLegend(chart);
        }
        return chart;
    }

    private static String subtitle(Expectancies expectancies, boolean averaged) {
        if (!expectancies.states().hasAges()) {
            return expectancies.timeUnit() + ", by starting state, in a stationary population";
        }
        if (!averaged) {
            return "Years left to those in each age group";
        }
        return "Years left, averaged over " + (expectancies.hasPopulation() ? "the people" : "a cohort's survivors")
                + " of each age";
    }

    /** The years in each status. Origins that all have no weight count alike. */
    private static double[] average(Expectancies expectancies, int statuses, List<Integer> origins, double[] weights) {
        double total = origins.stream().mapToDouble(origin -> weights[origin]).sum();
        double[] years = new double[statuses];
        for (int origin : origins) {
            double share = total > 0 ? weights[origin] / total : 1.0 / origins.size();
            for (int status = 0; status < statuses; status++) {
                years[status] += share * expectancies.years(origin, status);
            }
        }
        return years;
    }

    private static DefaultCategoryDataset layers(List<String> bars, List<String> statuses, double[][] years) {
        double[] sizes = new double[statuses.size()];
        Arrays.setAll(
                sizes,
                status -> Arrays.stream(years).mapToDouble(bar -> bar[status]).sum());
        List<Integer> shown = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(status -> -sizes[status]))
                .limit(sizes.length > MOST_LAYERS ? MOST_LAYERS - 1 : MOST_LAYERS)
                .sorted()
                .toList();
        int[] rest = IntStream.range(0, sizes.length)
                .filter(status -> !shown.contains(status))
                .toArray();
        DefaultCategoryDataset layers = new DefaultCategoryDataset();
        for (int bar = 0; bar < years.length; bar++) {
            double[] parts = years[bar];
            for (int status : shown) {
                layers.addValue(parts[status], statuses.get(status), bars.get(bar));
            }
            if (rest.length > 0) {
                double sum =
                        Arrays.stream(rest).mapToDouble(status -> parts[status]).sum();
                layers.addValue(sum, rest.length + " others", bars.get(bar));
            }
        }
        return layers;
    }
}
