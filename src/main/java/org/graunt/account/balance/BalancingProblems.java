package org.graunt.account.balance;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.account.cells.Cells;
import org.graunt.account.estimate.Estimates;
import org.graunt.adjust.Conflict;
import org.graunt.adjust.Unsolved;
import org.graunt.adjust.problem.Evidence;
import org.graunt.table.FigureTable;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** Puts what the solver found into the account's own labels. */
final class BalancingProblems {
    private static final int MOST_NAMED = 10;

    private BalancingProblems() {}

    static List<Problem> of(AccountProblem problem, Conflict conflict) {
        ProblemList problems = new ProblemList();
        for (Evidence evidence : conflict.evidence()) {
            problems.add("conflicts", () -> describe(problem, evidence));
        }
        return problems.toList();
    }

    private static Problem describe(AccountProblem problem, Evidence evidence) {
        Estimates estimates = problem.estimates;
        FigureTable figures = estimates.figures();
        int[] fixed = IntStream.of(evidence.fixedVariables())
                .flatMap(problem::rowOf)
                .map(row -> fixedSource(estimates, row))
                .toArray();
        int[] bounded = IntStream.of(evidence.boundedVariables())
                .flatMap(problem::rowOf)
                .toArray();
        String fault = "no figures can satisfy " + (evidence.constraints().length == 1 ? "it" : "these together")
                + ", by a gap of " + Notation.POINT.format(evidence.gap(), 9) + ".";
        if (fixed.length > 0) {
            fault += " Fixed: "
                    + named(fixed, row -> figures.describe(row) + " = " + Notation.POINT.format(estimates.value(row)))
                    + ".";
        }
        if (bounded.length > 0) {
            fault += " At their limits: " + named(bounded, figures::describe) + ".";
        }
        return Problem.error(
                        "Conflict in " + named(evidence.constraints(), problem::describe),
                        fault,
                        "Changing any one of these removes it: correct a figure or a constraint, let it move by giving it a reliability, or add a missing flow.")
                .about(IntStream.concat(IntStream.of(fixed), IntStream.of(bounded))
                        .boxed()
                        .toList());
    }

    /** Of the rows of one cell, the one that fixes it. */
    private static int fixedSource(Estimates estimates, int row) {
        Cells cells = estimates.cells();
        return IntStream.of(cells.rows(cells.ofRow(row)))
                .filter(source -> estimates.reliabilities().sd(source) == 0)
                .findFirst()
                .orElse(row);
    }

    static Problem of(AccountProblem problem, Unsolved unsolved) {
        return Problem.error(
                "In " + problem.describe(unsolved.worstConstraint()),
                "balancing left a gap of " + Notation.POINT.format(unsolved.residual(), 3) + ", so no result is given.",
                "Look for standard errors that are far smaller or larger than the rest: fix those figures, or leave their values blank.");
    }

    static Problem undetermined(Estimates estimates, int[] cells) {
        return Problem.warning(
                        cells.length == 1 ? "One unknown figure" : cells.length + " unknown figures",
                        "the rest of the account does not determine " + names(estimates, cells) + ".",
                        "They are left blank. Give some of them a value, however rough.")
                .about(rows(estimates, cells));
    }

    static String named(List<String> names) {
        return named(IntStream.range(0, names.size()).toArray(), names::get);
    }

    static String named(int[] things, IntFunction<String> name) {
        String first = IntStream.of(things).limit(MOST_NAMED).mapToObj(name).collect(Collectors.joining("; "));
        return things.length > MOST_NAMED ? first + "; and " + (things.length - MOST_NAMED) + " more" : first;
    }

    /** Some cells in words. */
    static String names(Estimates estimates, int[] cells) {
        return named(
                cells, cell -> estimates.figures().describe(estimates.cells().row(cell, 0)));
    }

    /** The first row of each cell in some lists. */
    static List<Integer> rows(Estimates estimates, int[]... cells) {
        return Stream.of(cells)
                .flatMapToInt(IntStream::of)
                .mapToObj(cell -> estimates.cells().row(cell, 0))
                .toList();
    }
}
