package org.graunt.io.report.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Lines;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Point;
import org.graunt.analysis.view.Drawing.Scale;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.junit.jupiter.api.Test;

class ChartDataTest {
    private static final Drawing.Axis YEARS = new Drawing.Axis("", new double[] {2020, 2025}, List.of("2020", "2025"));
    private static final Series NORTH = new Series("North", new double[] {0.4, 0.3}, 0.25, Mark.LINE);

    @Test
    void aLevelBecomesADashedLineOfItsSeriesColour() {
        Drawing lines = new Lines("Shares, 2020", "", YEARS, List.of(NORTH), Scale.LOG_SHARES);
        ChartData data = ChartData.of(lines).orElseThrow();
        assertThat(data.title()).isEqualTo("Shares, 2020");
        assertThat(data.positions()).containsExactly(2020.0, 2025.0);
        assertThat(data.logarithmic() && data.is(Trait.PERCENT)).isTrue();
        assertThat(data.traces()).extracting(ChartData.Trace::dashed).containsExactly(false, true);
        assertThat(data.series().get(1).values()).containsExactly(0.25, 0.25);
        assertThat(data.traces().get(1).colour()).isEqualTo(data.traces().get(0).colour());
    }

    @Test
    void pointsThatShareAPositionAreAllKept() {
        List<Point> points =
                List.of(new Point("A", "", 2, 5, ""), new Point("B", "", 1, 6, ""), new Point("A", "", 2, 7, ""));
        ChartData data = ChartData.of(new Drawing.Scatter("Fit", "", "Fitted", "Observed", points))
                .orElseThrow();
        assertThat(data.positions()).containsExactly(1.0, 2.0, 2.0);
        assertThat(data.series().get(0).values()).isEqualTo(new double[] {Double.NaN, 5, 7});
        assertThat(data.series().get(1).values()).isEqualTo(new double[] {6, Double.NaN, Double.NaN});
    }

    @Test
    void whatExcelCannotShowIsLeftOut() {
        List<Point> named = List.of(new Point("", "North", 1, 2, ""));
        assertThat(List.of(
                        new Drawing.Panels("Panels", "", YEARS, List.of(new Drawing.Panel("North", List.of(NORTH)))),
                        new Drawing.Scatter("Named points", "", "Now", "Long run", named),
                        new Bars("No bars", "", "", List.of(), List.of(), Set.of())))
                .allSatisfy(drawing -> assertThat(ChartData.of(drawing)).isEmpty());
    }
}
