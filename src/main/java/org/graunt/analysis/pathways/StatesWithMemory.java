package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.Sketch.Form.STACKED;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.BlockInverse;
import org.graunt.markov.paths.Histories;
import org.graunt.markov.paths.StateGroups;
import org.graunt.numeric.Indexes;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Item;
import org.graunt.table.NotApplicableException;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.LabelList;

/** States that remember the past, with their block inverse. A study that already has such states is used as it is. */
final class StatesWithMemory {
    private static final int MOST_ENTRIES = 2_000_000;
    private static final int DEFAULT_STAGES = 3;
    private static final String BY_STAGE = "Time in each stage";
    private static final String BY_HISTORY = "Time in each history";

    private StatesWithMemory() {}

    static PathwayResult of(PathwayInputs inputs) {
        CoefficientMatrix given = inputs.coefficients();
        boolean typed = Histories.areIn(given);
        CoefficientMatrix staged = typed ? given : Histories.build(given, stages(inputs, given), inputs.cancellation);
        StateSpace states = staged.states();
        BlockInverse inverse = new BlockInverse(staged, inputs.cancellation);
        PathwayResult result = new PathwayResult(inputs, states.classifications(), "to_");
        int entries = 0;
        for (int origin = 0; origin < states.size(); origin++) {
            inputs.cancellation.check();
            List<String> labels = states.labels(origin);
            Map<Integer, Double> column = inverse.column(origin);
            entries += column.size();
            if (entries > MOST_ENTRIES) {
                throw new NotApplicableException(
                        "Stages", "the inverse has too many entries to write.", "Use fewer stages or categories.");
            }
            column.forEach((to, intervals) ->
                    result.add(Item.FUNDAMENTAL, labels, intervals).and(states.labels(to)));
            result.add(
                            Item.TIME_IN_STATE,
                            labels,
                            staged.years()
                                    * column.values().stream()
                                            .mapToDouble(Double::doubleValue)
                                            .sum())
                    .and(Columns.TOTAL);
        }
        List<String> stages = states.labelsOf(Histories.STAGE);
        Set<String> later = new HashSet<>();
        for (int from = 0; from < states.size(); from++) {
            for (int entry = staged.survival().start(from);
                    entry < staged.survival().end(from);
                    entry++) {
                if (staged.survival().row(entry) != from) {
                    later.add(states.label(staged.survival().row(entry), Histories.STAGE));
                }
            }
        }
        int[] first = Indexes.where(states.size(), state -> !later.contains(states.label(state, Histories.STAGE)));
        result.showLater(BY_STAGE, () -> sketch(BY_STAGE, staged, inverse, first, Histories.HISTORY));
        result.showLater(BY_HISTORY, () -> sketch(BY_HISTORY, staged, inverse, first, Histories.STAGE));
        result.derive(staged::table);
        return result.finish(stages.size() + " stages (" + String.join("; ", stages) + ") give " + states.size()
                + " histories that can happen. "
                + (typed
                        ? "Their coefficients are used as typed."
                        : "A history lists the category held on entering each stage. As built, the chances depend only on"
                                + " the latest: export the matrix and edit it to let the past matter.")
                + " Each interval begun counts in full.");
    }

    private static Sketch sketch(
            String title, CoefficientMatrix staged, BlockInverse inverse, int[] first, String summed) {
        StateSpace states = staged.states();
        StateGroups groups = new StateGroups(states, Map.of(), List.of(summed), state -> true);
        Sketch sketch =
                new Sketch(STACKED, title, staged.timeUnit() + ", by first category", "Spent in", groups.names());
        for (int origin : first) {
            double[] years = new double[groups.count()];
            inverse.column(origin).forEach((to, intervals) -> years[groups.of(to)] += staged.years() * intervals);
            sketch.column(states.label(origin, Histories.HISTORY), group -> years[group]);
        }
        return sketch;
    }

    /** The stages of the options, or else thirds of the ages, or else the first two intervals and the rest. */
    private static List<AgeGroup> stages(PathwayInputs inputs, CoefficientMatrix given) {
        List<String> typed = LabelList.split(inputs.options.text(PathwayOption.STAGES));
        if (!typed.isEmpty()) {
            return typed.stream()
                    .map(stage -> AgeGroup.parse(stage).orElseThrow())
                    .toList();
        }
        StateSpace states = given.states();
        List<Double> starts = states.hasAges()
                ? Arrays.stream(given.followed())
                        .mapToObj(state -> states.age(state).orElseThrow().from())
                        .distinct()
                        .toList()
                : Indexes.list(DEFAULT_STAGES, stage -> stage * Math.ceil(given.years()));
        int count = Math.min(DEFAULT_STAGES, starts.size());
        return Indexes.list(
                count,
                stage -> new AgeGroup(
                        starts.get(stage * starts.size() / count),
                        stage == count - 1
                                ? Double.POSITIVE_INFINITY
                                : starts.get((stage + 1) * starts.size() / count)));
    }
}
