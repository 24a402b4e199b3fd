package org.graunt.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.register.records.RecordFaults;
import org.graunt.table.DataException;
import org.graunt.table.Problem;

/** Says why totals cannot be met, naming those concerned. */
record CalibrationRefusals(CalibrationTotals totals, WeightSums tally) {
    private static final int NAMED = 6;

    /** The totals other than 0 to which no record can add anything. */
    List<Problem> emptyCells() {
        List<Problem> found = new ArrayList<>();
        List<Integer> empty = where(j -> totals.get(j).value() != 0 && tally.magnitude(j) == 0);
        for (int j : empty.subList(0, Math.min(empty.size(), RecordFaults.LISTED))) {
            String lack = tally.records(j) == 0
                    ? "no records"
                    : tally.weighted(j) == 0 ? "no record with any weight" : "no record with an amount";
            found.add(totals.error(
                    List.of(j),
                    "it has a total of " + RegisterWording.amount(totals.get(j).value()) + " but " + lack + ".",
                    "Spell its labels as the register does, or merge it with another cell."));
        }
        if (empty.size() > found.size()) {
            found.add(Problem.error(
                    "Elsewhere",
                    "there are " + (empty.size() - found.size()) + " more cells with a total and no records.",
                    "Checking shows them all, in the window or with --check --report FILE."));
        }
        return found;
    }

    DataException contradiction(double[] gaps) {
        List<Integer> worst = widest(gaps, 1e-3);
        return new DataException(List.of(totals.error(
                worst,
                "no weights can meet this total together with " + named(worst.subList(1, worst.size()))
                        + ". The nearest that agree have "
                        + RegisterWording.amount(totals.get(worst.get(0)).value() - gaps[worst.get(0)])
                        + " in place of "
                        + RegisterWording.amount(totals.get(worst.get(0)).value()) + ".",
                "Margins must have the same sum, and so must cells that hold the same households. Balance the totals,"
                        + " see that every record is in a cell, or merge small cells.")));
    }

    DataException outOfReach(CalibrationMethod method, boolean proved, double[] gaps, Optional<Bounds> suggested) {
        String within = method.bounds().isNone()
                ? "with weights that are all positive, as raking makes them."
                : "within the bounds " + method.bounds() + ".";
        List<Integer> worst = widest(gaps, 0.5);
        Problem problem = Problem.error(
                "The totals",
                (proved ? "they cannot be met " : "no way was found to meet them ") + within + " Furthest off: "
                        + named(worst) + ". No weights are written.",
                suggested
                        .map(bounds -> "They can be met with the bounds " + bounds + ".")
                        .orElse((method.bounds().isNone()
                                        ? ""
                                        : "No bounds were found that keep every weight positive. ")
                                + "Merge small cells, or use the linear distance without bounds."));
        return suggested
                .<DataException>map(bounds -> new UnmetBoundsException(problem, bounds))
                .orElseGet(() -> new DataException(List.of(problem)));
    }

    /** The totals whose gaps are at least a share of the widest, in relative terms, widest first. */
    private List<Integer> widest(double[] gaps, double share) {
        List<Integer> all = new ArrayList<>(where(j -> true));
        all.sort(Comparator.comparingDouble(j -> (float) -Math.abs(gaps[j] / tally.scale(j))));
        double most = Math.abs(gaps[all.get(0)] / tally.scale(all.get(0)));
        return all.stream()
                .filter(j -> Math.abs(gaps[j] / tally.scale(j)) >= most * share)
                .toList();
    }

    private String named(List<Integer> concerned) {
        if (concerned.isEmpty()) {
            return "the totals of 0";
        }
        return concerned.stream().limit(NAMED).map(totals::describe).collect(Collectors.joining("; "))
                + (concerned.size() > NAMED ? "; and " + (concerned.size() - NAMED) + " more" : "");
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, totals.size()).filter(test).boxed().toList();
    }
}
