package org.graunt.projection;

/** The rates of each step of a projection. All have the same states, in the same order, and steps of one length. */
@FunctionalInterface
public interface Regimes {
    /** Those of a step, counted from 0. Steps with the same rates get the same object. */
    Regime at(int step);

    static Regimes constant(Regime regime) {
        return unusedStep -> regime;
    }
}
