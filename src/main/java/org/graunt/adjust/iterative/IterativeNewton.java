package org.graunt.adjust.iterative;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.adjust.elimination.Balance;
import org.graunt.adjust.elimination.Tolerances;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.ConstraintPattern;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.Cancellation;
import org.graunt.numeric.Parallel;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.ConjugateGradients;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Newton's method on the dual, as in {@code DualNewton}, with each step found by conjugate gradients. Nothing is
 * eliminated or factorised, so a step costs a few passes over the figures.
 *
 * <p>The values are always x = clip(x* - V s) with s = G' l, which is the optimum as soon as it meets the constraints.
 * The method gives up, and leaves the problem to elimination, if it has unknowns, if the steps do not converge or lose digits, or
 * if the pattern does not show the constraints to be independent on the free variables. That covers every conflict.
 */
final class IterativeNewton {

    /** Products in G V G' for each coefficient, beyond which that matrix is too dense. */
    private static final int DENSEST = 32;

    /** Relative to a row's scale: the residual at which steps stop, and twice that for the raw figures. */
    private static final double MET = 1e-14;

    /** Relative to a variable's slack: how far the rounding of its force may move it. */
    private static final double DRIFT = 10;

    private static final int MOST_STEPS = 60;
    private static final int MOST_GRADIENTS = 3000;

    /** Relative to the least residual so far: one that makes a whole step worth keeping. */
    private static final double BETTER = 0.9;

    /** How far conjugate gradients shrink the residual: while many bounds still change, while a few do, and then. */
    private static final double ROUGH = 3e-3;

    private static final double CLOSER = 1e-4;
    private static final double FINE = 1e-9;

    /** The shares of the variables that count as many and as few. */
    private static final double MANY = 1e-2;

    private static final double FEW = 1e-4;

    /** The variables that one task updates. */
    private static final int STRETCH = 1 << 15;

    private final AdjustmentProblem problem;
    private final ConstraintPattern pattern;
    private final SparseMatrix columns;
    private final Variables variables;
    private final List<ReducedFlows> dense;
    private final Cancellation cancellation;
    private final double[] values;
    private final double[] forces;
    private final double[] multipliers;
    private final double[] residuals;
    private final double[] scales;

    /** 2 for a free variable, 0 for a held one, and 1 for one just on its bound, which is as likely to be either. */
    private final byte[] freedom;

    /** Each variance times half its freedom. */
    private final double[] weights;

    /** For each row, the diagonal of G V G' if no variable were held. */
    private final double[] looseness;

    /** The sum of the absolute changes in each multiplier, which bounds the rounding errors of the forces. */
    private final double[] travelled;

    private final boolean[] changed;

    private IterativeNewton(AdjustmentProblem problem, List<ReducedFlows> dense, Cancellation cancellation) {
        this.dense = dense;
        this.problem = problem;
        this.cancellation = cancellation;
        pattern = problem.pattern;
        columns = pattern.columns();
        variables = problem.variables;
        values = new double[variables.count()];
        forces = new double[values.length];
        weights = new double[values.length];
        freedom = new byte[values.length];
        multipliers = new double[problem.matrix.rows()];
        residuals = new double[multipliers.length];
        scales = new double[multipliers.length];
        looseness = new double[multipliers.length];
        changed = new boolean[multipliers.length];
        travelled = new double[multipliers.length];
        SparseMatrix rows = problem.matrix;
        pattern.forRows((from, to) -> {
            for (int row = from; row < to; row++) {
                double sum = 0;
                for (int e = rows.start(row); e < rows.end(row); e++) {
                    sum += rows.value(e) * variables.variance[rows.column(e)] * rows.value(e);
                }
                looseness[row] = sum;
            }
        });
    }

    static Optional<Balance> solve(AdjustmentProblem problem, double[] earlierSteps, Cancellation cancellation) {
        if (problem.pattern.products() > (double) DENSEST * problem.matrix.entries()) {
            return Optional.empty();
        }
        IterativeNewton newton = new IterativeNewton(problem, List.of(), cancellation);
        return RowIndependence.isEvident(problem.pattern, newton::canMove, j -> !problem.variables.isFixed(j))
                ? newton.run(earlierSteps)
                : Optional.empty();
    }

