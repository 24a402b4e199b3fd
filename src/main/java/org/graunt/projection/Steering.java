package org.graunt.projection;

/** Sets the conditions of each step of a projection. */
@FunctionalInterface
public interface Steering {
    /** The conditions of a step, counted from 0, given the population that opens it. */
    Conditions at(int step, double[] opening);

    /** The regime's own rates at every step, with or without its migration abroad. */
    static Steering fixed(Regime regime, boolean open) {
        Conditions conditions = regime.conditions(open);
        return (unusedStep, unusedOpening) -> conditions;
    }
}
