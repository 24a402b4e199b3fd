package org.graunt.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DarkColoursTest {
    /** Relative luminance, as WCAG 2 defines it. */
    private static double luminance(Color colour) {
        float[] rgb = colour.getRGBColorComponents(null);
        double[] linear = IntStream.range(0, 3)
                .mapToDouble(i -> rgb[i] <= 0.04045 ? rgb[i] / 12.92 : Math.pow((rgb[i] + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static double contrast(Color light) {
        return (luminance(DarkColours.of(light)) + 0.05) / (luminance(DarkColours.of(Color.WHITE)) + 0.05);
    }

    @Test
    void textAndSeriesHaveTheContrastThatWcagAsksFor() {
        assertThat(contrast(ChartTheme.INK)).isGreaterThan(4.5);
        assertThat(contrast(ChartTheme.MUTED)).isGreaterThan(4.5);
        assertThat(ChartTheme.PALETTE)
                .allSatisfy(series -> assertThat(contrast(series.darker())).isGreaterThan(4.5));
        IntStream.range(0, 7)
                .forEach(series ->
                        assertThat(contrast(ChartTheme.colour(series))).isGreaterThan(3));
    }

    @Test
    void aBandKeepsItsSeriesColourAndItsTransparency() {
        Color band = DarkColours.of(new Color(0x400072B2, true));
        assertThat(new Color(band.getRGB())).isEqualTo(DarkColours.of(new Color(0x0072B2)));
        assertThat(band.getAlpha()).isEqualTo(0x40);
    }
}
