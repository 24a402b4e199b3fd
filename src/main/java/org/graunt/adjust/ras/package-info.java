/** RAS, which scales a table to its margins, or says why no table has them. Internal. */
@NullMarked
package org.graunt.adjust.ras;

import org.jspecify.annotations.NullMarked;
