/**
 * Makes numbers meet linear constraints: by least squares within bounds, by RAS, and in rounding. It knows no
 * demography: variables and constraints are numbered, and the caller gives them their labels. Start at {@link
 * org.graunt.adjust.LeastSquares}, {@link org.graunt.adjust.Ras} or {@link org.graunt.adjust.ControlledRounding}.
 * Internal.
 */
@NullMarked
package org.graunt.adjust;

import org.jspecify.annotations.NullMarked;
