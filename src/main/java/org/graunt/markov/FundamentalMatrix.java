package org.graunt.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Resolvent;
import org.graunt.numeric.StrongComponents;
import org.graunt.table.DataException;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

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
            problems.add(
                    "states with no way out",
                    () -> Problem.error(
                            StateNames.of(coefficients.states(), members),
                            "there is no way out: nobody in " + them + " dies or moves on, so the time spent there"
                                    + " would have no end.",
                            coefficients.opening().isPresent()
                                    ? "Add deaths, or merge with a state that has some."
                                    : "Lower the coefficients to leave room for deaths, or call the state dead."));
        }
        problems.throwErrors();
        return new Resolvent(components, 1, cancellation);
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
        return new DataException(
                "Expectancies",
                "people move between " + states + " states, which is too many to follow.",
                "Merge some states, or analyse a part of the population at a time.");
    }
}
