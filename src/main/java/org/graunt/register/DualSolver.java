package org.graunt.register;

import java.util.Optional;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseLdl;

/**
 * Finds the multipliers l for which the weights d F(x'l / s) meet the totals t, where s is a unit's divisor.
 *
 * <p>They minimise the convex function P(l) = sum of d s G(x'l / s) - t'l, with G' = F. Newton's steps are damped as
 * Levenberg and Marquardt's are, towards the steps of the linear distance. Each trial is one pass over the units. Where
 * the bounds cannot be met P has no minimum, and the multipliers soon become a proof of that.
 */
final class DualSolver {
    /** Relative to a total's scale: the gap that is aimed at. */
    private static final double AIM = 1e-13;

    /** The same: the gap that is accepted once steps no longer halve it. */
    private static final double ENOUGH = 1e-10;

    /** Relative to the sum of the sizes of its terms: a smaller change in P is rounding. */
    private static final double NOISE = 1e-13;

    private static final int MOST_TRIALS = 200;
    private static final int REFINEMENTS = 20;
    private static final double FIRST_DAMPING = 1e-3;

    /** No weight is taken to grow by more than this, when there is no upper bound. */
    private static final double GREATEST_RATIO = 1e9;

    sealed interface Outcome {}

    /** The least and the greatest ratio are among the units that have any weight. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Solved(double[] multipliers, RatioCurve curve, double least, double greatest, int steps) implements Outcome {
        double ratio(WeightedUnits unit) {
            curve.at(unit.argument(multipliers));
            return curve.ratio;
        }
    }

    /** The totals contradict one another. Each would have to change by its gap. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Contradiction(double[] gaps) implements Outcome {}

    /** No solution was found within the bounds. With a proof, there is none. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record OutOfReach(Optional<Proof> proof, double[] gaps) implements Outcome {}

    /**
     * Farkas's argument. For some multipliers, t'l is {@code needed}, and the sums of d x'l where that is above and below
     * zero are {@code rising} and minus {@code falling}. No ratios from L to U give more than U rising - L falling.
     */
    record Proof(double needed, double rising, double falling) {
        boolean excludes(Bounds bounds) {
            return bounds.lower() > Double.NEGATIVE_INFINITY
                    && needed > Math.min(GREATEST_RATIO, bounds.upper()) * rising - bounds.lower() * falling;
        }
    }

    private final WeightedUnits units;
    private final double[] totals;
    private final double[] scales;
    private final boolean[] counts;
    private final Cancellation cancellation;

    /**
     * Sets up the problem.
     *
     * @param scales the size against which each total's gap is judged
     * @param counts whether each total is one to which no unit can add less than zero
     */
    DualSolver(WeightedUnits units, double[] totals, double[] scales, boolean[] counts, Cancellation cancellation) {
        this.units = units;
        this.totals = totals;
        this.scales = scales;
        this.counts = counts;
        this.cancellation = cancellation;
    }

