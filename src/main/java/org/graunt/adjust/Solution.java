package org.graunt.adjust;

import java.util.List;
import org.graunt.numeric.Cancellation;

/** Balanced values that have passed the final check. Safe to share between threads. */
public final class Solution implements Adjustment {
    private final Variables variables;
    private final List<BlockSolution> blocks;
    private final double[] values;
    private final boolean[] held;
    private final double[] multipliers;
    private final double loss;
    private final int degreesOfFreedom;

    private double[] variances = {};
    private double[] reductions = {};

    Solution(AdjustmentProblem problem, List<BlockSolution> blocks) {
        this.blocks = blocks;
        variables = problem.variables;
        values = new double[problem.variableCount()];
        held = new boolean[values.length];
        multipliers = new double[problem.constraintCount()];
        boolean[] inBlock = new boolean[values.length];
        double sum = 0;
        int degrees = 0;
        for (BlockSolution solved : blocks) {
            for (int j = 0; j < solved.values.length; j++) {
                int id = solved.block.variableIds[j];
                inBlock[id] = true;
                values[id] = solved.undetermined[j] ? Double.NaN : solved.values[j];
                held[id] = solved.sides[j] != Face.FREE;
            }
            for (int row = 0; row < solved.multipliers.length; row++) {
                multipliers[solved.block.constraintIds[row]] = solved.multipliers[row];
            }
            sum += solved.loss;
            degrees += solved.degreesOfFreedom;
        }
        for (int j = 0; j < values.length; j++) {
            if (inBlock[j]) {
                continue;
            }
            if (variables.isUnknown(j)) {
                held[j] = variables.min[j] == variables.max[j];
                values[j] = held[j] ? variables.min[j] : Double.NaN;
            } else {
                values[j] = variables.clip(j, variables.estimate[j]);
                double adjustment = values[j] - variables.estimate[j];
                if (adjustment != 0) {
                    held[j] = true;
                    sum += adjustment / variables.variance[j] * adjustment;
                    degrees++;
                }
            }
        }
        loss = sum;
        degreesOfFreedom = degrees;
    }

    /** The balanced value, or NaN if the data do not determine it. */
    public double value(int variable) {
        return values[variable];
    }

    /**
     * Whether the variable is held at a bound: pressed against it, or pinned there by other bounds. One that merely
     * lands on its bound, or that the equalities alone put there, is not held.
     */
    public boolean isHeld(int variable) {
        return held[variable];
    }

    /** The sum of the squared adjustments, each over its variance. */
    public double loss() {
        return loss;
    }

    /** The independent constraints left on the free estimates, plus the held estimates that moved. */
    public int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /**
     * The constraint's element of l, where x = x* - V G' l for the estimates that are not held. If constraints or held
     * bounds are redundant, this is one of many such l.
     */
    public double multiplier(int constraint) {
        return multipliers[constraint];
    }

    /** The variance V** of each balanced value: 0 if fixed or held, and NaN if undetermined. */
    public synchronized double[] variances(Cancellation cancellation) {
        computeVariances(cancellation);
        return variances.clone();
    }

    /**
     * V* - V**, the variance of each adjustment, accurate also when tiny. It is exactly 0 for a variable that cannot be
     * adjusted, all of V* for a held one, and NaN for an unknown.
     */
    public synchronized double[] varianceReductions(Cancellation cancellation) {
        computeVariances(cancellation);
        return reductions.clone();
    }

    private void computeVariances(Cancellation cancellation) {
        if (variances.length == values.length) {
            return;
        }
        double[] after = new double[values.length];
        double[] gained = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            double before = variables.isUnknown(j) ? Double.NaN : variables.variance[j];
            after[j] = held[j] ? 0 : before;
            gained[j] = before - after[j];
        }
        for (BlockSolution block : blocks) {
            new PosteriorVariances(block, cancellation).write(after, gained, cancellation);
        }
        variances = after;
        reductions = gained;
    }
}
