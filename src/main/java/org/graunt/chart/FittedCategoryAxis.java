package org.graunt.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.entity.CategoryLabelEntity;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/**
 * An axis of categories, on the left or at the bottom, whose labels are always level and on one line. Those on the left
 * are shortened to fit, and where there are too many only every second or third is written.
 */
final class FittedCategoryAxis extends CategoryAxis {
    private static final long serialVersionUID = 1;
    private static final double MARGIN = 0.01;

    /** The part of the chart's width that labels on the left may take. */
    private final double widest;

    private Magnified magnified = Magnified.WHOLE;

    FittedCategoryAxis(String label, double widest) {
        super(label.isEmpty() ? null : label);
        this.widest = widest;
        magnify(Magnified.WHOLE);
    }

    Magnified magnified() {
        return magnified;
    }

    /** Margins below zero push the first and last categories out of the plot. */
    void magnify(Magnified wanted) {
        setCategoryMargin(getCategoryMargin() * wanted.times() / magnified.times());
        setLowerMargin(MARGIN * wanted.times() - wanted.before());
        setUpperMargin(MARGIN * wanted.times() - (wanted.times() - 1 - wanted.before()));
        magnified = wanted;
    }

    private List<?> categories() {
        return ((CategoryPlot) getPlot()).getCategoriesForAxis(this);
    }

    private int longestLabel(FontMetrics metrics) {
        return categories().stream()
                .mapToInt(category -> metrics.stringWidth(category.toString()))
                .max()
                .orElse(0);
    }

    private double labelRoom(FontMetrics metrics, Rectangle2D plotArea, RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge)
                ? metrics.getHeight() + 5
                : Math.min(longestLabel(metrics), widest * plotArea.getWidth()) + 6;
    }

    @Override
    public AxisSpace reserveSpace(
            Graphics2D g2, Plot plot, Rectangle2D plotArea, RectangleEdge edge, @Nullable AxisSpace space) {
        AxisSpace reserved = space == null ? new AxisSpace() : space;
        Rectangle2D title = getLabelEnclosure(g2, edge);
        reserved.add(
                labelRoom(g2.getFontMetrics(getTickLabelFont()), plotArea, edge)
                        + (RectangleEdge.isTopOrBottom(edge) ? title.getHeight() : title.getWidth()),
                edge);
        return reserved;
    }

    @Override
    protected AxisState drawCategoryLabels(
            Graphics2D g2,
            Rectangle2D plotArea,
            Rectangle2D dataArea,
            RectangleEdge edge,
            AxisState state,
            @Nullable PlotRenderingInfo info) {
        g2.setFont(getTickLabelFont());
        g2.setPaint(getTickLabelPaint());
        FontMetrics metrics = g2.getFontMetrics(getTickLabelFont());
        List<?> categories = categories();
        int count = categories.size();
        boolean below = RectangleEdge.isTopOrBottom(edge);
        double room = labelRoom(metrics, plotArea, edge);
        double pitch = magnified.times() * (below ? dataArea.getWidth() : dataArea.getHeight()) / Math.max(1, count);
        int stride =
                stride((below ? longestLabel(metrics) + 5 : getTickLabelFont().getSize2D()) / pitch);
        for (int index = 0; index < count; index++) {
            // The last label is always written, since it is the one that shows an open age group.
            if (index < count - 1 && (index % stride != 0 || (index > 0 && count - 1 - index < stride))) {
                continue;
            }
            String full = categories.get(index).toString();
            String text = below ? full : ShortLabels.fit(full, label -> metrics.stringWidth(label) <= room - 6);
            double middle = getCategoryMiddle(index, count, dataArea, edge);
            if (!dataArea.contains(below ? middle : dataArea.getCenterX(), below ? dataArea.getCenterY() : middle)) {
                continue;
            }
            double width = metrics.stringWidth(text);
            double x = below
                    ? Math.min(middle - width / 2, plotArea.getMaxX() + 6 - width)
                    : state.getCursor() - 4 - width;
            double top = below ? state.getCursor() + 2 : middle - metrics.getHeight() / 2.0;
            g2.drawString(text, (float) x, (float) (top + metrics.getAscent()));
            Rectangle2D area = new Rectangle2D.Double(x, top, width, metrics.getHeight());
            ChartTheme.addEntity(
                    info, new CategoryLabelEntity((Comparable<?>) categories.get(index), area, full, null));
        }
        state.moveCursor(room, edge);
        return state;
    }

    /** A round number of categories from one label to the next, so that single ages are written as 0, 10, 20. */
    private static int stride(double least) {
        int stride = Math.max(1, (int) Math.ceil(least));
        return stride <= 3 ? stride : (stride + 4) / 5 * 5;
    }
}
