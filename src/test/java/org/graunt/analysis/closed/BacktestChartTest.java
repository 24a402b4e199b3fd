package org.graunt.analysis.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graunt.analysis.closed.Worked.line;
import static org.graunt.analysis.closed.Worked.results;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.io.Sample;
import org.junit.jupiter.api.Test;

class BacktestChartTest {
    @Test
    void eachLineEndsAtTheFigureInTheTable() {
        Exhibit exhibit = Focus.on(ComponentsSubject.BACKTEST).exhibit(results(Sample.REES_CLOSED.open()));
        assertThat(exhibit.drawings())
                .extracting(Drawing::title)
                .containsExactly("Projections with fixed rates", "Projections with variable rates");
        exhibit.drawings().forEach(drawing -> {
            Drawing.Panels chart = (Drawing.Panels) drawing;
            assertThat(chart.panels()).hasSize(4);
            assertThat(chart.axis().names()).hasSize(6);
            assertThat(chart.seriesNames())
                    .containsExactly("Unconstrained", "C1", "C2", "C3", "Least squares", "Estimates");
            for (Drawing.Panel panel : chart.panels()) {
                double[] row =
                        line(exhibit.tables().get(1), "C1", drawing.title().split(" ", -1)[2], panel.name());
                assertEquals(row[0], panel.series().get(5).values()[5]);
                assertEquals(row[1], panel.series().get(1).values()[5]);
            }
        });
    }
}
