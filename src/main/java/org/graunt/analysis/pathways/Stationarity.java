package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.PathwayResult.MEASURE;
import static org.graunt.analysis.pathways.Sketch.Form.BARS;

import java.util.Arrays;
import java.util.List;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.StandardMatrix;
import org.graunt.markov.paths.StationaryFlows;
import org.graunt.numeric.Vectors;
import org.graunt.table.FigureTable;
import org.graunt.table.FigureWriter;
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
        double[] gaps = Vectors.of(opening.length, state -> closing[state] - opening[state]);
        double[] percentages = Vectors.of(gaps.length, s -> opening[s] > 0 ? 100 * gaps[s] / opening[s] : Double.NaN);
        double people = Vectors.sum(opening);
        double entering = Vectors.sum(adjusted.entrants());
        if (people == 0 || entering == 0) {
            throw new NotApplicableException(
                    "Stationarity",
                    "there is no population, or nobody enters it.",
                    "Fill in the population and its new entrants.");
        }
        double distance = Arrays.stream(gaps).map(Math::abs).sum() / people;
        double stay = adjusted.coefficients().years() * Vectors.sum(stationary) / entering;

        PathwayResult result = new PathwayResult(inputs, states.classifications(), "to_", MEASURE);
        result.statistic("gaps over the opening stock", distance);
        result.statistic("growth", Vectors.sum(gaps) / people);
        result.statistic("years for each entrant", stay);
        for (int state = 0; state < gaps.length; state++) {
            result.add(Item.STATIONARITY_GAP, states.labels(state), gaps[state]).with(MEASURE, "closing less opening");
            result.add(Item.STATIONARITY_GAP, states.labels(state), percentages[state] / 100)
                    .with(MEASURE, "share of opening");
        }
        for (int state = 0; state < gaps.length; state++) {
            result.add(Item.STATIONARY_POPULATION, states.labels(state), stationary[state]);
        }
        List<String> names = states.names();
        String gapUnit = "Closing less opening stock, as a percentage of the opening";
        result.show(new Sketch(BARS, "Gap from stationarity", gapUnit, "State", names)
                .column("Change, %", state -> percentages[state]));
        result.show(
                "Stocks",
                new Sketch(BARS, "Actual and stationary stocks", "In " + inputs.countedIn(), "State", names)
                        .column("Opening", state -> opening[state])
                        .column("Closing", state -> closing[state])
                        .column("Stationary", state -> stationary[state]));
        result.show(
                "Share who stay",
                new Sketch(BARS, "Share who stay in their state", "The diagonal of C", "State", names)
                        .column("As given", state -> staying(given, state))
                        .column("Adjusted", state -> staying(adjusted, state)));
        result.derive(() -> study(adjusted));
        return result.finish("The states' gains and losses come to " + PathwayResult.words(100 * distance)
                + "% of the opening stock. "
                + (keep
                        ? "The stationary stocks are those that these coefficients and entrants would keep up."
                        : "The adjustment scales the flows as little as it can, in relative entropy, until each state's inflow equals its outflow; stayers are unchanged.")
                + " The average entrant, born or immigrant, then stays for "
                + PathwayInputs.timeWords(stay, given.coefficients()) + ".");
    }

    private static double staying(StandardMatrix matrix, int state) {
        return matrix.coefficients().survival().get(state, state);
    }

    private static FigureTable study(StandardMatrix adjusted) {
        CoefficientMatrix coefficients = adjusted.coefficients();
        FigureWriter table = coefficients.rows();
        for (Item item : List.of(Item.POPULATION, Item.ENTRANTS)) {
            double[] counts = item == Item.POPULATION ? adjusted.opening() : adjusted.entrants();
            for (int state = 0; state < counts.length; state++) {
                coefficients.columns().add(table, item, state, counts[state]);
            }
        }
        return table.build();
    }
}
