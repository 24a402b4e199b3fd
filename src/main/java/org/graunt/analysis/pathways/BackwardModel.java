package org.graunt.analysis.pathways;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.StandardMatrix;
import org.graunt.markov.paths.StateGroups;
import org.graunt.markov.paths.TimeInStates;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
import org.graunt.table.Item;
import org.graunt.table.StateSpace;

/** Where those now in each state have been: equation (4) and table 2 of Stone (1973). */
final class BackwardModel {
    private static final String ENTRANT = "new entrant";

    private BackwardModel() {}

    static PathwayResult of(PathwayInputs inputs) {
        StandardMatrix matrix = inputs.standardMatrix();
        CoefficientMatrix admissions = matrix.admissions();
        StateSpace states = admissions.states();
        StateGroups groups = inputs.groups(states, state -> true);
        double[] closing = matrix.closing();
        int[] present = inputs.chosen(PathwayOption.NOW, states, state -> closing[state] > 0, groups);
        TimeInStates time = new TimeInStates(admissions, 1, inputs.cancellation);
        List<TimeInStates.Stay> past = IntStream.range(0, groups.count())
                .mapToObj(group -> time.stay(groups.members(group)))
                .toList();
        NonNegativeMatrix shares = admissions.survival();

        ResultTable rows = new ResultTable(states.classifications(), "earlier_");
        for (int state : present) {
            rows.addByGroup(
                    Item.PAST_TIME,
                    states.labels(state),
                    groups,
                    group -> past.get(group).mean(state));
        }
        for (int state : present) {
            for (int entry = shares.start(state); entry < shares.end(state); entry++) {
                rows.add(Item.ADMISSION, states.labels(state), shares.value(entry))
                        .and(states.labels(shares.row(entry)));
            }
            rows.add(Item.ADMISSION, states.labels(state), admissions.dying(state))
                    .and(ENTRANT);
        }
        List<PathwayResult.Table> views = List.of(
                new PathwayResult.Table(
                        "Past time in each state",
                        () -> new Sketch(
                                Sketch.Form.STACKED,
                                "Past time in each state",
                                admissions.timeUnit() + " since entering, by present state",
                                "Spent in",
                                groups.names(),
                                ResultTable.columns(
                                        states,
                                        present,
                                        (state, group) -> past.get(group).mean(state)))),
                new PathwayResult.Table(
                        "Admission proportions",
                        () -> new Sketch(
                                Sketch.Form.STACKED,
                                "Admission proportions",
                                "Share of those in each present state",
                                "An interval ago",
                                Stream.concat(groups.names().stream(), Stream.of("New entrants"))
                                        .toList(),
                                ResultTable.columns(
                                        states,
                                        present,
                                        (state, group) -> group == groups.count()
                                                ? admissions.dying(state)
                                                : past.get(group).direct(state) / admissions.years()))));
        boolean stationary = !inputs.usesAccount() && !inputs.has(Item.POPULATION);
        return inputs.finding(
                rows,
                "The past of those now in each state, had this interval's admission proportions always held. It starts"
                        + " when they entered, and includes the present interval."
                        + states.age(0)
                                .filter(age -> age.from() > 0)
                                .map(age -> " The figures begin at age " + age.label() + ".")
                                .orElse("")
                        + (stationary
                                ? " The population is the stationary one that "
                                        + (inputs.has(Item.ENTRANTS) ? "the entrants" : "entrants at the youngest age")
                                        + " keep up."
                                : ""),
                views,
                Optional.empty());
    }
}
