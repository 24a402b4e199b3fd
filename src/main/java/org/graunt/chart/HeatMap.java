package org.graunt.chart;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.graunt.analysis.checks.AdjustmentSums.Sum;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.numeric.Vectors;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Time;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYZDataset;

/** Net adjustments by two columns of the figures, in standard errors, so that a pattern of error shows as a stripe or a patch. */
public final class HeatMap {
    private static final int SHADES = 20;
    private static final Color NEUTRAL = new Color(0xF4F4F4);

    private HeatMap() {}

    /** Takes sums by two columns: the first runs down, and the second across. */
    public static JFreeChart of(List<Sum> sums, String down, String across, String unit) {
        List<Sum> shown =
                sums.stream().filter(sum -> !Double.isNaN(sum.inErrors())).toList();
        List<String> rows = labels(shown, 0);
        List<String> columns = labels(shown, 1);
        Blocks blocks = new Blocks(shown.stream().mapToInt(Sum::largestRow).toArray());
        blocks.addSeries("Adjustment", new double[][] {
            Vectors.of(shown, sum -> columns.indexOf(sum.labels().get(1))),
            Vectors.of(shown, sum -> rows.indexOf(sum.labels().get(0))),
            Vectors.of(shown, Sum::inErrors)
        });
        double reach = Math.max(1, Math.ceil(Vectors.largestAbsolute(Vectors.of(shown, Sum::inErrors)) * 1.0001));
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(scale(reach));
        renderer.setBlockWidth(0.97);
        renderer.setBlockHeight(0.94);
        renderer.setDefaultToolTipGenerator((unusedData, unusedSeries, block) -> {
            Sum sum = shown.get(block);
            return String.join(", ", sum.labels()) + ": " + ChartNumbers.significant(sum.net(), 4) + " " + unit
                    + ", or " + ChartNumbers.significant(sum.inErrors(), 2)
                    + " standard errors. Click for its largest.";
        });
        SymbolAxis rowAxis = axis(rows);
        rowAxis.setInverted(true);
        SymbolAxis columnAxis = axis(columns);
        columnAxis.setVerticalTickLabels(
                columns.stream().mapToInt(String::length).sum() > 70);
        XYPlot plot = new XYPlot(blocks, columnAxis, rowAxis, renderer);
        JFreeChart chart = ChartTheme.chart(
                "Adjustments by " + Columns.inWords(down) + " and " + Columns.inWords(across),
                "Net, in standard errors of the figures' sum; blue is raised, and orange lowered",
                plot);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        NumberAxis key = ChartTheme.numberAxis("");
        key.setTickLabelFont(ChartTheme.TEXT);
        key.setTickUnit(new NumberTickUnit(Math.ceil(reach / 4)));
        PaintScaleLegend legend = new PaintScaleLegend(scale(reach), key);
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setStripWidth(10);
        legend.setMargin(8, 8, 24, 4);
        chart.addSubtitle(legend);
        return chart;
    }

    /** The row of the figure that moved most in the block at an entity of this chart. */
    public static OptionalInt rowAt(ChartEntity entity) {
        return entity instanceof XYItemEntity item && item.getDataset() instanceof Blocks blocks
                ? OptionalInt.of(blocks.largestRows[item.getItem()])
                : OptionalInt.empty();
    }

    /** Times and ages in order, and other labels as they come. */
    private static List<String> labels(List<Sum> sums, int column) {
        return sums.stream()
                .map(sum -> sum.labels().get(column))
                .distinct()
                .sorted(Comparator.comparingDouble(label -> Time.parse(label)
                        .map(Time::year)
                        .or(() -> AgeGroup.parse(label).map(AgeGroup::from))
                        .orElse(0.0)))
                .toList();
    }

    private static SymbolAxis axis(List<String> labels) {
        SymbolAxis axis = new SymbolAxis("", labels.toArray(String[]::new));
        axis.setGridBandsVisible(false);
        axis.setRange(-0.5, Math.max(1, labels.size()) - 0.5);
        return axis;
    }

    private static LookupPaintScale scale(double reach) {
        LookupPaintScale scale = new LookupPaintScale(-reach, reach, NEUTRAL);
        for (int shade = -SHADES; shade <= SHADES; shade++) {
            Color full = ChartTheme.colour(shade > 0 ? 0 : 1);
            // The deepest shade stops short of the series' colour, which a dark screen treats differently from shades.
            double depth = 0.99 * Math.abs(shade) / SHADES;
            scale.add(
                    (shade - 0.5) * reach / SHADES,
                    new Color(
                            blend(NEUTRAL.getRed(), full.getRed(), depth),
                            blend(NEUTRAL.getGreen(), full.getGreen(), depth),
                            blend(NEUTRAL.getBlue(), full.getBlue(), depth)));
        }
        return scale;
    }

    private static int blend(int from, int to, double depth) {
        return (int) Math.round(from + depth * (to - from));
    }

    private static final class Blocks extends DefaultXYZDataset {
        private static final long serialVersionUID = 1;

        private final int[] largestRows;

        Blocks(int[] largestRows) {
            this.largestRows = largestRows;
        }
    }
}
