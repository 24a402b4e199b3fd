package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.Sketch.Form.LINES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.graunt.analysis.view.Drawing;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.CoefficientPath;
import org.graunt.markov.paths.EntrantProjection;
import org.graunt.markov.paths.GrowingPath;
import org.graunt.markov.paths.StateGroups;
import org.graunt.numeric.Indexes;
import org.graunt.table.Columns;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** The population that follows from a path of entrants, with the entrants and leavers of each interval. */
final class ProjectedStocks {
    private static final int MOST_STOCKS = 2_000_000;

    private ProjectedStocks() {}

    static PathwayResult of(PathwayInputs inputs) {
        int steps = (int) inputs.options.value(PathwayOption.STEPS);
        CoefficientPath path = inputs.path(steps - 1);
        Time start = inputs.start();
        CoefficientMatrix first = path.at(start.year());
        StateSpace states = first.states();
        if ((long) steps * states.size() > MOST_STOCKS) {
            throw new DataException(
                    "Intervals ahead",
                    steps + " intervals of " + states.size() + " states are too many to write.",
                    "Use fewer.");
        }
        Optional<double[]> population = inputs.population(states);
        Optional<GrowingPath> entrants = inputs.entrants(states);
        if (population.isEmpty() && entrants.isEmpty()) {
            throw new NotApplicableException(
                    "Entrants",
                    "the study has neither a population nor new entrants.",
                    "Add entrants rows, population rows or both.");
        } else if (population.isEmpty()) {
            inputs.warn("Population", "there is none, so every state starts empty.", "Add population rows.");
        } else if (entrants.isEmpty()) {
            inputs.warn("Entrants", "there are none, so the population only runs down.", "Add entrants rows.");
        }
        inputs.warnOfEdges(first);
        double[] nobody = new double[states.size()];
        List<Time> times = PathwayInputs.times(start, first.years(), steps);
        EntrantProjection projection = new EntrantProjection(
                path,
                population.orElse(nobody),
                entrants.orElseGet(() -> new GrowingPath(year -> nobody, 0, 0)),
                times.stream().limit(steps).mapToDouble(Time::year).toArray(),
                inputs.cancellation);

        PathwayResult result =
                new PathwayResult(inputs, states.classifications(), "", Columns.TIME, PathwayResult.MEASURE);
        for (int step = 0; step <= steps; step++) {
            add(result, Item.POPULATION, states, times.get(step), projection.stock(step));
            if (step < steps) {
                add(result, Item.ENTRANTS, states, times.get(step), projection.entrants(step));
                add(result, Item.STATISTIC, states, times.get(step), projection.leavers(step));
            }
        }
        StateGroups groups = inputs.groups(states, state -> true);
        String in = start.year() == 0 ? " in year " : " in ";
        String unit = "In " + inputs.countedIn();
        String flowUnit = unit + ", by the start of the interval";
        List<Time> starts = times.subList(0, steps);
        result.showLater("Population", () -> sketch("population", unit, groups, times, projection::stock));
        result.showLater("Entrants", () -> sketch("entrants", flowUnit, groups, starts, projection::entrants));
        result.showLater("Leavers", () -> sketch("leavers", flowUnit, groups, starts, projection::leavers));
        return result.finish("The population goes from "
                + PathwayResult.words(Arrays.stream(projection.stock(0)).sum()) + in + start + " to "
                + PathwayResult.words(Arrays.stream(projection.stock(steps)).sum()) + in + times.get(steps) + ". "
                + inputs.pathWords(path)
                + (entrants.isPresent() && !inputs.has(Item.ENTRANTS)
                        ? " The entrants are the account's births and immigrants."
                        : ""));
    }

    private static void add(PathwayResult result, Item item, StateSpace states, Time time, double[] counts) {
        for (int state = 0; state < counts.length; state++) {
            if (counts[state] > 0 || item == Item.POPULATION) {
                result.add(item, states.labels(state), counts[state])
                        .with(Columns.TIME, time.toString())
                        .with(PathwayResult.MEASURE, item == Item.STATISTIC ? "leavers" : "");
            }
        }
    }

    private static Sketch sketch(
            String what, String unit, StateGroups groups, List<Time> times, IntFunction<double[]> counts) {
        List<double[]> sums = Indexes.list(times.size(), step -> groups.sum(counts.apply(step)));
        List<String> dates = times.stream().map(Time::toString).toList();
        return new Sketch(LINES, "Projected " + what, unit, "Time", dates, Drawing.series(groups.names(), sums));
    }
}
