package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.Sketch.Form.STACKED;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.FundamentalMatrix;
import org.graunt.markov.paths.CoefficientPath;
import org.graunt.markov.paths.DatedCoefficients;
import org.graunt.markov.paths.GrowingPath;
import org.graunt.markov.paths.PriceEquation;
import org.graunt.markov.paths.StateFigures;
import org.graunt.markov.paths.StateGroups;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;
import org.graunt.table.Time;

/** The price equation: what a person in each state will cost or earn from now on, and where. */
final class FutureCosts {
    /** The intervals for which trends are checked against their residuals. */
    private static final int CHECKED_STEPS = 100;

    private FutureCosts() {}

    static PathwayResult of(PathwayInputs inputs) {
        Time start = inputs.start();
        double interest = inputs.options.value(PathwayOption.DISCOUNT);
        double growth = inputs.options.value(PathwayOption.COST_GROWTH);
        CoefficientPath path = inputs.path(CHECKED_STEPS);
        String pathWords = inputs.pathWords(path);
        // Discounting gives even an endless stay a finite cost.
        if (growth >= interest && path.settled() <= start.year()) {
            CoefficientMatrix finite = FundamentalMatrix.withoutEndlessStates(path.at(start.year()));
            inputs.warn(finite.warnings());
            path = new DatedCoefficients(List.of(finite));
        }
        CoefficientMatrix first = path.at(start.year());
        StateSpace states = first.states();
        if (!inputs.has(Item.UNIT_COST)) {
            throw new NotApplicableException(
                    "Unit costs",
                    "the study has none.",
                    "Add unit_cost rows, with what a person costs or earns in a year in each state.");
        }
        GrowingPath costs = StateFigures.amounts(
                        inputs.figures(), Arrays.stream(inputs.figures().rowsOf(Item.UNIT_COST)), states)
                .growing(growth, start.year());
        IntPredicate followed = state -> !first.isEdge(state);
        StateGroups groups = inputs.groups(states, followed);
        int[] origins = inputs.chosen(PathwayOption.FROM, states, followed, groups);
        double lastShare = inputs.lastShare(states);
        double[][] future =
                new PriceEquation(path, costs, start.year(), interest, lastShare, inputs.cancellation).solve(groups);
        inputs.warnOfEdges(first);

        PathwayResult result = new PathwayResult(inputs, states.classifications(), "to_");
        for (int origin : origins) {
            result.addByGroup(Item.FUTURE_COST, states.labels(origin), groups, group -> future[group][origin]);
        }
        String discounted = interest == 0
                ? "not discounted"
                : "discounted at " + inputs.options.text(PathwayOption.DISCOUNT) + " a year";
        String unit = "For one person, " + discounted + ", by starting state";
        result.show(
                "Future costs",
                new Sketch(STACKED, "Future costs or earnings", unit, "Arising in", groups.names())
                        .columns(states, origins, (origin, group) -> future[group][origin]));
        return result.finish(
                "The future costs or earnings of one person" + (start.year() == 0 ? "" : " in " + start) + ", "
                        + discounted
                        + ". Unit costs are for a year, and fall due at the start of each interval"
                        + (growth == 0
                                ? ". "
                                : "; they grow by " + inputs.options.text(PathwayOption.COST_GROWTH) + " a year. ")
                        + PathwayInputs.lastShareWords(lastShare) + " " + pathWords);
    }
}
