package org.graunt.chart;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.graunt.analysis.view.Drawing.Lines;
import org.graunt.analysis.view.Drawing.Mark;
import org.graunt.analysis.view.Drawing.Series;

/** The colours of a drawing's series, which are the same wherever it is drawn. */
public final class SeriesColours {
    /** Up to so many lines are coloured in their order, and so alike in every chart. */
    static final int MOST_IN_ORDER = 8;

    private SeriesColours() {}

    /** Those of bars or of groups of points. */
    public static List<Color> inOrder(List<Series> series) {
        List<Series> coloured =
                series.stream().filter(own -> own.mark() != Mark.GREY).toList();
        return series.stream()
                .map(own -> own.mark() == Mark.GREY ? ChartTheme.REST : ChartTheme.colour(coloured.indexOf(own)))
                .toList();
    }

    /** Many lines are coloured by their final height, so that lines that end side by side differ although colours repeat. */
    public static List<Color> of(Lines lines) {
        List<Series> ranked = new ArrayList<>(lines.series());
        ranked.removeIf(line -> line.mark() == Mark.GREY || line.mark() == Mark.DOTS);
        if (ranked.size() > MOST_IN_ORDER) {
            ranked.sort(Comparator.comparingDouble(line -> -line.values()[line.values().length - 1]));
        }
        List<String> among = lines.among().size() <= MOST_IN_ORDER ? lines.among() : List.of();
        return lines.series().stream()
                .map(line -> switch (line.mark()) {
                    case GREY -> ChartTheme.REST;
                    case DOTS -> ChartTheme.INK;
                    case LINE, SPARE ->
                        ChartTheme.oneOfEight(
                                among.contains(line.name()) ? among.indexOf(line.name()) : ranked.indexOf(line));
                })
                .toList();
    }

    public static Color ofSign(double value) {
        return ChartTheme.colour(value > 0 ? 0 : 1);
    }
}
