package org.graunt.markov.paths;

import java.util.function.IntPredicate;
import org.graunt.markov.CoefficientMatrix;
import org.graunt.numeric.Cancellation;
import org.graunt.table.AgeGroup;
import org.graunt.table.DataException;
import org.graunt.table.StateSpace;

/**
 * The coefficients of those who will live through a window of ages, as in table 3 of Stone (1973). Each coefficient is
 * weighted by its destination's chance of doing so, which is exact even where mortality differs between states.
 */
public final class Survivors {
    private final CoefficientMatrix coefficients;
    private final double[] chance;

    /** Where no state is older than the window, the survivors are those who reach its last age. */
    public Survivors(CoefficientMatrix everyone, AgeGroup window, Cancellation cancellation) {
        StateSpace states = everyone.states();
        AgeGroup oldest = states.age(states.size() - 1).orElseThrow();
        if (oldest.isOpen() && window.contains(oldest)) {
            throw new DataException(
                    "Survivors only",
                    "nobody lives through the open age group " + oldest.label() + ".",
                    "Give a window of ages that ends before it.");
        }
        IntPredicate safe = state -> states.age(state).orElseThrow().from() >= Math.min(window.to(), oldest.from());
        chance = TimeInStates.chanceOfReaching(everyone, safe, cancellation);
        double[] onward = everyone.survival().transposeTimes(chance);
        coefficients = everyone.with(everyone.survival().map((to, from, share) -> {
            if (safe.test(from)) {
                return share;
            }
            return onward[from] > 0 ? share * chance[to] / onward[from] : 0;
        }));
    }

    public CoefficientMatrix coefficients() {
        return coefficients;
    }

    /** Whether anyone who starts in a state is a survivor. */
    public boolean comeFrom(int state) {
        return chance[state] > 0;
    }
}
