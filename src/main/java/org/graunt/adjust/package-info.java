/**
 * Makes numbers meet linear constraints. It knows no demography: variables and constraints are numbered, and the
 * caller gives them their labels. {@link org.graunt.adjust.LeastSquares} chooses a solver from the subpackages, and
 * its solution gives the errors and tests. RAS and rounding have subpackages of their own. Internal.
 */
@NullMarked
package org.graunt.adjust;

import org.jspecify.annotations.NullMarked;
