package org.graunt.markov;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.nonnegative.Resolvent;
import org.graunt.numeric.nonnegative.StrongComponents;
import org.graunt.table.DataException;
import org.graunt.table.NotApplicableException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;
import org.graunt.table.StateSpace;
import org.graunt.table.Wording;

/** Factorises I - C, once it is sure that everyone leaves in the end. */
public final class FundamentalMatrix {
    /** The most states that may all lead to one another. */
    private static final int LARGEST_BLOCK = 2_000;

    /** Absolute: a smaller share of leavers cannot be told from none after balancing. */
    private static final double NO_EXIT = 1e-9;

    private FundamentalMatrix() {}

    /** (I - C)<sup>-1</sup>. Throws a {@link DataException} that names the states with no way out. */
    public static Resolvent of(CoefficientMatrix coefficients, Cancellation cancellation) {
        StrongComponents components = components(coefficients);
        ProblemList problems = new ProblemList();
        for (int[] members : closedSets(coefficients, components)) {
            String them = members.length == 1 ? "this state" : "these states";
            problems.error(
                    "states with no way out",
                    StateNames.of(coefficients.states(), members),
                    "there is no way out: nobody in " + them + " dies or moves on, so the time spent there"
                            + " would have no end.",
                    coefficients.opening().isPresent()
                            ? "Add deaths, or merge with a state that has some."
                            : "Lower the coefficients to leave room for deaths, or call the state dead.");
        }
        problems.throwErrors();
        return new Resolvent(components, 1, cancellation);
    }

    /**
     * The same coefficients, in which the states with no way out and all that lead to them are edges that are not
     * followed, with a warning that names them. They are unchanged if that would leave no state.
     */
    public static CoefficientMatrix withoutEndlessStates(CoefficientMatrix given) {
        StateSpace states = given.states();
        BitSet closed = new BitSet();
        closedSets(given, components(given))
                .forEach(members -> Arrays.stream(members).forEach(closed::set));
        BitSet lost = given.survival().reaching(closed);
        if (lost.isEmpty() || lost.cardinality() + given.edges().length == states.size()) {
            return given;
        }
        return given.notFollowing(
                lost,
                noWayOut(
                        closed.stream().mapToObj(states::name).toList(),
                        lost.stream()
                                .filter(state -> !closed.get(state))
                                .mapToObj(states::name)
                                .toList()));
    }

    /** The warning that some states, and those that lead to them, are left out of a result. */
    public static Problem noWayOut(List<String> closed, List<String> leading) {
        return Problem.warning(
                Wording.firstFew(closed.size(), closed::get),
                "there is no way out: nobody here dies or moves on, so the time spent here would have no end. There are no"
                        + " results for " + (closed.size() == 1 ? "this state" : "these states")
                        + (leading.isEmpty()
                                ? "."
                                : ", or for those that lead here (" + Wording.firstFew(leading.size(), leading::get)
                                        + ")."),
                "Add the deaths, or call the state dead if it means that.");
    }

    /** The sets of states that lead to one another, unless one of them is too large to factorise. */
    public static StrongComponents components(CoefficientMatrix coefficients) {
        StrongComponents components = new StrongComponents(coefficients.survival());
        if (components.largest() > LARGEST_BLOCK) {
            throw tooLarge(components.largest());
        }
        return components;
    }

    /** The sets of states that nobody ever leaves. */
    public static List<int[]> closedSets(CoefficientMatrix coefficients, StrongComponents components) {
        return IntStream.range(0, components.count())
                .mapToObj(components::members)
                .filter(members -> Arrays.stream(members)
                        .allMatch(state -> coefficients.dying(state) + components.leaving(state) < NO_EXIT))
                .toList();
    }

    static DataException tooLarge(int states) {
        return new NotApplicableException(
                "Expectancies",
                "people move between " + states + " states, which is too many to follow.",
                "Merge some states, or analyse a part of the population at a time.");
    }
}
