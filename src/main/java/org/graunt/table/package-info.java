/**
 * Figures, their classifications, age groups and dates, and problems that know their place. A table is immutable and
 * stored in columns of primitives.
 */
@NullMarked
package org.graunt.table;

import org.jspecify.annotations.NullMarked;
