/** Writes reports and charts from the window, and asks where files should go. */
@NullMarked
package org.graunt.ui.reporting;

import org.jspecify.annotations.NullMarked;
