/**
 * Turns typed figures and balanced accounts into the age steps of life tables. Internal.
 */
@NullMarked
package org.graunt.lifetable.source;

import org.jspecify.annotations.NullMarked;
