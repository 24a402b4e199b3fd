package org.graunt.analysis.pathways;

import static org.graunt.analysis.pathways.Sketch.Form.STACKED;

import java.util.ArrayList;
import java.util.List;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.markov.paths.StandardMatrix;
import org.graunt.markov.paths.StateGroups;
import org.graunt.markov.paths.TimeInStates;
import org.graunt.numeric.Indexes;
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
        List<TimeInStates.Stay> past = Indexes.list(groups.count(), group -> time.stay(groups.members(group)));
        NonNegativeMatrix shares = admissions.survival();

        PathwayResult result = new PathwayResult(inputs, states.classifications(), "earlier_");
        for (int state : present) {
            result.addByGroup(
                    Item.PAST_TIME,
                    states.labels(state),
                    groups,
                    group -> past.get(group).mean(state));
        }
        for (int state : present) {
            for (int entry = shares.start(state); entry < shares.end(state); entry++) {
                result.add(Item.ADMISSION, states.labels(state), shares.value(entry))
                        .and(states.labels(shares.row(entry)));
            }
            result.add(Item.ADMISSION, states.labels(state), admissions.dying(state))
                    .and(ENTRANT);
        }
        String unit = admissions.timeUnit() + " since entering, by present state";
        result.show(new Sketch(STACKED, "Past time in each state", unit, "Spent in", groups.names())
                .columns(states, present, (state, group) -> past.get(group).mean(state)));
        List<String> sources = new ArrayList<>(groups.names());
        sources.add("New entrants");
        Sketch.ByGroup admitted = (state, group) -> group == groups.count()
                ? admissions.dying(state)
                : past.get(group).direct(state) / admissions.years();
        result.show(new Sketch(
                        STACKED,
                        "Admission proportions",
                        "Share of those in each present state",
                        "An interval ago",
                        sources)
                .columns(states, present, admitted));
        boolean stationary = !inputs.usesAccount() && !inputs.has(Item.POPULATION);
        return result.finish(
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
                                : ""));
    }
}
