/**
 * The charts and their theme, drawn by JFreeChart without JavaFX, for the window and for reports. Internal.
 */
@NullMarked
package org.graunt.chart;

import org.jspecify.annotations.NullMarked;
