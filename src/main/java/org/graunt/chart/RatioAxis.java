package org.graunt.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.graunt.analysis.view.Drawing;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A vertical logarithmic axis with round ticks, for lines whose sizes differ too much to share a plain one. */
final class RatioAxis extends LogAxis {
    private static final long serialVersionUID = 1;
    private static final double MARGIN = 1.15;

    /** A narrower range is widened to whole powers of ten, so that it has ticks. */
    private static final double LEAST_SPREAD = 20;

    RatioAxis(DoubleSummaryStatistics values, NumberFormat format) {
        double most = values.getMax();
        double least = Math.max(values.getMin(), most / Drawing.Scale.DEEPEST_LOG);
        if (most / least < LEAST_SPREAD) {
            least = Math.pow(10, Math.floor(Math.log10(least)));
            most = Math.pow(10, Math.floor(Math.log10(most)) + 1);
        }
        setNumberFormatOverride(format);
        setSmallestValue(least / MARGIN / 2);
        setRange(least / MARGIN, most * MARGIN);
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
