package org.graunt.ui.controls;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.overlay.OverlayFX;
import org.jfree.chart.panel.AbstractOverlay;

/**
 * Mends JFreeChart-FX's second drawing of a canvas. Its graphics skip a font, paint or stroke that they believe is still
 * set, though the canvas resets them after each drawing. Ending on ones that no chart uses makes the next set its own.
 */
final class ChartRedraws extends AbstractOverlay implements OverlayFX {
    private static final Font UNUSED_FONT = new Font(Font.MONOSPACED, Font.PLAIN, 1);
    private static final Color UNUSED_PAINT = new Color(1, 2, 3, 4);
    private static final BasicStroke UNUSED_STROKE = new BasicStroke(0.123f);

    @Override
    public void paintOverlay(Graphics2D graphics, ChartCanvas canvas) {
        graphics.setFont(UNUSED_FONT);
        graphics.setPaint(UNUSED_PAINT);
        graphics.setStroke(UNUSED_STROKE);
    }

    /** For Swing's charts, which have no such fault. */
    @Override
    public void paintOverlay(Graphics2D graphics, ChartPanel panel) {}
}
