/**
 * Rees's views of an account, and what he does with a closed one: the reconciliations side by side, and projections
 * scored against later populations. Internal.
 */
@NullMarked
package org.graunt.analysis.closed;

import org.jspecify.annotations.NullMarked;
