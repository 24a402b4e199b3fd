package org.graunt.analysis.pathways;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.analysis.view.ChartNumbers;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Bars;
import org.graunt.analysis.view.Drawing.Category;
import org.graunt.analysis.view.Drawing.Lines;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Scale;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Drawing.Trait;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.table.Time;

/** Draws the tables of the analyses of pathways. Where only part of a table fits, the chart says so. */
record SketchDrawings(Sketch sketch) {
    private static final int MOST_BARS = 40;
    private static final int MOST_LAYERS = 7;
    private static final int MOST_SIDE_BY_SIDE = 3;
    private static final int MOST_LINES = 40;

    Drawing drawing() {
        return switch (sketch.form()) {
            case STACKED -> stacked();
            case BARS -> bars();
            case ESTIMATES -> estimates();
            case LINES -> lines();
            case AGAINST -> against();
        };
    }

    private static <T> List<T> first(List<T> all, int most) {
        return all.subList(0, Math.min(most, all.size()));
    }

    private static String part(List<?> shown, List<?> all, String what) {
        return shown.size() < all.size()
                ? ". The first " + shown.size() + " of the table's " + all.size() + " " + what
                : "";
    }

    /** Some columns, cut to the rows that are drawn. */
    private static List<Series> series(List<Series> columns, List<String> rows) {
        return columns.stream()
                .map(column -> new Series(column.name(), Arrays.copyOf(column.values(), rows.size())))
                .toList();
    }

    private Drawing stacked() {
        List<Series> bars = first(sketch.columns(), MOST_BARS);
        List<Series> layers = IntStream.range(0, sketch.rows().size())
                .mapToObj(row -> new Series(sketch.rows().get(row), Series.at(bars, row)))
                .filter(layer -> layer.size() > 0)
                .toList();
        return new Bars(
                sketch.title(),
                sketch.unit() + part(bars, sketch.columns(), "columns"),
                "",
                Category.named(bars.stream().map(Series::name).toList()),
                Drawing.pooled(layers, MOST_LAYERS, MOST_LAYERS),
                Set.of(Trait.LYING, Trait.STACKED));
    }

    private Drawing bars() {
        List<String> rows = first(sketch.rows(), MOST_BARS);
        List<Series> columns = first(sketch.columns(), MOST_SIDE_BY_SIDE);
        return new Bars(
                sketch.title(),
                sketch.unit() + part(columns, sketch.columns(), "columns") + part(rows, sketch.rows(), "rows"),
                "",
                Category.named(rows),
                series(columns, rows),
                Set.of(Trait.LYING));
    }

    private Drawing estimates() {
        List<String> rows = first(sketch.rows(), MOST_BARS);
        List<Category> bars = Indexes.list(
                rows.size(),
                row -> new Category(rows.get(row), sketch.columns().get(1).values()[row], -1));
        return new Bars(
                sketch.title(),
                sketch.unit() + part(rows, sketch.rows(), "rows"),
                "",
                bars,
                series(first(sketch.columns(), 1), rows),
                Set.of(Trait.LYING, Trait.PLAIN));
    }

    private Drawing lines() {
        List<Series> all = sketch.columns();
        boolean observed = all.get(0).name().equals(Sketch.OBSERVED) && all.size() > 1;
        List<Series> series = new ArrayList<>(first(all, MOST_LINES));
        // A projection may run past the year 9999, which is then no longer a time.
        double[] years = Vectors.of(
                sketch.rows(), row -> Time.parse(row).map(Time::year).orElseGet(() -> Double.parseDouble(row)));
        Scale scale = Scale.needsLog(series) ? Scale.LOG : Scale.FROM_ZERO;
        if (observed) {
            series.set(0, series.get(0).marked(Mark.DOTS));
            scale = Scale.FITTED;
        }
        return new Lines(
                sketch.title(),
                sketch.unit()
                        + (observed ? ". Points are observed" : "")
                        + (scale.isLog() ? ", log scale" : "")
                        + part(series, all, "columns"),
                new Drawing.Axis(years[0] > 0 ? "" : "Years from the start", years, sketch.rows()),
                series,
                scale);
    }

    private Drawing against() {
        Series observed = sketch.columns().get(0);
        List<Drawing.Point> points = new ArrayList<>();
        for (Series fitted : sketch.columns().subList(1, sketch.columns().size())) {
            for (int row = 0; row < sketch.rows().size(); row++) {
                String words = sketch.rows().get(row) + ": observed " + ChartNumbers.number(observed.values()[row]);
                points.add(new Drawing.Point(fitted.name(), "", fitted.values()[row], observed.values()[row], words));
            }
        }
        return new Drawing.Scatter(sketch.title(), sketch.unit(), "Fitted", Sketch.OBSERVED, points);
    }
}
