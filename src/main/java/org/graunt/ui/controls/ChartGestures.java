package org.graunt.ui.controls;

import java.awt.geom.Point2D;
import java.util.IdentityHashMap;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.graunt.chart.ChartZoom;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** The wheel zooms a chart, dragging pans it, and a double click shows all of it again. So do +, -, the arrows and 0. */
final class ChartGestures {
    /** For one notch of the wheel. */
    private static final double FACTOR = 0.8;

    private static final double PIXELS_IN_A_NOTCH = 40;

    private static final double PIXELS_IN_A_STEP = 30;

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
        canvas.setFocusTraversable(true);
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        canvas.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        canvas.addEventHandler(ScrollEvent.SCROLL, event -> {
            Point2D at = new Point2D.Double(event.getX(), event.getY());
            move(at, at, Math.pow(FACTOR, event.getDeltaY() / PIXELS_IN_A_NOTCH));
            event.consume();
        });
        canvas.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            last = new Point2D.Double(event.getX(), event.getY());
            canvas.requestFocus();
        });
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

    private void typed(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> step(0, 0, FACTOR);
            case "-" -> step(0, 0, 1 / FACTOR);
            case "0" -> zoom.values().forEach(ChartZoom::reset);
            default -> {}
        }
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> step(PIXELS_IN_A_STEP, 0, 1);
            case RIGHT -> step(-PIXELS_IN_A_STEP, 0, 1);
            case UP -> step(0, PIXELS_IN_A_STEP, 1);
            case DOWN -> step(0, -PIXELS_IN_A_STEP, 1);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(double across, double down, double factor) {
        if (canvas.getRenderingInfo() != null) {
            Point2D middle = ChartZoom.middle(canvas.getRenderingInfo().getPlotInfo());
            move(middle, new Point2D.Double(middle.getX() + across, middle.getY() + down), factor);
        }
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
