package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.option.SavedOptions;
import org.graunt.analysis.option.StudyOption;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Pick;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Grouping;
import org.graunt.projection.GrowthMatrix;
import org.graunt.projection.Population;
import org.graunt.projection.Projection;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Time;

/** A projection from an earlier population, scored against the study's later ones. */
final class BackTest {
    /** In steps: how far a stock's date may be from the close of a step. */
    private static final double SLACK = 0.02;

    /** Balancing leaves fractions of a person where there was nobody, and an error in per cent of those means nothing. */
    private static final double HALF = 0.5;

    private BackTest() {}

    /** Unless an interval is chosen, the rates are those of the account's first, and the test starts at its end. */
    private static Projections earlier(Projections all) {

        SavedOptions options = all.options();
        List<Time> stocks = all.stockTimes();
        if (stocks.size() < 2) {
            throw missing();
        }
        Time start = stocks.get(0);
        if (all.growth().source() == GrowthMatrix.Source.ACCOUNT) {
            Time opens = Time.parse(options.text(StudyOption.INTERVAL))
                    .orElse(all.results().inputs().account().intervalStarts().get(0));
            options = options.with(StudyOption.INTERVAL, opens.toString());
            start = all.results().balanced().interval(opens).end();
        }
        return Projections.of(all.results()
                .with(
                        options.isGiven(ProjectionOption.START)
                                ? options
                                : options.with(ProjectionOption.START, start.toString())));
    }

    private static DataException missing() {
        return new NotApplicableException(
                "The back-test",
                "the study has no population a whole number of steps after the start.",
                "Add a later population, or choose an earlier interval or start.");
    }

    static Exhibit of(ProjectionQuestion question) {
        String scenario = question.scenario();
        Projections past = earlier(question.projections);
        Time start = past.start().time().orElseThrow(BackTest::missing);
        NavigableMap<Integer, double[]> observed = new TreeMap<>();
        for (Time time : past.stockTimes()) {
            double steps = start.yearsUntil(time) / past.growth().years();
            if (steps > 0.5 && Math.abs(steps - Math.rint(steps)) < SLACK) {
                Population.latest(past.stocksAt(time), past.growth())
                        .ifPresent(own -> observed.put((int) Math.rint(steps), own.counts()));
            }
        }
        if (observed.isEmpty()) {
            throw missing();
        }
        int last = observed.lastKey();
        Projection projection = past.projection(scenario, last);
        String by = question.pick(
                Pick.BY,
                Stream.concat(projection.groupings().stream(), Stream.of(Columns.TOTAL))
                        .toList());
        Grouping groups = projection.grouping(by);
        List<String> names = ProjectionQuestion.withEveryone(groups);
        Listing listing = new Listing(
                "The error is the projected less the observed population, in " + past.unit() + ".",
                List.of(Columns.TIME, Listing.column(by)),
                "Observed",
                "Projected",
                "Error",
                "Error, %");
        double least = HALF * past.results().person();
        double[][] seen = new double[names.size()][last + 1];
        double[][] made = new double[names.size()][last + 1];
        for (int step = 0; step <= last; step++) {
            double[] counts = step == 0 ? projection.counts(0) : observed.get(step);
            double[] projected = Vectors.withSum(groups.sum(projection.counts(step)));
            double[] actual =
                    counts == null ? Vectors.scaled(projected, Double.NaN) : Vectors.withSum(groups.sum(counts));
            for (int group = 0; group < names.size(); group++) {
                seen[group][step] = actual[group];
                made[group][step] = projected[group];
                double error = projected[group] - actual[group];
                if (step > 0 && counts != null) {
                    listing.add(
                            List.of(projection.time(step).toString(), names.get(group)),
                            actual[group],
                            projected[group],
                            error,
                            actual[group] < least ? Double.NaN : 100 * error / actual[group]);
                }
            }
        }
        List<Panel> panels = new ArrayList<>();
        for (int group = 0; group < names.size(); group++) {
            Series dots = new Series("Observed", seen[group]).marked(Drawing.Mark.DOTS);
            panels.add(new Panel(names.get(group), List.of(new Series("Projected", made[group]), dots)));
        }
        double[] actual = observed.lastEntry().getValue();
        double[] projected = projection.counts(last);
        double total = 100 * (Vectors.sum(projected) / Vectors.sum(actual) - 1);
        return new Exhibit(
                listing,
                "From " + start + " to " + projection.time(last) + " the total is " + significant(Math.abs(total), 3)
                        + "% too "
                        + (total < 0 ? "low" : "high") + ". The mean absolute error is "
                        + significant(meanError(groups.sum(projected), groups.sum(actual), least), 3) + "% by " + by
                        + " and "
                        + significant(meanError(projected, actual, least), 3)
                        + "% by state; assuming no change would give "
                        + significant(meanError(groups.sum(projection.counts(0)), groups.sum(actual), least), 3)
                        + "% and "
                        + significant(meanError(projection.counts(0), actual, least), 3) + "%. "
                        + projection.assumption(),
                new Drawing.Panels(
                        "Projected from " + start + ", and observed", past.unit(), Axis.ofTimes(projection), panels));
    }

    /** In per cent, over the groups in which anyone is observed. */
    private static double meanError(double[] projected, double[] observed, double least) {
        return IntStream.range(0, observed.length)
                .filter(group -> observed[group] >= least)
                .mapToDouble(group -> 100 * Math.abs(projected[group] / observed[group] - 1))
                .average()
                .orElse(Double.NaN);
    }
}
