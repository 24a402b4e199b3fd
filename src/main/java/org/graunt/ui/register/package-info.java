/** The Register page: four steps from a file of persons to stocks, to calibrated weights, and to estimates. */
@NullMarked
package org.graunt.ui.register;

import org.jspecify.annotations.NullMarked;
