package org.graunt.analysis.projection;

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
        List<String> names = new ArrayList<>(ProjectionQuestion.withEveryone(groups));
        // The total comes first, where it is in sight.
        Collections.rotate(names, 1);
        Listing listing = new Listing("The population, in " + all.unit() + ".", List.of(Columns.TIME), by, names);

        for (int step = 0; step <= projection.steps(); step++) {
            double[] sums = Vectors.withSum(groups.sum(projection.counts(step)));

            listing.add(
                    List.of(projection.time(step).toString()),
                    Vectors.of(names.size(), c -> sums[c == 0 ? sums.length - 1 : c - 1]));
        }
        int last = projection.steps();
        Exhibit exhibit = new Exhibit(
                listing,
                "From " + Exhibit.number(all.start().total(), 4) + " " + all.unit() + " at " + projection.time(0)
                        + " to "
                        + Exhibit.number(Vectors.sum(projection.counts(last)), 4) + " at " + projection.time(last)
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
        Listing listing = new Listing(
                "The population at " + projection.time(step) + ", in " + all.unit() + ".",
                List.of(Columns.AGE),
                Listing.MEASURE,
                columns.stream().map(Series::name).toList());
        IntStream.range(0, ages.size())
                .forEach(x -> listing.add(
                        List.of(ages.get(x)),
                        Vectors.of(columns.size(), c -> columns.get(c).values()[x])));
        return new Exhibit(
                listing,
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
        List<String> names = projection
                .regime()
                .sexes()
                .map(sexes -> List.of(sexes.male(), sexes.female()))
                .orElse(List.of("Population"));
        int ages = states.labelsOf(Columns.AGE).size();
        List<Series> sides =
                names.stream().map(name -> new Series(name, new double[ages])).toList();
        int age = -1;
        for (int state = 0; state < counts.length; state++) {
            age += state == 0 || !states.age(state).equals(states.age(state - 1)) ? 1 : 0;
            int own = state;
            boolean female = projection
                    .regime()
                    .sexes()
                    .filter(sexes -> !sexes.isMale(states, own))
                    .isPresent();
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
                Listing.MEASURE,
                List.copyOf(columns.keySet()));
        for (int step = 0; step < flows.size(); step++) {
            Flows ofStep = flows.get(step);
            List<double[]> values = columns.values().stream()
                    .map(column -> column.apply(ofStep))
                    .toList();
            for (int group = 0; group < names.size(); group++) {
                int own = group;
                listing.add(
                        List.of(projection.time(step).toString(), names.get(group)),
                        Vectors.of(values.size(), c -> values.get(c)[own]));
            }
        }
        columns.keySet().removeAll(List.of("Opening", "Closing"));
        List<Panel> panels = IntStream.range(0, names.size())
                .mapToObj(group -> new Panel(
                        names.get(group),
                        columns.entrySet().stream()
                                .map(column -> new Series(
                                        column.getKey(),
                                        Vectors.of(
                                                flows.size(),
                                                step -> column.getValue().apply(flows.get(step))[group])))
                                .toList()))
                .toList();
        return new Exhibit(
                listing,
                projection.assumption(),
                new Drawing.Panels(
                        "Components of change",
                        all.unit() + " in the step from each date",
                        Axis.ofTimes(projection, flows.size() - 1),
                        panels));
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
                Exhibit.number(total, 4) + " " + all.unit() + " change " + by + " in " + span + ". "
                        + projection.assumption(),
                new Drawing.Exchanges("Flows by " + Columns.inWords(by) + ", " + span, all.unit(), names, people));
    }
}