    /** With matrices of flows, which end at their balanced values. The result's loss and rank are the problem's own. */
    static Optional<Balance> solve(AdjustmentProblem problem, List<ReducedFlows> dense, Cancellation cancellation) {
        return new IterativeNewton(problem, dense, cancellation).run(new double[0]);
    }

    private boolean canMove(int row) {
        return looseness[row] > 0;
    }

    private Optional<Balance> run(double[] earlierSteps) {
        if (!Arrays.stream(looseness).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        NormalMatrix normal = new NormalMatrix(
                pattern, dense.stream().map(flows -> flows.laplacian).toList());
        ConjugateGradients gradients = new ConjugateGradients(MOST_GRADIENTS, cancellation);
        Arrays.fill(changed, true);
        double crossed = move(new double[multipliers.length], 0);
        dense.forEach(flows -> flows.laplacian.scatter(flows.laplacian.degrees, looseness));
        double first = measure();
        double gap = first <= 2 * MET ? 0 : first;
        double[] steps = gap == 0 ? Vectors.joined(earlierSteps, first) : earlierSteps;
        double leastGap = first;
        for (int step = 0; !(gap <= MET); step++) {
            cancellation.check("Balancing", Math.log(first / gap) / Math.log(first / MET));
            normal.form(weights, changed);
            Arrays.fill(changed, false);
            // A pass over a matrix of flows costs many gradients, so each of its steps aims to be the last.
            double reduction = !dense.isEmpty()
                    ? 0
                    : crossed > MANY * values.length ? ROUGH : crossed > FEW * values.length ? CLOSER : FINE;
            Optional<double[]> direction = normal.solve(residuals, Math.max(reduction, 0.02 * MET / gap), gradients);
            if (direction.isEmpty() || step == MOST_STEPS) {
                return Optional.empty();
            }
            crossed = climb(direction.get(), normal.diagonal(), leastGap);
            gap = largestGap();
            leastGap = Math.min(leastGap, gap);
            steps = Vectors.joined(steps, gap);
        }
        return finish(steps);
    }

    /** Counts the bounds crossed. Whole steps may cycle, so one that gains nothing ends where the dual function is highest. */
    private double climb(double[] direction, double[] diagonal, double leastGap) {
        for (int row = 0; row < direction.length; row++) {
            if (diagonal[row] == 0 && canMove(row)) {
                direction[row] = releasing(row);
            }
        }
        double start = Vectors.dot(direction, residuals);
        double crossed = move(direction, 1);
        double gap = measure();
        if (!(gap < BETTER * leastGap)) {
            StepLength length = new StepLength(start);
            for (double change = length.correction(Vectors.dot(direction, residuals));
                    change != 0;
                    change = length.correction(Vectors.dot(direction, residuals))) {
                crossed += move(direction, change);
                measure();
            }
        }
        return crossed;
    }

    /** For a row whose variables are all held: the change in its multiplier that frees the nearest, and a little more. */
    private double releasing(int row) {
        SparseMatrix rows = problem.matrix;
        double nearest = Double.POSITIVE_INFINITY;
        for (int e = rows.start(row); e < rows.end(row); e++) {
            int j = rows.column(e);
            double distance = (unclipped(j) - values[j]) / (variables.variance[j] * rows.value(e));
            if (distance * residuals[row] > 0) {
                nearest = Math.min(nearest, Math.abs(distance));
            }
        }
        return (Double.isFinite(nearest) ? Math.copySign(nearest, residuals[row]) : 0)
                + residuals[row] / looseness[row];
    }

    private double unclipped(int j) {
        return variables.isUnknown(j)
                ? variables.estimate[j]
                : variables.estimate[j] - variables.variance[j] * forces[j];
    }

    private double move(double[] direction, double length) {
        double[] step = Vectors.scaled(direction, length);
        Arrays.setAll(multipliers, row -> multipliers[row] + step[row]);
        Arrays.setAll(travelled, row -> travelled[row] + Math.abs(step[row]));
        double crossed = Parallel.sum(values.length, STRETCH, (from, to) -> move(step, from, to));
        for (ReducedFlows flows : dense) {
            crossed += flows.move(step);
        }
        return crossed;
    }

    private int move(double[] step, int from, int to) {
        int crossed = 0;
        for (int j = from; j < to; j++) {
            forces[j] += columns.rowTimes(j, step);
            double free = unclipped(j);
            // Which variables are held follows no pattern, so nothing here branches on it.
            values[j] = Math.max(variables.min[j], Math.min(variables.max[j], free));
            double room = Math.min(free - variables.min[j], variables.max[j] - free);
            byte halves = (byte) (1 + Long.signum(Double.doubleToRawLongBits(room + 0.0)));
            if (halves != freedom[j]) {
                freedom[j] = halves;
                weights[j] = 0.5 * halves * variables.variance[j];
                crossed++;
                for (int e = columns.start(j); e < columns.end(j); e++) {
                    changed[columns.column(e)] = true;
                }
            }
        }
        return crossed;
    }

    private double measure() {
        pattern.forRows((from, to) -> {
            for (int row = from; row < to; row++) {
                measure(row);
            }
        });
        dense.forEach(flows -> flows.addTo(residuals, scales));
        return largestGap();
    }

    /** Sums with Knuth's two-sum, so that the rounding of a long row stays far below what is asked of it. */
    private void measure(int row) {
        SparseMatrix rows = problem.matrix;
        double sum = -problem.target[row];
        double lost = 0;
        double scale = Math.abs(sum);
        for (int e = rows.start(row); e < rows.end(row); e++) {
            int j = rows.column(e);
            double term = rows.value(e) * values[j];
            double after = sum + term;
            double taken = after - sum;
            lost += (sum - (after - taken)) + (term - taken);
            sum = after;
            scale += Math.max(Math.abs(term), Math.abs(rows.value(e) * variables.estimate[j]));
        }
        residuals[row] = sum + lost;
        scales[row] = scale;
    }

    private double largestGap() {
        double largest = 0;
        for (int row = 0; row < residuals.length; row++) {
            largest = Math.max(largest, residuals[row] == 0 ? 0 : Math.abs(residuals[row]) / scales[row]);
        }
        return largest;
    }

    /** Holds the variables that are pressed against a bound, unless those at their bounds leave the rows dependent. */
    private Optional<Balance> finish(double[] steps) {
        boolean[] held = new boolean[values.length];
        boolean[] inside = new boolean[values.length];
        double largest = Vectors.largestAbsolute(scales);
        double doubtful = Parallel.sum(values.length, STRETCH, (from, to) -> {
            int count = 0;
            for (int j = from; j < to; j++) {
                count += settle(j, largest, held, inside) ? 0 : 1;
            }
            return count;
        });
        boolean[] tested = testedRows(inside);
        if (doubtful > 0 || !RowIndependence.isEvident(pattern, row -> tested[row], j -> inside[j])) {
            return Optional.empty();
        }
        int rank = (int)
                IntStream.range(0, tested.length).filter(row -> tested[row]).count();
        return Optional.of(new Balance(problem, values, forces, held, multipliers, rank, steps));
    }

    /** The rows that can move, but for those of places at which only a matrix of flows is free. */
    private boolean[] testedRows(boolean[] inside) {
        boolean[] tested = new boolean[multipliers.length];
        for (int row = 0; row < tested.length; row++) {
            tested[row] = canMove(row);
        }
        dense.stream()
                .flatMapToInt(flows -> Arrays.stream(flows.matrix.constraints))
                .filter(row -> row != FlowMatrix.OUTSIDE)
                .forEach(row -> tested[row] = problem.matrix.columnsIn(row).anyMatch(j -> inside[j]));
        return tested;
    }

    /** False if the rounding of its force may have moved the variable noticeably. */
    private boolean settle(int j, double largestScale, boolean[] held, boolean[] inside) {
        double beyond = Math.abs(unclipped(j) - values[j]);
        if (variables.isFixed(j) || columns.isEmpty(j)) {
            forces[j] = 0;
            held[j] = variables.isUnknown(j) ? variables.min[j] == variables.max[j] : beyond > 0;
            return true;
        }
        double slack = Double.POSITIVE_INFINITY;
        double rounding = 0;
        for (int e = columns.start(j); e < columns.end(j); e++) {
            double size = Math.abs(columns.value(e));
            double allowed = Tolerances.slack(scales[columns.column(e)], largestScale) / size;
            slack = allowed < slack ? allowed : slack;
            rounding += size * travelled[columns.column(e)];
        }
        inside[j] = values[j] - variables.min[j] > slack && variables.max[j] - values[j] > slack;
        held[j] = beyond > slack || variables.min[j] == variables.max[j];
        return Math.ulp(1.0) * rounding * variables.variance[j] <= DRIFT * slack + beyond;
    }
}
