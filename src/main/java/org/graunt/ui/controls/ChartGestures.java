package org.graunt.ui.controls;

import java.awt.geom.Point2D;
import java.util.IdentityHashMap;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.graunt.chart.ChartZoom;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** The wheel zooms a chart, dragging pans it, and a double click shows all of it again. */
final class ChartGestures {
    /** For one notch of the wheel. */
    private static final double FACTOR = 0.8;

    private static final double PIXELS_IN_A_NOTCH = 40;

    private final ChartCanvas canvas;
    private final IdentityHashMap<JFreeChart, ChartZoom> zoom = new IdentityHashMap<>();
    private Point2D last = new Point2D.Double();

    private ChartGestures(ChartCanvas canvas) {
        this.canvas = canvas;
    }

    static void install(ChartCanvas canvas) {
        new ChartGestures(canvas).listen();
    }

    private void listen() {
        canvas.addEventHandler(ScrollEvent.SCROLL, event -> {
            Point2D at = new Point2D.Double(event.getX(), event.getY());
            move(at, at, Math.pow(FACTOR, event.getDeltaY() / PIXELS_IN_A_NOTCH));
            event.consume();
        });
        canvas.addEventHandler(
                MouseEvent.MOUSE_PRESSED, event -> last = new Point2D.Double(event.getX(), event.getY()));
        canvas.addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            Point2D at = new Point2D.Double(event.getX(), event.getY());
            move(last, at, 1);
            last = at;
        });
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                zoom.values().forEach(ChartZoom::reset);
            }
        });
    }

    private void move(Point2D from, Point2D to, double factor) {
        JFreeChart chart = canvas.getChart();
        if (chart == null || canvas.getRenderingInfo() == null) {
            return;
        }
        if (!zoom.containsKey(chart)) {
            zoom.clear();
        }
        zoom.computeIfAbsent(chart, ChartZoom::new)
                .move(canvas.getRenderingInfo().getPlotInfo(), from, to, factor);
    }
}
