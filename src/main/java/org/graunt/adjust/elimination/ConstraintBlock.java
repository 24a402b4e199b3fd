package org.graunt.adjust.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.adjust.problem.AdjustmentProblem;
import org.graunt.adjust.problem.Variables;
import org.graunt.numeric.CompensatedVector;
import org.graunt.numeric.Indexes;
import org.graunt.numeric.Vectors;
import org.graunt.numeric.sparse.SparseMatrix;

/**
 * Constraints that are connected through variables that can move, and so must be solved together. A block numbers its
 * own rows and columns, and has its fixed variables folded into a constant for each row.
 */
public final class ConstraintBlock {
    /** The problem's number for each row, and for each column. */
    public final int[] constraintIds;

    public final int[] variableIds;
    public final SparseMatrix matrix;
    public final Variables variables;

    /** The relative residual after each step of the search, whichever variables it was made with. */
    final List<Double> steps;

    /** Each row's fixed terms less its target, and the sum of their absolute values. */
    private final CompensatedVector constant;

    private final double[] constantScale;

    private ConstraintBlock(AdjustmentProblem problem, int[] constraintIds, int[] variableIds, int[] columnOf) {
        this.constraintIds = constraintIds;
        this.variableIds = variableIds;
        variables = problem.variables.select(variableIds);
        steps = new ArrayList<>();
        constant = new CompensatedVector(constraintIds.length);
        constantScale = new double[constraintIds.length];
        SparseMatrix whole = problem.matrix;
        SparseMatrix.Builder rows = new SparseMatrix.Builder(2 * variableIds.length);
        for (int row = 0; row < constraintIds.length; row++) {
            int id = constraintIds[row];
            constant.add(row, -problem.target[id]);
            constantScale[row] = Math.abs(problem.target[id]);
            for (int e = whole.start(id); e < whole.end(id); e++) {
                int variable = whole.column(e);
                if (problem.variables.isFixed(variable)) {
                    constant.addProduct(row, whole.value(e), problem.variables.estimate[variable]);
                    constantScale[row] += Math.abs(whole.value(e) * problem.variables.estimate[variable]);
                } else {
                    rows.add(columnOf[variable], whole.value(e));
                }
            }
            rows.endRow();
        }
        matrix = rows.build(variableIds.length);
    }

    private ConstraintBlock(ConstraintBlock block, Variables variables) {
        constraintIds = block.constraintIds;
        variableIds = block.variableIds;
        matrix = block.matrix;
        steps = block.steps;
        constant = block.constant;
        constantScale = block.constantScale;
        this.variables = variables;
    }

    /** Every constraint is in one block. Fixed variables, and those in no constraint, are in none. */
    public static List<ConstraintBlock> split(AdjustmentProblem problem) {
        SparseMatrix rows = problem.matrix;
        SparseMatrix columns = problem.pattern.columns();
        boolean[] seen = new boolean[rows.rows()];
        int[] columnOf = Indexes.none(rows.columns());
        int[] constraints = new int[rows.rows()];
        int[] variables = new int[rows.columns()];
        List<ConstraintBlock> blocks = new ArrayList<>();
        for (int first = 0; first < seen.length; first++) {
            if (seen[first]) {
                continue;
            }
            seen[first] = true;
            constraints[0] = first;
            int height = 1;
            int width = 0;
            for (int k = 0; k < height; k++) {
                for (int e = rows.start(constraints[k]); e < rows.end(constraints[k]); e++) {
                    int variable = rows.column(e);
                    if (columnOf[variable] >= 0 || problem.variables.isFixed(variable)) {
                        continue;
                    }
                    columnOf[variable] = width;
                    variables[width++] = variable;
                    for (int f = columns.start(variable); f < columns.end(variable); f++) {
                        if (!seen[columns.column(f)]) {
                            seen[columns.column(f)] = true;
                            constraints[height++] = columns.column(f);
                        }
                    }
                }
            }
            blocks.add(new ConstraintBlock(
                    problem, Arrays.copyOf(constraints, height), Arrays.copyOf(variables, width), columnOf));
        }
        return blocks;
    }

    public int rows() {
        return matrix.rows();
    }

    public int columns() {
        return matrix.columns();
    }

    /** The same constraints on variables with other estimates, variances or bounds. */
    ConstraintBlock with(Variables others) {
        return new ConstraintBlock(this, others);
    }

    /** The block's part of a vector over the problem's variables. */
    public double[] select(double[] vector) {
        return Vectors.at(vector, variableIds);
    }

    /** G x - h. */
    public CompensatedVector residuals(CompensatedVector x) {
        CompensatedVector residuals = new CompensatedVector(rows());
        for (int row = 0; row < rows(); row++) {
            residuals.addProduct(row, 1, constant, row);
        }
        matrix.addProductTo(residuals, x);
        return residuals;
    }

    /** Each row's sum of absolute terms, taking the larger of value and estimate, and its target. */
    double[] rowScales(double[] x) {
        double[] scales = constantScale.clone();
        for (int row = 0; row < rows(); row++) {
            for (int e = matrix.start(row); e < matrix.end(row); e++) {
                int j = matrix.column(e);
                scales[row] += Math.abs(matrix.value(e)) * Math.max(Math.abs(x[j]), Math.abs(variables.estimate[j]));
            }
        }
        return scales;
    }

    /** Records how far from the constraints these values are once they are put within their bounds. */
    void noteStep(double[] x) {
        steps.add(relativeResidual(Vectors.of(x.length, j -> variables.clip(j, x[j]))));
    }

    double relativeResidual(double[] x) {
        return new Tolerances(this, x).largestRelative(residuals(CompensatedVector.of(x)));
    }
}
