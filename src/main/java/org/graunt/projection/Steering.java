package org.graunt.projection;

import java.util.IdentityHashMap;

/** Sets the conditions of each step of a projection. */
@FunctionalInterface
public interface Steering {
    /** The conditions of a step, counted from 0, given the population that opens it. */
    Conditions at(int step, double[] opening);

    /** Each step's own rates, with or without their migration abroad. */
    static Steering fixed(Regimes regimes, boolean open) {
        IdentityHashMap<Regime, Conditions> known = new IdentityHashMap<>();
        return (step, unusedOpening) -> known.computeIfAbsent(regimes.at(step), regime -> regime.conditions(open));
    }
}
