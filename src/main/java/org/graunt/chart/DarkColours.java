package org.graunt.chart;

import java.awt.Color;

/** What each colour of a chart becomes on a dark screen. The chart itself stays light, for exports and reports. */
public final class DarkColours {
    private static final Color GROUND = new Color(0x0D1117);
    private static final Color BRIGHTEST = new Color(0xF0F6FC);

    /** Okabe and Ito's own, which can be seen here as the violet that stands in for it on white cannot. */
    private static final Color YELLOW = new Color(0xF0E442);

    /** Their deep blue, which most lines have, is too dim here for a thin one. */
    private static final Color BLUE = new Color(0x3580EE);

    private DarkColours() {}

    /** Series keep their colours. Everything else keeps its hue, and is as light as it was dark. */
    public static Color of(Color light) {
        Color opaque = new Color(light.getRGB());
        for (Color series : ChartTheme.PALETTE) {
            // A line's label is darkened to be read on white.
            if (opaque.equals(series) || opaque.equals(series.darker())) {
                Color kept =
                        series.equals(ChartTheme.VIOLET) ? YELLOW : series.equals(ChartTheme.colour(0)) ? BLUE : series;
                Color shown = opaque.equals(series) || kept.equals(BLUE) ? kept : kept.brighter();
                return new Color(shown.getRed(), shown.getGreen(), shown.getBlue(), light.getAlpha());
            }
        }
        int shift = 255
                - Math.max(light.getRed(), Math.max(light.getGreen(), light.getBlue()))
                - Math.min(light.getRed(), Math.min(light.getGreen(), light.getBlue()));
        return new Color(
                between(GROUND.getRed(), BRIGHTEST.getRed(), light.getRed() + shift),
                between(GROUND.getGreen(), BRIGHTEST.getGreen(), light.getGreen() + shift),
                between(GROUND.getBlue(), BRIGHTEST.getBlue(), light.getBlue() + shift),
                light.getAlpha());
    }

    private static int between(int darkest, int lightest, int level) {
        return darkest + (lightest - darkest) * level / 255;
    }
}
