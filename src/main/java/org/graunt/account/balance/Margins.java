package org.graunt.account.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.account.Identities;
import org.graunt.account.cells.Cells;
import org.graunt.account.closed.EmptyMargin;
import org.graunt.account.estimate.Estimates;
import org.graunt.adjust.ras.Ras;
import org.graunt.numeric.Cancellation;
import org.graunt.table.DataException;
import org.graunt.table.Item;
import org.graunt.table.Notation;
import org.graunt.table.Problem;
import org.graunt.table.ProblemList;

/** Some of an account's identities as the margins of a table, each a known figure that its other cells must add up to. */
final class Margins {
    private final Estimates estimates;
    private final Identities identities;
    private final List<Ras.Margin> margins = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();
    private final Map<Object, List<Integer>> familiesOfShape = new HashMap<>();
    private final List<BitSet> families = new ArrayList<>();
    private final BitSet covered = new BitSet();

    Margins(Estimates estimates) {
        this.estimates = estimates;
        identities = estimates.account().identities();
    }

    /** Adds the totals, with a value, of the stocks and flows whose cells are chosen. */
    void addTotals(IntPredicate chosen) {
        Cells cells = estimates.cells();
        for (int identity : identities.sums().toArray()) {
            int sum = identities.subject(identity);
            if (cells.item(sum).kind() == Item.Kind.COUNT && chosen.test(sum)) {
                add(
                        identity,
                        estimates.means[sum],
                        List.of(cells.item(sum), estimates.account().sums().shape(sum)));
            }
        }
    }

    /** Adds the opening and closing stocks of a transition account, as Rees does. */
    void addStocks(double[] values) {
        for (int identity = 0; identity < identities.size(); identity++) {
            Identities.Kind kind = identities.kind(identity);
            int first = identities.cells(identity).length == 0 ? -1 : identities.cells(identity)[0];
            if ((kind == Identities.Kind.OPENING || kind == Identities.Kind.CLOSING)
                    && estimates.cells().item(first) == Item.POPULATION) {
                add(identity, values[first], kind);
            }
        }
    }

    /** Whether a cell is in some margin. */
    boolean covers(int cell) {
        return covered.get(cell);
    }

    boolean isEmpty() {
        return margins.isEmpty();
    }

    /**
     * Scales a pattern, which has a number for each cell, to the margins. Cells in none keep their numbers.
     *
     * @return the largest relative error after each sweep
     */
    double[] fit(double[] values, IntPredicate fixed, Cancellation cancellation) {
        if (isEmpty()) {
            return new double[0];
        }
        double[] pattern = new double[values.length];
        boolean[] held = new boolean[values.length];
        covered.stream().forEach(cell -> {
            pattern[cell] = values[cell];
            held[cell] = fixed.test(cell);
        });
        int[] negative = covered.stream().filter(cell -> pattern[cell] < 0).toArray();
        if (negative.length > 0) {
            throw new DataException(List.of(Problem.error(
                            "RAS",
                            "it cannot scale negative figures, such as " + BalancingProblems.names(estimates, negative)
                                    + ".",
                            "Use least squares.")
                    .about(BalancingProblems.rows(estimates, negative))));
        }
        Ras.Outcome outcome = Ras.fit(pattern, held, margins, cancellation);
        if (outcome instanceof Ras.Fitted fitted) {
            double[] scaled = fitted.values();
            covered.stream().forEach(cell -> values[cell] = scaled[cell]);
            return fitted.trace();
        }
        if (outcome instanceof Ras.NothingToScale empty) {
            ProblemList problems = new ProblemList();
            IntStream.of(empty.margins())
                    .forEach(margin ->
                            problems.add("totals with nothing to scale", () -> explainEmpty(margin, pattern)));
            throw new DataException(problems.toList());
        }
        throw new DataException(List.of(explain(outcome)));
    }

    private void add(int identity, double target, Object shape) {
        int[] all = identities.cells(identity);
        int[] members = Arrays.copyOfRange(all, 1, all.length);
        if (Double.isNaN(target)) {
            return;
        }
        List<Integer> candidates = familiesOfShape.computeIfAbsent(shape, unused -> new ArrayList<>());
        int family = candidates.stream()
                .filter(known -> IntStream.of(members).noneMatch(families.get(known)::get))
                .findFirst()
                .orElse(families.size());
        if (family == families.size()) {
            families.add(new BitSet());
            candidates.add(family);
        }
        IntStream.of(members).forEach(families.get(family)::set);
        IntStream.of(members).forEach(covered::set);
        margins.add(new Ras.Margin(members, target, family));
        origins.add(identity);
    }

    private Problem explainEmpty(int margin, double[] pattern) {
        int[] total = figures(new int[] {margin});
        Ras.Margin empty = margins.get(margin);
        return EmptyMargin.error("RAS", BalancingProblems.names(estimates, total) + " is", empty, pattern)
                .about(BalancingProblems.rows(estimates, total, empty.cells()));
    }

    private Problem explain(Ras.Outcome outcome) {
        if (outcome instanceof Ras.Disagreement totals) {
            int[] one = figures(totals.margins());
            int[] other = figures(totals.otherMargins());
            return Problem.error(
                            "The margins disagree",
                            addingUp(one, totals.total()) + ", but "
                                    + addingUp(other, totals.otherTotal()) + " for the same cells"
                                    + (Arrays.equals(cellsOf(totals.margins()), cellsOf(totals.otherMargins()))
                                            ? "."
                                            : ", apart from those that are 0."),
                            "Correct one set, or use least squares, which adjusts the margins too.")
                    .about(BalancingProblems.rows(estimates, one, other));
        }
        Ras.Unreachable unreachable = (Ras.Unreachable) outcome;
        int[] figures = figures(unreachable.margins());
        return Problem.error(
                        "The margins cannot be reached",
                        "with its zeros and fixed cells, the pattern misses "
                                + BalancingProblems.names(estimates, figures) + " by "
                                + Notation.POINT.format(unreachable.gap(), 6) + ".",
                        "Correct these, or put a small number in place of a zero.")
                .about(BalancingProblems.rows(estimates, figures));
    }

    private String addingUp(int[] cells, double total) {
        return BalancingProblems.names(estimates, cells)
                + (cells.length == 1 ? " is " : " add up to ")
                + Notation.POINT.format(total, 12);
    }

    private int[] cellsOf(int[] chosen) {
        return IntStream.of(chosen)
                .flatMap(margin -> IntStream.of(margins.get(margin).cells()))
                .sorted()
                .toArray();
    }

    /** The cells that give some margins their targets. */
    private int[] figures(int[] chosen) {
        return IntStream.of(chosen)
                .map(margin -> identities.cells(origins.get(margin))[0])
                .toArray();
    }
}
