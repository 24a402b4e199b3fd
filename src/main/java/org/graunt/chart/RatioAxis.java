package org.graunt.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A vertical logarithmic axis with round ticks, for lines whose sizes differ too much to share a plain one. */
final class RatioAxis extends LogAxis {
    private static final long serialVersionUID = 1;
    private static final int FEWEST_LINES = 6;
    private static final double LEAST_SPREAD = 20;
    private static final double MOST_SPREAD = 1e6;
    private static final double MARGIN = 1.15;

    private RatioAxis(double least, double most, NumberFormat format) {
        setNumberFormatOverride(format);
        setSmallestValue(least / MARGIN / 2);
        setRange(least / MARGIN, most * MARGIN);
    }

    /** An axis for these lines and levels, if there are many, all above 0, and the largest would flatten the rest. */
    static Optional<RatioAxis> ifNeeded(double[][] lines, double[] levels, NumberFormat format) {
        DoubleSummaryStatistics values =
                Arrays.stream(lines).flatMapToDouble(Arrays::stream).summaryStatistics();
        Arrays.stream(levels).forEach(values);
        double spread = values.getMax() / values.getMin();
        return lines.length >= FEWEST_LINES && spread >= LEAST_SPREAD && spread <= MOST_SPREAD
                ? Optional.of(new RatioAxis(values.getMin(), values.getMax(), format))
                : Optional.empty();
    }

    @Override
    protected List<NumberTick> refreshTicksVertical(Graphics2D g2, Rectangle2D dataArea, RectangleEdge edge) {
        double pixelsInADecade = dataArea.getHeight() / Math.log10(getUpperBound() / getLowerBound());
        int[] multiples = pixelsInADecade > 45 ? new int[] {1, 2, 5} : new int[] {1};
        List<NumberTick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(Math.log10(getLowerBound())); power <= Math.log10(getUpperBound()); power++) {
            for (int multiple : multiples) {
                double value = multiple * Math.pow(10, power);
                if (getRange().contains(value)) {
                    String text = getNumberFormatOverride().format(value);
                    ticks.add(new NumberTick(value, text, TextAnchor.CENTER_RIGHT, TextAnchor.CENTER_RIGHT, 0));
                }
            }
        }
        return ticks;
    }
}
