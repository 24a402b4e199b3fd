/** Writes reports and charts from the window. */
@NullMarked
package org.graunt.ui.reporting;

import org.jspecify.annotations.NullMarked;
