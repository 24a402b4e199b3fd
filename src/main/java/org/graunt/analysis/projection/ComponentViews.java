package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Point;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.Eigenvalues.Root;
import org.graunt.projection.Grouping;
import org.graunt.projection.Projection;
import org.graunt.projection.longrun.AnalyticSolution;
import org.graunt.projection.longrun.AnalyticSolution.Component;
import org.graunt.projection.longrun.AnalyticSolution.Kind;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/** Liaw's analytic solution: his figure 1 and table 1, and his figures 2 and 3. */
final class ComponentViews {
    private static final String ALL_AGES = "all";

    private static final String TREND = "Dominant and major spatial";

    /** The lines of a panel, in order. */
    private static final List<String> SERIES = Stream.concat(
                    Stream.of("Projection", TREND), Stream.of(Kind.values()).map(Kind::title))
            .toList();

    private ComponentViews() {}

    /** The states of each group at the chosen age, followed by those of everyone. */
    private record Cells(String by, List<String> names, List<int[]> states, String words) {
        static Cells of(ProjectionQuestion question) {
            StateSpace space = question.projections.states();
            String by = question.regions();
            Grouping groups = new Grouping(space, by);
            String age = space.hasAges()
                    ? question.pick(
                            ProjectionOption.AGE,
                            Stream.concat(space.labelsOf(Columns.AGE).stream(), Stream.of(ALL_AGES))
                                    .toList())
                    : ALL_AGES;
            List<String> names = ProjectionQuestion.withEveryone(groups);
            List<int[]> states = Indexes.list(
                    names.size(),
                    group -> IntStream.range(0, space.size())
                            .filter(state -> group == groups.labels().size() || groups.of(state) == group)
                            .filter(state -> age.equals(ALL_AGES)
                                    || space.label(state, Columns.AGE).equals(age))
                            .toArray());
            return new Cells(by, names, states, age.equals(ALL_AGES) ? "" : " aged " + age);
        }
    }

    private static String verdict(AnalyticSolution solution) {
        return solution.warnings().isEmpty()
                ? "The components add up to the plain projection in every state at each of "
                        + solution.plain().steps() + " steps, to a relative "
                        + String.format(Locale.ROOT, "%.0e", Math.max(1e-16, solution.gap())) + "."
                : "The components do not add up to the plain projection.";
    }

    /** The solution for many regions is slow, so the user can cancel it. */
    private static AnalyticSolution solution(ProjectionQuestion question) {
        try {
            return question.projections.solution(question.ofEither());
        } catch (CancellationException stopped) {
            question.cancellation().check();
            throw (DataException)
                    new DataException("The components", "finding them was cancelled.", "").initCause(stopped);
        }
    }

    static Exhibit roots(ProjectionQuestion question) {
        AnalyticSolution solution = solution(question);
        Cells cells = Cells.of(question);
        Listing listing = new Listing(
                "Half-lives and periods are in years. Each group's column is the component's upper bound at the start, in "
                        + question.projections.unit() + cells.words() + ".",
                List.of("number", "component"),
                Stream.of(List.of("Half-life", "Period"), cells.names(), List.of("Real part", "Imaginary part"))
                        .flatMap(List::stream)
                        .toList());
        List<Point> points = new ArrayList<>();
        for (Component component : solution.components()) {
            Root root = component.term().root();
            String number = Integer.toString(points.size() + 1);
            double[] bounds =
                    cells.states().stream().mapToDouble(component.term()::bound).toArray();
            listing.add(
                    List.of(number, component.kind().title()),
                    Vectors.joined(
                            Vectors.joined(new double[] {component.halfLife(), component.period()}, bounds),
                            root.real(),
                            root.imaginary()));
            int most = Indexes.ofLargest(Math.max(1, bounds.length - 1), group -> bounds[group]);
            points.add(new Point(
                    component.kind().title(),
                    number,
                    root.real(),
                    root.imaginary(),
                    component.kind().title() + ", number " + number + ": modulus " + significant(root.modulus(), 5)
                            + (Double.isNaN(component.halfLife())
                                    ? ""
                                    : ", half-life " + significant(component.halfLife(), 4) + " years")
                            + (Double.isNaN(component.period())
                                    ? ""
                                    : ", period " + significant(component.period(), 4) + " years")
                            + (bounds[most] > 0
                                    ? ", strongest in " + cells.names().get(most)
                                    : "")));
        }
        if (Grouping.withoutAge(question.projections.states()).size() > 1) {
            question.projections.stable().consolidatedRoots().stream()
                    .filter(root -> root.imaginary() >= 0)
                    .forEach(root -> points.add(new Point(
                            Drawing.Roots.MERGED,
                            "",
                            root.real(),
                            root.imaginary(),
                            Drawing.Roots.MERGED + ": modulus " + significant(root.modulus(), 5))));
        }
        return new Exhibit(listing, verdict(solution), new Drawing.Roots(points, SERIES)).warning(solution.warnings());
    }

    static Exhibit components(ProjectionQuestion question) {
        AnalyticSolution solution = solution(question);
        Cells cells = Cells.of(question);
        Projection plain = solution.plain();
        Axis times = Axis.ofTimes(plain);
        List<Kind> kinds = List.of(Kind.values());
        List<String> headings =
                SERIES.stream().filter(name -> !name.equals(TREND)).toList();
        Listing listing = new Listing(
                "The projection and its components, in " + question.projections.unit() + cells.words() + ".",
                List.of(Listing.column(cells.by()), Columns.TIME),
                headings);
        double[][][] sums = new double[cells.names().size()][1 + kinds.size()][plain.steps() + 1];
        for (int step = 0; step <= plain.steps(); step++) {
            for (int c = 0; c <= kinds.size(); c++) {
                double[] byState = c == 0 ? plain.counts(step) : solution.part(kinds.get(c - 1), step);
                for (int group = 0; group < sums.length; group++) {
                    sums[group][c][step] =
                            Vectors.sum(Vectors.at(byState, cells.states().get(group)));
                }
            }
        }
        List<Panel> panels = new ArrayList<>();
        for (double[][] own : sums) {
            String name = cells.names().get(panels.size());
            List<Series> series = new ArrayList<>(List.of(new Series("Projection", own[0])));
            for (Kind kind : kinds) {
                boolean usual = kind == Kind.MAJOR_SPATIAL || kind == Kind.MAJOR_CYCLICAL;
                series.add(new Series(kind.title(), own[1 + kind.ordinal()])
                        .marked(usual ? Drawing.Mark.LINE : Drawing.Mark.SPARE));
            }
            listing.add(series, step -> List.of(name, times.names().get(step)));
            series.add(1, new Series(TREND, Vectors.of(own[0].length, step -> own[1][step] + own[2][step])));
            panels.add(new Panel(name, series));
        }
        String unit = question.projections.unit() + cells.words();
        Drawing drawing = new Drawing.Panels("The path and its components", unit, times, panels);
        return new Exhibit(listing, verdict(solution), drawing).warning(solution.warnings());
    }
}
