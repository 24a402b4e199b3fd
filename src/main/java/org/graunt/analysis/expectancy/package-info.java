/** Stone's expectancies, as they are shown. */
@NullMarked
package org.graunt.analysis.expectancy;

import org.jspecify.annotations.NullMarked;
