package org.graunt.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.BritishNumbers;
import org.graunt.Tables;
import org.graunt.analysis.checks.CheckDrawings;
import org.graunt.analysis.checks.LargestAdjustments.Moved;
import org.graunt.analysis.expectancy.ExpectancyDrawings;
import org.graunt.analysis.projection.ProjectionDrawings;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.Expectancies;
import org.graunt.markov.HandAccounts;
import org.graunt.numeric.Cancellation;
import org.graunt.projection.Model;
import org.graunt.study.grid.SlicePeople;
import org.graunt.table.FigureTable;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.CategoryLabelEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.statistics.StatisticalCategoryDataset;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(BritishNumbers.class)
class ChartsTest {
    private static Expectancies expectancies(FigureTable cells) {
        return Expectancies.of(HandAccounts.coefficients(HandAccounts.of(cells)), Cancellation.NEVER);
    }

    /** What a chart has drawn in the window's smallest pane. */
    private static List<ChartEntity> drawn(JFreeChart chart) {
        ChartRenderingInfo info = new ChartRenderingInfo();
        chart.createBufferedImage(400, 210, info);
        List<ChartEntity> entities = new ArrayList<>();
        for (Object entity : info.getEntityCollection().getEntities()) {
            entities.add((ChartEntity) entity);
        }
        return entities;
    }

    private static List<String> tooltips(JFreeChart chart) {
        return drawn(chart).stream().map(ChartEntity::getToolTipText).toList();
    }

    private static void assertApartAndInside(List<ChartEntity> labels) {
        List<Rectangle2D> boxes =
                labels.stream().map(label -> label.getArea().getBounds2D()).toList();
        for (int i = 0; i < boxes.size(); i++) {
            assertThat(new Rectangle2D.Double(0, 0, 400, 210).contains(boxes.get(i)))
                    .as("%s", boxes.get(i))
                    .isTrue();
            for (int j = 0; j < i; j++) {
                Rectangle2D shared = boxes.get(i).createIntersection(boxes.get(j));
                assertThat(Math.min(shared.getWidth(), shared.getHeight())).isLessThan(0.01);
            }
        }
    }

    @Test
    void expectanciesAtAnAgeAreWeightedByTheOpeningPopulation() {
        JFreeChart chart = Drawings.chart(ExpectancyDrawings.of(expectancies(Tables.of("""
                item,time,age,status,to_status,value
                population,2000,0+,well,,300
                population,2000,0+,ill,,100
                survivors,2000,0+,well,well,150
                survivors,2000,0+,well,ill,150
                population,2001,0+,well,,150
                """)), Map.of(), Map.of()));
        // The well have 2 years well and half a year ill; the ill have half a year.
        CategoryDataset layers = chart.getCategoryPlot().getDataset();
        assertThat(layers.getValue(layers.getRowIndex("well"), 0)).isEqualTo(1.5);
        assertThat(layers.getValue(layers.getRowIndex("ill"), 0)).isEqualTo(0.5);
        assertThat(tooltips(chart)).contains("Aged 0+: 2 years, of which ill 0.5");
    }

    @Test
    void anIntervalIsMarkedAtTheEndOfItsStack() {
        Expectancies expectancies = Expectancies.of(
                CoefficientMatrix.fromFigures(Tables.reference("stone-psychiatric-1965.csv")), Cancellation.NEVER);
        JFreeChart chart = Drawings.chart(ExpectancyDrawings.of(
                expectancies, Map.of(), Map.of(expectancies.states().name(1), 0.25)));
        StatisticalCategoryDataset marks =
                (StatisticalCategoryDataset) chart.getCategoryPlot().getDataset(1);
        assertThat(marks.getMeanValue(0, 1).doubleValue()).isCloseTo(expectancies.total(1), within(1e-12));
        assertThat(marks.getStdDevValue(0, 1)).isEqualTo(0.25);
        assertThat(marks.getStdDevValue(0, 0)).isNull();
        assertThat(tooltips(chart)).anyMatch(words -> words != null && words.endsWith("; 95% interval \u00b1 0.25"));
    }

