/** The manual, which is the pages under docs/ packed into the jar, and the window that shows it. */
@NullMarked
package org.graunt.ui.help;

import org.jspecify.annotations.NullMarked;
