/** The Components page: Rees's views of an account, and the reconciliations and backtests of a closed one. Internal. */
@NullMarked
package org.graunt.ui.closed;

import org.jspecify.annotations.NullMarked;
