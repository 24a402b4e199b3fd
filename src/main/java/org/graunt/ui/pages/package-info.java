/** The pages of the window, one for each step from figures to the long run. */
@NullMarked
package org.graunt.ui.pages;

import org.jspecify.annotations.NullMarked;
