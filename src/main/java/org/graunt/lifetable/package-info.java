/**
 * Multistate life tables: the passage between rates and probabilities, the table's functions, and what is asked of them. Matrices have origins in columns. Internal.
 */
@NullMarked
package org.graunt.lifetable;

import org.jspecify.annotations.NullMarked;
