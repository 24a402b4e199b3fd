package org.graunt.adjust.elimination;

import java.util.Arrays;
import java.util.List;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.jspecify.annotations.Nullable;

/** The solution of a problem with independent errors. Its numbers do not change. */
public final class Balance {
    public final AdjustmentProblem problem;
    public final Variables variables;

    /** An undetermined unknown has one of its possible values. */
    public final double[] values;

    public final boolean[] undetermined;
    public final boolean[] held;

    /** For each estimate, the s in x = x* - V s. */
    public final double[] forces;

    public final double[] multipliers;
    public final double loss;
    public final int rank;
    public final int degreesOfFreedom;

    /** The largest relative residual after each step, with the blocks stepping together. */
    public final double[] steps;

    private @Nullable FactorisedBlocks factors;

    /**
     * Completes a solution of the constraints with the variables that are in none, and with the push of each bound.
     *
     * @param rank the number of independent constraints on the free estimates
     */
    public Balance(
            AdjustmentProblem problem,
            double[] values,
            double[] forces,
            boolean[] held,
            double[] multipliers,
            int rank,
            double[] steps) {
        this.problem = problem;
        this.values = values;
        this.forces = forces;
        this.held = held;
        this.multipliers = multipliers;
        this.steps = steps;
        this.rank = rank;
        variables = problem.variables;
        undetermined = new boolean[values.length];
        double sum = 0;
        int moved = 0;
        for (int j = 0; j < values.length; j++) {
            if (variables.isUnknown(j)) {
                undetermined[j] = !held[j] && problem.pattern.columns().isEmpty(j);
                continue;
            }
            if (held[j]) {
                forces[j] = (variables.estimate[j] - values[j]) / variables.variance[j];
                moved += values[j] != variables.estimate[j] ? 1 : 0;
            }
            sum += forces[j] * variables.variance[j] * forces[j];
        }
        loss = sum;
        degreesOfFreedom = rank + moved;
    }

    /** Gathers the solutions of the blocks. */
    public static Balance of(AdjustmentProblem problem, List<BlockSolution> blocks, double[] earlierSteps) {
        Variables variables = problem.variables;
        double[] values = new double[variables.count()];
        double[] forces = new double[values.length];
        boolean[] held = new boolean[values.length];
        for (int j = 0; j < values.length; j++) {
            values[j] = variables.clip(j, variables.estimate[j]);
            held[j] =
                    variables.isUnknown(j) ? variables.min[j] == variables.max[j] : values[j] != variables.estimate[j];
        }
        double[] multipliers = new double[problem.matrix.rows()];
        int rank = 0;
        for (BlockSolution solved : blocks) {
            ConstraintBlock block = solved.factors.block;
            for (int j = 0; j < block.columns(); j++) {
                int id = block.variableIds[j];
                values[id] = solved.values[j];
                forces[id] = solved.forces[j];
                held[id] = solved.factors.sides[j] != Variables.FREE;
            }
            for (int row = 0; row < block.rows(); row++) {
                multipliers[block.constraintIds[row]] = solved.multipliers[row];
            }
            rank += solved.factors.equations.order();
        }
        Balance balance = new Balance(problem, values, forces, held, multipliers, rank, after(earlierSteps, blocks));
        balance.adopt(blocks.stream().map(solved -> solved.factors).toList());
        return balance;
    }

    private synchronized void adopt(List<BlockFactors> blocks) {
        factors = new FactorisedBlocks(blocks, values.length);
        for (BlockFactors block : blocks) {
            for (int j = 0; j < block.undetermined.length; j++) {
                undetermined[block.block.variableIds[j]] = block.undetermined[j];
            }
        }
    }

    private static double[] after(double[] earlier, List<BlockSolution> blocks) {
        int count = blocks.stream()
                .mapToInt(solved -> solved.factors.block.steps.size())
                .max()
                .orElse(0);
        double[] all = Arrays.copyOf(earlier, earlier.length + count);
        for (BlockSolution solved : blocks) {
            List<Double> own = solved.factors.block.steps;
            for (int k = 0; k < count; k++) {
                all[earlier.length + k] = Math.max(all[earlier.length + k], own.get(Math.min(k, own.size() - 1)));
            }
        }
        return all;
    }

    public synchronized boolean isFactorised() {
        return factors != null;
    }

    /** Factorises now, if the solution was found without. */
    public synchronized FactorisedBlocks factors(Cancellation cancellation) {
        if (factors == null) {
            factors = new FactorisedBlocks(
                    ConstraintBlock.split(problem).parallelStream()
                            .map(block -> BlockFactors.of(block, this, cancellation))
                            .toList(),
                    values.length);
        }
        return factors;
    }

    /** A variable's variance if it is an estimate, and otherwise 0. */
    public double variance(int j) {
        return variables.isUnknown(j) ? 0 : variables.variance[j];
    }

    /** The largest relative residual of these values. */
    public double relativeResidual(double[] x) {
        double largest = 0;
        for (ConstraintBlock block : ConstraintBlock.split(problem)) {
            largest = Math.max(largest, block.relativeResidual(block.select(x)));
        }
        return largest;
    }
}
