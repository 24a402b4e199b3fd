package org.graunt.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/** Years as stacked bars, of either sign. Beyond a few layers, the smallest share a grey one. */
final class AgeBars {
    private static final int MOST_LAYERS = 7;

    private AgeBars() {}

    /** Each bar has a value for each layer, and may have more, which are passed over. */
    static JFreeChart of(
            String title, String subtitle, String axis, List<String> bars, List<String> layers, List<double[]> years) {
        List<Integer> bySize = IntStream.range(0, layers.size())
                .boxed()
                .sorted(Comparator.comparingDouble(layer ->
                        -years.stream().mapToDouble(bar -> Math.abs(bar[layer])).sum()))
                .toList();
        int named = layers.size() > MOST_LAYERS ? MOST_LAYERS - 2 : layers.size();
        List<Integer> own = bySize.subList(0, named).stream().sorted().toList();
        List<Integer> rest = bySize.subList(named, layers.size());
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int x = 0; x < bars.size(); x++) {
            double[] bar = years.get(x);
            String label = bars.get(x);
            own.forEach(layer -> data.addValue(Double.isNaN(bar[layer]) ? 0 : bar[layer], layers.get(layer), label));
            if (!rest.isEmpty()) {
                data.addValue(rest.stream().mapToDouble(layer -> bar[layer]).sum(), rest.size() + " others", label);
            }
        }
        StackedBarRenderer renderer = ChartTheme.flat(new StackedBarRenderer());
        IntStream.rangeClosed(0, named)
                .forEach(layer ->
                        renderer.setSeriesPaint(layer, layer < named ? ChartTheme.colour(layer) : ChartTheme.REST));
        renderer.setDefaultToolTipGenerator((unused, layer, bar) -> axis + " " + bars.get(bar) + ", "
                + data.getRowKey(layer) + ": "
                + ChartTheme.numbers(3).format(data.getValue(layer, bar)) + " of "
                + ChartTheme.numbers(3)
                        .format(Arrays.stream(years.get(bar), 0, layers.size()).sum()) + " years");
        FittedCategoryAxis labels = new FittedCategoryAxis(axis, 0.35);
        labels.setCategoryMargin(bars.size() > 40 ? 0 : 0.2);
        JFreeChart chart =
                ChartTheme.chart(title, subtitle, new CategoryPlot(data, labels, ChartTheme.numberAxis(""), renderer));
        if (!layers.equals(List.of("alive"))) {
            ChartTheme.addLegend(chart);
        }
        return chart;
    }
}
