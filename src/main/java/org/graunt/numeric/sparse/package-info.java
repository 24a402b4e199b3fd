/**
 * Sparse linear systems: echelon forms, Cholesky factors with parts of their inverse, and conjugate gradients.
 * Internal.
 */
@NullMarked
package org.graunt.numeric.sparse;

import org.jspecify.annotations.NullMarked;
