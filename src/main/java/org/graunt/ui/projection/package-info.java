/** The Projection and Long run pages. */
@NullMarked
package org.graunt.ui.projection;

import org.jspecify.annotations.NullMarked;
