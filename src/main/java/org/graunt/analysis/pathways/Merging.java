package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.PathwayResult.MEASURE;
import static org.graunt.analysis.pathways.Sketch.Form.BARS;
import static org.graunt.analysis.pathways.Sketch.Form.STACKED;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.MergedStates;
import org.graunt.markov.paths.StateGroups;
import org.graunt.markov.paths.TimeInStates;
import org.graunt.numeric.Vectors;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;

/** Merges groups of states, tests whether they are lumpable, and measures what the merge does to expected times. */
final class Merging {
    private static final int MOST_PAIRS = 1_000_000;

    private final PathwayInputs inputs;
    private final CoefficientMatrix original;
    private final StateSpace states;
    private final MergedStates merged;
    private final StateSpace mergedStates;
    private String weighting = "count alike, since the study has no population or entrants";

    private Merging(PathwayInputs inputs) {
        this.inputs = inputs;
        original = inputs.coefficients();
        states = original.states();
        StateGroups groups = new StateGroups(
                states,
                inputs.namedLabels(PathwayOption.GROUP, inputs.resolver(states)),
                inputs.classifications(PathwayOption.MERGE_OVER, states.classifications()),
                state -> true);
        if (groups.count() == states.size()) {
            throw new NotApplicableException(
                    "Groups",
                    "no states are merged.",
                    "Add a group of two or more, or name a classification to merge over.");
        }
        merged = new MergedStates(original, groups, weights());
        mergedStates = merged.coefficients().states();
    }

    static PathwayResult of(PathwayInputs inputs) {
        return new Merging(inputs).finding();
    }

    private double[] weights() {
        if (original.opening().isPresent()) {
            weighting = "are weighted by their opening population less emigrants";
            return Vectors.of(states.size(), original.opening().get()::divisor);
        }
        if (inputs.has(Item.POPULATION) || inputs.has(Item.ENTRANTS)) {
            weighting = inputs.has(Item.POPULATION)
                    ? "are weighted by the latest population"
                    : "are weighted by the stationary population";
            return inputs.population(states)
                    .orElseGet(() -> inputs.standardMatrix().opening());
        }
        return new double[states.size()];
    }

    private PathwayResult finding() {
        StateGroups groups = new StateGroups(
                mergedStates,
                Map.of(),
                mergedStates.classifications().size() > 1 ? List.of(Columns.AGE) : List.of(),
                state -> !merged.coefficients().isEdge(state));
        if ((long) groups.count() * states.size() > MOST_PAIRS) {
            throw new NotApplicableException(
                    "Merged states", "too many are left to compare.", "Merge more, or analyse a part at a time.");
        }
        int[] origins = original.followed();
        TimeInStates before = new TimeInStates(original, 1, inputs.cancellation);
        TimeInStates after = new TimeInStates(merged.coefficients(), 1, inputs.cancellation);
        double[][] errors = new double[groups.count()][];
        for (int g = 0; g < errors.length; g++) {
            int group = g;
            TimeInStates.Stay exact = before.stay(Arrays.stream(origins)
                    .filter(state -> groups.of(merged.of(state)) == group)
                    .toArray());
            TimeInStates.Stay rough = after.stay(groups.members(group));
            errors[group] =
                    Vectors.of(states.size(), state -> difference(rough.mean(merged.of(state)), exact.mean(state)));
        }
        TimeInStates.Stay whole = before.stay(origins);
        IntToDoubleFunction error =
                state -> Stream.of(errors).mapToDouble(group -> group[state]).sum();
        double largest =
                Arrays.stream(origins).mapToDouble(error).map(Math::abs).max().orElseThrow();

        List<MergedStates.Disagreement> failures = merged.disagreements();
        PathwayResult result = new PathwayResult(inputs, states.classifications(), "to_", MEASURE, Columns.NOTE);
        result.statistic("lumpable", failures.isEmpty() ? 1 : 0);
        result.statistic("largest error in total time", largest);
        List<String> dead = Collections.nCopies(states.classifications().size(), Columns.DEAD);
        for (MergedStates.Disagreement failure : failures) {
            String note =
                    "lowest from " + states.name(failure.lowest()) + ", highest from " + states.name(failure.highest());
            result.add(Item.STATISTIC, widened(mergedStates.labels(failure.from())), failure.range())
                    .with(MEASURE, "range of chances")
                    .with(Columns.NOTE, note)
                    .and(failure.to() == MergedStates.LEAVING ? dead : widened(mergedStates.labels(failure.to())));
        }
        for (int origin : origins) {
            for (int group = 0; group < errors.length; group++) {
                if (errors[group][origin] != 0 && !groups.isWhole(group)) {
                    result.add(Item.MERGE_ERROR, states.labels(origin), errors[group][origin])
                            .and(widened(groups.labels(group)));
                }
            }
            result.add(Item.MERGE_ERROR, states.labels(origin), error.applyAsDouble(origin))
                    .and(Columns.TOTAL);
        }
        List<String> names = Arrays.stream(origins).mapToObj(states::name).toList();
        String unit = original.timeUnit() + ", by starting state";
        result.show(
                "Time before and after",
                new Sketch(BARS, "Time ahead, before and after merging", unit, "From", names)
                        .column("Before", row -> whole.mean(origins[row]))
                        .column("Merged", row -> whole.mean(origins[row]) + error.applyAsDouble(origins[row])));
        String errorUnit = original.timeUnit() + ", merged less original, by starting state";
        result.showLater(
                "Error in each group",
                () -> new Sketch(STACKED, "Error of merging", errorUnit, "Spent in", groups.names())
                        .columns(states, origins, (origin, group) -> errors[group][origin]));
        List<String> moves = failures.stream().map(this::move).toList();
        result.show(
                new Sketch(BARS, "Test of lumpability", "How far the members' chances of a move differ", "Move", moves)
                        .column("Range", row -> failures.get(row).range()));
        result.derive(merged.coefficients()::table);
        String verdict = failures.isEmpty()
                ? "The states are lumpable by Kemeny and Snell's test, so merging them causes no error."
                : "The states are not lumpable by Kemeny and Snell's test: the members' chances of "
                        + move(failures.get(0)) + " differ by "
                        + PathwayResult.words(failures.get(0).range()) + ". The time ahead is out by up to "
                        + PathwayInputs.timeWords(largest, original) + ".";
        return result.finish(states.size() + " states become " + mergedStates.size() + ". " + verdict + " Members "
                + weighting + ".");
    }

    /** A difference that is only rounding error is 0. */
    private static double difference(double rough, double exact) {
        return Math.abs(rough - exact) <= 1e-12 * exact ? 0 : rough - exact;
    }

    private String move(MergedStates.Disagreement failure) {
        return mergedStates.name(failure.from()) + " to "
                + (failure.to() == MergedStates.LEAVING ? Columns.DEAD : mergedStates.name(failure.to()));
    }

    /** The labels of a merged state, with Total in the classifications that were merged away. */
    private List<String> widened(List<String> labels) {
        return states.classifications().stream()
                .map(mergedStates.classifications()::indexOf)
                .map(position -> position < 0 ? Columns.TOTAL : labels.get(position))
                .toList();
    }
}
