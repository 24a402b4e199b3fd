package org.graunt.io.report.sheets;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Trait;
import org.graunt.chart.SeriesColours;
import org.graunt.io.report.Look;
import org.graunt.io.report.NumberForm;
import org.graunt.io.report.sheets.ChartData.Trace;
import org.graunt.numeric.Cancellation;

/** Draws charts as Excel's own, one under another on one sheet, from numbers that it puts on a second. */
final class NativeCharts {
    private static final int COLUMNS = 12;
    private static final int ROWS = 22;
    private static final int CHARTS_ON_A_PAGE = 2;

    private final ComputedSheet charts;
    private final ComputedSheet numbers;

    NativeCharts(ComputedSheet charts, ComputedSheet numbers) {
        this.charts = charts;
        this.numbers = numbers;
    }

    void draw(List<ChartData> all, Cancellation cancellation) {
        XSSFDrawing drawing = charts.sheet()
                .getWorkbook()
                .getXSSFWorkbook()
                .getSheet(charts.name())
                .createDrawingPatriarch();
        numbers.width(0, 44);
        numbers.sheet().setDefaultColumnWidth(16);
        for (int index = 0; index < all.size(); index++) {
            cancellation.check("Drawing the charts", (double) index / all.size());
            int top = 2 + index * (ROWS + 1);
            XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, 0, top, COLUMNS, top + ROWS));
            draw(all.get(index), chart, writeNumbers(all.get(index)));
            if (index > 0 && index % CHARTS_ON_A_PAGE == 0) {
                charts.sheet().setRowBreak(top - 1);
            }
        }
    }

    /** Gives the row of their headings. */
    private int writeNumbers(ChartData data) {
        numbers.nextRow();
        numbers.heading(data.title(), 13);
        numbers.line(data.subtitle(), Look.MUTED);
        int top = numbers.nextRow();
        numbers.label(0, data.label(), Look.HEADING);
        DoubleSummaryStatistics extent = Drawing.range(data.series());
        String format = data.is(Trait.PERCENT)
                ? "0.00%"
                : NumberForm.significant(Math.max(-extent.getMin(), extent.getMax()), 5)
                        .excelFormat();
        for (int s = 0; s < data.traces().size(); s++) {
            numbers.label(1 + s, data.traces().get(s).series().name(), Look.HEADING);
        }
        for (int point = 0; point < data.points(); point++) {
            numbers.nextRow();
            if (data.hasBars()) {
                numbers.label(0, data.categories().get(point), Look.LABEL);
            } else {
                numbers.number(0, data.positions().get(point), CellStyles.GENERAL, Look.LABEL);
            }
            for (int s = 0; s < data.traces().size(); s++) {
                numbers.number(1 + s, data.traces().get(s).series().values()[point], format, Look.PLAIN);
            }
        }
        return top;
    }

    private void draw(ChartData data, XSSFChart chart, int top) {
        chart.setTitleText(data.title());
        chart.setTitleOverlay(false);
        chart.getTitle().getBody().getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(12.0));
        if (!data.subtitle().isEmpty()) {
            var subtitle = chart.getTitle().getBody().addNewParagraph().appendRegularRun(data.subtitle());
            subtitle.setFontSize(10.0);
            subtitle.setBold(false);
        }
        chart.displayBlanksAs(data.logarithmic() ? DisplayBlanks.GAP : DisplayBlanks.SPAN);
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        XDDFChartData plot = plot(data, chart);
        XDDFDataSource<?> points = data.hasBars()
                ? XDDFDataSourcesFactory.fromArray(data.categories().toArray(String[]::new), range(data, top, 0))
                : XDDFDataSourcesFactory.fromArray(data.positions().toArray(Double[]::new), range(data, top, 0));
        for (int s = 0; s < data.traces().size(); s++) {
            Trace trace = data.traces().get(s);
            Double[] values = Arrays.stream(trace.series().values())
                    .mapToObj(value -> Double.isFinite(value) ? value : null)
                    .toArray(Double[]::new);
            XDDFChartData.Series drawn =
                    plot.addSeries(points, XDDFDataSourcesFactory.fromArray(values, range(data, top, 1 + s)));
            drawn.setTitle(trace.series().name(), new CellReference(numbers.name(), top, 1 + s, true, true));
            style(drawn, trace, data.is(Trait.SIGNED));
            if (data.traces().size() > 1) {
                chart.getOrAddLegend().setPosition(data.hasBars() ? LegendPosition.BOTTOM : LegendPosition.RIGHT);
            }
            if (trace.dashed()) {
                var entry = chart.getOrAddLegend().addEntry();
                entry.setIndex(s);
                entry.setDelete(true);
            }
        }
        chart.plot(plot);
        chart.getCTChart().getPlotArea().getValAxList().stream()
                .filter(axis -> axis.isSetNumFmt())
                .forEach(axis -> axis.getNumFmt().setSourceLinked(false));
    }

    private String range(ChartData data, int top, int column) {
        return new CellRangeAddress(top + 1, top + data.points(), column, column).formatAsString(numbers.name(), true);
    }

    private static XDDFChartData plot(ChartData data, XSSFChart chart) {
        boolean lying = data.is(Trait.LYING);
        boolean stacked = data.is(Trait.STACKED);
        XDDFChartAxis domain = data.hasBars()
                ? chart.createCategoryAxis(lying ? AxisPosition.LEFT : AxisPosition.BOTTOM)
                : chart.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis range = chart.createValueAxis(lying ? AxisPosition.BOTTOM : AxisPosition.LEFT);
        domain.setTickLabelPosition(AxisTickLabelPosition.LOW);
        domain.setMajorTickMark(AxisTickMark.NONE);
        if (!data.label().isEmpty()) {
            domain.setTitle(data.label());
        }
        scale(range, data);
        if (data.hasBars()) {
            range.setCrossBetween(AxisCrossBetween.BETWEEN);
        } else {
            domain.setNumberFormat(CellStyles.GENERAL);
            domain.setMinimum(data.positions().get(0));
            domain.setMaximum(data.positions().get(data.points() - 1) + (data.points() == 1 ? 1 : 0));
            domain.setCrosses(AxisCrosses.MIN);
            range.setCrosses(AxisCrosses.MIN);
        }
        XDDFChartData plot = chart.createData(data.hasBars() ? ChartTypes.BAR : ChartTypes.SCATTER, domain, range);
        plot.setVaryColors(false);
        if (plot instanceof XDDFBarChartData bars) {
            bars.setBarDirection(lying ? BarDirection.BAR : BarDirection.COL);
            bars.setBarGrouping(stacked ? BarGrouping.STACKED : BarGrouping.CLUSTERED);
            bars.setOverlap((byte) (stacked ? 100 : 0));
            bars.setGapWidth(40);
        } else if (plot instanceof XDDFScatterChartData paths) {
            paths.setStyle(ScatterStyle.LINE_MARKER);
        }
        if (lying) {
            // The first bar is at the top, and the scale stays at the foot.
            domain.setOrientation(AxisOrientation.MAX_MIN);
            range.setCrosses(AxisCrosses.MAX);
        }
        return plot;
    }

    private static void scale(XDDFValueAxis range, ChartData data) {
        DoubleSummaryStatistics extent = Drawing.range(data.series());
        double span = extent.getMax() - extent.getMin();
        double least = Math.max(extent.getMin(), extent.getMax() / Drawing.Scale.DEEPEST_LOG);
        double finest = data.logarithmic() ? Math.pow(10, Math.floor(Math.log10(least))) : span / 10;
        int decimals = NumberForm.significant(data.is(Trait.PERCENT) ? 100 * finest : finest, 1)
                .decimals();
        range.setNumberFormat(NumberForm.of(decimals).excelFormat() + (data.is(Trait.PERCENT) ? "%" : ""));
        range.setMajorTickMark(AxisTickMark.NONE);
        range.getOrAddMajorGridProperties().setLineProperties(line(new Color(0xEAEAEA), 0.75));
        if (data.logarithmic()) {
            range.setLogBase(10);
            range.setMinimum(finest);
        }
    }

    private static void style(XDDFChartData.Series drawn, Trace trace, boolean signed) {
        double[] values = trace.series().values();
        if (drawn instanceof XDDFBarChartData.Series bars) {
            bars.setInvertIfNegative(false);
            bars.setFillProperties(solid(trace.colour()));
            for (int point = 0; signed && point < values.length; point++) {
                bars.getDataPoint(point).setInvertIfNegative(false);
                bars.getDataPoint(point).setFillProperties(solid(SeriesColours.ofSign(values[point])));
            }
        } else if (drawn instanceof XDDFScatterChartData.Series path) {
            boolean dots = trace.series().mark() == Drawing.Mark.DOTS;
            XDDFLineProperties line = line(trace.colour(), trace.dashed() ? 0.75 : 1.75);
            if (trace.dashed()) {
                line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
            }
            path.setLineProperties(dots ? new XDDFLineProperties(new XDDFNoFillProperties()) : line);
            path.setSmooth(false);
            path.setMarkerSize((short) 5);
            path.setMarkerStyle(dots || values.length == 1 ? MarkerStyle.CIRCLE : MarkerStyle.NONE);
        }
    }

    private static XDDFLineProperties line(Color colour, double points) {
        XDDFLineProperties line = new XDDFLineProperties(solid(colour));
        line.setWidth(points);
        return line;
    }

    private static XDDFSolidFillProperties solid(Color colour) {
        return new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) colour.getRed(), (byte) colour.getGreen(), (byte) colour.getBlue()}));
    }
}
