/** Matrices with no negative entry: their irreducible blocks, resolvents, roots and eigenvectors. Internal. */
@NullMarked
package org.graunt.numeric.nonnegative;

import org.jspecify.annotations.NullMarked;
