package org.graunt.markov;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.table.AgeGroup;
import org.graunt.table.Columns;
import org.graunt.table.Problem;
import org.graunt.table.StateSpace;
import org.graunt.table.labels.StateLabels;

/** Points out an open age whose chance of dying is that of the age below, as when one cohort holds both. */
final class SharedSurvival {
    /** Absolute: chances that differ by less are one chance. */
    private static final double SAME_CHANCE = 1e-12;

    private SharedSurvival() {}

    static Optional<Problem> warning(CoefficientMatrix coefficients) {
        StateSpace states = coefficients.states();
        Optional<String> below = ofAge(coefficients, false)
                .boxed()
                .max(Comparator.comparing(state -> states.age(state).orElseThrow()))
                .map(state -> states.label(state, Columns.AGE));
        int[] flattered = ofAge(coefficients, true)
                .filter(state -> coefficients
                        .opening()
                        .filter(stock -> stock.isBorrowed(state))
                        .isEmpty())
                .filter(state ->
                        below.filter(age -> diesAs(coefficients, state, age)).isPresent())
                .toArray();
        return flattered.length == 0
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        StateNames.of(states, flattered),
                        "the open age has the same chance of survival as the age below it, and so the same expectancy, which is too high for the older people.",
                        "Start the open age lower, so that it has deaths enough of its own, or read the life table."));
    }

    private static IntStream ofAge(CoefficientMatrix coefficients, boolean open) {
        StateSpace states = coefficients.states();
        return IntStream.of(coefficients.followed())
                .filter(state -> states.age(state).map(AgeGroup::isOpen).equals(Optional.of(open)));
    }

    private static boolean diesAs(CoefficientMatrix coefficients, int state, String age) {
        StateSpace states = coefficients.states();
        int position = states.classifications().indexOf(Columns.AGE);
        int younger = states.indexOf(StateLabels.with(states.labels(state), position, age));
        return younger >= 0 && Math.abs(coefficients.dying(younger) - coefficients.dying(state)) < SAME_CHANCE;
    }
}
