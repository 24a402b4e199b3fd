package org.graunt.adjust;

/** What came of an {@link AdjustmentProblem}. */
public sealed interface Adjustment permits Solution, Conflict, Unsolved {}
