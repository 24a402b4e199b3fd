package org.graunt.register;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseAccumulator;
import org.graunt.register.DualSolver.Contradiction;
import org.graunt.register.DualSolver.OutOfReach;
import org.graunt.register.DualSolver.Outcome;
import org.graunt.register.DualSolver.Solved;
import org.graunt.register.records.Households;
import org.graunt.register.records.Records;
import org.graunt.register.records.Spool;
import org.graunt.register.records.Strata;
import org.graunt.table.Problem;
import org.graunt.table.Wording;

/** Finds new weights in the cheapest way that is exact: by cell, by stratum, or by household or record. */
final class Weighting {
    private final CalibrationTotals totals;
    private final WeightSums tally;
    private final CalibrationMethod method;
    private final Records records;
    private final CalibrationRefusals refusals;
    private final WeightedUnits units;
    private final Spool positions;
    private final Optional<Households> gathered;

    /** Reads the register again if its strata do not say enough. */
    Weighting(CalibrationTotals totals, WeightSums tally, CalibrationMethod method) {
        this.totals = totals;
        this.tally = tally;
        this.method = method;
        refusals = new CalibrationRefusals(totals, tally);
        records = tally.strata().fields().records();
        units = new WeightedUnits(
                records.scratch().spool(),
                hasHouseholds() && !method.overHouseholds(),
                records.job().cancellation());
        positions = records.scratch().spool();
        gathered = hasHouseholds() || !totals.amounts().isEmpty()
                ? Optional.of(tally.gather(this::addUnit))
                : Optional.empty();
    }

    long households() {
        return hasHouseholds() ? gathered.orElseThrow().count() : 0;
    }

    List<Problem> unevenHouseholds() {
        if (gathered.isEmpty()) {
            return List.of();
        }
        return method.averaging()
                ? gathered.get().uneven("Each starts from its members' mean weight.").stream()
                        .map(Problem::asWarning)
                        .toList()
                : gathered.get()
                        .uneven("Give the members one weight, or start from their mean with --average-weights.");
    }

    NewWeights solve() {
        Strata<?> strata = tally.strata();
        if (gathered.isPresent()) {
            Solved solved = iterate();
            return NewWeights.byUnit(strata, units, positions, solved, describe(solved));
        }
        if (IntStream.range(0, strata.size()).allMatch(s -> tally.totalsOf(s).length <= 1)) {
            return NewWeights.byStratum(strata, postStratify(), "Post-stratified");
        }
        SparseAccumulator x = new SparseAccumulator(totals.size());
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            IntStream.of(tally.totalsOf(stratum)).forEach(j -> x.add(j, 1));
            units.add(strata.sums(stratum).weight(), 1, x);
            x.clear();
        }
        Solved solved = iterate();
        double[] ratios = new double[strata.size()];
        units.rewind();
        for (int stratum = 0; units.next(); stratum++) {
            ratios[stratum] = units.weight > 0 ? solved.ratio(units) : 1;
        }
        return NewWeights.byStratum(strata, ratios, describe(solved));
    }

    private boolean hasHouseholds() {
        return tally.strata().fields().household().isPresent();
    }

    private void addUnit(Households household, SparseAccumulator x) {
        units.add(household.weight(), household.size(), x);
        for (int member = 0; member < household.size(); member++) {
            positions.putLong(household.position(member));
        }
    }

    /** Istat's (16), which is what every distance gives where no record counts to two totals. */
    private double[] postStratify() {
        double[] ofTotal = Vectors.of(
                totals.size(), j -> tally.sum(j) == 0 ? 1 : totals.get(j).value() / tally.sum(j));
        Bounds bounds = method.bounds();
        double[] allowed =
                Vectors.of(ofTotal.length, j -> Math.max(bounds.lower(), Math.min(bounds.upper(), ofTotal[j])));
        double[] gaps = Vectors.of(ofTotal.length, j -> (ofTotal[j] - allowed[j]) * tally.sum(j));
        if (IntStream.range(0, gaps.length)
                .anyMatch(j -> Math.abs(gaps[j]) > Calibration.TOLERANCE / 10 * tally.scale(j))) {
            DoubleSummaryStatistics needed = Arrays.stream(ofTotal).summaryStatistics();
            throw refusals.outOfReach(
                    method, true, gaps, Optional.of(BoundSearch.around(bounds, needed.getMin(), needed.getMax())));
        }
        return Vectors.of(
                tally.strata().size(), s -> tally.totalsOf(s).length == 0 ? 1 : allowed[tally.totalsOf(s)[0]]);
    }

    private Solved iterate() {
        boolean[] counts = new boolean[totals.size()];
        for (int j = 0; j < counts.length; j++) {
            counts[j] = totals.get(j).measure() < 0;
        }
        DualSolver solver = new DualSolver(
                units,
                Vectors.of(counts.length, j -> totals.get(j).value()),
                Vectors.of(counts.length, tally::scale),
                counts,
                records.job().cancellation());
        Outcome outcome = attempt(solver, "Calibrating", method.bounds());
        if (outcome instanceof Contradiction contradiction) {
            throw refusals.contradiction(contradiction.gaps());
        }
        if (outcome instanceof OutOfReach failure) {
            Optional<Bounds> wider = method.bounds().isNone()
                    ? Optional.empty()
                    : BoundSearch.wider(
                            method.bounds(), failure, bounds -> attempt(solver, "Trying the bounds " + bounds, bounds));
            throw refusals.outOfReach(method, failure.proof().isPresent(), failure.gaps(), wider);
        }
        return (Solved) outcome;
    }

    private Outcome attempt(DualSolver solver, String stage, Bounds bounds) {
        return solver.solve(stage, new RatioCurve(method.distance(), bounds), Calibration.TOLERANCE / 2);
    }

    private String describe(Solved solved) {
        return "Calibrated by the " + method.distance().key() + " distance"
                + (hasHouseholds() ? method.overHouseholds() ? " over households" : " over persons" : "")
                + (method.bounds().isNone() ? "" : ", within " + method.bounds() + ",") + " in "
                + Wording.count(solved.steps(), "step");
    }
}
