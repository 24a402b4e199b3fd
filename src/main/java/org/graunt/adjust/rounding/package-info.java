/** Controlled rounding, after which the sums still hold. Internal. */
@NullMarked
package org.graunt.adjust.rounding;

import org.jspecify.annotations.NullMarked;
