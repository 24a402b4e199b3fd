/**
 * The general solver of least squares. It factorises each block of constraints, and searches for the bounds that bind
 * or for proof of a conflict. Internal.
 */
@NullMarked
package org.graunt.adjust.elimination;

import org.jspecify.annotations.NullMarked;
