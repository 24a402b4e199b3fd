package org.graunt.account;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.adjust.Conflict;
import org.graunt.adjust.Evidence;
import org.graunt.adjust.Unsolved;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** Puts what the solver found into the account's own labels. */
final class BalancingProblems {
    private static final int MOST_NAMED = 10;

    private BalancingProblems() {}

    static List<Problem> of(Estimates estimates, Conflict conflict) {
        ProblemList problems = new ProblemList();
        for (Evidence evidence : conflict.evidence()) {
            problems.add("conflicts", () -> describe(estimates, evidence));
        }
        return problems.toList();
    }

    private static Problem describe(Estimates estimates, Evidence evidence) {
        int[] fixed = evidence.fixedVariables();
        int[] bounded = evidence.boundedVariables();
        String fault = "no figures can satisfy " + (evidence.constraints().length == 1 ? "it" : "these together")
                + ", by a gap of " + Notation.POINT.format(evidence.gap(), 9) + ".";
        if (fixed.length > 0) {
            fault += " Fixed: "
                    + named(fixed, cell -> name(estimates, cell) + " = " + Notation.POINT.format(estimates.means[cell]))
                    + ".";
        }
        if (bounded.length > 0) {
            fault += " At their limits: " + named(bounded, cell -> name(estimates, cell)) + ".";
        }
        return Problem.error(
                        "Conflict in " + named(evidence.constraints(), estimates.account()::describe),
                        fault,
                        "Correct one of these figures, give it a standard error, or add a missing flow.")
                .about(rows(estimates, IntStream.concat(IntStream.of(fixed), IntStream.of(bounded))));
    }

    static Problem of(Estimates estimates, Unsolved unsolved) {
        int identity = unsolved.worstConstraint();
        return Problem.error(
                        "In " + estimates.account().describe(identity),
                        "balancing left a gap of " + Notation.POINT.format(unsolved.residual(), 3)
                                + ", so no result is given.",
                        "Look for standard errors that are far smaller or larger than the rest: fix those figures, or leave their values blank.")
                .about(rows(
                        estimates, IntStream.of(estimates.account().identities().cells(identity))));
    }

    static Problem undetermined(Estimates estimates, int[] cells) {
        return Problem.warning(
                        cells.length == 1 ? "One unknown figure" : cells.length + " unknown figures",
                        "the rest of the account does not determine " + named(cells, cell -> name(estimates, cell))
                                + ".",
                        "They are left blank. Give some of them a value, however rough.")
                .about(rows(estimates, IntStream.of(cells)));
    }

    private static String name(Estimates estimates, int cell) {
        return estimates.figures().describe(estimates.account().cells().row(cell, 0));
    }

    private static List<Integer> rows(Estimates estimates, IntStream cells) {
        return cells.mapToObj(cell -> estimates.account().cells().row(cell, 0)).toList();
    }

    private static String named(int[] things, IntFunction<String> name) {
        String first = IntStream.of(things).limit(MOST_NAMED).mapToObj(name).collect(Collectors.joining("; "));
        return things.length > MOST_NAMED ? first + "; and " + (things.length - MOST_NAMED) + " more" : first;
    }
}
