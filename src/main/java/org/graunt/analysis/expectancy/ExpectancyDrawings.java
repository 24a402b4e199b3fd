package org.graunt.analysis.expectancy;

import java.text.NumberFormat;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Category;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.graunt.markov.Expectancies;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.StateSpace;

/** Expected years from each age, or from each state where there are no ages, stacked by where they are spent. */
public final class ExpectancyDrawings {
    /** With more statuses, the smallest share the last layer. */
    private static final int MOST_LAYERS = 6;

    private ExpectancyDrawings() {}

    /**
     * Draws the expectancies.
     *
     * @param labels those of the people who are meant, by classification; empty for everyone
     * @param halfWidths of the 95% interval of each bar that has one, by the bar's name
     */
    public static Drawing of(Expectancies expectancies, Map<String, String> labels, Map<String, Double> halfWidths) {
        boolean byAge = expectancies.states().hasAges();
        Map<String, List<Integer>> starts = starts(expectancies, labels);
        List<Category> bars = starts.keySet().stream()
                .map(name -> new Category(name, halfWidths.getOrDefault(name, Double.NaN), -1))
                .toList();
        List<String> statuses = expectancies.statuses();
        double[] weights = expectancies.weights();
        List<double[]> years = starts.values().stream()
                .map(start -> average(expectancies, statuses.size(), start, weights))
                .toList();
        NumberFormat number = ChartNumbers.numbers(2);
        String unit = expectancies.timeUnit().toLowerCase(Locale.ROOT);
        List<Series> layers = Drawing.pooled(Drawing.series(statuses, years), MOST_LAYERS, MOST_LAYERS - 1).stream()
                .map(layer -> layer.withTooltips(bar -> (byAge ? "Aged " : "From ")
                        + bars.get(bar).name() + ": " + number.format(Vectors.sum(years.get(bar))) + " " + unit
                        + (statuses.size() > 1
                                ? ", of which " + layer.name() + " " + number.format(layer.values()[bar])
                                : "")
                        + interval(bars.get(bar).margin())))
                .toList();
        boolean averaged = starts.values().stream().anyMatch(origins -> origins.size() > 1);
        return new Bars(
                expectancies.title(),
                (labels.isEmpty() ? "" : "For " + String.join(", ", labels.values()) + ". ")
                        + subtitle(expectancies, averaged)
                        + (halfWidths.isEmpty() ? "" : "; 95% intervals"),
                byAge ? "Age" : "",
                bars,
                layers,
                byAge ? Set.of(Trait.STACKED, Trait.PLAIN) : Set.of(Trait.STACKED, Trait.PLAIN, Trait.LYING));
    }

    /** The starting states that have some labels, by the name of their bar: their age, or where there are no ages their own name. */
    static Map<String, List<Integer>> starts(Expectancies expectancies, Map<String, String> labels) {
        StateSpace states = expectancies.states();
        return Arrays.stream(expectancies.origins())
                .filter(origin -> labels.keySet().stream()
                        .allMatch(name -> states.label(origin, name).equals(labels.get(name))))
                .boxed()
                .collect(Collectors.groupingBy(
                        origin -> states.hasAges() ? states.label(origin, Columns.AGE) : states.name(origin),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static String interval(double halfWidth) {
        return Double.isNaN(halfWidth) ? "" : "; 95% interval \u00b1 " + ChartNumbers.significant(halfWidth, 2);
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
}
