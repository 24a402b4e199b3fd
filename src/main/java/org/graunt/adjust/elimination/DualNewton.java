package org.graunt.adjust.elimination;

import java.util.Arrays;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Finds which bounds of the estimates bind, by Newton's method on the dual. Unknowns must have no bounds.
 *
 * <p>For multipliers l, the best values within the bounds are x(l) = clip(x* - V G' l). The dual function is concave
 * and piecewise quadratic with gradient G x(l) - h, and its Newton step leads to the multipliers of the {@link ActiveSetSolution}
 * that x(l) lies on. Whole steps can change any number of bounds, but may cycle. So once they stop reducing the number
 * of misplaced variables, a {@link LineSearch} makes every step raise the dual function.
 *
 * <p>If the held variables leave a redundant row with a gap, the dual function rises along that row's multiplier until
 * a variable comes off its bound. If none can, it rises for ever, and the row proves a conflict.
 */
final class DualNewton {
    /** With one more for each row, far beyond need: it only stops a cycle caused by rounding. */
    private static final int MAX_STEPS = 1000;

    private final ConstraintBlock block;
    private final Variables variables;
    private final byte[] sides;
    private final double[] forces;
    private final double[] multipliers;
    private final LineSearch line;

    private DualNewton(ConstraintBlock block, byte[] sides, double[] multipliers) {
        this.block = block;
        this.sides = sides.clone();
        this.multipliers = multipliers.clone();
        variables = block.variables;
        forces = new double[block.columns()];
        line = new LineSearch(variables, this.sides, forces);
    }

    /** Starts with every variable free, so that conflicts that need no bounds are found first. */
    static ActiveSetSearch solve(ConstraintBlock block, Cancellation cancellation) {
        return new DualNewton(block, new byte[block.columns()], new double[block.rows()]).run(cancellation);
    }

    /** Starts from a consistent face of a problem with the same constraints. */
    static ActiveSetSearch resume(ConstraintBlock block, ActiveSetSolution start, Cancellation cancellation) {
        return new DualNewton(block, start.sides, start.multipliers).run(cancellation);
    }

    private ActiveSetSearch run(Cancellation cancellation) {
        int misplacedBefore = Integer.MAX_VALUE;
        boolean wholeSteps = true;
        for (int step = 0; ; step++) {
            ActiveSetSolution face = new ActiveSetSolution(block, sides, multipliers, cancellation);
            if (step > MAX_STEPS + block.rows()) {
                return new ActiveSetSearch(face, false);
            }
            if (!face.isConsistent()) {
                if (!closeGaps(face, cancellation)) {
                    return new ActiveSetSearch(face, false);
                }
                continue;
            }
            byte[] wanted = face.wantedSides();
            int misplaced = face.misplaced(wanted);
            if (misplaced == 0) {
                wanted = face.withoutDoubtfulHolds();
                if (face.misplaced(wanted) == 0) {
                    return new ActiveSetSearch(face, true);
                }
            }
            wholeSteps &= misplaced < misplacedBefore;
            misplacedBefore = misplaced;
            if (wholeSteps || misplaced == 0) {
                System.arraycopy(wanted, 0, sides, 0, sides.length);
                moveTowards(face, 1);
            } else {
                moveTowards(face, searchTowards(face, wanted));
            }
        }
    }

    /** With s = G' l and a change ds in it, the dual function's slope is the sum of ds (x(l) - x on the face). */
    private double searchTowards(ActiveSetSolution face, byte[] wanted) {
        double curvature = 0;
        for (int j = 0; j < sides.length; j++) {
            double change = face.forces[j] - forces[j];
            if (wanted[j] != sides[j]) {
                line.add(j, change, wanted[j], face.values[j]);
            } else if (sides[j] == Variables.FREE && !variables.isUnknown(j)) {
                curvature += variables.variance[j] * change * change;
            }
        }
        return line.climb(curvature, curvature, 1);
    }

    private void moveTowards(ActiveSetSolution face, double length) {
        for (int j = 0; j < forces.length; j++) {
            setForce(j, (1 - length) * forces[j] + length * face.forces[j]);
        }
        for (int row = 0; row < multipliers.length; row++) {
            multipliers[row] = (1 - length) * multipliers[row] + length * face.multipliers[row];
        }
    }

    /** Under a huge variance the forces that leave a variable free are a range narrower than rounding: sides rule. */
    private void setForce(int j, double force) {
        if (!variables.isUnknown(j)) {
            double toMin = variables.forceToReach(j, Variables.AT_MIN);
            double toMax = variables.forceToReach(j, Variables.AT_MAX);
            forces[j] = switch (sides[j]) {
                case Variables.AT_MIN -> Math.max(force, toMin);
                case Variables.AT_MAX -> Math.min(force, toMax);
                default -> Math.max(toMax, Math.min(force, toMin));
            };
        }
    }

    /** Climbs along every redundant row that has a gap. False if some gap cannot be closed. */
    private boolean closeGaps(ActiveSetSolution face, Cancellation cancellation) {
        SparseMatrix rows = face.equations.echelon.rows();
        double[] steps = new double[block.rows()];
        for (int row = face.equations.end; row < block.rows(); row++) {
            if (provesConflict(face, row)) {
                return false;
            }
        }
        for (int row = face.equations.end; row < block.rows(); row++) {
            cancellation.check();
            if (Math.abs(face.gap(row)) > face.gapTolerance(row) && isUndisturbed(face, row)) {
                steps[row] = climbAlong(face, row);
                for (int e = rows.start(row); e < rows.end(row); e++) {
                    setForce(rows.column(e), forces[rows.column(e)] + steps[row] * rows.value(e));
                }
            }
        }
        double[] change = face.equations.echelon.transformBack(steps);
        Arrays.setAll(multipliers, row -> multipliers[row] + change[row]);
        return true;
    }

    /** Whether a redundant row's gap is more than its variables could close by crossing to their other bounds. */
    static boolean provesConflict(ActiveSetSolution face, int row) {
        SparseMatrix rows = face.equations.echelon.rows();
        Variables bounds = face.block.variables;
        double gap = Math.abs(face.gap(row));
        for (int e = rows.start(row); e < rows.end(row); e++) {
            int j = rows.column(e);
            if (Math.signum(face.gap(row)) * rows.value(e) * face.sides[j] > 0) {
                gap -= Math.abs(rows.value(e)) * (bounds.max[j] - bounds.min[j]);
            }
        }
        return gap > face.gapTolerance(row);
    }

    /** False once another row's step has moved one of this row's variables, so that its gap is out of date. */
    private boolean isUndisturbed(ActiveSetSolution face, int row) {
        return face.equations.echelon.rows().columnsIn(row).allMatch(j -> sides[j] == face.sides[j]);
    }

    private double climbAlong(ActiveSetSolution face, int row) {
        SparseMatrix rows = face.equations.echelon.rows();
        double gap = Math.abs(face.gap(row));
        double direction = Math.signum(face.gap(row));
        double allCrossed = 0;
        double closedByOne = Double.POSITIVE_INFINITY;
        for (int e = rows.start(row); e < rows.end(row); e++) {
            int j = rows.column(e);
            double change = direction * rows.value(e);
            if (change * sides[j] > 0) {
                byte opposite = (byte) -sides[j];
                double crossed = line.distance(j, change, opposite);
                line.add(j, change, Double.isFinite(crossed) ? opposite : Variables.FREE, face.values[j]);
                allCrossed = Math.max(allCrossed, crossed);
                if (!Double.isFinite(crossed)) {
                    double alone = gap / (variables.variance[j] * change * change);
                    closedByOne = Math.min(closedByOne, line.distance(j, change, sides[j]) + alone);
                }
            }
        }
        return direction * line.climb(gap, 0, Math.min(allCrossed, closedByOne));
    }
}