    @Test
    void expectanciesCanBeOfOneSex() {
        Expectancies expectancies = expectancies(Tables.of("""
            item,time,age,sex,value
            population,2000,0+,F,400
            population,2000,0+,M,400
            survivors,2000,0+,F,300
            survivors,2000,0+,M,200
            population,2001,0+,F,300
            population,2001,0+,M,200
            """));
        Map<String, String> labels = new SlicePeople(Map.of("sex", "M", "region", "Total"))
                .among(expectancies.states(), expectancies.origins());
        JFreeChart chart = Drawings.chart(ExpectancyDrawings.of(expectancies, labels, Map.of()));
        // Half of the men die each year, half way through it: 0.75 / (1 - 0.5) years.
        assertThat(chart.getCategoryPlot().getDataset().getValue(0, 0)).isEqualTo(1.5);
        assertThat(((TextTitle) chart.getSubtitle(0)).getText()).startsWith("For M.");
    }

    @Test
    void manyStatusesShareALayerAndLoseNoYears() {
        Expectancies expectancies = Expectancies.of(
                CoefficientMatrix.fromFigures(Tables.reference("stone-psychiatric-1965.csv")), Cancellation.NEVER);
        CategoryDataset layers = Drawings.chart(ExpectancyDrawings.of(expectancies, Map.of(), Map.of()))
                .getCategoryPlot()
                .getDataset();
        assertThat(layers.getRowKey(5)).hasToString("4 others");
        for (int origin : expectancies.origins()) {
            assertThat(IntStream.range(0, 6)
                            .mapToDouble(layer -> layers.getValue(layer, origin).doubleValue())
                            .sum())
                    .isCloseTo(expectancies.total(origin), within(1e-12));
        }
    }

    @Test
    void aHundredAgesGetAFewLabelsWithTheOpenGroupAmongThem() {
        JFreeChart chart = Drawings.chart(ExpectancyDrawings.of(
                expectancies(HandAccounts.random(1, HandAccounts.regions(1), 101, 1)), Map.of(), Map.of()));
        List<ChartEntity> labels = drawn(chart).stream()
                .filter(CategoryLabelEntity.class::isInstance)
                .toList();
        assertThat(labels)
                .extracting(ChartEntity::getToolTipText)
                .startsWith("0")
                .endsWith("100+")
                .hasSizeBetween(4, 21);
        assertApartAndInside(labels);
    }

