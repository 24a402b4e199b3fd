package org.graunt.analysis.pathways;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.StandardMatrix;
import org.graunt.markov.paths.StationaryFlows;
import org.graunt.table.Columns;
import org.graunt.table.FigureTable;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;

/** How far one interval is from a stationary population, and a stationary table to stand in for it. */
final class Stationarity {
    private Stationarity() {}

    static PathwayResult of(PathwayInputs inputs) {
        if (!inputs.usesAccount() && !inputs.has(Item.POPULATION)) {
            inputs.coefficients();
            throw new NotApplicableException(
                    "Population",
                    "coefficients alone do not show whether the stocks are changing.",
                    "Add a population row for each state, and entrants rows for those that people enter.");
        }
        StandardMatrix given = inputs.standardMatrix();
        StateSpace states = given.coefficients().states();
        boolean keep = inputs.options.is(PathwayOption.ADJUSTMENT, "stocks") || states.hasAges();
        StandardMatrix adjusted = keep
                ? StandardMatrix.stationary(given.coefficients(), given.entrants(), inputs.cancellation)
                : StationaryFlows.adjust(given, inputs.cancellation);
        double[] opening = given.opening();
        double[] closing = given.closing();
        double[] stationary = adjusted.opening();
        double[] gaps = IntStream.range(0, opening.length)
                .mapToDouble(state -> closing[state] - opening[state])
                .toArray();
        double[] percentages = IntStream.range(0, gaps.length)
                .mapToDouble(s -> opening[s] > 0 ? 100 * gaps[s] / opening[s] : Double.NaN)
                .toArray();
        double people = Arrays.stream(opening).sum();
        double entering = Arrays.stream(adjusted.entrants()).sum();
        if (people == 0 || entering == 0) {
            throw new NotApplicableException(
                    "Stationarity",
                    "there is no population, or nobody enters it.",
                    "Fill in the population and its new entrants.");
        }
        double distance = Arrays.stream(gaps).map(Math::abs).sum() / people;
        double stay =
                adjusted.coefficients().years() * Arrays.stream(stationary).sum() / entering;

        ResultTable rows = new ResultTable(states.classifications(), "to_", ResultTable.MEASURE);
        rows.statistic("gaps over the opening stock", distance)
                .statistic("growth", Arrays.stream(gaps).sum() / people);
        rows.statistic("years for each entrant", stay);
        for (int state = 0; state < gaps.length; state++) {
            rows.add(Item.STATIONARITY_GAP, states.labels(state), gaps[state])
                    .with(ResultTable.MEASURE, "closing less opening");
            rows.add(Item.STATIONARITY_GAP, states.labels(state), percentages[state] / 100)
                    .with(ResultTable.MEASURE, "share of opening");
        }
        for (int state = 0; state < gaps.length; state++) {
            rows.add(Item.STATIONARY_POPULATION, states.labels(state), stationary[state]);
        }
        List<String> names =
                IntStream.range(0, gaps.length).mapToObj(states::name).toList();
        List<PathwayResult.Table> views = List.of(
                new PathwayResult.Table(
                        "Gap from stationarity",
                        () -> new Sketch(
                                Sketch.Form.BARS,
                                "Gap from stationarity",
                                "Closing less opening stock, as a percentage of the opening",
                                "State",
                                names,
                                List.of(Sketch.Column.of("Change, %", percentages)))),
                new PathwayResult.Table(
                        "Stocks",
                        () -> new Sketch(
                                Sketch.Form.BARS,
                                "Actual and stationary stocks",
                                "In " + inputs.countedIn(),
                                "State",
                                names,
                                List.of(
                                        Sketch.Column.of("Opening", opening),
                                        Sketch.Column.of("Closing", closing),
                                        Sketch.Column.of("Stationary", stationary)))),
                new PathwayResult.Table(
                        "Share who stay",
                        () -> new Sketch(
                                Sketch.Form.BARS,
                                "Share who stay in their state",
                                "The diagonal of C",
                                "State",
                                names,
                                List.of(staying("As given", given), staying("Adjusted", adjusted)))));
        return inputs.finding(
                rows,
                "The states' gains and losses come to " + ResultTable.words(100 * distance) + "% of the opening stock. "
                        + (keep
                                ? "The stationary stocks are those that these coefficients and entrants would keep up."
                                : "The adjustment scales the flows as little as it can, in relative entropy, until each state's inflow equals its outflow; stayers are unchanged.")
                        + " The average entrant, born or immigrant, then stays for "
                        + PathwayInputs.timeWords(stay, given.coefficients()) + ".",
                views,
                Optional.of(() -> study(adjusted)));
    }

    private static Sketch.Column staying(String name, StandardMatrix matrix) {
        return new Sketch.Column(name, state -> matrix.coefficients().survival().get(state, state));
    }

    private static FigureTable study(StandardMatrix adjusted) {
        CoefficientMatrix coefficients = adjusted.coefficients();
        FigureTable.Builder table = coefficients.table().toBuilder();
        Map.of(Item.POPULATION, adjusted.opening(), Item.ENTRANTS, adjusted.entrants()).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(figures -> {
                    for (int state = 0; state < figures.getValue().length; state++) {
                        int row = coefficients.columns().add(table, figures.getKey(), state, figures.getValue()[state]);
                        coefficients.start().ifPresent(time -> table.set(row, Columns.TIME, time.toString()));
                    }
                });
        return table.build();
    }
}
