/**
 * Small dense algebra and fitting, and what every long computation needs: cancelling, progress, memory and parallel
 * loops. Internal.
 */
@NullMarked
package org.graunt.numeric;

import org.jspecify.annotations.NullMarked;
