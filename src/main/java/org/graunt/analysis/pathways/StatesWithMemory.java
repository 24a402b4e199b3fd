package org.graunt.analysis.pathways;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.BlockInverse;
import org.graunt.markov.paths.Histories;
import org.graunt.markov.paths.StateGroups;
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

    private StatesWithMemory() {}

    static PathwayResult of(PathwayInputs inputs) {
        CoefficientMatrix given = inputs.coefficients();
        boolean typed = Histories.areIn(given);
        CoefficientMatrix staged = typed ? given : Histories.build(given, stages(inputs, given), inputs.cancellation);
        StateSpace states = staged.states();
        BlockInverse inverse = new BlockInverse(staged, inputs.cancellation);
        ResultTable rows = new ResultTable(states.classifications(), "to_");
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
                    rows.add(Item.FUNDAMENTAL, labels, intervals).and(states.labels(to)));
            rows.add(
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
        int[] first = IntStream.range(0, states.size())
                .filter(state -> !later.contains(states.label(state, Histories.STAGE)))
                .toArray();
        return inputs.finding(
                rows,
                stages.size() + " stages (" + String.join("; ", stages) + ") give " + states.size()
                        + " histories that can happen. "
                        + (typed
                                ? "Their coefficients are used as typed."
                                : "A history lists the category held on entering each stage. As built, the chances depend only on"
                                        + " the latest: export the matrix and edit it to let the past matter.")
                        + " Each interval begun counts in full.",
                List.of(
                        view("Time in each stage", staged, inverse, first, List.of(Histories.HISTORY)),
                        view("Time in each history", staged, inverse, first, List.of(Histories.STAGE))),
                Optional.of(staged::table));
    }

    private static PathwayResult.Table view(
            String name, CoefficientMatrix staged, BlockInverse inverse, int[] first, List<String> summed) {
        return new PathwayResult.Table(name, () -> {
            StateSpace states = staged.states();
            StateGroups groups = new StateGroups(states, Map.of(), summed, state -> true);
            List<Sketch.Column> columns = new ArrayList<>();
            for (int origin : first) {
                Map<Integer, Double> years = new HashMap<>();
                inverse.column(origin)
                        .forEach(
                                (to, intervals) -> years.merge(groups.of(to), staged.years() * intervals, Double::sum));
                columns.add(new Sketch.Column(
                        states.label(origin, Histories.HISTORY), group -> years.getOrDefault(group, 0.0)));
            }
            return new Sketch(
                    Sketch.Form.STACKED,
                    name,
                    staged.timeUnit() + ", by first category",
                    "Spent in",
                    groups.names(),
                    columns);
        });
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
                ? IntStream.range(0, states.size())
                        .filter(state -> !given.isEdge(state))
                        .mapToObj(state -> states.age(state).orElseThrow().from())
                        .distinct()
                        .toList()
                : IntStream.range(0, DEFAULT_STAGES)
                        .mapToObj(stage -> stage * Math.ceil(given.years()))
                        .toList();
        int count = Math.min(DEFAULT_STAGES, starts.size());
        return IntStream.range(0, count)
                .mapToObj(stage -> new AgeGroup(
                        starts.get(stage * starts.size() / count),
                        stage == count - 1
                                ? Double.POSITIVE_INFINITY
                                : starts.get((stage + 1) * starts.size() / count)))
                .toList();
    }
}
