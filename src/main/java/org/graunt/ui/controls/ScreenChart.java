package org.graunt.ui.controls;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import javafx.scene.canvas.GraphicsContext;
import org.graunt.chart.DarkColours;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;

/** Stands in for a chart on a canvas, and draws it there in the colours of the theme. The chart is left as it is. */
final class ScreenChart extends JFreeChart {
    private static final long serialVersionUID = 1;
    private static final double THINNEST_LINE = 0.1;

    private final JFreeChart chart;
    private final transient GraphicsContext canvas;
    private final transient Supplier<Theme> theme;

    ScreenChart(JFreeChart chart, GraphicsContext canvas, Supplier<Theme> theme) {
        super(null, DEFAULT_TITLE_FONT, chart.getPlot(), false);
        this.chart = chart;
        this.canvas = canvas;
        this.theme = theme;
    }

    @Override
    public void draw(Graphics2D given, Rectangle2D area, Point2D anchor, ChartRenderingInfo info) {
        FXGraphics2D graphics = theme.get() == Theme.DARK ? new DarkGraphics(canvas) : new FXGraphics2D(canvas);
        graphics.setRenderingHints(given.getRenderingHints());
        graphics.setZeroStrokeWidth(THINNEST_LINE);
        // These graphics skip a font, paint or stroke that they believe is set already. No chart uses these.
        graphics.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 1));
        graphics.setPaint(new Color(1, 2, 3, 4));
        graphics.setStroke(new BasicStroke(0.123f));
        chart.draw(graphics, area, anchor, info);
    }

    private static final class DarkGraphics extends FXGraphics2D {
        private Paint asked = Color.BLACK;
        private boolean setting;

        DarkGraphics(GraphicsContext canvas) {
            super(canvas);
        }

        /** What was asked for, so that a paint that is put aside and set again is not darkened twice. */
        @Override
        public Paint getPaint() {
            return asked;
        }

        @Override
        public void setPaint(@Nullable Paint paint) {
            if (paint != null) {
                asked = paint;
                setting = true;
                super.setPaint(paint instanceof Color light ? DarkColours.of(light) : paint);
                setting = false;
            }
        }

        @Override
        public void setColor(@Nullable Color colour) {
            if (setting) {
                super.setColor(colour);
            } else {
                setPaint(colour);
            }
        }
    }
}
