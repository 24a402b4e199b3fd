/** The Constraints page: what the user knows beyond her figures. */
@NullMarked
package org.graunt.ui.knowledge;

import org.jspecify.annotations.NullMarked;
