package org.graunt.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** A horizontal axis that numbers its own points while they are a few whole steps, so that 2011 is not read as 2010. */
final class StepAxis extends SparseAxis {
    private static final long serialVersionUID = 1;

    private final double[] points;

    /** The points ascend. */
    StepAxis(@Nullable String label, double[] points) {
        super(label);
        this.points = points;
        NumberFormat plain = ChartNumbers.numbers(2);
        plain.setGroupingUsed(false);
        setNumberFormatOverride(plain);
        setTickLabelInsets(new RectangleInsets(2, 6, 2, 6));
    }

    @Override
    public List<?> refreshTicks(Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<?> round = super.refreshTicks(g2, state, area, edge);
        double[] seen = Arrays.stream(points).filter(getRange()::contains).toArray();
        if (seen.length < 2
                || seen.length > MOST_GAPS + 1
                || IntStream.range(0, seen.length)
                        .anyMatch(i -> seen[i] != Math.rint(seen[0] + i * (seen[1] - seen[0])))) {
            return round;
        }
        NumberFormat format = getNumberFormatOverride();
        double width = getTickLabelInsets()
                .extendWidth(g2.getFontMetrics(getTickLabelFont()).stringWidth(format.format(seen[seen.length - 1])));
        double stride = Math.ceil(width / lengthToJava2D(seen[1] - seen[0], area, edge));
        return IntStream.range(0, seen.length)
                .filter(i -> i % stride == 0)
                .mapToObj(i ->
                        new NumberTick(seen[i], format.format(seen[i]), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0))
                .toList();
    }
}
