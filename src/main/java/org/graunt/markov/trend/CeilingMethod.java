package org.graunt.markov.trend;

/** Stone's four ways of fixing the ceiling of a logistic trend. */
public enum CeilingMethod {
    /** (i): the curve passes through the first observation, which is where his iteration settles. */
    FIRST,
    /** (ii): the median observation lies at the centre of the regression line. */
    MEDIAN,
    /** (iii): the ceiling, of at most 1, that gives the greatest r². */
    BEST_FIT,
    /** (iv): the ceiling comes from outside the data. */
    GIVEN;

    /** The method in a few words. */
    public String words() {
        return switch (this) {
            case FIRST -> "(i) first value";
            case MEDIAN -> "(ii) median";
            case BEST_FIT -> "(iii) best fit";
            case GIVEN -> "(iv) given";
        };
    }
}
