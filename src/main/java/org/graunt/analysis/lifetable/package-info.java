/**
 * A study's life tables and rates: their options, and their results as tables. Internal.
 */
@NullMarked
package org.graunt.analysis.lifetable;

import org.jspecify.annotations.NullMarked;
