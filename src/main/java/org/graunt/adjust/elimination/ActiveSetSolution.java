package org.graunt.adjust.elimination;

import static org.graunt.adjust.problem.Variables.AT_MAX;
import static org.graunt.adjust.problem.Variables.AT_MIN;
import static org.graunt.adjust.problem.Variables.FREE;

import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.RowEchelon;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * The best values on one face of the bounds: some variables are held at a bound, and the bounds of the rest are
 * ignored. This is Stone's (12) and (13) (1982, section 7), l = (G V G')^-1 (G x* - h) and x = x* - V G' l, refined
 * with residuals in twice the working precision.
 *
 * <p>The force on a variable is its element of G' l. It is taken in the echelon form, where it does not cancel.
 * Redundant rows keep the multipliers that they were given, and may be left with a gap.
 */
public final class ActiveSetSolution {
    /** Relative to the terms of a row: a discrepancy that writing them in binary can cause. */
    private static final double REPRESENTATION = 4 * Math.ulp(1.0);

    /** Relative to a row's tolerance: a discrepancy that an earlier balancing can have left. */
    private static final double NEGLIGIBLE = 0.02;

    /** Relative to the terms of a row: the residual at which refining stops. */
    private static final double REFINED = 1e-22;

    private static final int MAX_REFINEMENTS = 12;

    /** Relative to the sum of its absolute terms: a force that is only rounding error. */
    private static final double FORCE_ROUNDING = 1e-14;

    final ConstraintBlock block;
    final byte[] sides;
    final NormalEquations equations;
    final double[] values;
    public final double[] forces;
    final double[] multipliers;
    final Tolerances tolerances;
    final double[] slacks;

    private final RowEchelon echelon;
    private final double[] forceScales;
    private final double[] residuals;
    private final double largestVariance;

    public ActiveSetSolution(
            ConstraintBlock block, byte[] sides, double[] givenMultipliers, Cancellation cancellation) {
        this.block = block;
        this.sides = sides.clone();
        equations = NormalEquations.of(block, sides, cancellation);
        echelon = equations.echelon;
        values = Vectors.of(
                block.columns(),
                j -> sides[j] == FREE ? block.variables.estimate[j] : block.variables.bound(j, sides[j]));
        double[] rowMultipliers = new double[block.rows()];
        residuals = refine(rowMultipliers, cancellation);
        for (int row = equations.end; row < block.rows(); row++) {
            rowMultipliers[row] = givenMultipliers[echelon.origin(row)];
        }
        multipliers = echelon.transformBack(rowMultipliers);
        forces = new double[values.length];
        forceScales = new double[values.length];
        SparseMatrix rows = echelon.rows();
        for (int row = equations.first; row < block.rows(); row++) {
            for (int e = rows.start(row); e < rows.end(row); e++) {
                double term = rows.value(e) * rowMultipliers[row];
                forces[rows.column(e)] += term;
                forceScales[rows.column(e)] += Math.abs(term);
            }
        }
        tolerances = new Tolerances(block, values);
        slacks = tolerances.slacks();
        largestVariance = block.variables.largestVariance();
        block.noteStep(values);
    }

    /** Moves the values to the solution, and returns the residuals left in the rows of the echelon form. */
    private double[] refine(double[] rowMultipliers, Cancellation cancellation) {
        Tolerances initial = new Tolerances(block, values);
        double[] scales = echelon.transformMagnitudes(initial.rowScales());
        CompensatedVector x = CompensatedVector.of(values);
        double[] left = echelon.transform(block.residuals(x));
        boolean balanced = true;
        for (int row = equations.first; row < equations.end; row++) {
            double allowed = initial.residual(echelon.origin(row));
            double rounding = Math.max(REPRESENTATION * scales[row], NEGLIGIBLE * allowed);
            balanced &= Math.abs(left[row]) <= Math.min(rounding, allowed / 2);
        }
        int rowsToMeet = balanced ? equations.first : equations.end;
        for (int pass = 0; pass < MAX_REFINEMENTS && !areMet(left, scales, rowsToMeet); pass++) {
            cancellation.check();
            double[] step = new double[values.length];
            if (!balanced) {
                equations.adjustEstimates(left, rowMultipliers, step);
            }
            equations.deriveUnknowns(left, step);
            for (int j = 0; j < step.length; j++) {
                if (step[j] != 0) {
                    x.add(j, step[j]);
                    values[j] = x.get(j);
                }
            }
            left = echelon.transform(block.residuals(x));
            if (pass == 0) {
                scales = echelon.transformMagnitudes(block.rowScales(values));
            }
        }
        return left;
    }