    @Test
    void pathsHaveTheirLevelsAndTooltipsInTheUsersLocale() {
        Model model = Model.reesRegions();
        List<Double> levels = new ArrayList<>();
        for (Object marker : Drawings.chart(ProjectionDrawings.convergence(model.paths(), "region"))
                .getXYPlot()
                .getRangeMarkers(Layer.BACKGROUND)) {
            levels.add(((ValueMarker) marker).getValue());
        }
        assertThat(levels.stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(model.stable().shares());
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        assertThat(tooltips(Drawings.chart(ProjectionDrawings.convergence(model.paths(), "region"))))
                .contains("North, 1970: 27,05\u00a0% (long run 25,93\u00a0%)");
    }

    @Test
    void theNamesOfSixteenRegionsDoNotCollide() {
        Model model = Model.ofAccount(HandAccounts.random(1, HandAccounts.regions(16), 18, 5));
        List<ChartEntity> names =
                drawn(Drawings.chart(ProjectionDrawings.convergence(model.paths(), "region"))).stream()
                        .filter(entity -> entity.getClass() == ChartEntity.class)
                        .toList();
        assertThat(names).hasSizeGreaterThanOrEqualTo(13);
        assertApartAndInside(names);
    }

    @Test
    void regionsThatWouldAllLookFlatAreDrawnAsChanges() {
        StringBuilder text = new StringBuilder("item,region,to_region,value\n");
        for (int region = 1; region <= 8; region++) {
            text.append("population," + region + ",," + Math.pow(2, region) * (region == 1 ? 1.25 : 1) + "\n");
            for (int to = 1; to <= 8; to++) {
                text.append("growth," + region + "," + to + "," + Math.pow(2, to) / 510 + "\n");
            }
        }
        JFreeChart chart = Drawings.chart(ProjectionDrawings.convergence(
                Model.typed(Tables.of(text.toString())).paths(), "region"));
        XYDataset lines = chart.getXYPlot().getDataset();
        assertThat(lines.getYValue(0, 0)).isZero();
        assertThat(lines.getYValue(0, 1)).isCloseTo(2 / 510.0 / (2.5 / 510.5) - 1, within(1e-14));
        assertThat(tooltips(chart)).contains("1, year 0: 0.49% (long run 0.39%)");
    }

    @Test
    void manyAgesAreDrawnAsBandsThatHoldEveryone() {
        Model model = Model.ofAccount(HandAccounts.random(1, HandAccounts.regions(1), 101, 1));
        XYDataset lines = Drawings.chart(ProjectionDrawings.convergence(model.paths(), "age"))
                .getXYPlot()
                .getDataset();
        assertThat(IntStream.range(0, lines.getSeriesCount())
                        .mapToObj(line -> lines.getSeriesKey(line).toString()))
                .containsExactly("0-14", "15-29", "30-44", "45-64", "65-79", "80+");
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(line -> lines.getYValue(line, 9))
                        .sum())
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void theProjectionAndTheStableStateShowTheirFigures() {
        Model model = Model.reesRegions();
        assertThat(tooltips(Drawings.chart(ProjectionDrawings.totals(model.project(50), "region", "thousands"))))
                .contains("North, 2020: 17,780 thousands");
        assertThat(tooltips(Drawings.chart(ProjectionDrawings.totals(model.project(0), "region", ""))))
                .contains("North, 1970: 14,576 people");
        assertThat(tooltips(Drawings.chart(ProjectionDrawings.stableShares(model.stable(), "region"))))
                .contains("1970, North: 27.05%", "Long run, North: 25.93%");
    }

    @Test
    void theTenLargestAdjustmentsLeadBackToTheirRows() {
        List<Moved> ranked = IntStream.iterate(13, row -> row > 0, row -> row - 1)
                .mapToObj(row -> new Moved(row, row % 2 == 0 ? row : -row))
                .toList();
        List<ChartEntity> entities = drawn(Drawings.chart(
                CheckDrawings.largestAdjustments(ranked, unused -> "alike", row -> "tip " + row, "standard errors")));
        for (Class<?> kind : List.of(CategoryItemEntity.class, CategoryLabelEntity.class)) {
            assertThat(entities.stream()
                            .filter(kind::isInstance)
                            .map(entity -> BarChart.rowAt(entity).orElseThrow()))
                    .containsExactly(13, 12, 11, 10, 9, 8, 7, 6, 5, 4);
        }
        assertThat(entities).extracting(ChartEntity::getToolTipText).contains("tip 13");
        assertThat(BarChart.rowAt(entities.get(0))).isEmpty();
        assertThat(BarChart.rowAt(null)).isEmpty();
    }

    @Test
    void nothingAdjustedDrawsNoBar() {
        assertThat(drawn(Drawings.chart(
                        CheckDrawings.largestAdjustments(List.of(), String::valueOf, String::valueOf, "people"))))
                .noneMatch(entity -> BarChart.rowAt(entity).isPresent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            40 | emigration, 1973, Celtic Fringe
            28 | emigra., 1973, Celtic Fringe
            25 | emig., 1973, Celt. Frin.
            """)
    void longWordsAreAbbreviatedAndNumbersKept(int room, String expected) {
        assertThat(ShortLabels.fit("emigration, 1973, Celtic Fringe", text -> text.length() <= room))
                .isEqualTo(expected);
    }
}
