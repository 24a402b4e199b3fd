/** The wizard that reads published tables into a study. */
@NullMarked
package org.graunt.ui.importing;

import org.jspecify.annotations.NullMarked;
