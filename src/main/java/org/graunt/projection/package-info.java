/** Growth matrices and rates, and the projections that they make. Internal. */
@NullMarked
package org.graunt.projection;

import org.jspecify.annotations.NullMarked;