    private static boolean areMet(double[] residuals, double[] scales, int rows) {
        for (int row = 0; row < rows; row++) {
            if (Math.abs(residuals[row]) > REFINED * scales[row]) {
                return false;
            }
        }
        return true;
    }

    /** The residual of a redundant row of the echelon form, which only held variables can change. */
    double gap(int row) {
        return residuals[row];
    }

    /** The largest absolute gap that is put down to rounding. It leaves the final check room for clipping. */
    double gapTolerance(int row) {
        return tolerances.residual(echelon.origin(row)) / 2;
    }

    /** Whether the held variables leave the constraints a solution. */
    boolean isConsistent() {
        for (int row = equations.end; row < block.rows(); row++) {
            if (Math.abs(gap(row)) > gapTolerance(row)) {
                return false;
            }
        }
        return true;
    }

    /** The side that each variable would take after a whole Newton step. The face is optimal if none changes. */
    byte[] wantedSides() {
        Variables variables = block.variables;
        byte[] wanted = sides.clone();
        for (int j = 0; j < wanted.length; j++) {
            if (sides[j] == FREE) {
                wanted[j] = values[j] < variables.min[j] - slacks[j]
                        ? AT_MIN
                        : values[j] > variables.max[j] + slacks[j] ? AT_MAX : FREE;
            } else if (pressure(j) < 0) {
                byte opposite = (byte) -sides[j];
                boolean crosses =
                        !variables.isUnknown(j) && opposite * (variables.forceToReach(j, opposite) - forces[j]) > 0;
                wanted[j] = crosses ? opposite : FREE;
            }
        }
        return wanted;
    }

    /**
     * The sides with doubtful holds released. The multiplier of a redundant row can be so large that the force on a
     * loose variable is lost in its rounding. Freeing one such variable from each of those rows moves nothing, but
     * makes it a pivot, and the forces on the rest are then accurate.
     */
    byte[] withoutDoubtfulHolds() {
        byte[] released = sides.clone();
        boolean[] used = new boolean[block.rows()];
        SparseMatrix columns = equations.columns;
        for (int j = 0; j < sides.length && equations.end < used.length; j++) {
            if (sides[j] == FREE || pressure(j) != 0 || FORCE_ROUNDING * forceScales[j] <= smallestForce(j)) {
                continue;
            }
            boolean inRedundantRow = false;
            boolean alone = true;
            for (int e = columns.start(j); e < columns.end(j); e++) {
                inRedundantRow |= columns.column(e) >= equations.end;
                alone &= !used[columns.column(e)];
            }
            if (inRedundantRow && alone) {
                released[j] = FREE;
                for (int e = columns.start(j); e < columns.end(j); e++) {
                    used[columns.column(e)] = columns.column(e) >= equations.end;
                }
            }
        }
        return released;
    }

    /** How many variables are on another side here. */
    int misplaced(byte[] wanted) {
        int count = 0;
        for (int j = 0; j < sides.length; j++) {
            count += wanted[j] == sides[j] ? 0 : 1;
        }
        return count;
    }

    /** Whether a held variable is pressed against its bound (1), pulled off it (-1), or neither beyond rounding (0). */
    int pressure(int j) {
        double outwards = sides[j] * (block.variables.forceToReach(j, sides[j]) - forces[j]);
        double rounding = FORCE_ROUNDING * forceScales[j] + smallestForce(j);
        return outwards > rounding ? 1 : outwards < -rounding ? -1 : 0;
    }

    /** The force that could just move the variable noticeably, or for an unknown the loosest estimate. */
    private double smallestForce(int j) {
        return slacks[j] / Math.min(block.variables.variance[j], largestVariance);
    }
}
