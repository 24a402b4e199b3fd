package org.graunt.adjust;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The oracle for bounds: solves with every choice of variables held, and keeps the best that stay within bounds. */
final class EveryActiveSet {
    /** Stands in for an unknown's missing bound, so that the optimal points have corners that span them. */
    private static final double FAR = 1e15;

    private final PlainProblem problem;
    private final List<StonesFormulas> best = new ArrayList<>();

    EveryActiveSet(PlainProblem problem) {
        this.problem = problem;
        enumerate(new double[problem.columns], 0);
    }

    private void enumerate(double[] held, int j) {
        if (j == held.length) {
            consider(new StonesFormulas(problem, held));
            return;
        }
        double far = problem.isUnknown(j) ? FAR : Double.POSITIVE_INFINITY;
        for (double value : new double[] {Double.NaN, Math.max(problem.min[j], -far), Math.min(problem.max[j], far)}) {
            if (Double.isNaN(value) || (Double.isFinite(value) && !problem.isFixed(j))) {
                held[j] = value;
                enumerate(held, j + 1);
            }
        }
    }

    private void consider(StonesFormulas candidate) {
        if (!candidate.isConsistent()
                || IntStream.range(0, problem.columns).anyMatch(j -> isOutside(candidate.value(j), j))) {
            return;
        }
        BigDecimal excess = best.isEmpty()
                ? BigDecimal.ZERO
                : candidate.loss().subtract(best.get(0).loss());
        if (StonesFormulas.isZero(excess)) {
            best.add(candidate);
        } else if (excess.signum() < 0) {
            best.clear();
            best.add(candidate);
        }
    }

    private boolean isOutside(BigDecimal value, int j) {
        return isBeyond(value, problem.min[j], -1) || isBeyond(value, problem.max[j], 1);
    }

    private static boolean isBeyond(BigDecimal value, double bound, int direction) {
        if (Double.isInfinite(bound)) {
            return false;
        }
        BigDecimal excess = value.subtract(new BigDecimal(bound));
        return excess.signum() == direction && !StonesFormulas.isZero(excess);
    }

    boolean isFeasible() {
        return !best.isEmpty();
    }

    /** How much the variable differs between optimal points: 0 if it is determined. */
    double range(int j) {
        return best.stream()
                .map(other -> other.value(j).subtract(best.get(0).value(j)).abs())
                .mapToDouble(difference -> StonesFormulas.isZero(difference) ? 0 : difference.doubleValue())
                .max()
                .orElseThrow();
    }

    double value(int j) {
        return best.get(0).value(j).doubleValue();
    }
}
