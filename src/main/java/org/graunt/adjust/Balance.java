package org.graunt.adjust;

import java.util.Arrays;
import java.util.List;

/** The solution of a problem with independent errors, gathered from its blocks. Nothing in it changes. */
final class Balance {
    static final int NO_BLOCK = -1;

    final AdjustmentProblem problem;
    final Variables variables;
    final List<BlockSolution> blocks;

    /** Each variable's block, and its column there. */
    final int[] blockOf;

    final int[] columnOf;

    /** An undetermined unknown has one of its possible values. */
    final double[] values;

    final boolean[] undetermined;
    final boolean[] held;

    /** For each estimate, the s in x = x* - V s. */
    final double[] forces;

    final double[] multipliers;
    final double loss;
    final int degreesOfFreedom;

    /** The largest relative residual after each step, with the blocks stepping together. */
    final double[] steps;

    Balance(AdjustmentProblem problem, List<BlockSolution> blocks, double[] earlierSteps) {
        this.problem = problem;
        this.blocks = blocks;
        variables = problem.variables;
        values = variables.estimate.clone();
        blockOf = new int[values.length];
        Arrays.fill(blockOf, NO_BLOCK);
        columnOf = new int[values.length];
        undetermined = new boolean[values.length];
        held = new boolean[values.length];
        forces = new double[values.length];
        multipliers = new double[problem.matrix.rows()];
        double sum = 0;
        int degrees = 0;
        for (int b = 0; b < blocks.size(); b++) {
            gather(b);
            sum += blocks.get(b).loss;
            degrees += blocks.get(b).degreesOfFreedom;
        }
        for (int j = 0; j < values.length; j++) {
            if (blockOf[j] == NO_BLOCK && variables.isUnknown(j)) {
                held[j] = variables.min[j] == variables.max[j];
                undetermined[j] = !held[j];
            } else if (blockOf[j] == NO_BLOCK && variables.clip(j, values[j]) != values[j]) {
                values[j] = variables.clip(j, values[j]);
                held[j] = true;
                forces[j] = (variables.estimate[j] - values[j]) / variables.variance[j];
                sum += forces[j] * (variables.estimate[j] - values[j]);
                degrees++;
            }
        }
        loss = sum;
        degreesOfFreedom = degrees;
        steps = after(earlierSteps);
    }

    private void gather(int b) {
        BlockSolution solved = blocks.get(b);
        for (int j = 0; j < solved.values.length; j++) {
            int id = solved.block.variableIds[j];
            blockOf[id] = b;
            columnOf[id] = j;
            values[id] = solved.values[j];
            undetermined[id] = solved.undetermined[j];
            held[id] = solved.sides[j] != Face.FREE;
            forces[id] = solved.forces[j];
        }
        for (int row = 0; row < solved.multipliers.length; row++) {
            multipliers[solved.block.constraintIds[row]] = solved.multipliers[row];
        }
    }

    private double[] after(double[] earlier) {
        int count = blocks.stream()
                .mapToInt(solved -> solved.block.steps.size())
                .max()
                .orElse(0);
        double[] all = Arrays.copyOf(earlier, earlier.length + count);
        for (BlockSolution solved : blocks) {
            List<Double> own = solved.block.steps;
            for (int k = 0; k < count; k++) {
                all[earlier.length + k] = Math.max(all[earlier.length + k], own.get(Math.min(k, own.size() - 1)));
            }
        }
        return all;
    }

    /** A variable's variance if it is an estimate, and otherwise 0. */
    double variance(int j) {
        return variables.isUnknown(j) ? 0 : variables.variance[j];
    }

    /** The blocks in which a vector over the variables is not all zero. */
    List<BlockSolution> blocksTouchedBy(double[] vector) {
        return blocks.stream()
                .filter(solved -> Arrays.stream(solved.block.variableIds).anyMatch(j -> vector[j] != 0))
                .toList();
    }

    /** The largest relative residual of these values. */
    double relativeResidual(double[] x) {
        double largest = 0;
        for (BlockSolution solved : blocks) {
            largest = Math.max(largest, solved.block.relativeResidual(solved.block.select(x)));
        }
        return largest;
    }
}
