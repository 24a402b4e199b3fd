/** The page on which raw figures are prepared, and the form that rolls a study forward. */
@NullMarked
package org.graunt.ui.prepare;

import org.jspecify.annotations.NullMarked;
