/**
 * The solver for large problems and whole matrices of flows, by conjugate gradients. It gives up on any doubtful case,
 * which elimination then takes. Internal.
 */
@NullMarked
package org.graunt.adjust.iterative;

import org.jspecify.annotations.NullMarked;
