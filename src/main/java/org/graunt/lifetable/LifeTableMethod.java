package org.graunt.lifetable;

/** How people are taken to be spread through an interval, which links its rates to its probabilities. */
public enum LifeTableMethod {
    /** Constant intensities. The probabilities are always proper. */
    EXPONENTIAL,
    /** Survivors change in a straight line. A probability can be negative once a rate of leaving passes 2/h. */
    LINEAR
}
