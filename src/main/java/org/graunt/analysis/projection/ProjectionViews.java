package org.graunt.analysis.projection;

import static org.graunt.analysis.view.ChartNumbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.analysis.view.Crossing;
import org.graunt.analysis.view.Drawing;
import org.graunt.analysis.view.Drawing.Axis;
import org.graunt.analysis.view.Drawing.Panel;
import org.graunt.analysis.view.Drawing.Series;
import org.graunt.analysis.view.Exhibit;
import org.graunt.analysis.view.Listing;
import org.graunt.analysis.view.Pick;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.projection.Flows;
import org.graunt.projection.Grouping;
import org.graunt.projection.Projection;
import org.graunt.projection.Regime;
import org.graunt.projection.Sexes;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;

/** The views of one scenario's people and flows. */
final class ProjectionViews {
    private static final String NOTHING = "nothing";

    private ProjectionViews() {}

    static Exhibit population(ProjectionQuestion question) {
        Projections all = question.projections;
        Projection projection = all.projection(question.scenario());
        String by = question.pick(Pick.BY, projection.groupings());
        Grouping groups = projection.grouping(by);
        List<double[]> sums =
                projection.sums(groups).stream().map(Vectors::withSum).toList();
        List<Series> columns = new ArrayList<>(Drawing.series(ProjectionQuestion.withEveryone(groups), sums));
        // The total comes first, where it is in sight.
        Collections.rotate(columns, 1);
        List<String> times = Axis.ofTimes(projection).names();
        Listing listing = Listing.of("The population, in " + all.unit() + ".", Columns.TIME, times, by, columns);
        int last = projection.steps();
        Exhibit exhibit = new Exhibit(
                listing,
                "From " + significant(all.start().total(), 4) + " " + all.unit() + " at " + projection.time(0)
                        + " to "
                        + significant(Vectors.sum(projection.counts(last)), 4) + " at " + projection.time(last)
                        + ". "
                        + projection.assumption(),
                ProjectionDrawings.totals(projection, by, all.unit()));
        return question.wantsEveryState()
                ? exhibit.withTables(Crossing.of(
                        "In " + all.unit() + ".", projection.table(), List.of(Item.POPULATION), List.of(Columns.TIME)))
                : exhibit;
    }

    static Exhibit pyramid(ProjectionQuestion question) {
        Projections all = question.projections;
        question.requireAges("The pyramid");
        String scenario = question.scenario();
        String against = question.pick(
                ProjectionOption.AGAINST,
                Stream.concat(all.scenarioNames().stream().filter(name -> !name.equals(scenario)), Stream.of(NOTHING))
                        .toList());
        Projection projection = all.projection(scenario);
        Optional<Sexes.Pair> sexes = projection.regime().sexes();
        ProjectionQuestion.Chosen people =
                question.people(all.states(), sexes.map(Sexes.Pair::position).orElse(-1));
        int step = question.step(projection, projection.steps(), 0);
        List<Projection> both =
                against.equals(NOTHING) ? List.of(projection) : List.of(projection, all.projection(against));
        double reach = both.stream()
                .flatMap(own ->
                        IntStream.rangeClosed(0, own.steps()).boxed().flatMap(at -> sides(own, people, at).stream()))
                .flatMapToDouble(side -> Arrays.stream(side.values()))
                .max()
                .orElse(1);
        List<Series> sides = sides(projection, people, step);
        List<Series> overlay = both.size() == 1 ? List.of() : sides(both.get(1), people, step);
        List<Series> columns = Stream.concat(
                        sides.stream(),
                        overlay.stream().map(side -> new Series(side.name() + ", " + against, side.values())))
                .toList();
        List<String> ages = all.states().labelsOf(Columns.AGE);
        String caption = "The population at " + projection.time(step) + ", in " + all.unit() + ".";
        return new Exhibit(
                Listing.of(caption, Columns.AGE, ages, Listing.MEASURE, columns),
                projection.assumption(),
                new Drawing.Pyramid(
                        scenario + ", " + projection.time(step) + people.suffix(),
                        all.unit(),
                        ages,
                        sides,
                        against,
                        overlay,
                        reach));
    }

