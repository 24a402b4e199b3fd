package org.graunt.adjust.problem;

import java.util.Arrays;

/** No errors can have these variances and covariances: their matrix is not positive semidefinite. */
public final class IndefiniteCovarianceException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int[] variables;

    IndefiniteCovarianceException(int[] variables) {
        super("The covariances of variables " + Arrays.toString(variables) + " are not positive semidefinite");
        this.variables = variables;
    }

    /** Variables whose covariances with each other are already impossible, ascending. */
    public int[] variables() {
        return variables.clone();
    }
}
