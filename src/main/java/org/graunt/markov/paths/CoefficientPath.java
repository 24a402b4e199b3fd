package org.graunt.markov.paths;

import org.graunt.markov.CoefficientMatrix;

/** Coefficients between one set of states, which may change over time. */
public interface CoefficientPath {
    /** The coefficients of the interval that starts in a year. */
    CoefficientMatrix at(double year);

    /** The year from which they no longer change, which may be infinitely early or late. */
    double settled();
}