    private static List<Series> sides(Projection projection, ProjectionQuestion.Chosen people, int step) {
        StateSpace states = projection.regime().states();
        double[] counts = people.of(projection.counts(step));
        Optional<Sexes.Pair> sexes = projection.regime().sexes();
        List<String> names =
                sexes.map(pair -> List.of(pair.male(), pair.female())).orElse(List.of("Population"));
        int ages = states.labelsOf(Columns.AGE).size();
        List<Series> sides =
                names.stream().map(name -> new Series(name, new double[ages])).toList();
        int age = -1;
        for (int state = 0; state < counts.length; state++) {
            age += state == 0 || !states.age(state).equals(states.age(state - 1)) ? 1 : 0;
            boolean female = sexes.isPresent() && !sexes.get().isMale(states, state);
            sides.get(female ? 1 : 0).values()[age] += counts[state];
        }
        return sides;
    }

    static Exhibit change(ProjectionQuestion question) {
        Projections all = question.projections;
        Projection projection = all.projection(question.scenario());
        String by = question.regions();
        List<String> names = ProjectionQuestion.withEveryone(projection.grouping(by));
        List<Flows> flows = projection.flows(by).stream().map(Flows::withTotal).toList();
        Map<String, Function<Flows, double[]>> columns = new LinkedHashMap<>();
        columns.put("Opening", Flows::opening);
        if (projection.regime().form() == Regime.Form.NET) {
            columns.put("Natural increase", own -> Vectors.scaled(own.deaths(), -1));
        } else {
            columns.put("Births", Flows::births);
            columns.put("Deaths", Flows::deaths);
        }
        columns.put("Moves in", Flows::movesIn);
        columns.put("Moves out", Flows::movesOut);
        columns.put("Immigration", Flows::immigration);
        columns.put("Emigration", Flows::emigration);
        columns.put("Closing", Flows::closing);
        columns.values()
                .removeIf(column -> flows.stream()
                        .allMatch(own -> Arrays.stream(column.apply(own)).allMatch(n -> n == 0)));
        Listing listing = new Listing(
                "Each step's components of change, in " + all.unit() + "."
                        + (projection.regime().childbearing().newborn().isPresent()
                                ? " Births, deaths and moves include those of children born within the step."
                                : ""),
                List.of(Columns.TIME, Listing.column(by)),
                List.copyOf(columns.keySet()));
        for (int step = 0; step < flows.size(); step++) {
            Flows ofStep = flows.get(step);
            String time = projection.time(step).toString();
            List<Series> values = series(columns, column -> column.apply(ofStep));
            for (int group = 0; group < names.size(); group++) {
                listing.add(List.of(time, names.get(group)), Series.at(values, group));
            }
        }
        columns.keySet().removeAll(List.of("Opening", "Closing"));
        List<Panel> panels = Indexes.list(
                names.size(),
                group -> new Panel(
                        names.get(group),
                        series(columns, column -> Vectors.of(flows, step -> column.apply(step)[group]))));
        return new Exhibit(
                listing,
                projection.assumption(),
                new Drawing.Panels(
                        "Components of change",
                        all.unit() + " in the step from each date",
                        Axis.ofTimes(projection, flows.size() - 1),
                        panels));
    }

    /** A series for each component of change. */
    private static List<Series> series(
            Map<String, Function<Flows, double[]>> columns, Function<Function<Flows, double[]>, double[]> values) {
        return columns.entrySet().stream()
                .map(column -> new Series(column.getKey(), values.apply(column.getValue())))
                .toList();
    }

    static Exhibit flows(ProjectionQuestion question) {
        Projections all = question.projections;
        Projection projection = all.projection(question.scenario());
        String by = question.regions();
        int step = question.step(projection, projection.steps() - 1, 0);
        Grouping groups = projection.grouping(by);
        List<String> names = groups.labels();
        double[][] people = new double[names.size()][names.size()];
        projection.step(step).eachMove(groups, (from, to, count) -> people[from][to] += count);
        double total = Arrays.stream(people).mapToDouble(Vectors::sum).sum();
        if (total == 0) {
            throw new NotApplicableException(
                    "The flows",
                    "nobody moves between " + (names.size() > 1 ? "the labels of " + by + "." : "states."),
                    "They are drawn for a classification such as region.");
        }
        String span = projection.time(step).span(projection.time(step + 1));
        Listing listing = new Listing(
                "Those who go from the " + by + " in the row to that in the column in " + span + ", in " + all.unit()
                        + ".",
                List.of(by),
                Columns.to(by),
                names);
        IntStream.range(0, names.size())
                .forEach(from -> listing.add(
                        List.of(names.get(from)),
                        Vectors.of(names.size(), to -> to == from ? Double.NaN : people[from][to])));
        return new Exhibit(
                listing,
                significant(total, 4) + " " + all.unit() + " change " + by + " in " + span + ". "
                        + projection.assumption(),
                new Drawing.Exchanges("Flows by " + Columns.inWords(by) + ", " + span, all.unit(), names, people));
    }
}
