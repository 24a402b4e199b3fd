package org.graunt.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** An axis with a dozen numbers at most, where JFreeChart would write as many as fit. */
class SparseAxis extends NumberAxis {
    static final int MOST_GAPS = 12;

    private static final long serialVersionUID = 1;

    SparseAxis(@Nullable String label) {
        super(label);
    }

    @Override
    protected void selectAutoTickUnit(Graphics2D g2, Rectangle2D area, RectangleEdge edge) {
        super.selectAutoTickUnit(g2, area, edge);
        double least = getRange().getLength() / MOST_GAPS;
        if (getTickUnit().getSize() < least) {
            setTickUnit((NumberTickUnit) getStandardTickUnits().getCeilingTickUnit(least), false, false);
        }
    }
}
