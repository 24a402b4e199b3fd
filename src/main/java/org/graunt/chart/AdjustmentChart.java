package org.graunt.chart;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.CategoryLabelEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.labels.CategoryItemLabelGenerator;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jspecify.annotations.Nullable;

/** The figures that balancing moved furthest. A bar's sign shows in its direction, its number and its colour. */
public final class AdjustmentChart {
    private static final int MOST_BARS = 10;

    private AdjustmentChart() {}

    /**
     * One figure's adjustment.
     *
     * @param row its row in the figures table
     * @param size signed, in the chart's unit
     */
    public record Bar(int row, String label, double size, String tooltip) {}

    /** Keeps bars apart even when their labels are the same. */
    private record Key(int rank, Bar bar) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return Integer.compare(rank, other.rank);
        }

        @Override
        public String toString() {
            return bar.label();
        }
    }

    /**
     * Draws the ten largest bars, leaving out any whose size is 0 or unknown.
     *
     * @param unit what the sizes are in, such as "standard errors"
     */
    public static JFreeChart of(List<Bar> bars, String unit) {
        List<Bar> largest = bars.stream()
                .filter(bar -> Double.isFinite(bar.size()) && bar.size() != 0)
                .sorted(Comparator.comparingDouble(bar -> -Math.abs(bar.size())))
                .limit(MOST_BARS)
                .toList();
        DefaultCategoryDataset sizes = new DefaultCategoryDataset();
        for (int rank = 0; rank < largest.size(); rank++) {
            sizes.addValue(largest.get(rank).size(), "Adjustment", new Key(rank, largest.get(rank)));
        }
        BarRenderer renderer = ChartTheme.flat(new SignedBars());
        renderer.setMaximumBarWidth(0.1);
        renderer.setDefaultToolTipGenerator(
                (data, series, rank) -> largest.get(rank).tooltip());
        renderer.setDefaultItemLabelGenerator(new StandardCategoryItemLabelGenerator());
        renderer.setDefaultItemLabelsVisible(true);
        NumberAxis axis = ChartTheme.numberAxis("");
        axis.setVisible(!largest.isEmpty());
        CategoryPlot plot = new CategoryPlot(sizes, new FittedCategoryAxis("", 0.56), axis, renderer);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        plot.setRangeZeroBaselineVisible(!largest.isEmpty());
        plot.setRangeZeroBaselinePaint(ChartTheme.MUTED);
        plot.setRangeGridlinesVisible(!largest.isEmpty());
        plot.setNoDataMessage("No figure was adjusted.");
        if (!largest.isEmpty()) {
            // The far side of 0 holds each bar's number, so both sides are always there.
            double reach = 1.03 * Math.abs(largest.get(0).size());
            double lowest = largest.stream().mapToDouble(Bar::size).min().orElseThrow();
            double highest = largest.stream().mapToDouble(Bar::size).max().orElseThrow();
            axis.setRange(Math.min(1.03 * lowest, -0.55 * reach), Math.max(1.03 * highest, 0.55 * reach));
        }
        return ChartTheme.chart("Largest adjustments", unit.isBlank() ? "" : "In " + unit, plot);
    }

    /** The row of the figure whose bar or label is at an entity of this chart. */
    public static OptionalInt rowAt(@Nullable ChartEntity entity) {
        if (entity instanceof CategoryItemEntity item && item.getColumnKey() instanceof Key key) {
            return OptionalInt.of(key.bar().row());
        }
        if (entity instanceof CategoryLabelEntity label && label.getKey() instanceof Key key) {
            return OptionalInt.of(key.bar().row());
        }
        return OptionalInt.empty();
    }

    /** Colours a bar by its sign, and writes its size across the zero line from it, where no bar is in the way. */
    private static final class SignedBars extends BarRenderer {
        private static final long serialVersionUID = 1;

        @Override
        public Paint getItemPaint(int series, int rank) {
            return ChartTheme.colour(
                    getPlot().getDataset().getValue(series, rank).doubleValue() > 0 ? 0 : 1);
        }

        @Override
        protected void drawItemLabel(
                Graphics2D g2,
                CategoryDataset data,
                int series,
                int rank,
                CategoryPlot plot,
                CategoryItemLabelGenerator generator,
                Rectangle2D bar,
                boolean negative) {
            double size = data.getValue(series, rank).doubleValue();
            String text = (size > 0 ? "+" : "\u2212") + ChartTheme.significant(Math.abs(size), 3);
            double x = size > 0
                    ? bar.getMinX() - 4 - g2.getFontMetrics(ChartTheme.TEXT).stringWidth(text)
                    : bar.getMaxX() + 3;
            g2.setFont(ChartTheme.TEXT);
            g2.setPaint(ChartTheme.INK);
            g2.drawString(text, (float) x, (float) (bar.getCenterY() + 0.35 * ChartTheme.TEXT.getSize2D()));
        }
    }
}
