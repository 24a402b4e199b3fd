package org.graunt.adjust.elimination;

import java.util.Arrays;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;

/** Reads a block's result off the last face: the final values, and the bounds that bind. */
public final class BlockSolution {
    /** Relative to a variable's slack: a computed value this small is what rounding left of zero. */
    private static final double ZERO = 1e-2;

    /** With the bounds that bind, which need not be all that the search held. */
    final BlockFactors factors;

    /** Within the bounds. An undetermined unknown has one of its possible values. */
    public final double[] values;

    final double[] multipliers;

    /** For each estimate, the s in x = x* - V s, with the push of a bound included. */
    final double[] forces;

    private final boolean complete;

    public BlockSolution(ConstraintBlock block, ActiveSetSolution face, Cancellation cancellation) {
        Variables variables = block.variables;
        values = finalValues(block, face);
        multipliers = face.multipliers;
        BindingBounds binding = new BindingBounds(block, face, cancellation);
        byte[] sides = binding.sides();
        complete = binding.isSettled();
        Arrays.setAll(values, j -> sides[j] == Variables.FREE ? values[j] : variables.bound(j, sides[j]));
        boolean reusable =
                Arrays.equals(face.block.variables.variance, variables.variance) && Arrays.equals(sides, face.sides);
        factors = new BlockFactors(
                block, sides, reusable ? face.equations : NormalEquations.of(block, sides, cancellation));
        forces = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            if (!variables.isUnknown(j)) {
                // The force gives a free variable's adjustment with more digits than a subtraction would.
                forces[j] = face.sides[j] == Variables.FREE
                        ? face.forces[j]
                        : (variables.estimate[j] - values[j]) / variables.variance[j];
            }
        }
        block.steps.set(block.steps.size() - 1, block.relativeResidual(values));
    }

    /** The values of a face, within their bounds and with rounding noise set to zero. */
    public static double[] finalValues(ConstraintBlock block, ActiveSetSolution face) {
        double[] values = face.values.clone();
        for (int j = 0; j < values.length; j++) {
            boolean noise = values[j] != block.variables.estimate[j] && Math.abs(values[j]) <= ZERO * face.slacks[j];
            values[j] = block.variables.clip(j, noise ? 0 : values[j]);
        }
        return values;
    }

    /** False if the search for the bounds or the factorisation broke down. */
    public boolean isTrusted() {
        return complete && Double.isFinite(factors.equations.factor.amplification());
    }
}
