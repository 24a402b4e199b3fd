/** What shows whether a balanced account can be trusted: its adjustments in sum, their causes, and simulations. Internal. */
@NullMarked
package org.graunt.analysis.checks;

import org.jspecify.annotations.NullMarked;
