/** The Checks page: whether the balanced account can be trusted. */
@NullMarked
package org.graunt.ui.checks;

import org.jspecify.annotations.NullMarked;
