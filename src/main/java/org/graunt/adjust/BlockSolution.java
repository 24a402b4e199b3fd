package org.graunt.adjust;

import java.util.Arrays;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.RowEchelon;
import org.jspecify.annotations.Nullable;

/** Reads a block's result off the last face: the final values, the bounds that bind, and the loss. */
final class BlockSolution {
    /** Relative to a variable's slack: a computed value this small is what refining left of zero. */
    private static final double ZERO = 1e-4;

    final Block block;

    /** Within the bounds. An undetermined unknown has one of its possible values. */
    final double[] values;

    final double[] multipliers;

    /** The bounds that bind, which need not be all that the search held. */
    final byte[] sides;

    final boolean[] undetermined;

    /** With those bounds held. */
    final NormalEquations equations;

    final double loss;
    final int degreesOfFreedom;

    private final boolean complete;

    BlockSolution(Block block, Face face, Cancellation cancellation) {
        this.block = block;
        Variables variables = block.variables;
        values = finalValues(block, face);
        multipliers = face.multipliers;
        sides = new byte[values.length];
        double largestVariance = variables.largestVariance();
        for (int j = 0; j < sides.length; j++) {
            if (face.sides[j] != Face.FREE && face.pressure(j, Math.min(variables.variance[j], largestVariance)) > 0) {
                sides[j] = face.sides[j];
            }
        }
        boolean reusable = Arrays.equals(face.block.variables.variance, variables.variance);
        complete = holdPinnedUnknowns(face, reusable, cancellation);
        equations = reusable && Arrays.equals(sides, face.sides)
                ? face.equations
                : NormalEquations.of(block, sides, cancellation);
        undetermined = Determinacy.undetermined(variables, sides, equations.echelon);
        double sum = 0;
        int moved = 0;
        for (int j = 0; j < values.length; j++) {
            if (!variables.isUnknown(j)) {
                // The force gives a free variable's adjustment with more digits than a subtraction would.
                double adjustment = face.sides[j] == Face.FREE
                        ? variables.variance[j] * face.forces[j]
                        : values[j] - variables.estimate[j];
                sum += adjustment / variables.variance[j] * adjustment;
                moved += sides[j] != Face.FREE && adjustment != 0 ? 1 : 0;
            }
        }
        loss = sum;
        degreesOfFreedom = equations.order() + moved;
    }

    private static double[] finalValues(Block block, Face face) {
        double[] values = face.values.clone();
        for (int j = 0; j < values.length; j++) {
            boolean noise = values[j] != block.variables.estimate[j] && Math.abs(values[j]) <= ZERO * face.slacks[j];
            values[j] = block.variables.clip(j, noise ? 0 : values[j]);
        }
        return values;
    }

    /** Forces cannot say whether an otherwise undetermined unknown must stay at its bound, as they may all be 0. */
    private boolean holdPinnedUnknowns(Face face, boolean reusable, Cancellation cancellation) {
        Variables variables = block.variables;
        byte[] touched = new byte[values.length];
        double[] weights = new double[values.length];
        boolean anyTouches = false;
        for (int j = 0; j < values.length; j++) {
            if (variables.isUnknown(j)) {
                weights[j] = Double.POSITIVE_INFINITY;
                touched[j] = values[j] <= variables.min[j] + face.slacks[j]
                        ? Face.AT_MIN
                        : values[j] >= variables.max[j] - face.slacks[j] ? Face.AT_MAX : Face.FREE;
                anyTouches |= touched[j] != Face.FREE;
                reusable &= face.sides[j] == Face.FREE;
            }
        }
        if (!anyTouches) {
            return true;
        }
        RowEchelon echelon = reusable ? face.equations.echelon : RowEchelon.of(block.matrix, weights, 0, cancellation);
        boolean[] open = Determinacy.undetermined(variables, new byte[values.length], echelon);
        boolean anyInDoubt = false;
        for (int j = 0; j < values.length; j++) {
            touched[j] = open[j] ? touched[j] : Face.FREE;
            anyInDoubt |= touched[j] != Face.FREE;
        }
        boolean settled = !anyInDoubt || Determinacy.keepPinned(block, open, touched, cancellation);
        for (int j = 0; j < values.length; j++) {
            if (open[j]) {
                sides[j] = touched[j];
                values[j] = sides[j] == Face.FREE ? values[j] : variables.bound(j, sides[j]);
            }
        }
        return settled;
    }

    /** The final check, made on the numbers that will be reported. Null if they pass. */
    @Nullable
    Unsolved check() {
        return check(block, values, complete && Double.isFinite(equations.factor.amplification()));
    }

    /** The report on a search that ended with neither an optimum nor a conflict. */
    static @Nullable Unsolved failure(Block block, Face face) {
        return check(block, finalValues(block, face), false);
    }

    private static @Nullable Unsolved check(Block block, double[] values, boolean trusted) {
        Tolerances tolerances = new Tolerances(block, values);
        CompensatedVector residuals = block.residuals(CompensatedVector.of(values));
        int worst = tolerances.worstRow(residuals);
        boolean met = Math.abs(residuals.get(worst)) <= tolerances.residual(worst);
        return trusted && met ? null : new Unsolved(block.constraintIds[worst], residuals.get(worst));
    }
}
