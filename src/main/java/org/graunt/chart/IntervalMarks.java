package org.graunt.chart;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.labels.CategoryToolTipGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.renderer.category.StatisticalLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.statistics.DefaultStatisticalCategoryDataset;

/** Draws 95% intervals on the ends of a chart's stacked bars. */
public final class IntervalMarks {
    private IntervalMarks() {}

    /** Takes each bar's half-width by its label, and returns the same chart. */
    public static JFreeChart add(JFreeChart chart, Map<String, Double> halfWidths) {
        if (halfWidths.isEmpty()) {
            return chart;
        }
        CategoryPlot plot = chart.getCategoryPlot();
        CategoryDataset bars = plot.getDataset();
        DefaultStatisticalCategoryDataset intervals = new DefaultStatisticalCategoryDataset();
        for (int column = 0; column < bars.getColumnCount(); column++) {
            int bar = column;
            double total = IntStream.range(0, bars.getRowCount())
                    .mapToDouble(layer -> bars.getValue(layer, bar).doubleValue())
                    .sum();
            intervals.add(
                    Double.valueOf(total),
                    halfWidths.get(bars.getColumnKey(bar).toString()),
                    "95% interval",
                    bars.getColumnKey(bar));
        }
        StatisticalLineAndShapeRenderer whiskers = new StatisticalLineAndShapeRenderer(false, false);
        whiskers.setErrorIndicatorPaint(ChartTheme.INK);
        whiskers.setErrorIndicatorStroke(ChartTheme.HAIRLINE);
        whiskers.setDefaultSeriesVisibleInLegend(false);
        whiskers.setDefaultCreateEntities(false);
        plot.setDataset(1, intervals);
        plot.setRenderer(1, whiskers);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        CategoryToolTipGenerator tooltip = plot.getRenderer().getDefaultToolTipGenerator();
        plot.getRenderer()
                .setDefaultToolTipGenerator((data, layer, bar) -> tooltip.generateToolTip(data, layer, bar)
                        + Optional.ofNullable(intervals.getStdDevValue(0, bar))
                                .map(width -> "; 95% interval \u00b1 " + ChartTheme.significant(width.doubleValue(), 2))
                                .orElse(""));
        for (int i = 0; i < chart.getSubtitleCount(); i++) {
            if (chart.getSubtitle(i) instanceof TextTitle subtitle) {
                subtitle.setText(subtitle.getText() + "; 95% intervals");
                break;
            }
        }
        return chart;
    }
}
