/**
 * Where constant rates lead: the stable state, the roots of the growth matrix, and the path towards that state.
 * Internal.
 */
@NullMarked
package org.graunt.projection.longrun;

import org.jspecify.annotations.NullMarked;