    /** The tolerance is the relative gap by which totals may contradict one another. */
    Outcome solve(String stage, RatioCurve curve, double tolerance) {
        cancellation.check(stage, Double.NaN);
        // Where no weight can be negative, a count of 0 takes away the weight of all its units.
        double[] origin = Vectors.of(
                totals.length,
                j -> counts[j] && totals[j] == 0 && curve.range().lower() == 0 ? Double.NEGATIVE_INFINITY : 0);
        Curvature start = new Curvature(totals.length);
        Trial current = new Trial(origin, curve, start);
        double[] conflict = beyondAnyWeights(current.gaps(totals), start);
        if (largest(conflict) > tolerance) {
            return new Contradiction(conflict);
        }
        double[] aims = Vectors.of(totals.length, j -> totals[j] - conflict[j]);
        double damping = 0;
        int steps = 0;
        for (int trials = 0; trials < MOST_TRIALS; trials++) {
            double[] gaps = current.gaps(aims);
            double gap = largest(gaps);
            if (gap <= AIM) {
                break;
            }
            cancellation.check(stage + ", step " + (steps + 1), Double.NaN);
            double[] step =
                    current.curvature.factorise(start, damping, cancellation).solve(gaps);
            double[] from = current.multipliers;
            Trial next = new Trial(Vectors.of(from.length, j -> from[j] + step[j]), curve, start.blank());
            Proof proof = next.proof(aims);
            if (proof.excludes(curve.range())) {
                return new OutOfReach(Optional.of(proof), gaps);
            }
            double nextGap = largest(next.gaps(aims));
            if (gap <= ENOUGH && !(nextGap < gap / 2)) {
                break;
            }
            double fall = current.area - next.area + dot(aims, step);
            double noise = NOISE * (current.size + next.size);
            double foreseen = dot(gaps, step);
            if (Double.isFinite(noise)
                    && (fall > Math.max(noise, foreseen / 100)
                            || (fall >= -noise && foreseen <= 100 * noise && nextGap < gap))) {
                current = next;
                damping /= 10;
                steps++;
            } else {
                damping = damping == 0 ? FIRST_DAMPING : 5 * damping;
            }
        }
        return largest(current.gaps(aims)) <= ENOUGH
                ? new Solved(current.multipliers, curve, current.least, current.greatest, steps)
                : new OutOfReach(Optional.empty(), current.gaps(aims));
    }

    /** The part of the gaps that no change of weights can close. Each round leaves that, and shrinks the rest. */
    private double[] beyondAnyWeights(double[] gaps, Curvature start) {
        SparseLdl factors = start.blank().factorise(start, 1, cancellation);
        double[] left = gaps;
        for (int round = 0; round < REFINEMENTS; round++) {
            double[] step = factors.solve(left);
            left = Vectors.of(step.length, j -> start.ridge(j) * step[j]);
        }
        return left;
    }

    private double largest(double[] gaps) {
        return Vectors.largestAbsolute(Vectors.of(gaps.length, j -> gaps[j] / scales[j]));
    }

    private static double dot(double[] a, double[] b) {
        return Vectors.sum(a.length, j -> Double.isInfinite(b[j]) ? 0 : a[j] * b[j]);
    }

    /** What one pass finds at some multipliers. */
    private final class Trial {
        final double[] multipliers;
        final Curvature curvature;
        final CompensatedVector reached = new CompensatedVector(totals.length);
        final double area;
        double size;
        double rising;
        double falling;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;

        Trial(double[] multipliers, RatioCurve curve, Curvature curvature) {
            this.multipliers = multipliers;
            this.curvature = curvature;
            CompensatedVector areas = new CompensatedVector(1);
            units.rewind();
            while (units.next()) {
                if (units.weight > 0) {
                    areas.add(0, take(curve));
                }
            }
            area = areas.get(0);
        }

        private double take(RatioCurve curve) {
            double u = units.argument(multipliers);
            curve.at(u);
            double weight = units.weight * curve.ratio;
            for (int e = 0; e < units.entries; e++) {
                reached.add(units.total[e], weight * units.amount[e]);
            }
            if (curve.slope > 0) {
                curvature.add(units, units.weight * curve.slope / units.divisor());
            }
            double mass = units.weight * units.divisor();
            if (u > Double.NEGATIVE_INFINITY) {
                rising += mass * Math.max(u, 0);
                falling += mass * Math.max(-u, 0);
            }
            least = Math.min(least, curve.ratio);
            greatest = Math.max(greatest, curve.ratio);
            size += mass * (1 + Math.abs(curve.area));
            return mass * curve.area;
        }

        double[] gaps(double[] aims) {
            return Vectors.of(aims.length, j -> aims[j] - reached.get(j));
        }

        /** It allows for the gaps that would be accepted, and so for rounding. */
        Proof proof(double[] aims) {
            double slack = ENOUGH * dot(scales, Vectors.of(aims.length, j -> Math.abs(multipliers[j])));
            return new Proof(dot(aims, multipliers) - slack, rising, falling);
        }
    }
}
