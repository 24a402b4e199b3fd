/**
 * Finds the labels that a user's words stand for. Steps, constraints, scenarios and options all use it, so that they
 * follow one rule for spellings, ranges of ages, totals, groupings and blanks.
 */
@NullMarked
package org.graunt.table.labels;

import org.jspecify.annotations.NullMarked;
