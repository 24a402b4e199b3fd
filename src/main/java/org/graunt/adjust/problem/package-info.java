/**
 * What least squares is asked: estimates, bounds, constraints and correlated errors, rewritten so that the solvers
 * meet only independent errors. Internal.
 */
@NullMarked
package org.graunt.adjust.problem;

import org.jspecify.annotations.NullMarked;
