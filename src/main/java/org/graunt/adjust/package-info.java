/**
 * Weighted least squares under linear equalities and bounds. It knows no demography: variables and constraints are
 * numbered, and the caller gives them their labels. Start at {@link org.graunt.adjust.LeastSquares}. Internal.
 */
@NullMarked
package org.graunt.adjust;

import org.jspecify.annotations.NullMarked;
