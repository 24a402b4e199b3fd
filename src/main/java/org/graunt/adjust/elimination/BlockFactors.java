package org.graunt.adjust.elimination;

import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;

/** A block factorised with its binding bounds held, which is what its errors and explanations are read from. */
public final class BlockFactors {
    public final ConstraintBlock block;
    public final byte[] sides;
    public final NormalEquations equations;
    final boolean[] undetermined;

    BlockFactors(ConstraintBlock block, byte[] sides, NormalEquations equations) {
        this.block = block;
        this.sides = sides;
        this.equations = equations;
        undetermined = Determinacy.openColumns(equations.echelon);
    }

    /** For a balance that was found without factorising. */
    static BlockFactors of(ConstraintBlock block, Balance balance, Cancellation cancellation) {
        byte[] sides = new byte[block.columns()];
        for (int j = 0; j < sides.length; j++) {
            int id = block.variableIds[j];
            if (balance.held[id]) {
                sides[j] = balance.values[id] == block.variables.min[j] ? Variables.AT_MIN : Variables.AT_MAX;
            }
        }
        return new BlockFactors(block, sides, NormalEquations.of(block, sides, cancellation));
    }
}
