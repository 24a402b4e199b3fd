package org.graunt.projection;

import java.util.ArrayList;
import java.util.Optional;
import org.graunt.numeric.Vectors;
import org.graunt.table.StateSpace;

/**
 * The rates of one step, component by component.
 *
 * @param emigration each state's hazard of leaving for abroad over the step
 * @param immigrants those who arrive from abroad in a step, by their state at its close
 */
@SuppressWarnings("ArrayRecordComponent") // never changed, and never compared
public record Regime(
        StateSpace states,
        double years,
        Form form,
        Passage passage,
        Childbearing childbearing,
        double[] emigration,
        double[] immigrants,
        Optional<Sexes.Pair> sexes) {

    Regime(
            StateSpace states,
            double years,
            Form form,
            Passage passage,
            Childbearing childbearing,
            double[] emigration,
            double[] immigrants) {
        this(states, years, form, passage, childbearing, emigration, immigrants, Sexes.pair(states));
    }

    /** The kind of account that a step makes. */
    public enum Form {
        SURVIVORS,
        MOVES,
        /** Moves and natural increase: a growth matrix without ages does not tell births from deaths. */
        NET
    }

    public boolean hasMigrationAbroad() {
        return Vectors.sum(emigration) + Vectors.sum(immigrants) > 0;
    }

    /** The regime's own conditions, in new arrays, with or without its migration abroad. */
    public Conditions conditions(boolean open) {
        double[] ones = Vectors.of(states.size(), unused -> 1);
        return new Conditions(
                ones,
                ones.clone(),
                ones.clone(),
                open ? emigration.clone() : new double[ones.length],
                open ? immigrants.clone() : new double[ones.length],
                new ArrayList<>());
    }

    Regime with(Childbearing changed) {
        return new Regime(states, years, form, passage, changed, emigration, immigrants);
    }
}
