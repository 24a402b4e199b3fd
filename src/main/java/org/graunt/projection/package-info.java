/**
 * Growth matrices, the projections that they make, and the stable state that those approach. Internal.
 */
@NullMarked
package org.graunt.projection;

import org.jspecify.annotations.NullMarked;
