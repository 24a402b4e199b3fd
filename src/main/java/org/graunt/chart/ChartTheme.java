package org.graunt.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** The look of every chart. It is sized to be read in a pane of 400 by 210 pixels. */
final class ChartTheme {
    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
    static final Color INK = new Color(0x333333);
    static final Color MUTED = new Color(0x666666);
    static final Color REST = new Color(0xB4B4B4);
    static final Color VIOLET = new Color(0x332288);
    static final BasicStroke HAIRLINE = new BasicStroke(1);
    static final BasicStroke DASHED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {4, 4}, 0);

    private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 12);
    private static final Color GRID = new Color(0xEAEAEA);

    /** Okabe and Ito's colours for colour-blind readers, with a dark violet for their yellow, which fails on white. */
    static final List<Color> PALETTE = List.of(
            new Color(0x0072B2),
            new Color(0xD55E00),
            new Color(0x009E73),
            new Color(0xCC79A7),
            new Color(0xE69F00),
            new Color(0x56B4E9),
            VIOLET);

    private ChartTheme() {}

    /** The colour of a series. They repeat, so many series need labels of their own. */
    static Color colour(int series) {
        return PALETTE.get(series % PALETTE.size());
    }

    /** The same where eight must be told apart, as Liaw's regions and components must. The eighth is grey. */
    static Color oneOfEight(int series) {
        return series % 8 == 7 ? MUTED : colour(series % 8);
    }

    static JFreeChart chart(Drawing drawing, Plot plot) {
        return chart(drawing.title(), drawing.subtitle(), plot);
    }

    /** A chart with a title and, unless it is blank, a line beneath that gives the units. */
    static JFreeChart chart(String title, String subtitle, Plot plot) {
        JFreeChart chart = new JFreeChart(null, TITLE, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(3, 4, 0, 2));
        chart.setTitle(heading(title, TITLE, INK));
        if (!subtitle.isEmpty()) {
            chart.addSubtitle(heading(subtitle, TEXT, MUTED));
        }
        style(plot);
        return chart;
    }

    static void style(Plot plot) {
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(5, 0, 1, 6));
        plot.setNoDataMessageFont(TEXT.deriveFont(12f));
        plot.setNoDataMessagePaint(MUTED);
        if (plot instanceof XYPlot lines) {
            lines.setAxisOffset(RectangleInsets.ZERO_INSETS);
            lines.setDomainGridlinesVisible(false);
            lines.setRangeGridlinePaint(GRID);
            lines.setRangeGridlineStroke(HAIRLINE);
            style(lines.getDomainAxis(), true);
            style(lines.getRangeAxis(), false);
        } else if (plot instanceof CategoryPlot bars) {
            bars.setAxisOffset(RectangleInsets.ZERO_INSETS);
            bars.setRangeGridlinePaint(GRID);
            bars.setRangeGridlineStroke(HAIRLINE);
            style(bars.getDomainAxis(), false);
            style(bars.getRangeAxis(), false);
        }
    }

    private static TextTitle heading(String text, Font font, Color colour) {
        TextTitle heading = new TextTitle(text, font);
        heading.setPaint(colour);
        heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
        heading.setTextAlignment(HorizontalAlignment.LEFT);
        heading.setPadding(new RectangleInsets(0, 1, 1, 1));
        return heading;
    }

    private static void style(Axis axis, boolean ruled) {
        axis.setLabelFont(TEXT);
        axis.setLabelPaint(MUTED);
        axis.setLabelInsets(new RectangleInsets(0, 1, 1, 1));
        axis.setTickLabelFont(TEXT);
        axis.setTickLabelPaint(INK);
        axis.setAxisLineVisible(ruled);
        axis.setAxisLinePaint(REST);
        axis.setTickMarksVisible(ruled);
        axis.setTickMarkPaint(REST);
    }

    static void addLegend(JFreeChart chart) {
        LegendTitle legend = new LegendTitle(chart.getPlot());
        legend.setItemFont(TEXT);
        legend.setItemPaint(INK);
        legend.setItemLabelPadding(new RectangleInsets(0, 1, 0, 5));
        legend.setLegendItemGraphicPadding(new RectangleInsets(1, 1, 1, 2));
        legend.setPosition(RectangleEdge.BOTTOM);
        chart.addSubtitle(legend);
    }

    /** Flat bars that stand on a numbered axis, each from one value to another. */
    static XYBarRenderer flatBars() {
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setUseYInterval(true);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        return renderer;
    }

    /** Gives something that a plot has drawn for itself a tooltip, if the drawing collects them. */
    static void addEntity(@Nullable PlotRenderingInfo info, ChartEntity entity) {
        if (info != null && info.getOwner() != null && info.getOwner().getEntityCollection() != null) {
            info.getOwner().getEntityCollection().add(entity);
        }
    }

    /** An axis whose numbers are written in the user's locale. */
    static NumberAxis numberAxis(String label) {
        NumberAxis axis = new SparseAxis(label.isEmpty() ? null : label);
        axis.setNumberFormatOverride(ChartNumbers.numbers(8));
        axis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
        return axis;
    }

    /** An axis of shares, written as percentages. */
    static NumberAxis shareAxis() {
        NumberAxis axis = numberAxis("");
        axis.setNumberFormatOverride(ChartNumbers.percentages(0, 6));
        return axis;
    }
}
