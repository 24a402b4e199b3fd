package org.graunt.adjust;

/**
 * The solver found neither values that pass the final check nor proof that there are none.
 *
 * @param worstConstraint the constraint that is furthest from being met, for its scale
 * @param residual its sum less its target
 */
public record Unsolved(int worstConstraint, double residual) implements Adjustment {}
