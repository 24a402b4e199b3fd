package org.graunt.projection;

import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.nonnegative.NonNegativeMatrix;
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
        double[] ones = Vectors.filled(states.size(), 1);
        return new Conditions(
                ones,
                ones.clone(),
                ones.clone(),
                open ? emigration.clone() : new double[ones.length],
                open ? immigrants.clone() : new double[ones.length],
                new ArrayList<>());
    }

    /** The same rates with their states in the order of another regime's, if the two have the same states and step. */
    public Optional<Regime> inOrderOf(Regime other) {
        StateSpace wanted = other.states;
        if (wanted.size() != states.size()
                || other.years != years
                || other.form != form
                || !Set.copyOf(wanted.classifications()).equals(Set.copyOf(states.classifications()))) {
            return Optional.empty();
        }
        int[] own = IntStream.range(0, wanted.size())
                .map(state -> states.indexOf(wanted.labels(state, states.classifications())))
                .toArray();
        if (IntStream.of(own).anyMatch(state -> state < 0)) {
            return Optional.empty();
        }
        if (wanted.classifications().equals(states.classifications())
                && IntStream.range(0, own.length).allMatch(state -> own[state] == state)) {
            return Optional.of(this);
        }
        int[] places = new int[own.length];
        IntStream.range(0, own.length).forEach(state -> places[own[state]] = state);
        UnaryOperator<NonNegativeMatrix> moved = matrix -> matrix.renumbered(places, places.length);
        return Optional.of(new Regime(
                wanted,
                years,
                form,
                Passage.of(wanted, moved.apply(passage.matrix())),
                new Childbearing(
                        moved.apply(childbearing.ofOpening()),
                        moved.apply(childbearing.ofClosing()),
                        childbearing.newborn().map(born -> Passage.of(wanted, moved.apply(born.matrix()))),
                        childbearing.counted()),
                Vectors.at(emigration, own),
                Vectors.at(immigrants, own)));
    }

    Regime with(Childbearing changed) {
        return new Regime(states, years, form, passage, changed, emigration, immigrants);
    }
}
