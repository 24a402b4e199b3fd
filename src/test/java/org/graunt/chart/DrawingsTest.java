package org.graunt.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graunt.analysis.Results;
import org.graunt.analysis.projection.LongRunSubject;
import org.graunt.analysis.projection.ProjectionDrawings;
import org.graunt.analysis.projection.ProjectionOption;
import org.graunt.analysis.projection.ProjectionSubject;
import org.graunt.analysis.projection.Projections;
import org.graunt.analysis.projection.Systems;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Focus;
import org.graunt.analysis.view.Pick;
import org.graunt.analysis.view.View;
import org.graunt.io.Sample;
import org.graunt.study.Study;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.Tick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every view of several kinds of study is drawn, both for the screen and for a file, and can be zoomed. */
class DrawingsTest {
    private static ChartRenderingInfo drawn(JFreeChart chart) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart.createBufferedImage(600, 400, info);
        return info;
    }

    private static List<String> tooltips(JFreeChart chart) {
        Collection<?> entities = drawn(chart).getEntityCollection().getEntities();
        return entities.stream()
                .map(entity -> ((ChartEntity) entity).getToolTipText())
                .filter(Objects::nonNull)
                .toList();
    }

    private static JFreeChart chart(Study study, Focus focus) {
        return Drawings.chart(focus.exhibit(Systems.results(study)).drawings().get(0));
    }

    @ParameterizedTest
    @EnumSource(names = {"INVENTED_LABOUR_FORCE", "REES_FEMALES", "REES_REGIONS", "REES_REGIONS_GROWTH"})
    void aViewIsDrawnWithTooltipsOrSaysWhyNot(Sample sample) {
        Study study = Systems.with(
                Systems.with(sample.open(), ProjectionOption.MOVES_SD, "0.05"),
                ProjectionOption.FIGURE_ERRORS,
                "ignored");
        Results results = Systems.results(
                Systems.withScenarios(Systems.with(study, ProjectionOption.DRAWS, "40"), "A|immigrants|||10"));
        int charts = 0;
        for (View view : Systems.VIEWS) {
            Optional<Exhibit> exhibit = Systems.exhibit(view, results);
            exhibit.ifPresent(own -> assertThat(own.drawings()).as(view.title()).isNotEmpty());
            for (Drawing drawing : exhibit.map(Exhibit::drawings).orElse(List.of())) {
                JFreeChart chart = Drawings.chart(drawing);
                chart.createBufferedImage(300, 200);
                assertThat(tooltips(chart)).as(view.title()).isNotEmpty().noneMatch(words -> words.contains("NaN"));
                charts++;
            }
        }
        assertThat(charts).isGreaterThan(14);
    }

    @Test
    void thePyramidAndTheRibbonsShowTheirFigures() {
        Study study = Systems.withSteps(Sample.INVENTED_REGIONS.open(), 1);
        assertThat(tooltips(chart(study, Focus.on(ProjectionSubject.PYRAMID).with(ProjectionOption.LABEL, "Lakes"))))
                .hasSize(38)
                .allMatch(words -> words.contains("(Principal: "));
        assertThat(tooltips(chart(study, Focus.on(ProjectionSubject.FLOWS))))
                .hasSize(8 + 56)
                .anyMatch(words -> words.startsWith("Capital to Lakes: "));
    }

    @Test
    void manyRegionsComeAsPagesAndAsAMatrix() {
        Study study = Systems.withSteps(Systems.random(1, 24, 6, 10, false), 2);
        assertThat(((SmallMultiples)
                                chart(study, Focus.on(ProjectionSubject.CHANGE)).getPlot())
                        .plots())
                .hasSize(16);
        assertThat(((SmallMultiples) chart(
                                        study,
                                        Focus.on(ProjectionSubject.CHANGE).with(Pick.PANELS, "17 to 25 of 25 panels"))
                                .getPlot())
                        .plots())
                .hasSize(9);
        assertThat(tooltips(chart(study, Focus.on(ProjectionSubject.FLOWS)))).hasSize(24 * 23);
    }

    @Test
    void zoomingKeepsThePointUnderTheMouseAndMovesEveryPanel() {
        JFreeChart chart = chart(Sample.REES_REGIONS_GROWTH.open(), Focus.on(LongRunSubject.COMPONENTS));
        PlotRenderingInfo info = drawn(chart).getPlotInfo();
        Rectangle2D area = info.getSubplotInfo(1).getDataArea();
        Point2D quarter = new Point2D.Double(area.getX() + area.getWidth() / 4, area.getCenterY());
        ChartZoom zoom = new ChartZoom(chart);
        zoom.move(info, quarter, quarter, 0.2);
        ValueAxis other = ((SmallMultiples) chart.getPlot()).plots().get(3).getDomainAxis();
        assertThat(other.getLowerBound()).isCloseTo(1990, within(1e-9));
        assertThat(other.getUpperBound()).isCloseTo(2010, within(1e-9));
        zoom.reset();
        assertThat(other.getRange()).isEqualTo(new Range(1970, 2070));
    }

    private static Rectangle2D boundsOf(JFreeChart chart, String tooltip) {
        Collection<?> entities = drawn(chart).getEntityCollection().getEntities();
        return entities.stream()
                .map(ChartEntity.class::cast)
                .filter(entity -> String.valueOf(entity.getToolTipText()).startsWith(tooltip))
                .findFirst()
                .orElseThrow()
                .getArea()
                .getBounds2D();
    }

    @Test
    void aLineHasItsNearestPointsTooltipBetweenThePoints() {
        JFreeChart chart =
                chart(Systems.withSteps(Sample.INVENTED_REGIONS.open(), 1), Focus.on(ProjectionSubject.SCENARIOS));
        ChartRenderingInfo info = drawn(chart);
        Rectangle2D area = info.getPlotInfo().getDataArea();
        XYPlot plot = chart.getXYPlot();
        int low = plot.getDataset().indexOf("Low fertility");
        double value = 0.3 * plot.getDataset().getYValue(low, 0)
                + 0.7 * plot.getDataset().getYValue(low, 1);
        assertThat(info.getEntityCollection()
                        .getEntity(
                                area.getX() + 0.7 * area.getWidth(),
                                plot.getRangeAxis().valueToJava2D(value, area, RectangleEdge.LEFT))
                        .getToolTipText())
                .startsWith("Low fertility, 2030: ");
    }

    @Test
    void aScenarioKeepsItsColourInAComparison() {
        Study study = Systems.withSteps(Sample.INVENTED_REGIONS.open(), 1);
        XYPlot all = chart(study, Focus.on(ProjectionSubject.SCENARIOS)).getXYPlot();
        XYPlot two = chart(
                        study, Focus.on(ProjectionSubject.COMPARISON).with(ProjectionOption.SCENARIO, "Low fertility"))
                .getXYPlot();
        for (String name : List.of("Low fertility", "Fixed rates")) {
            assertThat(two.getRenderer().getSeriesPaint(two.getDataset().indexOf(name)))
                    .isEqualTo(all.getRenderer().getSeriesPaint(all.getDataset().indexOf(name)));
        }
    }

    @Test
    void aFewStepsAreNumberedByTheirOwnDates() {
        JFreeChart chart =
                chart(Systems.withSteps(Sample.REES_FEMALES.open(), 3), Focus.on(ProjectionSubject.POPULATION));
        Rectangle2D area = drawn(chart).getPlotInfo().getDataArea();
        List<?> ticks = chart.getXYPlot()
                .getDomainAxis()
                .refreshTicks(
                        chart.createBufferedImage(1, 1).createGraphics(), new AxisState(), area, RectangleEdge.BOTTOM);
        assertThat(ticks).map(tick -> ((Tick) tick).getText()).containsExactly("1966", "1971", "1976", "1981");
    }

    @Test
    void ribbonsGrowAboutThePointUnderTheMouse() {
        JFreeChart chart = chart(Sample.REES_REGIONS.open(), Focus.on(ProjectionSubject.FLOWS));
        Rectangle2D whole = boundsOf(chart, "North to South");
        Point2D middle = new Point2D.Double(whole.getCenterX(), whole.getCenterY());
        ChartZoom zoom = new ChartZoom(chart);
        zoom.move(drawn(chart).getPlotInfo(), middle, middle, 0.5);
        Rectangle2D doubled = boundsOf(chart, "North to South");
        // The arrow's head keeps its nine pixels.
        assertThat(doubled.getHeight()).isCloseTo(2 * whole.getHeight(), within(10.0));
        assertThat(doubled.getCenterY()).isCloseTo(middle.getY(), within(10.0));
        zoom.reset();
        assertThat(boundsOf(chart, "North to South")).isEqualTo(whole);
    }

    @Test
    void barsOfSharesZoomBothWays() {
        JFreeChart chart = Drawings.chart(ProjectionDrawings.stableShares(
                Projections.of(Systems.results(Sample.REES_REGIONS_GROWTH.open()))
                        .stable(),
                "region"));
        Rectangle2D whole = boundsOf(chart, "Long run, Midlands");
        PlotRenderingInfo info = drawn(chart).getPlotInfo();
        Point2D foot = new Point2D.Double(info.getDataArea().getX(), whole.getCenterY());
        ChartZoom zoom = new ChartZoom(chart);
        zoom.move(info, foot, foot, 0.5);
        Rectangle2D doubled = boundsOf(chart, "Long run, Midlands");
        assertThat(doubled.getWidth()).isCloseTo(2 * whole.getWidth(), within(1.0));
        assertThat(doubled.getHeight()).isCloseTo(2 * whole.getHeight(), within(1.0));
        assertThat(doubled.getCenterY()).isCloseTo(foot.getY(), within(1.0));
        zoom.reset();
        assertThat(boundsOf(chart, "Long run, Midlands")).isEqualTo(whole);
    }

    @Test
    void theFanOnShowIsExportedAsACommandWouldWriteIt() {
        Study study = Systems.with(
                Systems.with(Sample.REES_FEMALES.open(), ProjectionOption.FERTILITY_SD, "0.05"),
                ProjectionOption.DRAWS,
                "40");
        Focus fan = Focus.on(ProjectionSubject.FAN);
        assertThat(fan.written(Systems.results(study), fan.exhibit(Systems.results(study))))
                .isEqualTo(fan.output(Systems.results(study), true));
    }
}
