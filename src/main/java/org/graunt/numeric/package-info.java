/**
 * Factorisations, eigenproblems and cancelling. Internal.
 */
@NullMarked
package org.graunt.numeric;

import org.jspecify.annotations.NullMarked;
