package org.graunt.adjust;

import org.graunt.adjust.problem.AdjustmentProblem;

/** What came of an {@link AdjustmentProblem}. */
public sealed interface Adjustment permits Solution, Conflict, Unsolved {}
