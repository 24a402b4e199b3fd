/** Keeps the window's work safe from crashes and unexpected errors. */
@NullMarked
package org.graunt.ui.recovery;

import org.jspecify.annotations.NullMarked;
