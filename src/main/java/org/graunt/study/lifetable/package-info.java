/**
 * A study's life tables and rates: their options, and their results as tables. Internal.
 */
@NullMarked
package org.graunt.study.lifetable;

import org.jspecify.annotations.NullMarked;
