package org.graunt.adjust;

import org.graunt.numeric.Cancellation;

/**
 * Finds which bounds of the unknowns bind, by the proximal point method.
 *
 * <p>Usually none does, and ignoring them gives the answer. Otherwise each round treats the unknowns' latest values as
 * loose estimates, which {@link DualNewton} can keep within bounds without cycling. That settles whether there is a
 * solution at all, and proposes the variables to hold. The unknowns are then eliminated exactly on that face, and the
 * result stands if it meets the conditions for an optimum. If not, the next round is looser.
 */
final class ProximalPoint {
    /** The unknowns' variance in each round, relative to the largest of an estimate. */
    private static final double[] LOOSENESS = {1e2, 1e5, 1e8, 1e12, 1e16, 1e20, 1e24};

    private ProximalPoint() {}

    static Search solve(Block block, Cancellation cancellation) {
        Variables variables = block.variables;
        Search search = DualNewton.solve(block.with(variables.withUnknownsUnbounded()), cancellation);
        if (!search.isOptimal() || isWithinBounds(search.face(), variables)) {
            return search;
        }
        double largestVariance = variables.largestVariance();
        for (double looseness : LOOSENESS) {
            Block loose = block.with(variables.withUnknownsAt(search.face().values, looseness * largestVariance));
            search = DualNewton.resume(loose, search.face(), cancellation);
            if (!search.isOptimal()) {
                return search;
            }
            Face proposed = search.face();
            Block exact = block.with(variables.withUnknownsAt(proposed.values, Double.POSITIVE_INFINITY));
            Face face = new Face(exact, proposed.sides, proposed.multipliers, cancellation);
            if (face.isConsistent() && isWithinBounds(face, variables) && nothingPulls(face, largestVariance)) {
                return new Search(face, true);
            }
        }
        // By now the pull of the loose estimates is far below rounding, so the last round is itself the answer.
        return search;
    }

    private static boolean isWithinBounds(Face face, Variables variables) {
        for (int j = 0; j < variables.count(); j++) {
            if (face.boundPassed(j, variables) != Face.FREE) {
                return false;
            }
        }
        return true;
    }

    private static boolean nothingPulls(Face face, double largestVariance) {
        for (int j = 0; j < face.sides.length; j++) {
            double mobility = Math.min(face.block.variables.variance[j], largestVariance);
            if (face.sides[j] != Face.FREE && face.pressure(j, mobility) < 0) {
                return false;
            }
        }
        return true;
    }
}
